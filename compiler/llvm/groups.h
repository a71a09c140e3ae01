// Values for one group of lanes, as LLVM vectors, and the lanewise ops on them.
#pragma once

#include <llvm/IR/IRBuilder.h>

#include "compiler/llvm/target.h"
#include "ir/op.h"

namespace wgc::compiler::native {

// A truth is a vector of i1 where the target has mask registers. Elsewhere it is the sign of an i64, which is what
// blends and sign masks read; LLVM would narrow vectors of i1 and widen them again between their uses.
class Groups {
 public:
  using Value = llvm::Value*;

  Groups(llvm::IRBuilder<>& builder, const Target& target);

  llvm::Type* number_type() const { return numbers_; }
  Value constant(double number) const { return llvm::ConstantFP::get(numbers_, number); }
  Value broadcast(Value scalar) const { return builder_.CreateVectorSplat(target_.width, scalar); }

  // From and to the lowest bits of an i64.
  Value truth_from_bits(Value bits) const;
  Value bits_from_truth(Value truth) const;

  Value apply(ir::Op op, Value a, Value b, Value c) const;

 private:
  Value truth_of(Value condition) const;
  Value condition_of(Value truth) const;
  Value lesser(Value a, Value b) const;
  Value greater(Value a, Value b) const;
  Value minimum(Value a, Value b) const;
  Value maximum(Value a, Value b) const;
  Value as_integers(Value numbers) const { return builder_.CreateBitCast(numbers, integers_); }

  llvm::IRBuilder<>& builder_;
  const Target& target_;
  llvm::Type* numbers_;
  llvm::Type* integers_;
};

}  // namespace wgc::compiler::native
