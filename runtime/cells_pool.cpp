#include "runtime/cells_pool.h"

#include <utility>

namespace wgc {

// Allocates once: the block that it was made with.
template <typename T>
struct CellsPool::Allocator {
  using value_type = T;

  Allocator(CellsPool& owner, Block* only) : pool(&owner), block(only) {}
  template <typename Other>  // implicit, as the standard library converts it
  Allocator(const Allocator<Other>& other) : pool(other.pool), block(other.block) {}

  T* allocate(std::size_t) const {
    static_assert(sizeof(T) <= sizeof(Block) && alignof(T) <= alignof(Block));
    return reinterpret_cast<T*>(block);
  }
  void deallocate(T*, std::size_t) const { pool->give_back(block); }
  bool operator==(const Allocator&) const = default;

  CellsPool* pool;
  Block* block;
};

CellsPool::Tap::~Tap() {
  while (spare_ != nullptr) pool_.give_back(std::exchange(spare_, spare_->next));
}

std::shared_ptr<Section::Cells> CellsPool::Tap::take() {
  if (spare_ == nullptr) spare_ = pool_.take_many();
  return std::allocate_shared_for_overwrite<Section::Cells>(
      Allocator<Section::Cells>(pool_, std::exchange(spare_, spare_->next)));
}

CellsPool::Block* CellsPool::take_many() {
  if (Block* used = given_back_.exchange(nullptr, std::memory_order_acquire)) return used;
  const std::lock_guard lock(mutex_);
  Block* first = nullptr;
  for (Block& block : *slabs_.emplace_back(std::make_unique_for_overwrite<Slab>())) {
    block.next = std::exchange(first, &block);
  }
  return first;
}

void CellsPool::give_back(Block* block) {
  block->next = given_back_.load(std::memory_order_relaxed);
  while (!given_back_.compare_exchange_weak(block->next, block, std::memory_order_release, std::memory_order_relaxed)) {
  }
}

}  // namespace wgc
