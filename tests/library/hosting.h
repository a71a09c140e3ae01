// What a host has to do, through the public headers alone.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include <dlfcn.h>
#include <wgc_compiler.h>

namespace wgc::test {

inline constexpr wgc_compiler_options hills{.size = sizeof hills, .world = WGC_ROOT "/examples/hills.json"};

// Catch2's assertions are for one thread only.
inline void succeed(wgc_status status) {
  if (status != WGC_OK) throw std::runtime_error("status " + std::to_string(status));
}

class Scratch {
 public:
  Scratch() {
    if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { std::filesystem::remove_all(folder_); }

  std::string path(const std::string& name) const { return folder_ + "/" + name; }

  std::string write(const std::string& name, std::string_view text) const {
    std::ofstream(path(name)) << text;
    return path(name);
  }

  std::string compile(const std::string& name, wgc_compiler_options options) const {
    options.cpu_level = WGC_CPU_BASELINE;
    succeed(wgc_compile_library(&options, path(name).c_str(), nullptr));
    return path(name);
  }

 private:
  std::string folder_ = std::filesystem::temp_directory_path() / "wgc-test-XXXXXX";
};

// A program with the functions that run it: those of a world.so, or of libwgc.
struct Host {
  explicit Host(const wgc_compiler_options& options) {
    succeed(wgc_compile(&options, &program, nullptr));
    owner = {program, wgc_free_program};
  }

  explicit Host(const std::string& path) {
    void* library = dlopen(path.c_str(), RTLD_NOW);
    if (library == nullptr) throw std::runtime_error(dlerror());
    owner = {library, dlclose};
    program = reinterpret_cast<decltype(&wgc_compiled_program)>(dlsym(library, "wgc_compiled_program"))();
    open_world = reinterpret_cast<decltype(open_world)>(dlsym(library, "wgc_open"));
    close_world = reinterpret_cast<decltype(close_world)>(dlsym(library, "wgc_close"));
    generate_chunk = reinterpret_cast<decltype(generate_chunk)>(dlsym(library, "wgc_generate_chunk"));
    generate_region = reinterpret_cast<decltype(generate_region)>(dlsym(library, "wgc_generate_region"));
    free_chunk = reinterpret_cast<decltype(free_chunk)>(dlsym(library, "wgc_free_chunk"));
  }

  std::shared_ptr<wgc_world> open(std::int64_t seed) const {
    wgc_world* world = nullptr;
    succeed(open_world(program, seed, nullptr, &world));
    return {world, close_world};
  }

  // A hash of the chunk's blocks, biomes and tints.
  std::size_t digest(wgc_world* world, int x, int z) const {
    const wgc_chunk* chunk = nullptr;
    succeed(generate_chunk(world, x, z, &chunk));
    std::string bytes;
    const auto add = [&](const auto* values, std::size_t count) {
      bytes.append(reinterpret_cast<const char*>(values), count * sizeof *values);
    };
    for (int i = 0; i < WGC_SECTION_COUNT; ++i) {
      add(chunk->blocks[i].palette, chunk->blocks[i].palette_size);
      if (chunk->blocks[i].indices != nullptr) add(chunk->blocks[i].indices, 4096);
    }
    add(chunk->biomes, 1024);
    add(chunk->tints, 1024);
    free_chunk(chunk);
    return std::hash<std::string>{}(bytes);
  }

  std::size_t first_chunk() const { return digest(open(7).get(), 0, 0); }

  std::shared_ptr<const void> owner;
  const wgc_program* program = nullptr;
  decltype(&wgc_open) open_world = wgc_open;
  decltype(&wgc_close) close_world = wgc_close;
  decltype(&wgc_generate_chunk) generate_chunk = wgc_generate_chunk;
  decltype(&wgc_generate_region) generate_region = wgc_generate_region;
  decltype(&wgc_free_chunk) free_chunk = wgc_free_chunk;
};

}  // namespace wgc::test
