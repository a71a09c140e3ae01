#include "compiler/llvm/library.h"

#include <dlfcn.h>
#include <llvm/Support/MemoryBuffer.h>

#include "compiler/llvm/seal.h"

namespace wgc::compiler {
namespace {

[[noreturn]] void refuse(const std::filesystem::path& path, const std::string& cause) {
  throw NotAWorld(path.string() + " " + cause);
}

void inspect(const std::filesystem::path& path) {
  std::error_code error;
  const bool regular = std::filesystem::is_regular_file(path, error);
  if (error) refuse(path, "cannot be read: " + error.message());
  if (!regular) refuse(path, "is not a regular file");
  const auto file = llvm::MemoryBuffer::getFile(path.string(), /*IsText=*/false, /*RequiresNullTerminator=*/false);
  if (!file) refuse(path, "cannot be read: " + file.getError().message());
  try {
    native::check_seal((*file)->getBuffer());
  } catch (const native::BrokenSeal& broken) {
    refuse(path, broken.what());
  }
}

}  // namespace

Library::Library(const std::filesystem::path& path) {
  inspect(path);
  // For a name without a slash, dlopen would search the system's folders.
  void* handle = dlopen(std::filesystem::absolute(path).c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) refuse(path, std::string("cannot be loaded: ") + dlerror());
  handle_.reset(handle, dlclose);
}

void* Library::find(const char* name) const { return dlsym(handle_.get(), name); }

}  // namespace wgc::compiler
