#include "compiler/llvm/objects.h"

#include <algorithm>
#include <set>
#include <stdexcept>

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>

#include "compiler/llvm/emit.h"
#include "compiler/llvm/seal.h"
#include "compiler/llvm/unit_object.h"
#include "compiler/parallel.h"

namespace wgc::compiler::native {
namespace {

using llvm::Constant;
using Targets = std::set<const Target*>;

Targets targets_for(const NativeOptions& options) {
  if (options.levels.empty()) throw std::invalid_argument("no CPU level to compile for");
  const Architecture& architecture = architecture_of(options);
  Targets targets;
  for (const CpuLevel level : options.levels) {
    targets.insert(&architecture.targets[std::min(static_cast<std::size_t>(level), architecture.targets.size() - 1)]);
  }
  return targets;
}

llvm::GlobalVariable* define(llvm::Module& module, const llvm::Twine& name, Constant* value) {
  return new llvm::GlobalVariable(module, value->getType(), /*isConstant=*/true, llvm::GlobalValue::InternalLinkage,
                                  value, name);
}

// An array of KernelCode.
Constant* define_kernels(llvm::Module& module, const ScheduledWorld& world, std::span<const std::string> identities,
                         const Target& target) {
  llvm::IRBuilder<> builder(module.getContext());
  std::vector<Constant*> words;
  for (const auto& [schedule, identity] : llvm::zip(world.units, identities)) {
    for (Index kernel = 0; kernel < schedule.kernel_count; ++kernel) {
      llvm::FunctionCallee callee =
          module.getOrInsertFunction(routine_symbol(identity, target, kernel), builder.getVoidTy());
      words.push_back(llvm::cast<Constant>(callee.getCallee()));
      words.push_back(Constant::getNullValue(builder.getPtrTy()));
    }
  }
  return define(module, llvm::Twine("kernels_") + target.name,
                llvm::ConstantArray::get(llvm::ArrayType::get(builder.getPtrTy(), words.size()), words));
}

void define_program(llvm::Module& module, const ScheduledWorld& world, std::span<const std::string> identities,
                    const Architecture& architecture, const Targets& targets) {
  static_assert(sizeof(KernelCode) == 2 * sizeof(void*));

  llvm::IRBuilder<> builder(module.getContext());
  Constant* data = llvm::ConstantDataArray::getString(module.getContext(), world.program, /*AddNull=*/false);
  std::vector<Constant*> members{define(module, "program_data", data), builder.getInt64(world.program.size())};
  for (const Target& target : architecture.targets) {
    members.push_back(targets.contains(&target) ? define_kernels(module, world, identities, target)
                                                : Constant::getNullValue(builder.getPtrTy()));
  }

  members.resize(sizeof(wgc_program) / sizeof(void*), Constant::getNullValue(builder.getPtrTy()));
  llvm::Function* getter = llvm::Function::Create(llvm::FunctionType::get(builder.getPtrTy(), false),
                                                  llvm::Function::ExternalLinkage, program_getter, module);
  builder.SetInsertPoint(llvm::BasicBlock::Create(module.getContext(), "", getter));
  builder.CreateRet(define(module, "program", llvm::ConstantStruct::getAnon(members)));
}

void define_seal(llvm::Module& module) {
  llvm::GlobalVariable* note =
      define(module, "seal", llvm::ConstantDataArray::getString(module.getContext(), blank_seal(), /*AddNull=*/false));
  note->setSection(".note.wgc");
  note->setAlignment(llvm::Align(alignof(Elf64_Nhdr)));
}

// Roughly the time that LLVM will take.
std::size_t weight_of(const Schedule& schedule) {
  std::size_t weight = 0;
  for (const Routine& routine : schedule.routines) {
    for (const Step& step : routine.steps) {
      const auto* loop = std::get_if<step::Loop>(&step);
      weight += loop != nullptr ? 10 + loop->instructions.size() + loop->stores.size() : 2;
    }
  }
  return weight;
}

}  // namespace

std::vector<std::string> compile_objects(const ScheduledWorld& world, const NativeOptions& options) {
  struct Job {
    const Schedule* schedule;
    const Target* target;
    std::size_t weight;
  };
  const Targets targets = targets_for(options);
  std::vector<std::string> identities;
  std::set<std::string> seen;
  std::vector<Job> jobs;
  for (const Schedule& schedule : world.units) {
    identities.push_back(identity_of(schedule));
    if (schedule.kernel_count == 0 || !seen.insert(identities.back()).second) continue;
    for (const Target* target : targets) jobs.push_back({&schedule, target, weight_of(schedule)});
  }
  // So that no core is left alone with a large unit at the end.
  std::ranges::sort(jobs, std::greater{},
                    [](const Job& job) { return std::tuple(job.weight, job.schedule, job.target); });

  std::vector<std::string> objects(jobs.size());
  const ObjectCache cache(options.cache);
  in_parallel(jobs.size(), [&](std::size_t i) { objects[i] = unit_object(*jobs[i].schedule, *jobs[i].target, cache); });
  cache.prune();
  const Architecture& architecture = architecture_of(options);
  objects.push_back(emit_object(architecture.targets.front(), [&](llvm::Module& module) {
    define_program(module, world, identities, architecture, targets);
    define_seal(module);
  }));
  return objects;
}

}  // namespace wgc::compiler::native
