#include "compiler/llvm/groups.h"

#include <stdexcept>

namespace wgc::compiler::native {

Groups::Groups(llvm::IRBuilder<>& builder, const Target& target)
    : builder_(builder),
      target_(target),
      numbers_(llvm::FixedVectorType::get(builder.getDoubleTy(), target.width)),
      integers_(llvm::FixedVectorType::get(builder.getInt64Ty(), target.width)) {}

Groups::Value Groups::truth_of(Value condition) const {
  return target_.mask_registers ? condition : builder_.CreateSExt(condition, integers_);
}

Groups::Value Groups::condition_of(Value truth) const {
  if (target_.mask_registers) return truth;
  if (auto* widened = llvm::dyn_cast<llvm::SExtInst>(truth)) return widened->getOperand(0);
  return builder_.CreateIsNeg(truth);
}

Groups::Value Groups::truth_from_bits(Value bits) const {
  if (target_.mask_registers) {
    return builder_.CreateBitCast(builder_.CreateTrunc(bits, builder_.getIntNTy(target_.width)),
                                  llvm::FixedVectorType::get(builder_.getInt1Ty(), target_.width));
  }
  llvm::SmallVector<std::uint64_t> to_sign;
  for (unsigned lane = 0; lane < target_.width; ++lane) to_sign.push_back(63 - lane);
  return builder_.CreateShl(broadcast(bits), llvm::ConstantDataVector::get(builder_.getContext(), to_sign));
}

Groups::Value Groups::bits_from_truth(Value truth) const {
  return builder_.CreateZExt(builder_.CreateBitCast(condition_of(truth), builder_.getIntNTy(target_.width)),
                             builder_.getInt64Ty());
}

// Each of these two is one instruction.
Groups::Value Groups::lesser(Value a, Value b) const {
  return builder_.CreateSelect(builder_.CreateFCmpOLT(b, a), b, a);
}
Groups::Value Groups::greater(Value a, Value b) const {
  return builder_.CreateSelect(builder_.CreateFCmpOGT(b, a), b, a);
}

// The two orders of the operands disagree only for a NaN and for zeros of both signs. The union of their bits is then
// a NaN, or -0.
Groups::Value Groups::minimum(Value a, Value b) const {
  Value one = as_integers(lesser(a, b));
  Value other = as_integers(lesser(b, a));
  return builder_.CreateBitCast(builder_.CreateOr(one, other), numbers_);
}

// As above, but the sign is cleared where the two disagree on it.
Groups::Value Groups::maximum(Value a, Value b) const {
  Value one = as_integers(greater(a, b));
  Value other = as_integers(greater(b, a));
  Value disputed_sign = builder_.CreateAnd(builder_.CreateXor(one, other), as_integers(constant(-0.0)));
  return builder_.CreateBitCast(builder_.CreateXor(builder_.CreateOr(one, other), disputed_sign), numbers_);
}

Groups::Value Groups::apply(ir::Op op, Value a, Value b, Value c) const {
  using ir::Op;
  const auto intrinsic = [&](llvm::Intrinsic::ID id, Value x) { return builder_.CreateUnaryIntrinsic(id, x); };
  switch (op) {
    case Op::Add:
      return builder_.CreateFAdd(a, b);
    case Op::Sub:
      return builder_.CreateFSub(a, b);
    case Op::Mul:
      return builder_.CreateFMul(a, b);
    case Op::Div:
      return builder_.CreateFDiv(a, b);
    case Op::Neg:
      return builder_.CreateFNeg(a);
    case Op::Abs:
      return intrinsic(llvm::Intrinsic::fabs, a);
    case Op::Sqrt:
      return builder_.CreateCopySign(intrinsic(llvm::Intrinsic::sqrt, intrinsic(llvm::Intrinsic::fabs, a)), a);
    case Op::Floor:
      return intrinsic(llvm::Intrinsic::floor, a);
    case Op::Trunc:
      return intrinsic(llvm::Intrinsic::trunc, a);
    case Op::Lesser:
      return lesser(a, b);
    case Op::Greater:
      return greater(a, b);
    case Op::Minimum:
      return minimum(a, b);
    case Op::Maximum:
      return maximum(a, b);
    case Op::Less:
      return truth_of(builder_.CreateFCmpOLT(a, b));
    case Op::LessEqual:
      return truth_of(builder_.CreateFCmpOLE(a, b));
    case Op::Equal:
      return truth_of(builder_.CreateFCmpOEQ(a, b));
    case Op::Not:
      return builder_.CreateNot(a);
    case Op::And:
      return builder_.CreateAnd(a, b);
    case Op::Or:
      return builder_.CreateOr(a, b);
    case Op::Select:
      return builder_.CreateSelect(condition_of(a), b, c);
    default:
      throw std::logic_error("a loop holds the op " + std::string(ir::info(op).text));
  }
}

}  // namespace wgc::compiler::native
