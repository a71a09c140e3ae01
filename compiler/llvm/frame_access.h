// The places of a Frame, as one routine's code reaches them.
#pragma once

#include <cstddef>

#include <llvm/IR/IRBuilder.h>

#include "compiler/schedule/steps.h"

namespace wgc::compiler::native {

class FrameAccess {
 public:
  // Loads the frame's pointers, which do not change while a routine runs.
  FrameAccess(llvm::IRBuilder<>& builder, llvm::Value* frame)
      : builder_(builder),
        frame_(frame),
        slots_(member(offsetof(Frame, slots))),
        flags_(member(offsetof(Frame, flags))),
        layer_(member(offsetof(Frame, layer))) {}

  llvm::Value* frame() const { return frame_; }
  llvm::Value* slots() const { return slots_; }
  llvm::Value* primitive_caller() const { return member(offsetof(Frame, call)); }

  llvm::Value* flag(Index index) const { return load(builder_.getInt64Ty(), flags_, index * sizeof(Mask)); }
  void set_flag(Index index, llvm::Value* mask) const {
    builder_.CreateStore(mask, offset(flags_, index * sizeof(Mask)));
  }
  llvm::Value* layer_value(llvm::Type* type, Index index) const {
    return load(type, layer_, index * sizeof(*Frame::layer));
  }

  // A truth that is not the result of an instruction, for all lanes.
  llvm::Value* mask(const Operand& truth) const {
    if (truth.kind == Operand::Kind::Constant) return builder_.getInt64(truth.constant != 0 ? all_lanes : 0);
    return truth.kind == Operand::Kind::Layer ? layer_value(builder_.getInt64Ty(), truth.index) : flag(truth.index);
  }

  llvm::Value* offset(llvm::Value* base, std::size_t bytes) const {
    return builder_.CreateConstGEP1_64(builder_.getInt8Ty(), base, bytes);
  }

 private:
  llvm::Value* load(llvm::Type* type, llvm::Value* base, std::size_t bytes) const {
    return builder_.CreateLoad(type, offset(base, bytes));
  }
  llvm::Value* member(std::size_t bytes) const { return load(builder_.getPtrTy(), frame_, bytes); }

  llvm::IRBuilder<>& builder_;
  llvm::Value* frame_;
  llvm::Value* slots_;
  llvm::Value* flags_;
  llvm::Value* layer_;
};

}  // namespace wgc::compiler::native
