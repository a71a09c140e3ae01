// The table of steps that Beta population follows.
#pragma once

#include "frontend/hytale/keys.h"
#include "frontend/hytale/node.h"
#include "frontend/source/reporter.h"
#include "runtime/decoration/beta/steps.h"

namespace wgc::frontend::hytale {

// Beta's own, as a user would write it.
std::string_view beta_steps_json();

const Family& step_files();
Key steps_key();
Key beta_biome_key(Word name);

// Fails the node if the key does not name one of Beta's blocks.
std::optional<Problem> check_beta_block(const Node& node, Word key);

// Of a node with the key Steps, or Beta's own if that is not written.
std::vector<beta::Step> steps_of(const Node* owner, Reporter& reporter);

}  // namespace wgc::frontend::hytale
