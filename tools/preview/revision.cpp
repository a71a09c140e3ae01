#include "tools/preview/revision.h"

#include <fmt/format.h>

#include "tools/errors.h"

namespace wgc::tools::preview {

Revision::Revision(WorldOptions options, const Attempt& attempt, picture::ChosenColours colours)
    : options_(std::move(options)),
      host_(attempt.host),
      exported_densities_(attempt.exported_densities),
      colours_(std::move(colours)) {}

std::shared_ptr<Scene> Revision::scene(std::int64_t seed) {
  const std::lock_guard lock(opening_);
  return scenes_.get(seed, [&] { return open(host_, seed); });
}

std::shared_ptr<Scene> Revision::scene_with_field(std::int64_t seed, const std::string& field) {
  if (std::ranges::count(exported_densities_, field) == 0) {
    std::shared_ptr<Scene> main = scene(seed);
    if (!main->world().find_field(field)) throw Failure(fmt::format("the world has no field '{}'", field));
    return main;
  }
  const std::lock_guard lock(opening_export_);
  return export_scenes_.get({seed, field},
                            [&] { return open(exports_.get(field, [&] { return compile_export(field); }), seed); });
}

std::shared_ptr<Scene> Revision::open(std::shared_ptr<const Host> host, std::int64_t seed) const {
  WorldOptions seeded = options_;
  seeded.seed = seed;
  // Tiles come in a spiral, and each needs the margins of those beside it.
  seeded.store_bytes = std::size_t{512} << 20;
  return std::make_shared<Scene>(std::move(host), seeded, colours_);
}

// Each gets a program of its own when it is first shown. Packs export many, and one may be broken or huge.
std::shared_ptr<const Host> Revision::compile_export(const std::string& name) const {
  WorldOptions with_field = options_;
  with_field.sources.props = false;
  with_field.sources.fields = {name};
  const Attempt attempt = attempt_world(with_field);
  if (!attempt.host) throw Failure(fmt::to_string(fmt::join(attempt.problems.errors, "\n")));
  return attempt.host;
}

}  // namespace wgc::tools::preview
