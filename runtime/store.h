// Keeps work that neighbouring chunks share, within a budget of memory, for all threads.
//
// Every item is a pure function of its key, so losing one costs time and changes nothing. An item is made by the first
// thread that wants it while the others wait; makers only ever want items of an earlier kind, so they cannot deadlock.
#pragma once

#include <array>
#include <cstdint>
#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>

namespace wgc {

class Store {
 public:
  enum Kind : std::uint8_t { Biomes, Blend, Edges, Blocks };

  struct Key {
    std::uint32_t kind;  // Blocks plus the number of prop stages done, or another Kind
    std::int32_t x, z;

    bool operator==(const Key&) const = default;
  };

  struct Hash {
    std::size_t operator()(const Key& key) const;
  };

  explicit Store(std::size_t budget) : shard_budget_(budget / shard_count) {}

  std::size_t budget() const { return shard_budget_ * shard_count; }

  // `make` returns a shared pointer to an Item that has bytes().
  template <typename Item, typename Make>
  std::shared_ptr<const Item> get(const Key& key, Make make) {
    const std::shared_ptr<Entry> entry = find_or_add(key);
    const std::lock_guard lock(entry->making);
    if (!entry->item) {
      std::shared_ptr<const Item> made = make();
      entry->item = made;
      account(key, *entry, made->bytes());
    }
    return std::static_pointer_cast<const Item>(entry->item);
  }

 private:
  static constexpr std::size_t shard_count = 8;

  struct Entry {
    std::mutex making;
    std::shared_ptr<const void> item;
    std::size_t bytes = 0;  // counted in its shard
    std::list<Key>::iterator age;
  };

  struct Shard {
    std::mutex mutex;
    std::unordered_map<Key, std::shared_ptr<Entry>, Hash> entries;
    std::list<Key> oldest_first;
    std::size_t bytes = 0;
  };

  Shard& shard_of(const Key& key) { return shards_[(Hash{}(key) >> 32) % shard_count]; }
  std::shared_ptr<Entry> find_or_add(const Key& key);
  void account(const Key& key, Entry& entry, std::size_t bytes);

  std::size_t shard_budget_;
  std::array<Shard, shard_count> shards_;
};

}  // namespace wgc
