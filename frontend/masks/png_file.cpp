// libpng's simplified interface would correct gamma, so this uses the one that reports errors by longjmp.
#include "frontend/masks/png_file.h"

#include <fmt/format.h>
#include <png.h>

#include "frontend/limits.h"

namespace wgc::frontend::masks {
namespace {

class Decoder {
 public:
  explicit Decoder(std::string_view bytes) : rest_(bytes) {}
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder() { png_destroy_read_struct(&png_, &info_, nullptr); }

  DecodedPng decode() && {
    if (info_ == nullptr) throw std::bad_alloc();
    // NOLINTNEXTLINE(cert-err52-cpp): no object with a destructor lives in the frames that a jump leaves
    if (setjmp(png_jmpbuf(png_)) == 0) read();
    return std::move(image_);
  }

 private:
  void read() {
    png_set_read_fn(png_, this, take_bytes);
    png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);  // compressed texts could be bombs
    png_read_info(png_, info_);
    const std::size_t width = png_get_image_width(png_, info_);
    const std::size_t height = png_get_image_height(png_, info_);
    if (width * height > limit::mask_pixels) {
      image_.problem =
          fmt::format("it has {} x {} pixels, more than the limit of {}", width, height, limit::mask_pixels);
      return;
    }
    if ((png_get_color_type(png_, info_) & PNG_COLOR_MASK_COLOR) == 0 || png_get_bit_depth(png_, info_) > 8) {
      image_.problem = "wgc does not support greyscale or 16-bit images; save it as 8-bit RGB";
      return;
    }
    png_set_palette_to_rgb(png_);
    png_set_strip_alpha(png_);
    const int passes = png_set_interlace_handling(png_);
    png_read_update_info(png_, info_);
    image_.width = static_cast<std::int32_t>(width);
    image_.height = static_cast<std::int32_t>(height);
    image_.rgb.resize(3 * width * height);
    for (std::size_t row = 0; row < passes * height; ++row) {
      png_read_row(png_, &image_.rgb[3 * width * (row % height)], nullptr);
    }
  }

  static void take_bytes(png_structp png, png_bytep to, std::size_t size) {
    std::string_view& rest = static_cast<Decoder*>(png_get_io_ptr(png))->rest_;
    if (size > rest.size()) png_error(png, "the file is cut short");
    rest.remove_prefix(rest.copy(reinterpret_cast<char*>(to), size));
  }

  static void fail(png_structp png, png_const_charp message) {
    static_cast<Decoder*>(png_get_error_ptr(png))->image_.problem = message;
    png_longjmp(png, 1);
  }

  std::string_view rest_;
  DecodedPng image_;
  png_structp png_ = png_create_read_struct(PNG_LIBPNG_VER_STRING, this, fail, [](png_structp, png_const_charp) {});
  png_infop info_ = png_create_info_struct(png_);
};

}  // namespace

DecodedPng decode_png(std::string_view bytes) { return Decoder(bytes).decode(); }

}  // namespace wgc::frontend::masks
