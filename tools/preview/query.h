// The parameters of a request. One that is missing or out of bounds is a UsageError.
#pragma once

#include <map>

#include "tools/picture/slice.h"
#include "tools/preview/session.h"
#include "tools/preview/view.h"

namespace wgc::tools::preview {

class Query {
 public:
  explicit Query(const std::multimap<std::string, std::string>& parameters) : parameters_(parameters) {}

  bool has(const std::string& key) const { return parameters_.contains(key); }
  std::int32_t integer(const std::string& key, std::int32_t least, std::int32_t most) const;
  std::int32_t coordinate(const std::string& key, std::int32_t multiple_of = 1) const;
  std::int64_t seed() const;

  // From `seed` and `layer`, and if given `low`, `high` and `level`. The layer is surface, biomes, height or
  // field:NAME.
  View view(const Session& session) const;

  // From `x`, `z` and `step`.
  Square square() const;

  // From `axis`, along which it runs, `x` and `z`: the plane, and where along it to start.
  std::pair<picture::Plane, std::int32_t> slice() const;

 private:
  const std::string& text(const std::string& key) const;
  double number(const std::string& key) const;

  const std::multimap<std::string, std::string>& parameters_;
};

}  // namespace wgc::tools::preview
