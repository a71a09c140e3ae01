#pragma once

#include <map>

#include "frontend/hytale/schema.h"

namespace wgc::frontend::hytale {

// A name of its own for every family. Where several share one, each gets the Type or object that holds it added.
std::map<const Family*, std::string> family_titles();

}  // namespace wgc::frontend::hytale
