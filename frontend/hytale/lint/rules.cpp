#include "frontend/hytale/lint/rules.h"

namespace wgc::frontend::hytale::lint {

bool Site::has(std::string_view key, const Trait& trait) const {
  return std::ranges::any_of(written.list(key),
                             [&](const Node* each) { return survey.has(survey.built(each), trait); });
}

const Node* Site::input(std::size_t index) const {
  const Nodes& inputs = written.list("Inputs");
  return index < inputs.size() ? survey.built(inputs[index]) : nullptr;
}

std::optional<double> Site::constant(std::string_view key) const {
  const Node* built = survey.built(&written);
  return built != nullptr && built->entry == written.entry ? built->value(key).constant : std::nullopt;
}

bool Site::sets(std::string_view key) const {
  const std::optional<std::size_t> index = written.entry->find(key);
  if (!index || !written.is_written(key)) return false;
  const Data& data = written.values[*index].data;
  const auto* children = std::get_if<Nodes>(&data);
  return children != nullptr ? !children->empty() : data != written.entry->keys[*index].fallback;
}

void Site::warn(Origin origin, std::string_view code, std::string message) const {
  survey.reporter.warn(origin, code, std::move(message), chain_of(via));
}

Rule when(Scope scope, std::string_view key, Condition holds, std::string_view code, std::string_view message) {
  return {scope, [=](const Site& s) {
            if (holds(s)) s.warn(key.empty() ? s->origin : s->origin_of(key), code, std::string(message));
          }};
}

}  // namespace wgc::frontend::hytale::lint
