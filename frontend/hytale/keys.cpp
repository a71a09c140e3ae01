#include "frontend/hytale/keys.h"

#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale {

Key number(Word name, double fallback, Word help, const Check& check) {
  return {name, Kind::Number, fallback, help, check};
}
Key number32(Word name, double fallback, Word help, const Check& check) {
  return {name, Kind::Number32, fallback, help, check};
}
Key integer(Word name, double fallback, Word help, const Check& check) {
  return {name, Kind::Integer, fallback, help, check};
}
Key flag(Word name, bool fallback, Word help) { return {name, Kind::Flag, fallback ? 1.0 : 0.0, help}; }
Key text(Word name, Word fallback, Word help) { return {name, Kind::Text, std::string(fallback), help}; }
Key constant_name(Word name, Word help) { return {name, Kind::ConstantName, std::string(), help}; }
Key vector(Word name, Point fallback, Word help, const Check& check) {
  return {name, Kind::Vector, fallback, help, check, vectors};
}
Key integer_vector(Word name, Point fallback, Word help, const Check& check) {
  return {name, Kind::Vector, fallback, help, check, integer_vectors};
}
Key colour(Word name, std::uint32_t fallback, Word help) {
  return {name, Kind::Colour, static_cast<double>(fallback), help};
}
Key choice(Word name, std::vector<Word> choices, Word help) {
  return {name, Kind::Choice, 0.0, help, {}, {}, std::move(choices)};
}
Key child(Word name, FamilyRef family, Word help) { return {name, Kind::Child, Nodes{}, help, {}, std::move(family)}; }
Key child_or_id(Word name, FamilyRef family, Word help) {
  return {name, Kind::ChildOrId, std::string(), help, {}, std::move(family)};
}
Key list(Word name, FamilyRef family, Word help) {
  return {name, Kind::Child, Nodes{}, help, {}, std::move(family), {}, true};
}
Key obsolete(Word name, Word warning) { return {name, Kind::Obsolete, 0.0, warning}; }

Key seed(Word fallback, Word help) { return {"Seed", Kind::Seed, std::string(fallback), help}; }
Key skip() { return flag("Skip", false, "switches the node off"); }
Key export_as() { return text("ExportAs", "", "the name by which any file can import the node"); }
Key single_instance() {
  return flag("SingleInstance", false, "all nodes with this export name become the first built");
}

FamilyRef record(Word name, Word help, std::vector<Key> keys, const Rules& rules) {
  return [family = std::make_shared<Family>(Entry{name, help, std::move(keys), {}, rules})]() -> const Family& {
    return *family;
  };
}

Entry imported() {
  return {"Imported",
          "The node that some file exports under a name.",
          {text("Name", "", "the export's name")},
          {},
          {.build = [](Resolver& resolver, const Node& node) { return resolver.build_import(node, "Name"); }}};
}

const Family& vectors() {
  static const Family family({"vector",
                              "Three numbers.",
                              {number("X", 0, "eastward"), number("Y", 0, "upward"), number("Z", 0, "southward")}});
  return family;
}

const Family& integer_vectors() {
  static const Family family({"integer vector",
                              "Three whole numbers.",
                              {integer("X", 0, "eastward"), integer("Y", 0, "upward"), integer("Z", 0, "southward")}});
  return family;
}

}  // namespace wgc::frontend::hytale
