#include "frontend/source/zip_file.h"

#include <cstring>
#include <fstream>

#include <fmt/format.h>
#include <sys/stat.h>
#include <zip.h>

#include "frontend/limits.h"

namespace wgc::frontend {

// libzip builds its whole table of entries on opening. It reads the file through us, so that we can cut that short.
class ZipFile::Handle {
 public:
  explicit Handle(const std::filesystem::path& path) : stream_(path, std::ios::binary | std::ios::ate) {
    if (!stream_) throw Refusal{"no-pack", std::generic_category().message(errno)};
    size_ = stream_.tellg();
    zip_error_t error{};
    zip_source_t* source = zip_source_function_create(serve, this, &error);
    if (source == nullptr) throw std::bad_alloc();
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
    if (!archive_) zip_source_free(source);
    const std::string cause = zip_error_strerror(&error);
    const bool is_foreign = zip_error_code_zip(&error) == ZIP_ER_NOZIP;
    zip_error_fini(&error);
    if (is_over_limit()) {
      throw Refusal{"limit", fmt::format("its list of entries is larger than the limit of {} MiB",
                                         limit::archive_list_bytes >> 20)};
    }
    if (is_foreign || size_ == 0) throw Refusal{"no-pack", "it is neither a folder nor a complete .zip or .jar"};
    if (!archive_) throw Refusal{"bad-archive", "the archive is damaged: " + cause};
    is_opening_ = false;
  }

  zip_t* archive() const { return archive_.get(); }
  std::uint64_t size() const { return size_; }

 private:
  bool is_over_limit() const { return is_opening_ && bytes_read_ > limit::archive_list_bytes; }

  zip_int64_t read(char* to, zip_uint64_t length) {
    length = std::min(length, size_ - position_);
    bytes_read_ += length;
    if (is_over_limit() || !stream_.read(to, static_cast<std::streamsize>(length))) {
      zip_error_set(&error_, ZIP_ER_READ, EIO);
      return -1;
    }
    position_ += length;
    return stream_.gcount();
  }

  zip_int64_t seek(zip_int64_t position) {
    if (position < 0) return -1;
    position_ = position;
    stream_.clear();
    stream_.seekg(position);
    return 0;
  }

  static zip_int64_t serve(void* handle, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    Handle& self = *static_cast<Handle*>(handle);
    switch (command) {
      case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
      case ZIP_SOURCE_OPEN:
        return self.seek(0);
      case ZIP_SOURCE_READ:
        return self.read(static_cast<char*>(data), length);
      case ZIP_SOURCE_SEEK:
        return self.seek(zip_source_seek_compute_offset(self.position_, self.size_, data, length, &self.error_));
      case ZIP_SOURCE_TELL:
        return static_cast<zip_int64_t>(self.position_);
      case ZIP_SOURCE_STAT:
        static_cast<zip_stat_t*>(data)->size = self.size_;
        static_cast<zip_stat_t*>(data)->valid |= ZIP_STAT_SIZE;
        return sizeof(zip_stat_t);
      case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&self.error_, data, length);
      default:
        return 0;
    }
  }

  std::ifstream stream_;
  std::uint64_t size_ = 0, position_ = 0, bytes_read_ = 0;
  bool is_opening_ = true;
  zip_error_t error_{};
  std::unique_ptr<zip_t, decltype(&zip_discard)> archive_{nullptr, zip_discard};
};

ZipFile::ZipFile(const std::filesystem::path& path) : handle_(std::make_unique<Handle>(path)) {
  zip_t* archive = handle_->archive();
  const auto count = static_cast<std::uint64_t>(zip_get_num_entries(archive, 0));
  if (count > limit::archive_entries) {
    throw Refusal{"limit", fmt::format("it has {} entries, more than the limit of {}", count, limit::archive_entries)};
  }
  std::uint64_t room = std::max<std::uint64_t>(limit::archive_bytes, limit::archive_ratio * handle_->size());
  entries_.reserve(count);
  for (std::uint64_t i = 0; i < count; ++i) {
    zip_stat_t facts;
    zip_uint8_t system = 0;
    zip_uint32_t attributes = 0;
    if (zip_stat_index(archive, i, ZIP_FL_ENC_GUESS, &facts) != 0 ||
        zip_file_get_external_attributes(archive, i, 0, &system, &attributes) != 0) {
      throw Refusal{"bad-archive", fmt::format("the archive is damaged: {}", zip_strerror(archive))};
    }
    if (facts.size > room) {
      throw Refusal{"limit", fmt::format("it unpacks to more than the limit of {} MiB and {} times its own size",
                                         limit::archive_bytes >> 20, limit::archive_ratio)};
    }
    room -= facts.size;
    entries_.push_back({.name = facts.name,
                        .index = i,
                        .size = facts.size,
                        .checksum = facts.crc,
                        .is_link = system == ZIP_OPSYS_UNIX && S_ISLNK(attributes >> 16),
                        .is_encrypted = facts.encryption_method != ZIP_EM_NONE,
                        .is_name_guessed = std::strcmp(facts.name, zip_get_name(archive, i, ZIP_FL_ENC_RAW)) != 0});
  }
}

ZipFile::~ZipFile() = default;

FileBytes ZipFile::unpack(const Entry& entry) const {
  const auto failure = [](std::string_view cause) {
    return FileBytes{"", "bad-archive", fmt::format("cannot unpack the file: {}", cause)};
  };
  if (entry.is_encrypted) return failure("it is encrypted; make the archive without a password");
  if (entry.size > limit::file_bytes) return FileBytes::too_large();
  zip_t* archive = handle_->archive();
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive, entry.index, 0), zip_fclose);
  if (!file) {
    const bool is_exotic = zip_error_code_zip(zip_get_error(archive)) == ZIP_ER_COMPNOTSUPP;
    return failure(is_exotic ? "its method of compression is not supported; use Deflate" : zip_strerror(archive));
  }
  // The checksum is compared only on reading past the end.
  std::string bytes(entry.size + 1, '\0');
  std::size_t filled = 0;
  while (filled < bytes.size()) {
    const zip_int64_t count = zip_fread(file.get(), bytes.data() + filled, bytes.size() - filled);
    if (count < 0) return failure(fmt::format("the archive is damaged: {}", zip_file_strerror(file.get())));
    if (count == 0) break;
    filled += count;
  }
  if (filled != entry.size)
    return failure(fmt::format("its size is not the {} bytes that the archive states", entry.size));
  bytes.pop_back();
  return {std::move(bytes)};
}

}  // namespace wgc::frontend
