#include "compiler/llvm/unit_object.h"

#include <span>

#include <llvm/ADT/StringExtras.h>
#include <llvm/IR/Module.h>
#include <xxhash.h>

#include "compiler/llvm/emit.h"
#include "compiler/llvm/loop.h"
#include "runtime/overloaded.h"
#include "runtime/program/archive.h"

namespace wgc::compiler::native {
namespace {

using llvm::Value;

class RoutineWriter {
 public:
  RoutineWriter(llvm::Function& function, std::span<llvm::Function* const> routines, const Target& target)
      : function_(function),
        routines_(routines),
        target_(target),
        builder_(llvm::BasicBlock::Create(function.getContext(), "", &function)),
        frame_(builder_, function.getArg(0)) {}

  void write(const Routine& routine) {
    frame_.set_flag(routine.lanes, function_.getArg(1));
    for (std::size_t at = 0; at < routine.steps.size(); ++at) {
      std::visit(Overloaded{
                     [&](const step::Loop& loop) { write_loop(builder_, frame_, target_, loop); },
                     [&](const step::Logic& logic) { frame_.set_flag(logic.to, combine(logic.instruction)); },
                     [&](const step::Primitive& primitive) { call(primitive); },
                     [&](const step::Invoke& invoke) { call(invoke); },
                     [&](const step::SkipIfEmpty& skip) { open_stretch(skip.flag, at + skip.count); },
                 },
                 routine.steps[at]);
      close_stretch(at);
    }
    builder_.CreateRetVoid();
  }

 private:
  // Steps that may be left out.
  struct Stretch {
    std::size_t last_step;
    llvm::BasicBlock* after;
  };

  Value* combine(const Instruction& instruction) {
    Value* a = frame_.mask(instruction.operands[0]);
    if (instruction.op == ir::Op::Not) return builder_.CreateNot(a);
    Value* b = frame_.mask(instruction.operands[1]);
    if (instruction.op == ir::Op::And) return builder_.CreateAnd(a, b);
    if (instruction.op == ir::Op::Or) return builder_.CreateOr(a, b);
    Value* c = frame_.mask(instruction.operands[2]);
    return builder_.CreateXor(c, builder_.CreateAnd(builder_.CreateXor(b, c), a));
  }

  void call(const step::Primitive& primitive) {
    llvm::Type* mask = builder_.getInt64Ty();
    auto* type = llvm::FunctionType::get(mask, {builder_.getPtrTy(), builder_.getInt32Ty(), mask}, false);
    Value* caller = frame_.primitive_caller();
    Value* answer = builder_.CreateCall(
        type, caller, {frame_.frame(), builder_.getInt32(primitive.site), frame_.flag(primitive.lanes)});
    if (primitive.to != none) frame_.set_flag(primitive.to, answer);
  }

  void call(const step::Invoke& invoke) {
    Value* no_data = llvm::PoisonValue::get(builder_.getPtrTy());
    builder_.CreateCall(routines_[invoke.routine], {frame_.frame(), frame_.flag(invoke.lanes), no_data});
  }

  void open_stretch(Index flag, std::size_t last_step) {
    llvm::BasicBlock* inside = llvm::BasicBlock::Create(builder_.getContext(), "", &function_);
    // Stretches that end together share the block after them.
    if (open_.empty() || open_.back().last_step != last_step) {
      open_.push_back({last_step, llvm::BasicBlock::Create(builder_.getContext())});
    }
    builder_.CreateCondBr(builder_.CreateIsNull(frame_.flag(flag)), open_.back().after, inside);
    builder_.SetInsertPoint(inside);
  }

  void close_stretch(std::size_t step) {
    if (open_.empty() || open_.back().last_step != step) return;
    llvm::BasicBlock* after = open_.back().after;
    open_.pop_back();
    after->insertInto(&function_);
    builder_.CreateBr(after);
    builder_.SetInsertPoint(after);
  }

  llvm::Function& function_;
  std::span<llvm::Function* const> routines_;
  const Target& target_;
  llvm::IRBuilder<> builder_;
  FrameAccess frame_;
  std::vector<Stretch> open_;
};

llvm::Function* declare_routine(llvm::Module& module, const std::string& symbol, bool is_kernel) {
  llvm::IRBuilder<> types(module.getContext());
  auto* type =
      llvm::FunctionType::get(types.getVoidTy(), {types.getPtrTy(), types.getInt64Ty(), types.getPtrTy()}, false);
  llvm::Function* function = llvm::Function::Create(
      type, is_kernel ? llvm::Function::ExternalLinkage : llvm::Function::InternalLinkage, symbol, module);
  if (is_kernel) function->setVisibility(llvm::Function::HiddenVisibility);
  // A primitive may throw, when memory runs out.
  function->setUWTableKind(llvm::UWTableKind::Default);
  return function;
}

}  // namespace

std::string identity_of(const Schedule& schedule) {
  const std::string bytes = to_bytes(schedule);
  XXH128_canonical_t hash;
  XXH128_canonicalFromHash(&hash, XXH3_128bits(bytes.data(), bytes.size()));
  return llvm::toHex(hash.digest, /*LowerCase=*/true);
}

std::string routine_symbol(std::string_view identity, const Target& target, Index routine) {
  return "unit_" + std::string(identity) + "_" + target.name + "_" + std::to_string(routine);
}

std::string unit_object(const Schedule& schedule, const Target& target, const ObjectCache& cache) {
  const std::string identity = identity_of(schedule);
  return emit_object(
      target,
      [&](llvm::Module& module) {
        std::vector<llvm::Function*> functions(schedule.routines.size());
        for (Index i = 0; i < functions.size(); ++i) {
          functions[i] = declare_routine(module, routine_symbol(identity, target, i), i < schedule.kernel_count);
        }
        for (Index i = 0; i < functions.size(); ++i) {
          RoutineWriter(*functions[i], functions, target).write(schedule.routines[i]);
        }
      },
      cache);
}

}  // namespace wgc::compiler::native
