// A version of the files that has compiled, with the scenes that are open on it.
#pragma once

#include <atomic>

#include "tools/preview/attempt.h"
#include "tools/preview/scene.h"

namespace wgc::tools::preview {

class Revision {
 public:
  Revision(WorldOptions options, const Attempt& attempt, picture::ChosenColours colours);

  const std::vector<std::string>& exported_densities() const { return exported_densities_; }

  // Both throw a Failure if there is no such scene.
  std::shared_ptr<Scene> scene(std::int64_t seed);
  std::shared_ptr<Scene> scene_with_field(std::int64_t seed, const std::string& field);

  // Set once a later revision exists, which ends all drawing of this one.
  std::atomic<bool> outdated = false;

 private:
  std::shared_ptr<Scene> open(std::shared_ptr<const Host> host, std::int64_t seed) const;
  std::shared_ptr<const Host> compile_export(const std::string& name) const;

  WorldOptions options_;
  std::shared_ptr<const Host> host_;
  std::vector<std::string> exported_densities_;
  picture::ChosenColours colours_;

  // Two of each, so that two tabs can be compared.
  Recent<std::int64_t, Scene> scenes_{2};
  Recent<std::string, const Host> exports_{2};
  Recent<std::pair<std::int64_t, std::string>, Scene> export_scenes_{2};
  std::mutex opening_, opening_export_;  // a burst of tiles opens its scene once
};

}  // namespace wgc::tools::preview
