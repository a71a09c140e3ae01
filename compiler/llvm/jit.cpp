#include <stdexcept>

#include <llvm/ExecutionEngine/JITLink/EHFrameSupport.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>

#include "compiler/llvm/objects.h"

namespace wgc::compiler {
namespace {

namespace orc = llvm::orc;

void check(llvm::Error error) {
  if (error) throw std::runtime_error("cannot load the compiled code: " + llvm::toString(std::move(error)));
}

template <typename T>
T checked(llvm::Expected<T> result) {
  check(result.takeError());
  return std::move(*result);
}

class JitExecutable : public Executable {
 public:
  JitExecutable()
      : session_(
            checked(orc::SelfExecutorProcessControl::Create(nullptr, std::make_unique<orc::InPlaceTaskDispatcher>()))),
        linker_(session_) {
    session_.setErrorReporter([this](llvm::Error error) { failure_ += llvm::toString(std::move(error)) + "; "; });
    linker_.addPlugin(std::make_unique<orc::EHFrameRegistrationPlugin>(
        session_, std::make_unique<llvm::jitlink::InProcessEHFrameRegistrar>()));
  }

  // Frees the code and withdraws its unwind tables.
  ~JitExecutable() override { llvm::consumeError(session_.endSession()); }

  void load(const std::vector<std::string>& objects) {
    orc::JITDylib& library = session_.createBareJITDylib("world");
    for (const std::string& object : objects) check(linker_.add(library, llvm::MemoryBuffer::getMemBufferCopy(object)));
    llvm::Expected<orc::ExecutorSymbolDef> getter = session_.lookup({&library}, native::program_getter);
    if (!getter) check(llvm::createStringError(failure_ + llvm::toString(getter.takeError())));
    program_ = getter->getAddress().toPtr<const wgc_program* (*)()>()();
  }

  const wgc_program& program() const override { return *program_; }

 private:
  std::string failure_;  // the cause, which a failed lookup does not tell
  orc::ExecutionSession session_;
  orc::ObjectLinkingLayer linker_;
  const wgc_program* program_ = nullptr;
};

}  // namespace

std::unique_ptr<Executable> jit(const ScheduledWorld& world, const NativeOptions& options) {
  auto executable = std::make_unique<JitExecutable>();
  executable->load(native::compile_objects(world, options));
  return executable;
}

}  // namespace wgc::compiler
