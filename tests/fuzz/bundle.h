// An input of a fuzzer is several files:
//
//     any text, which seeds the choices that the target makes
//     @@ world.json
//     {"Type": "NoiseRange", ...}
//     @@ Server/Prefabs/Rock.prefab.json
//     {"version": 8, ...}
//
// The first file is the one that a user would name on the command line.
#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "runtime/random.h"

namespace wgc::fuzz {

struct File {
  std::string path, content;
};

struct Bundle {
  Bundle() = default;
  Bundle(const std::uint8_t* data, std::size_t size);

  std::string bytes() const;
  Random choices() const;

  std::string preamble;
  std::vector<File> files;
};

// The files in a temporary folder, for as long as this lives. One whose path would leave the folder is left out.
class Unpacked {
 public:
  explicit Unpacked(const std::vector<File>& files);
  Unpacked(const Unpacked&) = delete;
  Unpacked& operator=(const Unpacked&) = delete;
  ~Unpacked();

  // Of the first file, or of the first whose path has this ending. Empty if there is none.
  std::filesystem::path find(std::string_view ending = "") const;
  // The folders that hold a `Server` or a `gamelayer`.
  std::vector<std::filesystem::path> packs() const;

 private:
  std::filesystem::path root_;
  std::vector<std::string> written_;
};

}  // namespace wgc::fuzz
