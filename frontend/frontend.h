// Files to IR. Bad input is never an exception: it is an error among the diagnostics, and then there is no world.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>

#include "frontend/diagnostic.h"
#include "frontend/source_map.h"
#include "ir/unit.h"

namespace wgc::frontend {

// The server build whose rules apply.
enum class Dialect : std::uint8_t {
  Baseline,  // 2026.02
  Later,     // 2026.03
};

// A value is NaN, or lies between these two, both included.
struct Bounds {
  double low = -infinity, high = infinity;
};

// Gives a function that bounds the values of a unit, which may grow between calls.
using RangeAnalysis = std::function<std::function<Bounds(ir::Value)>(const ir::Unit&)>;

struct Sources {
  std::string world;                         // a file, or the id of a world structure in the packs
  std::vector<std::filesystem::path> packs;  // lowest priority first
  std::optional<Dialect> dialect;            // recognised if not given
  bool props = true;
  std::vector<std::string> fields;  // exported densities, to be compiled as named fields too
  bool lint = false;                // also look for what is legal but probably not meant
  RangeAnalysis range_analysis;     // with it, lint also finds values that a field never has
  bool map_sources = false;
  std::optional<double> work_limit;  // in place of the limits on the work for one chunk
};

struct Loaded {
  std::optional<ir::World> world;
  Dialect dialect = Dialect::Baseline;
  std::vector<Diagnostic> diagnostics;
  std::vector<std::string> exported_densities;  // sorted
  SourceMap source_map;                         // if asked for
};

Loaded load_world(const Sources& sources);

// `sources.world` is a file with one density graph. It becomes field 0 of a world without terrain.
Loaded load_field(const Sources& sources, const std::map<std::string, double>& constants);

}  // namespace wgc::frontend
