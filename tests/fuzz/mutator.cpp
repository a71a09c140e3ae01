// How libFuzzer changes a bundle: one file at a time, and by its structure where that is known.
#include <algorithm>

#include "tests/fuzz/bundle.h"
#include "tests/fuzz/json_mutator.h"
#include "tests/fuzz/png_mutator.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace wgc::fuzz {
namespace {

void mutate_bytes(std::string& bytes) {
  const std::size_t size = bytes.size();
  bytes.resize(size + 64);
  bytes.resize(LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(bytes.data()), size, bytes.size()));
}

// As UTF-16 of either byte order, or as UTF-8 with a mark.
void encode_otherwise(std::string& text, Random& random) {
  const int form = random.below(3);
  std::string encoded = std::array{"\xFF\xFE", "\xFE\xFF", "\xEF\xBB\xBF"}[form];
  for (const char each : text) encoded.append(form == 1 ? 1 : 0, '\0').append(1, each).append(form == 0 ? 1 : 0, '\0');
  text = std::move(encoded);
}

// The first is the likeliest.
File& any_file(Bundle& bundle, Random& random) {
  return bundle.files[random.below(4) == 0 ? 0 : random.below(static_cast<int>(bundle.files.size()))];
}

void mutate_file(Bundle& bundle, const std::string& donor, Random& random) {
  File& file = any_file(bundle, random);
  const int kind = random.below(200);
  if (kind == 0) return mutate_bytes(file.path);
  if (file.path.ends_with(".png")) {
    if (kind < 100) file.content = random_png(bundle.bytes(), random);
    if (kind > 80) mutate_bytes(file.content);
    return repair_png_checksums(file.content);
  }
  if (kind == 1) return encode_otherwise(file.content, random);
  std::optional<std::string> changed = kind < 16 ? std::nullopt : mutate_json(file.content, donor, random);
  if (changed) {
    file.content = std::move(*changed);
  } else {
    mutate_bytes(file.content);
  }
}

// 0 if it does not fit, which makes libFuzzer try again.
std::size_t hand_over(Bundle& bundle, Random& random, std::uint8_t* out, std::size_t max_size) {
  if (random.below(4) == 0) bundle.preamble = std::to_string(random.below(1'000'000));
  const std::string bytes = bundle.bytes();
  return bytes.size() > max_size ? 0 : bytes.copy(reinterpret_cast<char*>(out), bytes.size());
}

}  // namespace
}  // namespace wgc::fuzz

using namespace wgc::fuzz;

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size,
                                               unsigned seed) {
  Bundle bundle(data, size);
  if (bundle.files.empty()) return LLVMFuzzerMutate(data, size, max_size);
  wgc::Random random(seed * std::int64_t{0x9E3779B1});
  if (bundle.files.size() > 1 && random.below(50) == 0) {
    bundle.files.erase(bundle.files.begin() + 1 + random.below(static_cast<int>(bundle.files.size()) - 1));
  } else {
    mutate_file(bundle, std::string(any_file(bundle, random).content), random);
  }
  return hand_over(bundle, random, data, max_size);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size,
                                                 const std::uint8_t* other_data, std::size_t other_size,
                                                 std::uint8_t* out, std::size_t max_size, unsigned seed) {
  Bundle bundle(data, size);
  Bundle other(other_data, other_size);
  if (bundle.files.empty() || other.files.empty()) return 0;
  wgc::Random random(seed * std::int64_t{0x9E3779B1});
  const File& donor = any_file(other, random);
  if (random.below(10) != 0) {
    mutate_file(bundle, donor.content, random);
  } else if (const auto same = std::ranges::find(bundle.files, donor.path, &File::path); same != bundle.files.end()) {
    *same = donor;
  } else {
    bundle.files.push_back(donor);
  }
  return hand_over(bundle, random, out, max_size);
}
