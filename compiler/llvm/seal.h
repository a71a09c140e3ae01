// The seal is an ELF note that marks a library as a world and holds a checksum of all that the loader maps. The loader
// itself trusts a file: it crashes on one that is cut short, and it runs the initialisers of a foreign one.
#pragma once

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include <elf.h>
#include <wgc.h>

namespace wgc::compiler::native {

struct Seal {
  Elf64_Nhdr header{.n_namesz = 4, .n_descsz = 24, .n_type = 1};
  std::array<char, 4> owner{"wgc"};
  std::uint32_t api_version = WGC_API_VERSION;
  std::uint32_t oldest_host = 1;  // rises only if the C API, or this note, ever changes other than by growing
  std::array<char, 16> checksum{};
};

// Its text goes on from the file's name: "is cut short".
struct BrokenSeal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The note's bytes, for the linker.
std::string blank_seal();

// Fills in the checksum.
void seal(std::string& library);

// Throws unless these are the bytes of an intact world that this build can use.
void check_seal(std::string_view library);

}  // namespace wgc::compiler::native
