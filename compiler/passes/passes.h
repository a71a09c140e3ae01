// Each pass has a file of its name, which opens with the reason for it. None changes a bit of any kernel's result.
#pragma once

#include "compiler/passes/editor.h"

namespace wgc::compiler {

void specialise_near(Editor& editor);
void apply_ranges(Editor& editor);
void drop_zero_terms(Editor& editor);
void simplify_props(Editor& editor);
void merge_tiles(Editor& editor);
void reorder_conditions(Editor& editor);
void add_summaries(Editor& editor);
void split_comparisons(Editor& editor);
void prune_by_bounds(Editor& editor);
void inline_primitives(Editor& editor);
void hoist(Editor& editor);
void cache_samples(Editor& editor);
void add_guards(Editor& editor);

}  // namespace wgc::compiler
