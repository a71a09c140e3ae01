#include "tools/picture/looks.h"

#include <cmath>

#include "tools/picture/words.h"

namespace wgc::tools::picture {
namespace {

struct BlockRule {
  std::string_view words;  // each must start a word of the name
  std::uint32_t colour;
  float tint_share = 0;
  bool takes_dye = false;  // whether a colour in the name counts
};

// In each table the first that fits counts.
// clang-format off
constexpr BlockRule tree_rules[] = {
    {"autumn", 0xC8702A},           {"maple", 0xB8482A},             {"cherry", 0xE8A6C0},
    {"wisteria", 0x9C7CD0},         {"azure", 0x4A86C8},             {"crystal", 0x9A86D6},
    {"poison", 0x74589A},           {"burnt", 0x3A3430},             {"dead", 0x7A6544},
    {"dry", 0x94884A},              {"petrified", 0x7C7A70},         {"silver", 0xA4B8AC},
    {"gold", 0xD0AC3C},             {"amber", 0xD89632},             {"fire", 0xD0522A},
    {"snow", 0xDCE8E8},             {"aspen", 0xA8AC3C, 0.15F},      {"birch", 0x76A040, 0.2F},
    {"fir", 0x1C4630, 0.15F},       {"spruce", 0x1C4630, 0.15F},     {"pine", 0x24502C, 0.15F},
    {"cedar", 0x2A5A48, 0.15F},     {"redwood", 0x34522A, 0.15F},    {"storm", 0x35606A, 0.15F},
    {"palm", 0x4C9430, 0.2F},       {"jungle", 0x1C7030, 0.2F},      {"acacia", 0x6C8030, 0.2F},
    {"beech", 0x487C28, 0.3F},      {"oak", 0x245020, 0.4F},
};

constexpr BlockRule block_rules[] = {
    {"snow", 0xF1F5FA},             {"ice", 0xA9D3EE},               {"frozen", 0xB4C4CE},
    {"seaweed", 0x2F6E50, 0, true}, {"dead bush", 0x7A6544},         {"tall grass", 0x4C8436, 0.6F},
    {"plant grass dry", 0xA49448, 0.3F},                             {"plant grass", 0x4C8436, 0.7F},
    {"grass dry", 0xB5A55A, 0.6F},  {"grass burnt", 0x4A4335},       {"grass", 0x5E9440, 0.9F},
    {"mossy", 0x6C7C5C},            {"moss", 0x4F7339, 0.3F, true},  {"cactus", 0x5A8A46},
    {"flower", 0xD9A0B8, 0, true},  {"rose", 0xC83038},              {"dandelion", 0xE8D040},
    {"pumpkin", 0xD8822A},          {"fruit", 0xB8703A, 0, true},    {"reed", 0x8CB060},
    {"mushroom", 0xB5654F, 0, true},                                 {"coral", 0xD9788A, 0, true},
    {"root", 0x5E4630},             {"plant", 0x3F7A35, 0.6F},       {"fern", 0x3F7A35, 0.6F},
    {"vine", 0x3F7A35, 0.6F},       {"bush", 0x3F7A35, 0.6F},
    {"wood birch", 0xD4CCB8},       {"wood aspen", 0xC8C4A8},        {"wood burnt", 0x2E2926},
    {"wood redwood", 0x7C4028},     {"darkwood", 0x423022},          {"goldenwood", 0xB88C44},
    {"plank", 0x9C7848},            {"wood", 0x6B4F32},              {"log", 0x6B4F32},
    {"trunk", 0x6B4F32},            {"furniture", 0x94703F},         {"chest", 0x94703F},
    {"bench", 0x94703F},            {"needles", 0x54492E},           {"bone", 0xE0DAC4},
    {"cloth", 0xD8D0C0, 0, true},   {"wool", 0xD8D0C0, 0, true},     {"glass", 0xC4E0E8, 0, true},
    {"sandstone red", 0xB4623C},    {"sandstone white", 0xE3D5B8},   {"sandstone", 0xD2A96E},
    {"sand red", 0xCF8A55},         {"sand white", 0xEFE6CC},        {"sand ash", 0x6A6662},
    {"sand", 0xE4D19C},
    {"clay red", 0xA34B34},         {"clay orange", 0xCB7A40},       {"clay yellow", 0xD9B262},
    {"clay white", 0xE0D3C0},       {"clay", 0xA8836B, 0, true},
    {"coal", 0x26262A},             {"iron", 0xC49A80},              {"gold", 0xE8C440},
    {"copper", 0xC8743C},           {"diamond", 0x6CE0DC},           {"lapis", 0x2C50B8},
    {"redstone", 0xC82820},         {"ore", 0x9A8468},               {"crystal", 0x9A86D6, 0, true},
    {"gravel", 0x938D83},           {"pebble", 0x938D83},            {"mud", 0x54432F},
    {"dirt", 0x7C5C3D},             {"path", 0x9C825A},              {"ash", 0x5B5856},
    {"bedrock", 0x2B2B2E},          {"basalt", 0x46464C},            {"volcanic", 0x3D3535},
    {"obsidian", 0x2C2440},         {"magma", 0x8A3A1E},             {"slate", 0x5C626E},
    {"shale", 0x6E6F76},            {"marble", 0xDAD8D2},            {"chalk", 0xE4E1D6},
    {"quartz", 0xCFC8C2},           {"calcite", 0xD8D2C0},           {"salt", 0xEAE6E0},
    {"lime", 0xC2BBA2},             {"cobble", 0x76746F},            {"stone", 0x8A8884},
    {"rock", 0x807D79, 0, true},    {"rubble", 0x807D79},            {"soil", 0x7C5C3D},
    {"farmland", 0x5E4228},         {"metal", 0x9CA0A8, 0, true},
};

struct Dye {
  std::string_view word;
  std::uint32_t colour;
};

constexpr Dye dyes[] = {
    {"red", 0xC03830},    {"orange", 0xE08430}, {"yellow", 0xE4CC48}, {"lime", 0x94CC40},  {"green", 0x489040},
    {"cyan", 0x40B8C0},   {"blue", 0x3C6CC8},   {"purple", 0x8444B0}, {"violet", 0x9C64D4}, {"pink", 0xE494B4},
    {"brown", 0x7C5434},  {"white", 0xECECE8},  {"grey", 0x888888},   {"gray", 0x888888},  {"black", 0x242428},
};
// clang-format on

struct FluidRule {
  std::string_view words;
  std::uint32_t shallow, deep;
  float clarity;
};

constexpr FluidRule fluid_rules[] = {
    {"water", 0x3FB0BE, 0x123F70, 2.2F}, {"lava", 0xFF9A2A, 0xE04A10, 0.1F}, {"poison", 0x8FBF3F, 0x3F6A1F, 1.0F},
    {"slime", 0x7FC95A, 0x3F8A3A, 1.0F}, {"tar", 0x2A2622, 0x121010, 0.1F},
};

Colour colour_of_unknown(const Words& words) { return mix(words.own_colour(), colour_of(0x909090), 0.4F); }

// A little off the colour, so that names under one rule can be told apart. `spread` is the most that a channel moves.
Colour varied(std::uint32_t colour, const Words& words, float spread) {
  const Colour own = words.own_colour();
  const Colour shift = mix(own, {own.green, own.green, own.green}, 0.6F);  // more in lightness than in hue
  return colour_of(colour) * (Colour{1, 1, 1} * (1 - spread) + shift * (2 * spread));
}

std::optional<BlockLook> dyed(Colour colour, const Words& words) {
  for (const Dye& dye : dyes) {
    if (words.have(dye.word)) return BlockLook{mix(colour, colour_of(dye.colour), 0.75F)};
  }
  return std::nullopt;
}

BlockLook look_by(const BlockRule& rule, const Words& words, float spread = 0.06F) {
  const BlockLook plain{varied(rule.colour, words, spread), rule.tint_share};
  return rule.takes_dye ? dyed(plain.colour, words).value_or(plain) : plain;
}

BlockLook foliage_look(const Words& words) {
  for (const BlockRule& rule : tree_rules) {
    if (words.have_starts(rule.words)) return look_by(rule, words);
  }
  return look_by({"", 0x38682A, 0.25F, true}, words, 0.4F);
}

BlockLook guess_block(const Words& words) {
  for (const std::string_view foliage : {"leaves", "leaf", "foliage", "frond"}) {
    if (words.have_starts(foliage)) return foliage_look(words);
  }
  for (const BlockRule& rule : block_rules) {
    if (words.have_starts(rule.words)) return look_by(rule, words);
  }
  const Colour own = colour_of_unknown(words);
  return dyed(own, words).value_or(BlockLook{own});
}

FluidLook fluid_of(Colour colour) { return {colour, colour * 0.5F, 1}; }

FluidLook guess_fluid(const Words& words) {
  for (const FluidRule& rule : fluid_rules) {
    if (words.have_starts(rule.words)) return {colour_of(rule.shallow), colour_of(rule.deep), rule.clarity};
  }
  return fluid_of(colour_of_unknown(words));
}

std::optional<BlockLook> block_look(std::string_view name, const Choices& choices) {
  if (name == "Empty") return std::nullopt;
  const std::optional<Choice> choice = choices.find(name);
  if (!choice) return guess_block(Words(name));
  return choice->hidden ? std::nullopt : std::optional(BlockLook{choice->colour});
}

std::optional<FluidLook> fluid_look(const char* name, const Choices& choices) {
  if (name == nullptr) return std::nullopt;
  const std::optional<Choice> choice = choices.find(name);
  if (!choice) return guess_fluid(Words(name));
  return choice->hidden ? std::nullopt : std::optional(fluid_of(choice->colour));
}

}  // namespace

Colour FluidLook::over(Colour ground, float depth, Colour light) const {
  constexpr float half_dark_depth = 11;
  const Colour body = mix(deep, shallow, std::exp2(-depth / half_dark_depth)) * light;
  return mix(body, ground, 0.75F * std::exp2(-depth / clarity));
}

std::vector<Look> looks_of(std::span<const wgc_material> materials, const ChosenColours& chosen) {
  std::vector<Look> looks;
  for (const wgc_material& material : materials)
    looks.push_back({block_look(material.block, chosen.blocks), fluid_look(material.fluid, chosen.fluids)});
  return looks;
}

}  // namespace wgc::tools::picture
