#include "frontend/masks/world_folder.h"

#include <algorithm>

#include <fmt/format.h>

#include "frontend/masks/version.h"

namespace wgc::frontend::masks {
namespace {

// Without `.` and `..`, except at the start. The root itself is the empty path.
std::string join(const std::filesystem::path& folder, const std::filesystem::path& path) {
  std::string joined = (folder / path).lexically_normal().generic_string();
  if (joined.size() > 1 && joined.ends_with('/')) joined.pop_back();
  return joined == "." ? "" : joined;
}

bool lies_in(std::string_view path, const std::string& folder) {
  if (path.find('\0') != std::string_view::npos) return false;
  if (!folder.empty()) return path == folder || path.starts_with(folder + '/');
  return path != ".." && !path.starts_with("../") && !path.starts_with('/');
}

// For each folder in `versions`, the entries of its own worlds folder. Those that are folders end in a slash.
std::map<std::string, std::set<std::string>> worlds_by_pack(const Pack& base, const std::string& versions,
                                                            Reporter& reporter) {
  std::map<std::string, std::set<std::string>> found;
  for (const std::string& path : base.list(versions, reporter)) {
    const std::string root = path.substr(0, path.find('/', versions.size() + 1));
    const std::string worlds = fmt::format("{}/{}/", root, worlds_folder);
    if (!path.starts_with(worlds)) continue;
    const std::size_t end = std::min(path.find('/', worlds.size()), path.size() - 1) + 1;
    found[root].insert(path.substr(worlds.size(), end - worlds.size()));
  }
  return found;
}

}  // namespace

WorldFolder::WorldFolder(std::span<const Pack* const> packs, const WorldChoice& choice, Reporter& reporter)
    : reporter_(reporter) {
  const std::string start = folder_inside("", choice.path, worlds_folder, "the pack");
  std::vector<std::string> folders{folder_inside(start, choice.name, "Default", "the folder of worlds")};
  if (choice.name.text.value_or("Default") == "Default") folders.insert(folders.begin(), start);
  for (; !packs.empty(); packs = packs.subspan(1)) {
    for (const std::string& folder : folders) {
      if (!packs[0]->has(join(folder, "World.json"), reporter)) continue;
      folder_ = folder;
      world_file_ = &packs[0]->read(join(folder, "World.json"), reporter);
      const bool all_defaults = !choice.name.text && !choice.version.text && !choice.path.text;
      stack_layers(packs, version_packs(*packs[0], choice.version, all_defaults), false);
      return;
    }
  }
  refuse((choice.name.text ? choice.name : choice.path).origin, "missing-file",
         fmt::format("no pack has {}", quote(join(folders.front(), "World.json"))) +
             (folders.size() > 1 ? " or " + quote(join(folders.back(), "World.json")) : ""));
}

WorldFolder::WorldFolder(std::span<const Pack* const> packs, std::string folder, const SourceFile& world_file,
                         Reporter& reporter)
    : reporter_(reporter), folder_(std::move(folder)), world_file_(&world_file) {
  if (folder_.empty()) {
    stack_layers(packs.first(1), {}, true);
  } else {
    stack_layers(packs, version_packs(*packs[0], {}, folder_ == join(worlds_folder, "Default")), false);
  }
}

void WorldFolder::refuse(Origin origin, std::string_view code, std::string message) {
  reporter_.error(origin, code, std::move(message));
  throw Refusal{};
}

std::string WorldFolder::folder_inside(const std::string& outer, const WorldChoice::Setting& setting,
                                       std::string_view fallback, std::string_view outer_name) {
  const std::string given = setting.text.value_or(std::string(fallback));
  std::string folder = join(outer, given);
  if (!lies_in(folder, outer)) {
    refuse(setting.origin, "outside-world", fmt::format("the path {} leaves {}", quote(given), outer_name));
  }
  return folder;
}

// A lone world is the root of its pack, so only there may the path go above that.
std::string WorldFolder::data_folder(const Pack& base, bool is_lone) {
  const std::optional<Value> written = world().written("OverrideDataFolder");
  if (!written) return folder_;
  std::string folder = join(folder_, written->text());
  const std::string own = is_lone ? "world" : folder_;
  if (!lies_in(join(own, written->text()), own.empty() ? "" : join(own, ".."))) {
    written->refuse("outside-world",
                    fmt::format("the path {} leaves the parent of the world folder", quote(written->text())));
  }
  if (!base.has_folder(folder, reporter_)) {
    written->refuse("missing-file", "there is no folder " + quote(written->text()));
  }
  return folder;
}

std::vector<WorldFolder::Layer> WorldFolder::version_packs(const Pack& base, const WorldChoice::Setting& wanted,
                                                           bool takes_highest) {
  const auto parse = [&](const std::string& text, Origin origin) {
    const std::optional<Version> version = Version::parse(text);
    if (!version) refuse(origin, "bad-value", quote(text) + " is not a version such as \"1.2.0\"");
    return *version;
  };
  Version ceiling = parse(wanted.text.value_or("0.0.0"), wanted.origin);

  std::map<std::pair<Version, std::string>, std::string, std::greater<>> roots;
  for (const auto& [root, worlds] : worlds_by_pack(base, join(worlds_folder, "$Versions"), reporter_)) {
    const std::string manifest = root + "/manifest.json";
    const std::string& world_name = *worlds.begin();
    if (worlds.size() != 1 || !world_name.ends_with('/') || !base.has(manifest, reporter_)) {
      continue;
    }
    const Value written = documents_.root_of(base.read(manifest, reporter_)).required_as_written("Version");
    const Version version = parse(written.text(), written.origin());
    if (version <= Version{}) written.refuse("bad-value", "the version of a version pack must be above 0.0.0");
    if (const auto [other, is_new] = roots.try_emplace({version, world_name}, root); !is_new) {
      written.refuse("bad-value", fmt::format("{} has the same version of the same world", quote(other->second)));
    }
    if (takes_highest && world_name == "Default/") ceiling = std::max(ceiling, version);
  }

  std::vector<Layer> layers;
  for (const auto& [identity, root] : roots) {
    if (identity.first <= ceiling) layers.push_back({&base, root});
  }
  return layers;
}

void WorldFolder::stack_layers(std::span<const Pack* const> packs, std::vector<Layer> versions, bool is_lone) {
  layers_ = std::move(versions);
  for (const Pack* pack : packs.subspan(1)) layers_.insert(layers_.begin(), {pack, ""});
  const std::string data = data_folder(*packs[0], is_lone);
  std::erase_if(layers_,
                [&](const Layer& layer) { return !layer.pack->has_folder(join(layer.root, data), reporter_); });
  layers_.push_back({packs[0], ""});
}

std::pair<const Pack*, std::string> WorldFolder::locate(const std::string& path, const Value& named_by) {
  const std::string in_pack = join(folder_, path);
  if (!lies_in(in_pack, folder_)) {
    named_by.refuse("outside-world", fmt::format("the path {} leaves the world folder", quote(path)));
  }
  for (const Layer& layer : layers_) {
    std::string whole = join(layer.root, in_pack);
    if (layer.pack->has(whole, reporter_)) return {layer.pack, std::move(whole)};
  }
  named_by.refuse("missing-file", "the world folder has no file " + quote(path));
}

const SourceFile& WorldFolder::read(const std::string& path, const Value& named_by) {
  const auto [place, is_new] = files_.try_emplace(locate(path, named_by));
  if (is_new) place->second = &place->first.first->read(place->first.second, reporter_);
  return *place->second;
}

std::string WorldFolder::read_bytes(const std::string& path, const Value& named_by) {
  const auto [pack, whole] = locate(path, named_by);
  FileBytes file = pack->read_bytes(whole);
  if (!file.problem.empty()) named_by.refuse(file.code, fmt::format("{}: {}", quote(path), file.problem));
  return std::move(file.bytes);
}

}  // namespace wgc::frontend::masks
