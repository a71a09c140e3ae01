// Memory for the cells of sections. A chunk takes about a hundred, which some other thread frees much later. For that,
// malloc locks the first thread's arena every time, and grows an arena by one system call for each.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <vector>

#include "runtime/patch.h"

namespace wgc {

// Keeps its memory until it goes, and must outlive all cells.
class CellsPool {
  union Block {
    Block* next;
    // Room for the counts of a shared pointer too.
    alignas(64) std::array<std::byte, sizeof(Section::Cells) + 64> storage;
  };

 public:
  // One thread's way to the pool.
  class Tap {
   public:
    explicit Tap(CellsPool& pool) : pool_(pool) {}
    Tap(const Tap&) = delete;
    Tap& operator=(const Tap&) = delete;
    ~Tap();

    // Not initialised. Any thread may let go of them.
    std::shared_ptr<Section::Cells> take();

   private:
    CellsPool& pool_;
    Block* spare_ = nullptr;
  };

 private:
  template <typename T>
  struct Allocator;

  struct Unmap {
    void operator()(void* mapping) const;
  };

  // A list of at least one block.
  Block* take_many();
  void give_back(Block* block);

  std::atomic<Block*> given_back_ = nullptr;  // only ever taken as a whole, which spares it the ABA problem
  std::mutex mutex_;
  std::vector<std::unique_ptr<void, Unmap>> mappings_;
};

}  // namespace wgc
