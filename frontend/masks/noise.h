// Noise nodes and randomizers. Reading one gives a function that builds its IR for any coordinates.
#pragma once

#include "frontend/masks/value.h"
#include "ir/builder.h"

namespace wgc::frontend::masks {

using ir::Expr;

struct Column {
  Expr x, z;
};

using Noise = std::function<Expr(Column)>;
using Randomizer = std::function<Column(Column)>;

// The two texts that reading carries downwards, from which each noise and grid gets its seed offset.
struct SeedPath {
  std::int32_t offset_of(const std::optional<Value>& owner) const;

  std::string root = "ChunkGenerator";
  std::string tail;
};

class NoiseReader {
 public:
  // Both take the owner of the key, whose value may be a reference. Only a randomizer may be absent.
  Noise noise(const Value& owner, std::string_view key, const SeedPath& seeds);
  Randomizer randomizer(const Value& owner, const SeedPath& seeds);

  // Of all that has been read. A node that is not a leaf counts as one.
  std::size_t octaves() const { return octaves_; }

 private:
  Noise node(const Value& json, SeedPath seeds);
  Noise composite(const Value& json, const SeedPath& seeds);
  Noise leaf(const Value& json, const SeedPath& seeds);
  Noise distorted(const Value& json, const SeedPath& seeds);
  Noise sum(const Value& json, const SeedPath& seeds);
  Noise blend(const Value& json, const SeedPath& seeds);
  void advise_on_leaf(const Value& json, const primitive::MaskNoise& settings);
  void count(std::size_t octaves, const Value& json);

  std::size_t octaves_ = 0;
  std::size_t depth_ = 0;
  std::map<std::int32_t, Origin> unseeded_;  // the first such noise of each seed offset
};

// A value for each whole number from 0 on.
Expr look_up(std::vector<double> table, Expr index);

}  // namespace wgc::frontend::masks
