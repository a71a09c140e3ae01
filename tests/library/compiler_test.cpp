// The functions of wgc_compiler.h.
#include <csignal>
#include <future>

#include <catch2/catch.hpp>
#include <sys/resource.h>

#include "tests/library/hosting.h"

namespace wgc::test {
namespace {

using Catch::Contains;

std::string taken(char* diagnostics) {
  REQUIRE(diagnostics != nullptr);
  std::string text = diagnostics;
  wgc_free_diagnostics(diagnostics);
  return text;
}

std::string diagnostics_of(const wgc_compiler_options* options, wgc_status expected) {
  const wgc_program* program = nullptr;
  char* diagnostics = nullptr;
  CHECK(wgc_compile(options, &program, &diagnostics) == expected);
  CHECK((program != nullptr) == (expected == WGC_OK));
  wgc_free_program(program);
  return taken(diagnostics);
}

template <typename Member, typename Value>
wgc_compiler_options with(wgc_compiler_options options, Member wgc_compiler_options::* member, Value value) {
  options.*member = value;
  return options;
}

using Options = wgc_compiler_options;

TEST_CASE("the back ends and a world.so agree, when compiled from several threads") {
  const Scratch scratch;
  auto library = std::async(std::launch::async, [&] { return Host(scratch.compile("world.so", hills)).first_chunk(); });
  auto jit = std::async(std::launch::async, [] { return Host(hills).first_chunk(); });
  const std::size_t expected = Host(with(hills, &Options::backend, WGC_BACKEND_INTERPRETER)).first_chunk();
  CHECK(jit.get() == expected);
  CHECK(library.get() == expected);
}

TEST_CASE("packs, the dialect and no_props reach the frontend") {
  const char* const pack = WGC_ROOT "/assets";
  const Options demo{
      .size = sizeof demo, .pack_count = 1, .packs = &pack, .world = "Demo", .backend = WGC_BACKEND_INTERPRETER};
  const auto fingerprint = [](const Options& options) {
    return std::string(wgc_get_info(Host(options).open(0).get())->fingerprint);
  };
  const std::string recognised = fingerprint(demo);
  CHECK(fingerprint(with(demo, &Options::dialect, WGC_DIALECT_2026_02)) == recognised);
  CHECK(fingerprint(with(demo, &Options::dialect, WGC_DIALECT_2026_03)) != recognised);
  CHECK(fingerprint(with(demo, &Options::no_props, 1)) != recognised);
}

TEST_CASE("a program has code for the CPU level that was asked for") {
  const Host host(with(hills, &Options::cpu_level, WGC_CPU_AVX2));
  const wgc_options capped{.size = sizeof capped, .max_cpu_level = WGC_CPU_BASELINE};
  wgc_world* world = nullptr;
  CHECK(wgc_open(host.program, 0, &capped, &world) == WGC_ERROR_CPU);
}

TEST_CASE("the cache folder is filled") {
  const Scratch scratch;
  const std::string cache = scratch.path("cache");
  const Options options = with(hills, &Options::cache_folder, cache.c_str());
  const std::size_t cold = Host(options).first_chunk();
  CHECK(!std::filesystem::is_empty(cache));
  CHECK(Host(options).first_chunk() == cold);
}

TEST_CASE("diagnostics come as text") {
  const Scratch scratch;
  const std::string broken = scratch.write("broken.json", "{\n\"Type\": }");
  const Options bad = with(hills, &Options::world, broken.c_str());
  const Options missing = with(hills, &Options::world, "Nowhere");
  CHECK(diagnostics_of(&hills, WGC_OK).empty());
  CHECK_THAT(diagnostics_of(&bad, WGC_ERROR_SOURCE), Contains("broken.json:2:9: error: "));
  CHECK_THAT(diagnostics_of(&missing, WGC_ERROR_SOURCE), Contains("Nowhere"));
  CHECK_THAT(wgc_status_text(WGC_ERROR_SOURCE), Contains("has errors"));
}

TEST_CASE("arguments that make no sense are refused") {
  const char* const no_pack = nullptr;
  const Options one_pack = with(hills, &Options::pack_count, 1);
  for (const Options& options : {with(hills, &Options::size, 8), with(hills, &Options::world, nullptr), one_pack,
                                 with(one_pack, &Options::packs, &no_pack), with(hills, &Options::dialect, 3),
                                 with(hills, &Options::backend, 2), with(hills, &Options::cpu_level, 5)}) {
    CHECK_THAT(diagnostics_of(&options, WGC_ERROR_ARGUMENT), Contains("error: "));
  }
  CHECK_THAT(diagnostics_of(nullptr, WGC_ERROR_ARGUMENT), Contains("NULL"));
  CHECK(wgc_compile(&hills, nullptr, nullptr) == WGC_ERROR_ARGUMENT);
  CHECK(wgc_compile_library(&hills, nullptr, nullptr) == WGC_ERROR_ARGUMENT);
}

TEST_CASE("a library that cannot be written is a status, and the old file stays") {
  const Scratch scratch;
  char* diagnostics = nullptr;
  CHECK(wgc_compile_library(&hills, scratch.path("no/world.so").c_str(), &diagnostics) == WGC_ERROR_SYSTEM);
  CHECK_THAT(taken(diagnostics), Contains("cannot write"));

  const std::string path = scratch.write("world.so", "old");
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{4096, usual.rlim_max};
  setrlimit(RLIMIT_FSIZE, &small);
  const wgc_status status = wgc_compile_library(&hills, path.c_str(), nullptr);
  setrlimit(RLIMIT_FSIZE, &usual);
  CHECK(status == WGC_ERROR_SYSTEM);
  CHECK(std::filesystem::file_size(path) == 3);
}

TEST_CASE("the host keeps its signal handlers") {
  const auto handlers = [] {
    std::vector<void*> all;
    for (int number = 1; number <= SIGSYS; ++number) {
      struct sigaction action{};
      sigaction(number, nullptr, &action);
      all.push_back(reinterpret_cast<void*>(action.sa_handler));
    }
    return all;
  };
  const std::vector<void*> before = handlers();
  const Scratch scratch;
  const std::string cache = scratch.path("cache");
  scratch.compile("world.so", with(hills, &Options::cache_folder, cache.c_str()));
  CHECK(handlers() == before);
}

}  // namespace
}  // namespace wgc::test
