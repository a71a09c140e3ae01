// The answers in JSON. page/server.js has their types.
#pragma once

#include "tools/preview/session.h"
#include "tools/preview/view.h"

namespace wgc::tools::preview {

// With the first few errors and warnings, and the seed of the command line.
std::string status_json(const Status& status, std::int64_t seed);

// What there is to choose from and to label: biomes and zones with their colours, fields and places.
std::string world_json(const Revision& revision, const Scene& scene);

// Pairs of a caption and a text. Without `y` they are about the highest block of the column.
std::string cell_json(const View& view, std::int32_t x, std::optional<std::int32_t> y, std::int32_t z);

}  // namespace wgc::tools::preview
