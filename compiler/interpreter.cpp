// Walks a schedule, one instruction at a time, with the meanings of ir/op.h. Native code is tested against it.
#include "compiler/compiler.h"

namespace wgc::compiler {
namespace {

using Kind = Operand::Kind;

template <ir::Op Op>
void apply(int first, int end, const Lanes& a, const Lanes& b, const Lanes& c, Lanes& out) {
  for (int lane = first; lane < end; ++lane) out[lane] = ir::evaluate_lanewise(Op, a[lane], b[lane], c[lane]);
}

constexpr auto lanewise = []<std::size_t... I>(std::index_sequence<I...>) {
  constexpr auto meaning = [](ir::Op op) { return info(op).kind == ir::OpKind::Lanewise ? op : ir::Op::Add; };
  return std::array{apply<meaning(static_cast<ir::Op>(I))>...};
}(std::make_index_sequence<ir::op_table.size()>{});

struct Machine {
  void run(const Routine& routine, Mask lanes) const {
    frame.flags[routine.lanes] = lanes;
    for (std::size_t i = 0; i < routine.steps.size(); ++i) {
      if (const auto* skip = std::get_if<step::SkipIfEmpty>(&routine.steps[i])) {
        if (frame.flags[skip->flag] == 0) i += skip->count;
      } else {
        std::visit(*this, routine.steps[i]);
      }
    }
  }

  void operator()(const step::SkipIfEmpty&) const {}

  void operator()(const step::Invoke& invoke) const {
    run(schedule.routines[invoke.routine], frame.flags[invoke.lanes]);
  }

  void operator()(const step::Primitive& primitive) const {
    const Mask answer = frame.call(frame, primitive.site, frame.flags[primitive.lanes]);
    if (primitive.to != none) frame.flags[primitive.to] = answer;
  }

  void operator()(const step::Logic& logic) const {
    const auto& [op, operands] = logic.instruction;
    const Mask a = mask(operands[0]);
    const Mask b = mask(operands[1]);
    const Mask c = mask(operands[2]);
    frame.flags[logic.to] = op == ir::Op::Not   ? ~a
                            : op == ir::Op::And ? a & b
                            : op == ir::Op::Or  ? a | b
                                                : (a & b) | (~a & c);
  }

  void operator()(const step::Loop& loop) const {
    thread_local std::vector<Lanes> results;
    if (results.size() < loop.instructions.size()) results.resize(loop.instructions.size());
    const Mask lanes = frame.flags[loop.lanes];
    const int first = std::countr_zero(lanes);
    const int end = lane_count - std::countl_zero(lanes);

    std::array<Lanes, 3> spread;
    const auto read = [&](const Operand& operand, Lanes& spare) -> const Lanes& {
      if (operand.kind == Kind::None) return spare;
      if (operand.kind == Kind::Result) return results[operand.index];
      if (operand.is_truth) {
        const Mask bits = mask(operand);
        for (int lane = first; lane < end; ++lane) spare[lane] = has_lane(bits, lane) ? 1 : 0;
        return spare;
      }
      if (operand.kind == Kind::Frame) return frame.slots[operand.index];
      const double value =
          operand.kind == Kind::Layer ? std::bit_cast<double>(frame.layer[operand.index]) : operand.constant;
      std::fill(spare.begin() + first, spare.begin() + end, value);
      return spare;
    };

    for (std::size_t i = 0; i < loop.instructions.size(); ++i) {
      const auto& [op, in] = loop.instructions[i];
      lanewise[static_cast<std::size_t>(op)](first, end, read(in[0], spread[0]), read(in[1], spread[1]),
                                             read(in[2], spread[2]), results[i]);
    }
    for (const step::Loop::Store& store : loop.stores) {
      const Lanes& values = read(store.value, spread[0]);
      if (store.value.is_truth) {
        Mask bits = store.merges ? frame.flags[store.to] & ~lanes : 0;
        for (const int lane : each_lane(lanes)) bits |= values[lane] != 0 ? lane_bit(lane) : 0;
        frame.flags[store.to] = bits;
      } else {
        for (const int lane : each_lane(lanes)) frame.slots[store.to][lane] = values[lane];
      }
    }
  }

  Mask mask(const Operand& truth) const {
    if (truth.kind == Kind::Frame) return frame.flags[truth.index];
    if (truth.kind == Kind::Layer) return frame.layer[truth.index];
    return truth.constant != 0 ? all_lanes : 0;
  }

  const Schedule& schedule;
  Frame& frame;
};

class Interpreted final : public Executable {
 public:
  explicit Interpreted(ScheduledWorld world) : world_(std::move(world)) {
    for (const Schedule& schedule : world_.units) {
      for (Index i = 0; i < schedule.kernel_count; ++i) entries_.push_back({&schedule, &schedule.routines[i]});
    }
    for (const Entry& entry : entries_) code_.push_back({run, &entry});
    code_.emplace_back();  // so that there is a table even without a kernel
    program_ = {world_.program.data(), world_.program.size(), {code_.data(), code_.data(), code_.data()}};
  }

  const wgc_program& program() const override { return program_; }

 private:
  struct Entry {
    const Schedule* schedule;
    const Routine* routine;
  };

  static void run(Frame& frame, Mask lanes, const void* data) {
    const Entry& entry = *static_cast<const Entry*>(data);
    Machine{*entry.schedule, frame}.run(*entry.routine, lanes);
  }

  ScheduledWorld world_;
  std::vector<Entry> entries_;
  std::vector<KernelCode> code_;
  wgc_program program_{};
};

}  // namespace

std::unique_ptr<Executable> interpret(ScheduledWorld world) { return std::make_unique<Interpreted>(std::move(world)); }

}  // namespace wgc::compiler
