// Runs LLVM's code generator, and no optimiser: the schedule has already decided what to compute and where.
#include "compiler/llvm/emit.h"

#include <algorithm>
#include <mutex>
#include <stdexcept>

#include <llvm/Bitcode/BitcodeWriter.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Pass.h>
#include <llvm/PassInfo.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>

namespace wgc::compiler::native {
namespace {

// Passes that take time and find nothing in straight vector code inside loops of a few rounds.
constexpr std::string_view idle_passes[] = {
    "loop-simplify", "canon-freeze", "loop-reduce", "codegenprepare", "early-machinelicm", "machinelicm",
};

// LLVM's own switches for passes are global to the process, and lld resets them.
class LeanPassManager : public llvm::legacy::PassManager {
 public:
  void add(llvm::Pass* pass) override {
    std::unique_ptr<llvm::Pass> owned(pass);
    const llvm::PassInfo* info = llvm::Pass::lookupPassInfo(pass->getPassID());
    if (info != nullptr && std::ranges::count(idle_passes, std::string_view(info->getPassArgument())) != 0) return;
    PassManager::add(owned.release());
  }
};

std::unique_ptr<llvm::TargetMachine> make_machine(const Target& target) {
  static std::once_flag registered;
  std::call_once(registered, [] {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
    LLVMInitializeAArch64TargetInfo();
    LLVMInitializeAArch64Target();
    LLVMInitializeAArch64TargetMC();
    LLVMInitializeAArch64AsmPrinter();
  });
  std::string error;
  const llvm::Target* found = llvm::TargetRegistry::lookupTarget(target.triple, error);
  if (found == nullptr) throw std::runtime_error("LLVM cannot generate code for this machine: " + error);

  llvm::TargetOptions options;
  options.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  return std::unique_ptr<llvm::TargetMachine>(
      found->createTargetMachine(target.triple, target.cpu, target.features, options, llvm::Reloc::PIC_,
                                 llvm::CodeModel::Small, llvm::CodeGenOptLevel::Less));
}

// All that the object depends on. Going by the module, and not by what it was made from, no change to wgc can leave a
// stale entry in use.
std::string input_of(const llvm::Module& module, const Target& target) {
  std::string bytes;
  llvm::raw_string_ostream stream(bytes);
  llvm::WriteBitcodeToFile(module, stream);  // which names LLVM's version
  stream << target.cpu << target.features;
  for (const std::string_view pass : idle_passes) stream << pass;
  return bytes;
}

}  // namespace

std::string emit_object(const Target& target, const std::function<void(llvm::Module&)>& fill,
                        const ObjectCache& cache) {
  const std::unique_ptr<llvm::TargetMachine> machine = make_machine(target);
  llvm::LLVMContext context;
  context.setDiscardValueNames(true);
  llvm::Module module("world", context);
  module.setTargetTriple(target.triple);
  module.setDataLayout(machine->createDataLayout());
  fill(module);
  const std::string input = cache.is_in_use() ? input_of(module, target) : "";
  if (std::optional<std::string> known = cache.is_in_use() ? cache.find(input) : std::nullopt) return std::move(*known);

  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  LeanPassManager passes;
  if (machine->addPassesToEmitFile(passes, stream, nullptr, llvm::CodeGenFileType::ObjectFile)) {
    throw std::runtime_error("LLVM cannot write object files for this machine");
  }
  passes.run(module);
  if (cache.is_in_use()) cache.keep(input, bytes.str());
  return std::string(bytes);
}

}  // namespace wgc::compiler::native
