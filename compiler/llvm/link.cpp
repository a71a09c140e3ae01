// Links a world.so with lld, in this process.
//
// The user's machine may have no toolchain, so there are no start-up files and no linker scripts such as libc.so. The
// system libraries are the very files that wgc itself runs on.
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <mutex>
#include <system_error>

#include <dlfcn.h>
#include <link.h>
#include <lld/Common/Driver.h>
#include <llvm/Support/MemoryBuffer.h>

#include "compiler/llvm/objects.h"
#include "compiler/llvm/seal.h"
#include "compiler/llvm/shipped_runtime.h"
#include "compiler/llvm/target.h"

LLD_HAS_DRIVER(elf)

namespace wgc::compiler {
namespace {

namespace fs = std::filesystem;

// lld reads and writes only files. No other user can enter this folder.
class ScratchFolder {
 public:
  ScratchFolder() {
    const char* chosen = std::getenv("TMPDIR");
    const fs::path parent = fs::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp");
    std::string name = parent / "wgc-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) fail("cannot make a temporary folder in " + parent.string());
    path_ = name;
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }

  std::string path_of(const std::string& name) const { return path_ / name; }

  std::string write(const std::string& name, std::string_view bytes) const {
    std::ofstream file(path_of(name), std::ios::binary);
    file << bytes;
    file.close();
    if (!file) fail("cannot write " + path_of(name));
    return path_of(name);
  }

  std::string read(const std::string& name) const {
    const auto file = llvm::MemoryBuffer::getFile(path_of(name));
    if (!file) throw std::system_error(file.getError(), "cannot read " + path_of(name));
    return (*file)->getBuffer().str();
  }

 private:
  [[noreturn]] static void fail(const std::string& what) {
    throw std::system_error(errno, std::generic_category(), what);
  }

  fs::path path_;
};

std::string system_library(const char* name) {
  const std::unique_ptr<void, int (*)(void*)> handle(dlopen(name, RTLD_LAZY), dlclose);
  link_map* map = nullptr;
  if (!handle || dlinfo(handle.get(), RTLD_DI_LINKMAP, static_cast<void*>(&map)) != 0) {
    throw std::runtime_error(std::string("cannot find the system's ") + name);
  }
  return map->l_name;
}

void run_lld(const std::vector<std::string>& arguments) {
  static std::mutex mutex;
  static bool usable = true;
  const std::lock_guard lock(mutex);
  if (!usable) throw std::runtime_error("the linker cannot run again after its failure");

  std::vector<const char*> words{"ld.lld"};
  for (const std::string& argument : arguments) words.push_back(argument.c_str());
  std::string messages;
  llvm::raw_string_ostream stream(messages);
  const lld::Result result = lld::lldMain(words, stream, stream, {{lld::Gnu, &lld::elf::link}});
  usable = result.canRunAgain;
  if (result.retCode != 0) throw std::runtime_error("linking failed: " + messages);
}

}  // namespace

std::string link_library(const ScheduledWorld& world, const NativeOptions& options) {
  const std::vector<std::string> objects = native::compile_objects(world, options);
  const ScratchFolder folder;
  std::vector<std::string> arguments{"-shared",        "-Bsymbolic",      "-zdefs",
                                     "-znow",          "-znoexecstack",   "--gc-sections",
                                     "--eh-frame-hdr", "--build-id=fast", "--threads=1"};
  // A full disk is then an error and not a signal.
  arguments.insert(arguments.end(), {"--no-mmap-output-file", "-o", folder.path_of("world.so")});
  // The names of C++ are mangled, so this leaves the functions of wgc.h.
  arguments.push_back("--version-script=" + folder.write("exports", "{ global: wgc_*; local: *; };"));
  for (std::size_t i = 0; i < objects.size(); ++i) {
    arguments.push_back(folder.write(std::to_string(i) + ".o", objects[i]));
  }
  const bool is_cross = !options.aarch64_runtime.empty();
  const std::string runtime =
      is_cross ? fs::absolute(options.aarch64_runtime).string() : folder.write("runtime.a", native::shipped_runtime());
  arguments.insert(arguments.end(), {"--whole-archive", runtime, "--no-whole-archive", "--as-needed"});
  for (const char* name :
       {"libstdc++.so.6", "libm.so.6", "libgcc_s.so.1", "libc.so.6", native::architecture_of(options).loader}) {
    arguments.push_back(is_cross ? fs::absolute(options.aarch64_libraries / name).string() : system_library(name));
  }
  run_lld(arguments);

  std::string library = folder.read("world.so");
  native::seal(library);
  return library;
}

}  // namespace wgc::compiler
