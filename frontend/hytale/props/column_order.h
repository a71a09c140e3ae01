// The game keeps a prefab's columns in an open-addressed hash table, and numbers spawners and draws chances in the
// order of its slots. This is that order.
#pragma once

#include <cstdint>
#include <ranges>
#include <utility>
#include <vector>

namespace wgc::frontend::hytale {

class ColumnOrder {
 public:
  using Key = std::uint32_t;

  static Key key_of(std::int32_t x, std::int32_t z) {
    return static_cast<Key>(x) << 16 | (static_cast<Key>(z) & 0xFFFF);
  }

  void insert(Key key) {
    if (key == 0 ? std::exchange(has_zero_, true) : std::exchange(slot_for(key), key) == key) return;
    if (++count_ <= slots_.size() / 4 * 3) return;
    const std::vector<Key> old = std::exchange(slots_, std::vector<Key>(2 * slots_.size()));
    for (const Key each : std::views::reverse(old)) {
      if (each != 0) slot_for(each) = each;
    }
  }

  std::vector<Key> keys() const {
    std::vector<Key> all(has_zero_ ? 1 : 0);
    for (const Key each : std::views::reverse(slots_)) {
      if (each != 0) all.push_back(each);
    }
    return all;
  }

 private:
  Key& slot_for(Key key) {
    const Key hash = key * 0x9E3779B9;
    std::size_t place = (hash ^ hash >> 16) & (slots_.size() - 1);
    while (slots_[place] != 0 && slots_[place] != key) place = (place + 1) & (slots_.size() - 1);
    return slots_[place];
  }

  std::vector<Key> slots_ = std::vector<Key>(32);  // 0 is a free one
  std::size_t count_ = 0;
  bool has_zero_ = false;
};

}  // namespace wgc::frontend::hytale
