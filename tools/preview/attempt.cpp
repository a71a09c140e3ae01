#include "tools/preview/attempt.h"

#include <fmt/core.h>

#include "tools/build.h"
#include "tools/errors.h"
#include "tools/output.h"
#include "tools/preview/biome_field.h"

namespace wgc::tools::preview {
namespace {

namespace fs = std::filesystem;

// dlopen would answer a known path with the old library, and a file that is overwritten while loaded crashes.
std::shared_ptr<const Host> load_copy(const std::string& library) {
  const TemporaryFile copy(fs::temp_directory_path(), "a copy of " + library);
  std::error_code failure;
  fs::copy_file(library, copy.path(), fs::copy_options::overwrite_existing, failure);
  if (failure) throw Failure(fmt::format("{} cannot be read: {}", library, failure.message()));
  try {
    return std::make_shared<Host>(copy.path());
  } catch (const std::runtime_error& error) {
    std::string message = error.what();
    if (message.starts_with(copy.path().native())) message.replace(0, copy.path().native().size(), library);
    throw Failure(message);
  }
}

bool is_there(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

bool is_error(const frontend::Diagnostic& diagnostic) {
  return diagnostic.severity == frontend::Diagnostic::Severity::Error;
}

void compile(const WorldOptions& options, Attempt& attempt) {
  frontend::Loaded loaded = read_world(options);
  attempt.problems.add(loaded.diagnostics);
  attempt.found_world |= loaded.world || std::ranges::any_of(loaded.diagnostics, [](const frontend::Diagnostic& each) {
                           return is_error(each) && each.where.line != 0;
                         });
  if (!loaded.world) return;
  attempt.exported_densities = std::move(loaded.exported_densities);
  attempt.reads_neighbours = loaded.world->model.map.unit != none;
  add_biome_field(*loaded.world);
  attempt.host = std::make_shared<Host>(build_executable(std::move(*loaded.world), options));
}

}  // namespace

void Problems::add(std::span<const frontend::Diagnostic> diagnostics) {
  for (const frontend::Diagnostic& diagnostic : diagnostics) {
    if (is_error(diagnostic) || diagnostic.needed)
      (is_error(diagnostic) ? errors : warnings).push_back(to_text(diagnostic));
  }
}

Attempt attempt_world(const WorldOptions& options) {
  const std::string& world = options.sources.world;
  Attempt attempt{.found_world = is_there(world)};
  try {
    if (is_library(world)) {
      attempt.reads_neighbours = false;
      attempt.host = load_copy(world);
    } else {
      compile(options, attempt);
    }
  } catch (const std::exception& error) {
    attempt.problems.errors.push_back(fmt::format("error: {}\n", error.what()));
  }
  attempt.found_world &= std::ranges::all_of(options.sources.packs, is_there);
  return attempt;
}

}  // namespace wgc::tools::preview
