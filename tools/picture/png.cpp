#include "tools/picture/png.h"

#include <png.h>

#include "tools/errors.h"

namespace wgc::tools::picture {

std::string to_png(const Image& image, Packing packing) {
  static_assert(sizeof(Pixel) == 3);
  png_image header{.version = PNG_IMAGE_VERSION,
                   .width = static_cast<png_uint_32>(image.width()),
                   .height = static_cast<png_uint_32>(image.height()),
                   .format = PNG_FORMAT_RGB,
                   .flags = packing == Packing::Fast ? PNG_IMAGE_FLAG_FAST : 0U};
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(header);
  std::string bytes(size, '\0');
  if (png_image_write_to_memory(&header, bytes.data(), &size, 0, image.data(), 0, nullptr) == 0) {
    throw Failure(std::string("cannot make a PNG: ") + header.message);
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace wgc::tools::picture
