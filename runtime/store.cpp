#include "runtime/store.h"

#include <algorithm>
#include <vector>

namespace wgc {

std::size_t Store::Hash::operator()(const Key& key) const {
  const std::uint64_t place =
      std::uint64_t{static_cast<std::uint32_t>(key.x)} << 32 | static_cast<std::uint32_t>(key.z);
  const std::uint64_t mixed = (place ^ std::uint64_t{key.kind} << 24) * 0x9E3779B97F4A7C15;
  return (mixed ^ mixed >> 29) * 0xBF58476D1CE4E5B9;
}

std::shared_ptr<Store::Entry> Store::find_or_add(const Key& key) {
  Shard& shard = shard_of(key);
  const std::lock_guard lock(shard.mutex);
  if (const auto found = shard.entries.find(key); found != shard.entries.end()) {
    shard.oldest_first.splice(shard.oldest_first.end(), shard.oldest_first, found->second->age);
    return found->second;
  }
  // All that can throw comes before the first change.
  std::list<Key> newest{key};
  auto entry = std::make_shared<Entry>();
  entry->age = newest.begin();
  shard.entries.emplace(key, entry);
  shard.oldest_first.splice(shard.oldest_first.end(), newest);
  return entry;
}

void Store::account(const Key& key, Entry& entry, std::size_t bytes) {
  // Small items count as this much. Far fewer are ever needed than would fit, and they would take memory for hours.
  constexpr std::size_t least = 16 << 10;
  Shard& shard = shard_of(key);
  std::vector<std::shared_ptr<Entry>> evicted;  // freeing takes long, so it comes after unlocking
  const std::lock_guard lock(shard.mutex);
  const auto found = shard.entries.find(key);
  if (found == shard.entries.end() || found->second.get() != &entry) return;  // evicted while it was being made
  entry.bytes = std::max(bytes, least);
  shard.bytes += entry.bytes;
  while (shard.bytes > shard_budget_) {
    const auto oldest = shard.entries.find(shard.oldest_first.front());
    evicted.push_back(oldest->second);
    shard.bytes -= oldest->second->bytes;
    shard.entries.erase(oldest);
    shard.oldest_first.pop_front();
  }
}

}  // namespace wgc
