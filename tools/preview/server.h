// The HTTP side of `wgc preview`. A request passes through these:
//
//   server      who may ask, and which path does what; embedded holds the files of page/
//   query       parameters to a view: a layer of a scene
//   session     the latest revision; watch and attempt make a new one after each save
//   revision    the scenes that are open on it, one for a seed
//   tiles       a view to a picture; replies, to JSON
#pragma once

#include "tools/preview/session.h"

namespace wgc::tools::preview {

inline constexpr std::uint16_t usual_port = 8470;

// Prints the URL and answers until the process ends. Without a port it takes the usual one, or else any that is free.
void serve(const Session& session, std::optional<std::uint16_t> port, unsigned threads);

}  // namespace wgc::tools::preview
