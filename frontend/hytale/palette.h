// Numbers the materials and environments of a world. Names are compared without regard to case, and of the spellings
// in use the first in byte order is kept.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>

#include "runtime/program/program.h"

namespace wgc::frontend::hytale {

class Palette {
 public:
  Palette();

  // Nothing once the ids have run out.
  std::optional<std::uint16_t> material(std::string_view block, std::string_view fluid, std::uint8_t rotation);
  std::optional<std::uint16_t> environment(std::string_view name);

  void write_to(WorldModel& model) const;

 private:
  using Spellings = std::map<std::string, std::string>;  // by the name in lower case

  Spellings blocks_, fluids_, environment_names_;
  std::map<std::tuple<std::string, std::string, std::uint8_t>, std::uint16_t> materials_;
  std::map<std::string, std::uint16_t> environments_;
};

}  // namespace wgc::frontend::hytale
