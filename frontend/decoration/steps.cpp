#include "frontend/decoration/steps.h"

#include <algorithm>

#include <fmt/format.h>

#include "frontend/hytale/decoder.h"
#include "frontend/limits.h"

namespace wgc::frontend::hytale {
namespace {

constexpr Check attempt_count{.wanted = "from -256 to 256", .low = -256, .high = 256};
constexpr Check modest_count{.wanted = "from 0 to 256", .low = 0, .high = 256};
constexpr Check blob_size{.wanted = "from 1 to 64", .low = 1, .high = beta::largest_blob};
constexpr Check shift_range{.wanted = "from 0 to 16", .low = 0, .high = 16};
constexpr Check light_level{.wanted = "from 0 to 15", .low = 0, .high = 15};
constexpr Check up_to_16{.wanted = "from 1 to 16", .low = 1, .high = 16};

Key one_in(Word name, Word help) { return integer(name, 0, help, not_negative); }
Key block() { return text("Block", "", "one of Beta's blocks, such as tall_grass@1").required(); }
Key tries() { return integer("Tries", 1, "the cells that one attempt tries", modest_count); }
Key size() { return integer("Size", 8, "the length of the string of balls", blob_size); }

Key trees() {
  static const FamilyRef chance = record("tree chance", "A kind of tree, and how often it is taken.",
                                         {choice("Tree", {"Oak", "Birch", "Pine", "Spruce", "Big"}, "the kind"),
                                          one_in("OneIn", "its chance; 0 for always")},
                                         strict);
  return list("Trees", chance, "the first whose chance comes true is grown");
}

std::optional<Problem> check_share(const Node& n) {
  // A file of steps is only decoded, so nothing else asks for its required keys.
  if (!n.is_written("Biome")) return Problem{"Biome", "an entry of ByBiome needs the key Biome"};
  return n.integer("UsualOneIn") == 0 ? std::nullopt : check_beta_block(n, "OtherBlock");
}

Key by_biome() {
  static const FamilyRef share =
      record("step in a biome", "What a step does otherwise in one biome.",
             {beta_biome_key("Biome"), integer("Attempts", 0, "takes the place of the step's", attempt_count),
              flag("AddsDensity", false, "for trees: adds their density, from noise, to the attempts"), trees(),
              text("OtherBlock", "", "placed instead of the step's block, unless the next chance comes true"),
              one_in("UsualOneIn", "that chance; 0 for always")},
             {.on_load = check_share, .is_strict = true});
  return list("ByBiome", share, "the last for a biome counts");
}

std::optional<Problem> check_step(const Node& n) {
  if (n.entry->find("Heights") && n.is_written("Heights")) {
    const std::vector<double>& heights = n.numbers("Heights");
    const bool fits = std::ranges::all_of(heights, [](double each) { return each >= 1 && each <= 128; });
    if (heights.empty() || heights.size() > 4 || !fits)
      return Problem{"Heights", "Heights must be one to four numbers from 1 to 128"};
  }
  return n.entry->find("Block") ? check_beta_block(n, "Block") : std::nullopt;
}

Entry step(Word name, Word help, int shift, std::vector<Key> keys) {
  keys.insert(keys.end(), {integer("Attempts", 1, "how often it is tried in a chunk", attempt_count), by_biome(),
                           integer("Shift", shift, "added to x and z, which are drawn from 0 to 15", shift_range)});
  if (name != "Trees") {
    keys.insert(keys.end(),
                {integer("Heights", 0,
                         "y is drawn below the first, then below that plus the second, and so on; [128] if absent")
                     .many(),
                 integer("HeightDraws", 1, "how many such draws are added up", up_to_16),
                 integer("RareFrom", 0, "from this y on, an attempt needs the next chance too"),
                 one_in("RareOneIn", "that chance; 0 for always")});
  }
  return {name, help, std::move(keys), {}, {.on_load = check_step, .is_strict = true}};
}

// In the order of beta::Feature.
const Family& steps() {
  static const Family family(
      "population step", "One feature of Beta population, and how often it is tried.",
      {one_in("OneIn", "the chance that a chunk takes the step; 0 for always")},
      {step("Lake", "A hollow, half full of a fluid.", 8, {block()}),
       step("Dungeon", "A room with a spawner and up to two chests.", 8, {}),
       step("Clay", "A blob in sand, if the position is in water.", 0, {block(), size()}),
       step("Vein", "A blob in stone.", 0, {block(), size()}),
       step("Trees", "Trees on the surface.", 8,
            {trees(), one_in("ExtraOneIn", "the chance of one more attempt; 0 for never")}),
       step("Patch", "Plants scattered around the position.", 8,
            {block(), tries(), flag("Sinks", false, "the position first falls to the ground"),
             choice("Ground", {"Soil", "Sand", "Full", "Grass"}, "what a plant stands on"),
             integer("MinLight", 0, "included", light_level), integer("MaxLight", 15, "included", light_level),
             integer("Variants", 0, "draws each plant's metadata below this, unless it is 0", shift_range)}),
       step("Reeds", "Reeds beside water.", 8, {tries()}),
       step("Cacti", "Cacti on sand.", 8, {tries()}),
       step("Spring", "A source in a wall of stone.", 8, {block()}),
       {"Snow", "Snow on the columns that are cold enough.", {}, {}, strict}});
  return family;
}

beta::Block block_at(const Node& node, Word key) { return beta::Block::named(node.text(key)).value_or(beta::Block{}); }

std::vector<beta::TreeChance> trees_of(const Node& node) {
  std::vector<beta::TreeChance> all;
  for (const Node* each : node.list("Trees"))
    all.push_back({static_cast<beta::Tree>(each->integer("Tree")), each->integer("OneIn")});
  return all;
}

beta::Step step_of(const Node& n) {
  const auto has = [&](Word key) { return n.entry->find(key).has_value(); };
  const auto value = [&](Word key) { return has(key) ? n.integer(key) : 0; };
  const beta::Share usual{.attempts = value("Attempts"),
                          .trees = has("Trees") ? trees_of(n) : std::vector<beta::TreeChance>{}};
  beta::Step step{.feature = static_cast<beta::Feature>(n.entry - steps().entries.data()),
                  .block = has("Block") ? block_at(n, "Block") : beta::Block{},
                  .one_in = value("OneIn"),
                  .shares = std::vector(beta::biome_names.size(), usual),
                  .shift = value("Shift"),
                  .heights = {128},
                  .height_draws = value("HeightDraws"),
                  .rare_from = value("RareFrom"),
                  .rare_one_in = value("RareOneIn"),
                  .size = value(has("Size")    ? "Size"
                                : has("Tries") ? "Tries"
                                               : "ExtraOneIn"),
                  .plant = {value("Sinks") != 0, static_cast<beta::Ground>(value("Ground")), value("MinLight"),
                            value("MaxLight"), value("Variants")}};
  if (has("Heights") && n.is_written("Heights"))
    step.heights.assign(n.numbers("Heights").begin(), n.numbers("Heights").end());
  for (const Node* each : has("ByBiome") ? n.list("ByBiome") : Nodes{}) {
    step.shares[each->integer("Biome")] = {each->is_written("Attempts") ? each->integer("Attempts") : usual.attempts,
                                           each->flag("AddsDensity"),
                                           each->is_written("Trees") ? trees_of(*each) : usual.trees,
                                           each->integer("UsualOneIn"), block_at(*each, "OtherBlock")};
  }
  return step;
}

}  // namespace

Key steps_key() {
  return list("Steps", steps, "in order; Beta's own if absent, which `wgc populate --print-steps` prints")
      .telling_if_absent();
}

Key beta_biome_key(Word name) {
  return choice(name, {beta::biome_names.begin(), beta::biome_names.end()}, "one of Beta's biomes").required();
}

const Family& step_files() {
  static const Family family({"file of steps", "The table that Beta population follows.", {steps_key()}, {}, strict});
  return family;
}

std::optional<Problem> check_beta_block(const Node& node, Word key) {
  if (beta::Block::named(node.text(key))) return std::nullopt;
  std::vector<std::string_view> names;
  names.reserve(beta::kinds.size());
  for (const beta::KindInfo& kind : beta::kinds) names.push_back(kind.name);
  return Problem{key, fmt::format("{} is {}, but must be one of Beta's blocks: {}", key, quote(node.text(key)),
                                  fmt::join(names, ", "))};
}

std::vector<beta::Step> steps_of(const Node* owner, Reporter& reporter) {
  if (owner == nullptr || !owner->is_written("Steps")) {
    Reporter own;  // so that they do not count towards the limits on the input
    const std::optional<JsonDocument> json =
        parse_json(own.add_file("Beta's steps", std::string(beta_steps_json())), own);
    return steps_of(decode(json->root(), {}, step_files(), Dialect::Baseline, own).root, own);
  }
  if (owner->list("Steps").size() > limit::decoration_entries) {
    reporter.error(owner->origin_of("Steps"), "limit",
                   fmt::format("there are more steps than the limit of {}", limit::decoration_entries));
    return {};
  }
  std::vector<beta::Step> all;
  for (const Node* each : owner->list("Steps")) all.push_back(step_of(*each));
  return all;
}

}  // namespace wgc::frontend::hytale
