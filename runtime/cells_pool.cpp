#include "runtime/cells_pool.h"

#include <utility>

#include <sys/mman.h>

namespace wgc {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;
constexpr std::size_t mapping_bytes = 2 * huge_page;  // to hold an aligned one; the rest is never touched

}  // namespace

void CellsPool::Unmap::operator()(void* mapping) const { munmap(mapping, mapping_bytes); }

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
  void* start = mmap(nullptr, mapping_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start == MAP_FAILED) throw std::bad_alloc();
  std::unique_ptr<void, Unmap> mapping(start);
  std::size_t room = mapping_bytes;
  std::align(huge_page, huge_page, start, room);
  madvise(start, huge_page, MADV_HUGEPAGE);  // one fault in place of 512, where the system agrees

  Block* first = nullptr;
  for (std::size_t i = huge_page / sizeof(Block); i-- > 0;) {
    auto* block = new (static_cast<Block*>(start) + i) Block;
    block->next = std::exchange(first, block);
  }
  const std::lock_guard lock(mutex_);
  mappings_.push_back(std::move(mapping));
  return first;
}

void CellsPool::give_back(Block* block) {
  block->next = given_back_.load(std::memory_order_relaxed);
  while (!given_back_.compare_exchange_weak(block->next, block, std::memory_order_release, std::memory_order_relaxed)) {
  }
}

}  // namespace wgc
