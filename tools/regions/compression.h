// Each part of a region file is one zstd frame.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct ZSTD_CCtx_s;

namespace wgc::tools::regions {

// For one thread. A frame does not depend on those made before it.
class Compressor {
 public:
  Compressor();

  std::string compress(std::string_view bytes);

 private:
  std::unique_ptr<ZSTD_CCtx_s, std::size_t (*)(ZSTD_CCtx_s*)> context_;
  std::string room_;
};

// Throws Damage.
std::string decompress(std::string_view frame);

}  // namespace wgc::tools::regions
