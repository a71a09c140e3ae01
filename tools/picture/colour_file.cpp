#include "tools/picture/colour_file.h"

#include <array>
#include <charconv>

#include <fmt/core.h>
#include <fnmatch.h>

#include "frontend/source/json.h"
#include "frontend/source/pack.h"
#include "frontend/source/spelling.h"

namespace wgc::tools::picture {
namespace {

using frontend::Json;
using frontend::JsonKind;
using frontend::quote;
using frontend::Reporter;

constexpr std::string_view code = "bad-colours";

std::optional<Colour> parse_colour(std::string_view text) {
  if (!text.starts_with('#') || (text.size() != 4 && text.size() != 7)) return std::nullopt;
  std::string digits;
  for (const char digit : text.substr(1)) digits.append(text.size() == 4 ? 2 : 1, digit);
  std::uint32_t bits = 0;
  const char* end = digits.data() + digits.size();
  return std::from_chars(digits.data(), end, bits, 16).ptr == end ? std::optional(colour_of(bits)) : std::nullopt;
}

std::optional<Choice> read_choice(Json value, bool can_hide, Reporter& reporter) {
  const bool is_text = value.kind() == JsonKind::Text;
  const std::string text = is_text ? value.text() : "";
  if (can_hide && text == "hidden") return Choice{.hidden = true};
  if (const std::optional<Colour> colour = parse_colour(text)) return Choice{*colour};
  reporter.error(value.origin(), code,
                 fmt::format(R"(expected a colour such as "#80a040"{}, but got {})", can_hide ? R"( or "hidden")" : "",
                             is_text ? quote(text) : std::string(describe(value.kind()))));
  return std::nullopt;
}

bool expect_object(Json value, std::string_view what, Reporter& reporter) {
  if (value.kind() == JsonKind::Object) return true;
  reporter.error(value.origin(), code, fmt::format("{} must be an object, but is {}", what, describe(value.kind())));
  return false;
}

ChosenColours read_sections(Json root, Reporter& reporter) {
  constexpr std::array<std::string_view, 3> titles{"blocks", "fluids", "biomes"};
  ChosenColours chosen;
  const std::array sections{&chosen.blocks, &chosen.fluids, &chosen.biomes};
  expect_object(root, "a colour file", reporter);
  for (const auto& [key, entries] : root.members()) {
    const std::string title = key.text();
    const std::size_t index = std::ranges::find(titles, title) - titles.begin();
    if (index == titles.size()) {
      reporter.error(key.origin(), code, "expected blocks, fluids or biomes, but got " + quote(title),
                     frontend::did_you_mean(title, titles));
      continue;
    }
    expect_object(entries, title, reporter);
    for (const auto& [name, value] : entries.members()) {
      const std::optional<Choice> choice = read_choice(value, sections[index] != &chosen.biomes, reporter);
      if (choice && !sections[index]->add(name.text(), *choice))
        reporter.error(name.origin(), code, quote(name.text()) + " has a colour already");
    }
  }
  return chosen;
}

}  // namespace

bool Choices::add(std::string_view pattern, Choice choice) {
  const auto [entry, is_new] = by_text_.emplace(frontend::lower_case(pattern), choice);
  if (is_new && pattern.find('*') != std::string_view::npos) patterns_.push_back(entry->first);
  return is_new;
}

std::optional<Choice> Choices::find(std::string_view name) const {
  const std::string lower = frontend::lower_case(name);
  if (const auto own = by_text_.find(lower); own != by_text_.end()) return own->second;
  for (const std::string& pattern : patterns_) {
    if (fnmatch(pattern.c_str(), lower.c_str(), FNM_NOESCAPE) == 0) return by_text_.at(pattern);
  }
  return std::nullopt;
}

std::optional<ChosenColours> read_colour_file(const std::filesystem::path& path,
                                              std::vector<frontend::Diagnostic>& diagnostics) {
  Reporter reporter;
  std::optional<ChosenColours> chosen;
  {
    const Reporter::Lenience lenience(reporter, {"comment", "trailing-comma", "encoding"});
    const frontend::SourceFile& file = frontend::read_file(path, reporter);
    reporter.need(&file);
    const auto json = reporter.failed() ? std::nullopt : parse_json(file, reporter);
    if (json) chosen = read_sections(json->root(), reporter);
  }
  if (reporter.failed()) chosen.reset();
  diagnostics = std::move(reporter).finish();
  return chosen;
}

}  // namespace wgc::tools::picture
