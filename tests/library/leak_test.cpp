// A server opens and closes worlds for months.
#include <catch2/catch.hpp>
#include <malloc.h>
#include <sanitizer/allocator_interface.h>

#include "tests/library/hosting.h"

namespace wgc::test {
namespace {

constexpr bool sanitized = __has_feature(address_sanitizer) || __has_feature(thread_sanitizer);

std::ptrdiff_t live_heap_bytes() {
  if constexpr (sanitized) return __sanitizer_get_current_allocated_bytes();
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

std::ptrdiff_t mapping_count() {
  std::ifstream maps("/proc/self/maps");
  return std::count(std::istreambuf_iterator<char>(maps), {}, '\n');
}

std::ptrdiff_t descriptor_count() { return std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {}); }

// The C library keeps a few blocks and thread stacks for reuse. The margins allow for that, and are below what one
// smallest block (32 bytes) or one mapping a round would add.
void check_no_leak(int rounds, const std::function<void()>& round) {
  for (int i = 0; i < 100; ++i) round();
  const std::ptrdiff_t descriptors = descriptor_count();
  const std::ptrdiff_t mappings = mapping_count();
  const std::ptrdiff_t heap = live_heap_bytes();
  for (int i = 0; i < rounds; ++i) round();
  const std::ptrdiff_t heap_growth = live_heap_bytes() - heap;
  CHECK(heap_growth < 24 * rounds);
  if (!sanitized) CHECK(mapping_count() <= mappings + 4);  // a sanitizer maps memory of its own as it goes
  CHECK(descriptor_count() == descriptors);
}

TEST_CASE("a thousand opens and closes leak nothing") {
  const Scratch scratch;
  const Host host(scratch.compile("world.so", hills));
  std::int64_t seed = 0;
  check_no_leak(1000, [&] {
    const wgc_area area{0, 0, 2, 1};
    const auto ignore = [](void*, const wgc_chunk*) { return 0; };
    succeed(host.generate_region(host.open(++seed).get(), &area, 2, ignore, nullptr));
  });
}

TEST_CASE("loading and unloading a world.so a thousand times leaks nothing") {
  const Scratch scratch;
  const std::string path = scratch.compile("world.so", hills);
  check_no_leak(1000, [&] { Host(path).first_chunk(); });
  CHECK(dlopen(path.c_str(), RTLD_NOW | RTLD_NOLOAD) == nullptr);
}

TEST_CASE("compiling and freeing programs leaks nothing") {
  const Scratch scratch;
  const std::string cache = scratch.path("cache");
  const std::string world = scratch.write("world.json", R"({"Type": "NoiseRange", "DefaultBiome": {
      "Terrain": {"Type": "DAOTerrain", "Density": {"Type": "YValue"}}}})");
  const wgc_compiler_options options{.size = sizeof options, .world = world.c_str(), .cache_folder = cache.c_str()};
  check_no_leak(300, [&] { Host(options).open(1); });
}

}  // namespace
}  // namespace wgc::test
