#include "tools/picture/looks.h"

#include <cctype>
#include <string>

namespace wgc::tools::picture {
namespace {

struct BlockRule {
  std::string_view words;  // each must start a word of the name
  std::uint32_t colour;
  float tint_share = 0;
};

// The first that fits counts.
// clang-format off
constexpr BlockRule block_rules[] = {
    {"snow", 0xF1F5FA},             {"ice", 0xA9D3EE},
    {"leaves", 0x1F4A22, 0.55F},    {"grass dry", 0xB5A55A, 0.6F},   {"grass burnt", 0x4A4335},
    {"grass", 0x5E9440, 0.9F},      {"moss", 0x4F7339, 0.3F},        {"cactus", 0x5A8A46},
    {"flower", 0xD9A0B8},           {"mushroom", 0xB5654F},          {"coral", 0xD9788A},
    {"plant", 0x3F7A35, 0.6F},      {"wood", 0x6B4F32},              {"needles", 0x54492E},
    {"sandstone red", 0xB4623C},    {"sandstone white", 0xE3D5B8},   {"sandstone", 0xD2A96E},
    {"sand red", 0xCF8A55},         {"sand white", 0xEFE6CC},        {"sand ash", 0x6A6662},
    {"sand", 0xE4D19C},
    {"clay red", 0xA34B34},         {"clay orange", 0xCB7A40},       {"clay yellow", 0xD9B262},
    {"clay white", 0xE0D3C0},       {"clay", 0xA8836B},
    {"gravel", 0x938D83},           {"pebble", 0x938D83},            {"mud", 0x54432F},
    {"dirt", 0x7C5C3D},             {"path", 0x9C825A},              {"ash", 0x5B5856},
    {"bedrock", 0x2B2B2E},          {"basalt", 0x46464C},            {"volcanic", 0x3D3535},
    {"magma", 0x8A3A1E},            {"slate", 0x5C626E},             {"shale", 0x6E6F76},
    {"marble", 0xDAD8D2},           {"chalk", 0xE4E1D6},             {"quartz", 0xCFC8C2},
    {"calcite", 0xD8D2C0},          {"salt", 0xEAE6E0},              {"lime", 0xC2BBA2},
    {"crystal", 0x9A86D6},          {"ore", 0x9A8468},
    {"stone", 0x8A8884},            {"rock", 0x807D79},              {"soil", 0x7C5C3D},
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

// "Rock_Stone" becomes " rock stone".
std::string words_of(std::string_view name) {
  std::string words = " ";
  for (const unsigned char c : name) words += static_cast<char>(std::isalnum(c) != 0 ? std::tolower(c) : ' ');
  return words;
}

bool has_all(const std::string& words, std::string_view wanted) {
  const std::size_t space = wanted.find(' ');
  return words.find(' ' + std::string(wanted.substr(0, space))) != std::string::npos &&
         (space == std::string_view::npos || has_all(words, wanted.substr(space + 1)));
}

Colour colour_of_unknown(const std::string& words) {
  std::uint32_t hash = 0;
  for (const unsigned char c : words) hash = (hash + c) * 0x9E3779B1;
  return mix(colour_of(hash >> 8), colour_of(0x909090), 0.4F);
}

BlockLook block_look(const std::string& words) {
  for (const BlockRule& rule : block_rules) {
    if (has_all(words, rule.words)) return {colour_of(rule.colour), rule.tint_share};
  }
  return {colour_of_unknown(words)};
}

FluidLook fluid_look(const std::string& words) {
  for (const FluidRule& rule : fluid_rules) {
    if (has_all(words, rule.words)) return {colour_of(rule.shallow), colour_of(rule.deep), rule.clarity};
  }
  return {colour_of_unknown(words), colour_of_unknown(words) * 0.5F, 1};
}

}  // namespace

std::vector<Look> looks_of(std::span<const wgc_material> materials) {
  std::vector<Look> looks;
  for (const wgc_material& material : materials) {
    Look& look = looks.emplace_back();
    if (std::string_view(material.block) != "Empty") look.block = block_look(words_of(material.block));
    if (material.fluid != nullptr) look.fluid = fluid_look(words_of(material.fluid));
  }
  return looks;
}

}  // namespace wgc::tools::picture
