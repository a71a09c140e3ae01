// A pack that is a .zip or .jar. Nothing is ever unpacked to the disk.
#pragma once

#include <optional>

#include "frontend/source/pack.h"

namespace wgc::frontend {

// `folder` is the pack's root in the archive. Without one, the root is looked for. Null after an error.
std::unique_ptr<Pack> open_archive(const std::filesystem::path& file, const std::optional<std::string>& folder,
                                   Reporter& reporter);

}  // namespace wgc::frontend
