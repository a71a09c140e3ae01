#include "frontend/hytale/node.h"

#include <utility>

#include <fmt/format.h>

#include "frontend/source/reporter.h"
#include "ir/verify.h"

namespace wgc::frontend::hytale {

Node::Node(const Entry& its_entry, Origin its_origin) : entry(&its_entry), origin(its_origin) {
  values.reserve(entry->keys.size());
  for (const Key& key : entry->keys) values.push_back({key.fallback});
}

const Value& Node::value(std::string_view key) const {
  if (const std::optional<std::size_t> index = entry->find(key)) return values[*index];
  throw ir::InternalError(fmt::format("the {} {} has no key {}", entry->family->name, entry->name, key));
}

Value& Node::value(std::string_view key) { return const_cast<Value&>(std::as_const(*this).value(key)); }

std::vector<Note> chain_of(const Import* via) {
  constexpr std::size_t most = 20;
  std::vector<Note> notes;
  for (; via != nullptr && notes.size() < most; via = via->outer) {
    notes.push_back({via->origin.locate(), quote(via->name) + " is imported here"});
  }
  if (via != nullptr) notes.push_back({{}, "further imports are not shown"});
  return notes;
}

}  // namespace wgc::frontend::hytale
