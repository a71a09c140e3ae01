#include "frontend/hytale/manifest.h"

#include <algorithm>

#include <fmt/format.h>

#include "frontend/source/json.h"

namespace wgc::frontend::hytale {
namespace {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Such as 2026.03.26-89796e57b.
bool is_stamp(std::string_view version) {
  constexpr std::string_view shape = "0000.00.00";
  return std::ranges::equal(version.substr(0, shape.size()), shape, {}, [](char c) { return is_digit(c) ? '0' : c; });
}

}  // namespace

void compare_server_version(const Pack& pack, Dialect dialect, Reporter& reporter) {
  Reporter unheard;
  if (!pack.has("manifest.json", unheard)) return;
  const std::optional<JsonDocument> json = parse_json(pack.read("manifest.json", unheard), unheard);
  const std::optional<Json> written = json ? json->root().first("ServerVersion") : std::nullopt;
  if (!written || written->kind() != JsonKind::Text) return;
  const std::string version = written->text();
  const std::string_view number =
      std::string_view(version).substr(std::min(version.find_first_not_of("^~=> "), version.size()));
  if (number.empty() || !is_digit(number.front())) return;
  if (is_stamp(number) && (dialect == Dialect::Later || number < "2026.03")) return;

  const std::string_view advice =
      dialect == Dialect::Later
          ? "that is newer than dialect 2026.03, the latest that wgc knows; give --dialect to silence this"
          : "this world needs nothing new and is read in dialect 2026.02; --dialect 2026.03 is nearer to that server";
  reporter.warn({}, "server-version", fmt::format("a pack is for the server {}, but {}", quote(version), advice),
                {{written->origin().locate(), "it says so here"}});
}

}  // namespace wgc::frontend::hytale
