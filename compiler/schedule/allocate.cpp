// A slot that several routines touch, or the runtime, is permanent. The others are a routine's own and are reused by a
// linear scan. No routine can reach itself, so its own slots lie above those of all that it invokes, like stack frames
// whose places are known in advance.
#include <map>
#include <set>

#include "compiler/schedule/draft.h"

namespace wgc::compiler {
namespace {

template <typename Visit>
void each_slot(Step& any, Layout& layout, Visit visit) {
  const auto operand = [&](Operand& value) {
    if (value.kind == Operand::Kind::Frame && !value.is_truth) visit(value.index);
  };
  if (auto* loop = std::get_if<step::Loop>(&any)) {
    for (Instruction& instruction : loop->instructions) std::ranges::for_each(instruction.operands, operand);
    for (step::Loop::Store& store : loop->stores) {
      operand(store.value);
      if (!store.value.is_truth) visit(store.to);
    }
  } else if (const auto* call = std::get_if<step::Primitive>(&any)) {
    for (Index& index : layout.sites[call->site].operands) visit(index);
    for (Index& index : layout.sites[call->site].results) visit(index);
  }
}

template <typename Visit>
void each_kernel_slot(Layout& layout, Visit visit) {
  for (KernelLayout& kernel : layout.kernels) {
    for (Index& argument : kernel.arguments) {
      if (argument != none) visit(argument);
    }
    for (Place& result : kernel.results) {
      if (!result.is_flag) visit(result.index);
    }
  }
}

class Allocator {
 public:
  explicit Allocator(Draft& draft)
      : draft_(draft), slots_(draft.layout.slot_count), frame_ends_(draft.routines.size(), none) {}

  void run() {
    find_lifetimes();
    Index count = 0;
    for (Slot& slot : slots_) {
      if (slot.owner == permanent) slot.place = count++;
    }
    std::map<Index, Index> region_starts;  // at first their sizes
    for (Index routine = 0; routine < draft_.routines.size(); ++routine) {
      Index& size = region_starts[draft_.regions[routine]];
      size = std::max(size, frame_end(routine));
    }
    for (auto& [region, start] : region_starts) start = std::exchange(count, count + start);

    const auto rename = [&](Index& index) {
      const Slot& slot = slots_[index];
      index = slot.place + (slot.owner == permanent ? 0 : region_starts[draft_.regions[slot.owner]]);
    };
    for (Routine& routine : draft_.routines) {
      for (Step& step : routine.steps) each_slot(step, draft_.layout, rename);
    }
    each_kernel_slot(draft_.layout, rename);
    draft_.layout.slot_count = count;
  }

 private:
  static constexpr Index permanent = none - 1;

  struct Slot {
    Index owner = none;
    std::size_t last_step = 0;
    Index place = none;
  };

  void find_lifetimes() {
    for (Index index = 0; index < tile_slot::count; ++index) slots_[index].owner = permanent;
    each_kernel_slot(draft_.layout, [&](Index index) { slots_[index].owner = permanent; });
    for (Index routine = 0; routine < draft_.routines.size(); ++routine) {
      std::vector<Step>& steps = draft_.routines[routine].steps;
      for (std::size_t i = 0; i < steps.size(); ++i) {
        each_slot(steps[i], draft_.layout, [&](Index index) {
          Slot& slot = slots_[index];
          slot = {slot.owner == none || slot.owner == routine ? routine : permanent, i};
        });
      }
    }
  }

  // Places the routine's own slots, counted from the start of its region.
  Index frame_end(Index routine) {
    if (frame_ends_[routine] != none) return frame_ends_[routine];
    std::vector<Step>& steps = draft_.routines[routine].steps;
    Index end = 0;
    for (const Step& step : steps) {
      if (const auto* invoke = std::get_if<step::Invoke>(&step)) end = std::max(end, frame_end(invoke->routine));
    }
    std::set<Index> unused;
    for (std::size_t i = 0; i < steps.size(); ++i) {
      each_slot(steps[i], draft_.layout, [&](Index index) {
        Slot& slot = slots_[index];
        if (slot.owner == routine && slot.place == none)
          slot.place = unused.empty() ? end++ : unused.extract(unused.begin()).value();
      });
      each_slot(steps[i], draft_.layout, [&](Index index) {
        if (slots_[index].owner == routine && slots_[index].last_step == i) unused.insert(slots_[index].place);
      });
    }
    return frame_ends_[routine] = end;
  }

  Draft& draft_;
  std::vector<Slot> slots_;
  std::vector<Index> frame_ends_;
};

}  // namespace

void allocate_slots(Draft& draft) { Allocator(draft).run(); }

}  // namespace wgc::compiler
