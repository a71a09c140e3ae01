// The text form of the IR, which `wgc ir` prints. docs/compiler.md explains it.
#pragma once

#include <string>

#include "ir/unit.h"

namespace wgc::ir {

std::string to_text(const Unit& unit);
std::string to_text(const World& world);

}  // namespace wgc::ir
