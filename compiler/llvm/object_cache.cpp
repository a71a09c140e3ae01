#include "compiler/llvm/object_cache.h"

#include <fstream>

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/CachePruning.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/SHA256.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compiler/llvm/native.h"

namespace wgc::compiler::native {
namespace {

// A pack may be a stranger's, so the hash is one that cannot be made to collide.
std::string hash_of(std::string_view bytes) {
  return llvm::toHex(llvm::SHA256::hash(llvm::arrayRefFromStringRef(bytes)), true);
}

// What is in the folder gets run, so no one else may be able to put it there.
bool is_private(const std::filesystem::path& folder) {
  struct stat status{};
  return ::stat(folder.c_str(), &status) == 0 && status.st_uid == ::geteuid() &&
         (status.st_mode & (S_IWGRP | S_IWOTH)) == 0;
}

}  // namespace

ObjectCache::ObjectCache(const std::filesystem::path& folder) {
  const bool exists =
      !folder.empty() && !llvm::sys::fs::create_directories(folder.string(), true, llvm::sys::fs::owner_all);
  if (exists && is_private(folder)) folder_ = folder;
}

// LLVM's pruning looks only at names that start like this.
std::string ObjectCache::path_for(std::string_view input) const { return folder_ / ("llvmcache-" + hash_of(input)); }

// An entry is the object, followed by a hash of its name and the object.
std::optional<std::string> ObjectCache::find(std::string_view input) const {
  constexpr std::size_t hash_size = 64;
  const std::filesystem::path path = path_for(input);
  const auto file = llvm::MemoryBuffer::getFile(path.string(), false, false, /*IsVolatile=*/true);
  if (!file || (*file)->getBufferSize() < hash_size) return std::nullopt;
  std::string object = (*file)->getBuffer().drop_back(hash_size).str();
  if ((*file)->getBuffer().take_back(hash_size) != hash_of(path.filename().string() + object)) return std::nullopt;
  return object;
}

void ObjectCache::keep(std::string_view input, std::string_view object) const {
  const std::filesystem::path path = path_for(input);
  llvm::SmallString<128> draft;
  if (llvm::sys::fs::createUniqueFile(path.string() + "-%%%%%%%%", draft)) return;
  std::ofstream file(draft.c_str(), std::ios::binary);
  file << object << hash_of(path.filename().string() + std::string(object));
  file.close();
  if (!file || ::rename(draft.c_str(), path.c_str()) != 0) ::unlink(draft.c_str());
}

void ObjectCache::prune() const {
  llvm::CachePruningPolicy policy;
  policy.Expiration = std::chrono::days(30);
  policy.MaxSizeBytes = std::uint64_t{256} << 20;
  policy.MaxSizePercentageOfAvailableSpace = 100;
  if (is_in_use()) llvm::pruneCache(folder_.string(), policy);
}

}  // namespace wgc::compiler::native

std::filesystem::path wgc::compiler::default_cache_folder() {
  if (const char* chosen = std::getenv("WGC_CACHE_DIR")) return chosen;
  llvm::SmallString<128> caches;
  return llvm::sys::path::cache_directory(caches) ? std::filesystem::path(caches.c_str()) / "wgc" : "";
}
