// A loop is one basic block, which runs from the first to the last group that has a lane of the mask:
//
//   lane = the first lane of that first group;  rest = mask >> lane;  row = &slots[0][lane]
//   do {
//     instructions, each followed by its stores; slot n is at row + 64 n
//     lane += width;  row += width;  rest >>= width
//   } while (rest != 0)
//
// That is at most 8 or 16 rounds, so nothing is hoisted: a constant or a layer value is a memory operand, which costs
// no register. Truths that are stored gather in an integer, because reading a mask that was written byte by byte
// stalls.
#include "compiler/llvm/loop.h"

#include <map>

#include "compiler/llvm/groups.h"

namespace wgc::compiler::native {
namespace {

using Kind = Operand::Kind;
using llvm::Value;
using Store = step::Loop::Store;

class LoopWriter {
 public:
  LoopWriter(llvm::IRBuilder<>& builder, const FrameAccess& frame, const Target& target, const step::Loop& loop)
      : builder_(builder),
        frame_(frame),
        groups_(builder, target),
        width_(target.width),
        loop_(loop),
        mask_(frame.flag(loop.lanes)) {}

  void write() {
    enter();
    write_body();
    repeat();
    for (const auto& [store, bits] : gathered_) store_mask(*store, bits);
    for (const Store& store : loop_.stores) {
      if (store.value.is_truth && store.value.kind != Kind::Result) store_mask(store, frame_.mask(store.value));
    }
  }

 private:
  void enter() {
    before_ = builder_.GetInsertBlock();
    Value* lowest = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::cttz, mask_, builder_.getTrue());
    first_lane_ = builder_.CreateAnd(lowest, lane_count - width_);
    Value* rest = builder_.CreateLShr(mask_, first_lane_);
    Value* row = builder_.CreateGEP(builder_.getDoubleTy(), frame_.slots(), first_lane_);
    body_ = new_block();
    builder_.CreateBr(body_);
    builder_.SetInsertPoint(body_);
    rest_ = variable(rest);
    row_ = variable(row);
  }

  // Storing a result at once frees its register.
  void write_body() {
    std::vector<llvm::SmallVector<const Store*, 1>> stores_of(loop_.instructions.size());
    for (const Store& store : loop_.stores) {
      if (store.value.kind == Kind::Result) {
        stores_of[store.value.index].push_back(&store);
      } else if (!store.value.is_truth) {
        store_numbers(store);
      }
    }
    for (const auto& [instruction, stores] : llvm::zip(loop_.instructions, stores_of)) {
      const auto& [a, b, c] = instruction.operands;
      const std::array operands{read(a), read(b), read(c)};
      results_.push_back(groups_.apply(instruction.op, operands[0], operands[1], operands[2]));
      for (const Store* store : stores) store->value.is_truth ? gather_truths(*store) : store_numbers(*store);
    }
  }

  void repeat() {
    if (lane_ != nullptr) lane_->addIncoming(builder_.CreateAdd(lane_, builder_.getInt64(width_)), body_);
    row_->addIncoming(frame_.offset(row_, width_ * sizeof(double)), body_);
    Value* rest = builder_.CreateLShr(rest_, width_);
    rest_->addIncoming(rest, body_);
    llvm::BasicBlock* after = new_block();
    builder_.CreateCondBr(builder_.CreateIsNotNull(rest), body_, after);
    builder_.SetInsertPoint(after);
  }

  Value* read(const Operand& operand) {
    if (operand.kind == Kind::None) return nullptr;
    if (operand.kind == Kind::Result) return results_[operand.index];
    if (operand.kind == Kind::Constant) {
      return operand.is_truth ? groups_.truth_from_bits(frame_.mask(operand)) : groups_.constant(operand.constant);
    }
    Value*& loaded = loaded_[{operand.kind, operand.is_truth, operand.index}];
    if (loaded == nullptr) loaded = load(operand);
    return loaded;
  }

  Value* load(const Operand& operand) {
    if (operand.is_truth) return groups_.truth_from_bits(builder_.CreateLShr(frame_.mask(operand), lane()));
    if (operand.kind == Kind::Layer)
      return groups_.broadcast(frame_.layer_value(builder_.getDoubleTy(), operand.index));
    return builder_.CreateLoad(groups_.number_type(), slot(operand.index));
  }

  // A merge blends and stores whole: a later load could not be served from a masked store that is still pending.
  void store_numbers(const Store& store) {
    Value* numbers = read(store.value);
    if (store.merges) {
      Value* held = builder_.CreateLoad(groups_.number_type(), slot(store.to));
      numbers = groups_.apply(ir::Op::Select, groups_.truth_from_bits(rest_), numbers, held);
    }
    builder_.CreateStore(numbers, slot(store.to));
  }

  void gather_truths(const Store& store) {
    llvm::PHINode* earlier = variable(builder_.getInt64(0));
    Value* bits = builder_.CreateOr(earlier, builder_.CreateShl(groups_.bits_from_truth(read(store.value)), lane()));
    earlier->addIncoming(bits, body_);
    gathered_.emplace_back(&store, bits);
  }

  void store_mask(const Store& store, Value* bits) {
    if (store.merges) {
      Value* held = frame_.flag(store.to);
      bits = builder_.CreateXor(held, builder_.CreateAnd(builder_.CreateXor(held, bits), mask_));
    }
    frame_.set_flag(store.to, bits);
  }

  Value* slot(Index index) { return frame_.offset(row_, index * sizeof(Lanes)); }

  // Most loops do not need it.
  Value* lane() { return lane_ != nullptr ? lane_ : lane_ = variable(first_lane_); }

  llvm::PHINode* variable(Value* initial) {
    llvm::PHINode* phi = llvm::PHINode::Create(initial->getType(), 2);
    phi->insertInto(body_, body_->begin());
    phi->addIncoming(initial, before_);
    return phi;
  }

  llvm::BasicBlock* new_block() { return llvm::BasicBlock::Create(builder_.getContext(), "", before_->getParent()); }

  llvm::IRBuilder<>& builder_;
  const FrameAccess& frame_;
  Groups groups_;
  unsigned width_;
  const step::Loop& loop_;
  Value* mask_;
  Value* first_lane_ = nullptr;
  llvm::BasicBlock* before_ = nullptr;
  llvm::BasicBlock* body_ = nullptr;
  llvm::PHINode* lane_ = nullptr;
  llvm::PHINode* rest_ = nullptr;
  llvm::PHINode* row_ = nullptr;
  std::vector<Value*> results_;
  std::map<std::tuple<Kind, bool, Index>, Value*> loaded_;
  std::vector<std::pair<const Store*, Value*>> gathered_;
};

}  // namespace

void write_loop(llvm::IRBuilder<>& builder, const FrameAccess& frame, const Target& target, const step::Loop& loop) {
  LoopWriter(builder, frame, target, loop).write();
}

}  // namespace wgc::compiler::native
