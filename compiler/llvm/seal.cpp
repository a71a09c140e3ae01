#include "compiler/llvm/seal.h"

#include <algorithm>
#include <bit>
#include <vector>

#include <xxhash.h>

#include "compiler/llvm/target.h"
#include "runtime/program/archive.h"

namespace wgc::compiler::native {
namespace {

static_assert(sizeof(Seal) - offsetof(Seal, api_version) == Seal{}.header.n_descsz);

std::string_view part(std::string_view file, std::uint64_t offset, std::uint64_t size) {
  if (offset > file.size() || size > file.size() - offset) throw BrokenSeal("is cut short");
  return file.substr(offset, size);
}

template <typename T>
T read(std::string_view file, std::uint64_t offset) {
  T value;
  part(file, offset, sizeof value).copy(reinterpret_cast<char*>(&value), sizeof value);
  return value;
}

[[noreturn]] void refuse_architecture() {
  throw BrokenSeal(std::string("was built for another architecture than ") + host_architecture.name);
}

Elf64_Ehdr read_header(std::string_view file) {
  if (file.empty()) throw BrokenSeal("is empty");
  if (!file.starts_with(ELFMAG)) throw BrokenSeal("is not a compiled world: it is not an ELF library");
  const auto header = read<Elf64_Ehdr>(file, 0);
  if (header.e_ident[EI_CLASS] != ELFCLASS64 || header.e_ident[EI_DATA] != ELFDATA2LSB) refuse_architecture();
  if (header.e_type != ET_DYN) throw BrokenSeal("is not a compiled world: it is not a shared library");
  return header;
}

std::vector<Elf64_Phdr> read_segments(std::string_view file) {
  const Elf64_Ehdr header = read_header(file);
  part(file, header.e_shoff, header.e_shnum * sizeof(Elf64_Shdr));  // the last thing in the file
  std::vector<Elf64_Phdr> segments(header.e_phnum);
  for (std::size_t i = 0; i < segments.size(); ++i) {
    segments[i] = read<Elf64_Phdr>(file, header.e_phoff + i * sizeof(Elf64_Phdr));
    part(file, segments[i].p_offset, segments[i].p_filesz);
  }
  return segments;
}

std::size_t find_seal(std::string_view file) {
  const std::string opening = blank_seal().substr(0, offsetof(Seal, api_version));
  for (const Elf64_Phdr& segment : read_segments(file)) {
    if (segment.p_type != PT_NOTE) continue;
    const std::size_t at = part(file, segment.p_offset, segment.p_filesz).find(opening);
    if (at != std::string_view::npos) return segment.p_offset + at;
  }
  throw BrokenSeal("is a library, but not a world that wgc compiled");
}

// Covers the segments' addresses, rights and contents, but not what `strip` changes: the table of sections, and where
// things lie in the file.
std::array<char, 16> checksum_of(std::string_view file, std::size_t seal_offset) {
  const Elf64_Ehdr header = read_header(file);
  std::string blanked(file);
  std::fill_n(&blanked[seal_offset + offsetof(Seal, checksum)], sizeof(Seal::checksum), '\0');
  std::fill_n(&blanked[header.e_phoff], header.e_phnum * sizeof(Elf64_Phdr), '\0');
  std::fill_n(&blanked[offsetof(Elf64_Ehdr, e_shoff)], sizeof header.e_shoff, '\0');
  std::fill(&blanked[offsetof(Elf64_Ehdr, e_shentsize)], &blanked[sizeof header], '\0');

  std::string covered;
  for (const Elf64_Phdr& segment : read_segments(file)) {
    covered += to_bytes(segment.p_type, segment.p_flags, segment.p_vaddr, segment.p_memsz);
    if (segment.p_type == PT_LOAD) covered += part(blanked, segment.p_offset, segment.p_filesz);
  }
  return std::bit_cast<std::array<char, 16>>(XXH3_128bits(covered.data(), covered.size()));
}

}  // namespace

std::string blank_seal() { return to_bytes(Seal{}); }

void seal(std::string& library) {
  const std::size_t offset = find_seal(library);
  std::ranges::copy(checksum_of(library, offset), &library[offset + offsetof(Seal, checksum)]);
}

void check_seal(std::string_view library) {
  if (read_header(library).e_machine != host_architecture.elf_machine) refuse_architecture();
  const std::size_t offset = find_seal(library);
  const auto note = read<Seal>(library, offset);
  if (note.oldest_host > WGC_API_VERSION) {
    throw BrokenSeal("needs a newer wgc: it serves version " + std::to_string(note.oldest_host) +
                     " of the C API and later, and this wgc has version " + std::to_string(WGC_API_VERSION));
  }
  if (note.checksum != checksum_of(library, offset)) {
    throw BrokenSeal("is damaged: it does not match its checksum; compile it again");
  }
}

}  // namespace wgc::compiler::native
