#include "tools/regions/compression.h"

#include <fmt/core.h>
#include <zstd.h>

#include "tools/regions/bytes.h"

namespace wgc::tools::regions {
namespace {

constexpr int level = 1;  // higher ones take as long as generating the chunk
constexpr std::size_t largest_content = std::size_t{1} << 30;

}  // namespace

Compressor::Compressor() : context_(ZSTD_createCCtx(), ZSTD_freeCCtx) {
  if (!context_) throw std::bad_alloc();
}

std::string Compressor::compress(std::string_view bytes) {
  if (bytes.size() > largest_content) throw Failure("a chunk of more than 1 GiB does not fit a region file");
  room_.resize(std::max(room_.size(), ZSTD_compressBound(bytes.size())));
  const std::size_t size =
      ZSTD_compressCCtx(context_.get(), room_.data(), room_.size(), bytes.data(), bytes.size(), level);
  if (ZSTD_isError(size)) throw Failure(fmt::format("cannot compress: {}", ZSTD_getErrorName(size)));
  return room_.substr(0, size);
}

std::string decompress(std::string_view frame) {
  const auto size = ZSTD_getFrameContentSize(frame.data(), frame.size());  // an error is a huge size
  if (size > largest_content) throw Damage("a zstd frame has no valid size");
  std::string bytes(size, '\0');
  if (ZSTD_decompress(bytes.data(), bytes.size(), frame.data(), frame.size()) != size) {
    throw Damage("a zstd frame cannot be read");
  }
  return bytes;
}

}  // namespace wgc::tools::regions
