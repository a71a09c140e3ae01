#include "frontend/hytale/props/prefab_shelf.h"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "frontend/source/encoding.h"
#include "frontend/source/spelling.h"

namespace wgc::frontend::hytale {
namespace {

bool is_at_or_below(std::string_view path, std::string_view place) {
  return path.starts_with(place) && (path.size() == place.size() || path[place.size()] == '/');
}

// Depth first, with the files and folders of each folder together by name.
bool comes_first(std::string_view a, std::string_view b) {
  const auto rank = [](char c) { return c == '/' ? 0 : static_cast<std::uint8_t>(c); };
  return std::ranges::lexicographical_compare(a, b, {}, rank, rank);
}

// Listing the pack has then warned of that link.
bool leads_through_link(std::span<const std::unique_ptr<Pack>> packs, const std::string& path) {
  Reporter probe;
  for (const std::unique_ptr<Pack>& pack : packs) pack->has_folder(path, probe);
  return std::ranges::count(std::move(probe).finish(), "link", &Diagnostic::code) != 0;
}

}  // namespace

const PrefabShelf::List& PrefabShelf::find(const std::string& path, bool is_legacy, const Node& user) {
  const auto [place, is_new] = lists_.try_emplace({path, is_legacy});
  List& list = place->second;
  if (!is_new) return list;

  const std::string_view folder = is_legacy ? "Server/World/Default/Prefabs" : "Server/Prefabs";
  std::string wanted = (std::filesystem::path(folder) / path).lexically_normal().generic_string();
  if (wanted.ends_with('/')) wanted.pop_back();
  const bool overrides = shared_.dialect == Dialect::Later;
  std::set<std::string_view> found;
  for (std::size_t i = 0; i < packs_.size() && is_at_or_below(wanted, folder); ++i) {
    const std::size_t pack = overrides ? packs_.size() - 1 - i : i;
    const std::vector<std::string>& files = files_of(pack, folder);
    for (auto file = std::ranges::lower_bound(files, wanted, comes_first);
         file != files.end() && is_at_or_below(*file, wanted); ++file) {
      if (!found.insert(*file).second && overrides) continue;
      if (const Item* item = load(pack, *file, user)) list.push_back(item);
    }
  }
  if (found.empty() && !(is_at_or_below(wanted, folder) && leads_through_link(packs_, wanted))) {
    shared_.reporter.warn(user.origin_of("Path"), "missing-prefab",
                          fmt::format("the prefab path {} is left out: {}", quote(path), why_missing(wanted, folder)),
                          chain_of(user.via));
  }
  return list;
}

std::string PrefabShelf::why_missing(const std::string& wanted, std::string_view folder) {
  if (!is_at_or_below(wanted, folder)) return fmt::format("it leads out of {}", folder);
  std::string loose = lower_case(wanted);
  std::ranges::replace(loose, '\\', '/');
  const auto is_close = [&](const std::string& file) {
    if (file.size() < loose.size() ||
        std::tolower(static_cast<std::uint8_t>(file[loose.size() - 1])) != static_cast<std::uint8_t>(loose.back()))
      return false;
    const std::string lower = lower_case(file);
    return is_at_or_below(lower, loose) || lower == loose + ".prefab.json";
  };
  for (std::size_t pack = 0; pack < packs_.size(); ++pack) {
    const std::vector<std::string>& files = files_of(pack, folder);
    if (const auto close = std::ranges::find_if(files, is_close); close != files.end()) {
      return fmt::format("letter case, slashes and the ending must be exactly as in {}", quote(*close));
    }
  }
  return fmt::format("no pack has a .json file there, under {}", folder);
}

const std::vector<std::string>& PrefabShelf::files_of(std::size_t pack, std::string_view folder) {
  const auto [place, is_new] = files_.try_emplace({pack, folder});
  std::vector<std::string>& files = place->second;
  if (is_new) {
    files = packs_[pack]->list(folder, shared_.reporter);
    std::erase_if(files, [](const std::string& file) { return !lower_case(file).ends_with(".json"); });
    std::ranges::sort(files, comes_first);
  }
  return files;
}

const PrefabShelf::Item* PrefabShelf::load(std::size_t pack, const std::string& file, const Node& user) {
  const auto [place, is_new] = items_.try_emplace({pack, file});
  std::optional<Item>& item = place->second;
  if (!is_new) return item ? &*item : nullptr;

  // A reporter of its own lets go of the text, which is many times larger than the prefab.
  Reporter own;
  const SourceFile& source = packs_[pack]->read(file, own);
  own.need(&source);
  if (std::optional<PrefabFile> read = read_prefab(source, shared_.palette, own)) {
    item = {size_of(prefabs_), std::move(read->spawners)};
    prefabs_.push_back(std::move(read->prefab));
    prefabs_.back().name = valid_text(file);
  }
  for (Diagnostic& diagnostic : std::move(own).finish()) {
    if (diagnostic.code == "limit" || diagnostic.code == "bad-archive") {  // the game might have placed it
      shared_.reporter.error(user.origin_of("Path"), diagnostic.code,
                             fmt::format("in {}: {}", quote(file), diagnostic.message));
      continue;
    }
    if (diagnostic.severity == Diagnostic::Severity::Error) {
      diagnostic.code = "damaged-prefab";
      diagnostic.message = fmt::format("the prefab {} is left out: {}", quote(file), diagnostic.message);
      diagnostic.notes.push_back({user.origin_of("Path").locate(), "it is used here"});
    } else if (!item) {
      continue;
    }
    shared_.reporter.adopt_as_warning(std::move(diagnostic));
  }
  return item ? &*item : nullptr;
}

}  // namespace wgc::frontend::hytale
