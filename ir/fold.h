#pragma once

#include "ir/builder.h"

namespace wgc::ir {

// Something simpler that has the node's value to the bit, whatever the operands are, NaN and signed zeros included.
std::optional<Expr> fold(Builder& builder, const Node& node);

}  // namespace wgc::ir
