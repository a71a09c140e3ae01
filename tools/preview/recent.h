#pragma once

#include <list>
#include <map>
#include <memory>
#include <mutex>

namespace wgc::tools::preview {

// Keeps the values that were used last. Any thread may call it.
template <typename Key, typename Value>
class Recent {
 public:
  using Shared = std::shared_ptr<Value>;

  explicit Recent(std::size_t capacity) : capacity_(capacity) {}

  // `make` runs without the lock, so two threads may both make a value; they then get the same one.
  Shared get(const Key& key, const auto& make) {
    if (Shared known = find(key)) return known;
    Shared made = make();
    const std::lock_guard lock(mutex_);
    const auto [place, is_new] = places_.try_emplace(key);
    if (!is_new) return place->second->second;
    place->second = entries_.emplace(entries_.begin(), key, made);
    if (entries_.size() > capacity_) {
      places_.erase(entries_.back().first);
      entries_.pop_back();
    }
    return made;
  }

 private:
  using Entries = std::list<std::pair<Key, Shared>>;

  Shared find(const Key& key) {
    const std::lock_guard lock(mutex_);
    const auto place = places_.find(key);
    if (place == places_.end()) return nullptr;
    entries_.splice(entries_.begin(), entries_, place->second);
    return place->second->second;
  }

  std::size_t capacity_;
  std::mutex mutex_;
  Entries entries_;  // the latest first
  std::map<Key, typename Entries::iterator> places_;
};

}  // namespace wgc::tools::preview
