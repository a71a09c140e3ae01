// The world structure whose map is a layout of Minecraft Legends placements.
#include <algorithm>

#include <fmt/format.h>

#include "frontend/hytale/map_node.h"
#include "frontend/hytale/nodes/families.h"
#include "frontend/placements/map.h"
#include "frontend/placements/placements.h"

namespace wgc::frontend::hytale {
namespace {

namespace fs = std::filesystem;

// In the form that packs list. Nothing after an error.
std::optional<std::string> path_in_pack(const MapNode& n, Word key) {
  std::string text = n->text(key);
  std::ranges::replace(text, '\\', '/');
  const fs::path path = fs::path(text).lexically_normal();
  if (path.is_absolute() || std::ranges::count(path, fs::path("..")) != 0 || text.find('\0') != std::string::npos) {
    n.reporter.error(n->origin_of(key), "path-escapes",
                     fmt::format("{} leaves the pack: {}", key, quote(n->text(key))));
    return std::nullopt;
  }
  return path == "." ? "" : path.generic_string();
}

// The one of the highest priority, or null.
const Pack* last_root(const MapNode& n, const auto& fits) {
  const auto found = std::find_if(n.roots.rbegin(), n.roots.rend(), fits);
  return found == n.roots.rend() ? nullptr : *found;
}

std::unique_ptr<NamedMap> read_placements(const MapNode& n) {
  const std::optional<std::string> folder = path_in_pack(n, "Folder");
  const std::optional<std::string> order = path_in_pack(n, "Order");
  if (!folder || !order) return nullptr;

  const std::string prefix = folder->empty() || folder->ends_with('/') ? *folder : *folder + '/';
  const Pack* pack =
      last_root(n, [&](const Pack* root) { return !placements::card_files(*root, prefix, n.reporter).empty(); });
  if (pack == nullptr) {
    n.reporter.error(n->origin_of("Folder"), "no-cards",
                     "no pack has a .json file in " + quote(prefix + std::string(placements::cards_folder)));
    return nullptr;
  }
  placements::Request request{
      .pack = *pack, .prefix = prefix, .scale = n->number("Scale"), .origin = n->origin_of("Scale")};
  if (!order->empty()) {
    const Pack* holder = last_root(n, [&](const Pack* root) { return root->has(*order, n.reporter); });
    if (holder == nullptr) {
      n.reporter.error(n->origin_of("Order"), "missing-file", "no pack has the file " + quote(*order));
      return nullptr;
    }
    request.read_order = [&, holder]() -> const SourceFile& { return holder->read(*order, n.reporter); };
  }
  std::optional<layout::Plan> plan = placements::read_plan(request, n.reporter);
  return plan ? placements::to_map(std::move(*plan), n->number("BorderWarp")) : nullptr;
}

}  // namespace

Entry placements_structure() {
  constexpr Check sensible_warp{.wanted = "from 0 to 1000", .low = 0, .high = 1000};
  return {"Placements", "Only in wgc: lays out the world by Minecraft Legends placements.",
          named_map_keys({text("Folder", "", "the folder of a pack that holds gamelayer"),
                          text("Order", "", "the order file's path in a pack; without one, every card is played once"),
                          number("Scale", 1, "multiplies the world's width and the rules' distances", positive),
                          number("BorderWarp", 150, "how far noise may move a border, in blocks", sensible_warp)},
                         "a biome for each biome of the cards, and for ocean"),
          read_placements};
}

}  // namespace wgc::frontend::hytale
