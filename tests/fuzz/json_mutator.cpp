#include "tests/fuzz/json_mutator.h"

#include <map>

#include <nlohmann/json.hpp>

#include "frontend/hytale/nodes/families.h"
#include "tests/world/random_json.h"

namespace wgc::fuzz {
namespace {

using Json = nlohmann::ordered_json;
using namespace frontend::hytale;

// A value, and the key that it or its list stands under.
struct Place {
  Json* value;
  std::string key;
  Json* parent = nullptr;
};

// Takes only the start of a list of numbers, so that a long one does not draw all changes.
void list_places(const Place& place, std::vector<Place>& all) {
  all.push_back(place);
  if (!place.value->is_structured()) return;
  int numbers = 0;
  for (auto each = place.value->begin(); each != place.value->end(); ++each) {
    if (place.value->is_array() && each->is_number() && ++numbers > 8) break;
    list_places({&*each, place.value->is_object() ? each.key() : place.key, place.value}, all);
  }
}

std::vector<Place> places_in(Json& root) {
  std::vector<Place> all;
  list_places({&root}, all);
  return all;
}

// The values of the library nest by recursion.
Json parse(const std::string& text) {
  bool too_deep = false;
  const auto watch = [&](int depth, Json::parse_event_t, Json&) { return !(too_deep |= depth > 200); };
  Json json = Json::parse(text, watch, false);
  return too_deep ? Json(Json::value_t::discarded) : json;
}

// What has been seen so far. It stands in for a table in the formats that have none.
struct Memory {
  std::map<std::string, std::vector<Json>> values;                           // by their key
  std::map<std::string, std::vector<std::pair<std::string, Json>>> members;  // by their object's key
};

// The families that can stand under each key. All can be the root.
const std::vector<const Family*>& families_under(const std::string& key) {
  static auto table = [] {
    std::map<std::string, std::vector<const Family*>> all{{"", all_families()}};
    for (const Family* family : all_families()) {
      for (const Entry& entry : family->entries) {
        for (const Key& each : entry.keys) {
          if (each.family) all[std::string(each.name)].push_back(&each.family());
        }
      }
    }
    return all;
  }();
  return table[key];
}

class Mutator {
 public:
  Mutator(Json& root, Random& random) : root_(root), random_(random) {}

  void remember(Json& root) {
    const auto keep = [&](auto& kept, auto value) {
      (kept.size() < 64 ? kept.emplace_back() : one_of(kept)) = std::move(value);
    };
    const std::vector<Place> places = places_in(root);
    for (int i = 0; i < 20; ++i) {
      const Place& place = one_of(places);
      if (place.value->dump().size() > 2000) continue;
      keep(memory().values[place.key], *place.value);
      if (!place.value->is_object()) continue;
      for (const auto& [key, value] : place.value->items()) keep(memory().members[place.key], std::pair(key, value));
    }
  }

  void mutate() {
    places_ = places_in(root_);
    const Place place = one_of(places_);
    const int kind = random_.below(20);
    if (kind == 0) return remove(place);
    if (kind < 3) return splice(place);
    if (kind == 3 && random_.below(4) == 0) {
      *place.value = Json(*one_of(places_).value);
    } else if (place.value->is_object()) {
      change_object(place);
    } else if (place.value->is_array()) {
      lengthen(*place.value);
    } else if (place.value->is_number()) {
      *place.value = number_near(*place.value);
    } else if (place.key == "Type") {
      change_object(*std::ranges::find(places_, place.parent, &Place::value));
    } else if (place.value->is_string()) {
      *place.value = text_for(place);
    } else {
      *place.value = *place.value != true;
    }
  }

 private:
  static Memory& memory() {
    static Memory memory;
    return memory;
  }

  auto one_of(auto& options) -> decltype(options[0]) {
    return options[random_.below(static_cast<int>(std::size(options)))];
  }

  static void remove(const Place& place) {
    if (place.parent == nullptr) return;
    auto each = place.parent->begin();
    while (&*each != place.value) ++each;
    place.parent->erase(each);
  }

  void splice(const Place& place) {
    std::vector<Json>& seen = memory().values[place.key];
    if (seen.empty()) return;
    const Json& other = one_of(seen);
    if (place.value->is_array() && !other.is_array()) {
      place.value->push_back(other);
    } else if (place.value->is_array() == other.is_array() || random_.below(4) == 0) {
      *place.value = other;
    }
  }

  void lengthen(Json& list) {
    if (list.empty()) return;
    const Json copy = one_of(list);
    const int copies = random_.below(8) == 0 && copy.dump().size() < 300 ? random_.below(70) : 1;
    list.insert(list.begin() + random_.below(static_cast<int>(list.size()) + 1), copies, copy);
    if (random_.below(3) == 0) std::swap(list.front(), one_of(list));
  }

  Json number_near(const Json& old) {
    static constexpr std::array<double, 29> whole{
        0,   1,   2,   3,   7,    8,    15,   16,    31,    32,  63,     64,     127,        128,   255,
        256, 319, 320, 512, 1000, 1024, 4096, 32767, 65536, 1e6, 0x1p28, 0x1p30, 0x1p31 - 1, 0x1p31};
    static constexpr std::array extreme{0.0,    5e-324, 1e-308, 1e-160, 1e-45,  1e-9,
                                        0.001,  0.1,    0.5,    0.99,   0x1p32, 0x1p53,
                                        0x1p63, 3.4e38, 3.5e38, 1e155,  1e300,  1.7976931348623157e308};
    const double sign = random_.below(4) == 0 ? -1 : 1;
    const int kind = random_.below(old.is_number_integer() ? 6 : 9);
    const double value = kind < 3    ? sign * one_of(whole)
                         : kind == 3 ? old.get<double>() + sign * (1 + random_.below(8))
                         : kind == 4 ? old.get<double>() * sign * (random_.below(2) == 0 ? 0.5 : 4)
                                     : sign * one_of(extreme);
    const bool stays_whole = old.is_number_integer() && std::abs(value) < 0x1p63 && value == std::floor(value);
    return stays_whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
  }

  Json text_for(const Place& place) {
    static const std::array<std::string, 12> awkward{"",
                                                     "A",
                                                     "B",
                                                     "Empty",
                                                     ".",
                                                     "..",
                                                     "*",
                                                     "50%A",
                                                     "#",
                                                     "\u00e9\U0001F600",
                                                     std::string(1, '\0'),
                                                     std::string(300, 'x')};
    const std::string& old = *place.value->get_ptr<const std::string*>();
    if (random_.below(4) == 0) return (random_.below(2) == 0 ? old : "") + one_of(awkward);
    const std::vector<Json>& seen = memory().values[place.key];
    for (int attempt = 0; attempt < 20; ++attempt) {
      const Json& other = seen.empty() || random_.below(2) == 0 ? *one_of(places_).value : one_of(seen);
      if (other.is_string()) return other;
    }
    return old;
  }

  const Entry* entry_of(const Place& place) {
    const Json type = place.value->value("Type", Json());
    std::vector<const Entry*> fitting;
    for (const Family* family : families_under(place.key)) {
      for (const Entry& entry : family->entries) {
        if (family->is_typed ? type == entry.name : type.is_null() && !place.key.empty()) fitting.push_back(&entry);
      }
    }
    return fitting.empty() ? nullptr : one_of(fitting);
  }

  Json fresh(const Family& family) {
    const auto dialect = static_cast<frontend::Dialect>(random_.below(2));
    return parse(test::random_node_json(random_.int32(), dialect, family, random_.below(3)));
  }

  void change_object(const Place& place) {
    Json& object = *place.value;
    const Entry* entry = entry_of(place);
    const int kind = random_.below(8);
    if (entry == nullptr || kind == 0) {
      const auto& seen = memory().members[place.key];
      if (seen.empty()) return;
      const auto& [key, value] = one_of(seen);
      object[key] = value;
    } else if (kind == 1) {
      object = fresh(*entry->family);
    } else if (kind == 2) {  // another Type over the same values
      Json other = fresh(*entry->family);
      for (const auto& [key, value] : other.items()) {
        if (key != "Type" && object.contains(key)) value = object[key];
      }
      object = std::move(other);
    } else if (kind == 3) {
      wrap(object, *entry->family);
    } else if (kind == 4) {
      link(place, *entry->family);
    } else if (!entry->keys.empty()) {
      const Key& key = one_of(entry->keys);
      Json value = parse(test::random_value_json(random_.int32(), *entry, key));
      object[std::string(key.name)] = value.is_number() ? number_near(value) : value;
    }
  }

  // Puts it below a new node of its family, which may be a Pipeline or a Cache as well.
  void wrap(Json& object, const Family& family) {
    const Entry& entry = one_of(family.entries);
    Json outer = family.is_typed ? Json{{"Type", entry.name}} : Json::object();
    bool holds_it = false;
    for (const Key& key : entry.keys) {
      if (key.name == "Skip" || key.kind == Kind::Obsolete || (key.name == "ExportAs" && random_.below(4) != 0))
        continue;
      Json& value = outer[std::string(key.name)] = parse(test::random_value_json(random_.int32(), entry, key));
      if (key.kind != Kind::Child || &key.family() != &family || (holds_it && random_.below(2) == 0)) continue;
      (key.is_list ? value[0] : value) = object;
      holds_it = true;
    }
    if (holds_it) object = std::move(outer);
  }

  // Exports it, and imports it in place of another of its family.
  void link(const Place& place, const Family& family) {
    if (family.find("Imported", frontend::Dialect::Later) == nullptr) return;
    const std::string name(1, static_cast<char>('A' + random_.below(3)));
    for (int attempt = 0; attempt < 30; ++attempt) {
      const Place& other = one_of(places_);
      const Entry* entry = other.value->is_object() ? entry_of(other) : nullptr;
      if (entry == nullptr || entry->family != &family || other.value == place.value) continue;
      *other.value = {{"Type", "Imported"}, {"Name", name}};
      break;
    }
    // The import may have replaced a node around it.
    const std::vector<Place> left = places_in(root_);
    const auto found = std::ranges::find(left, place.value, &Place::value);
    if (found != left.end() && found->value->is_object()) (*found->value)["ExportAs"] = name;
  }

  Json& root_;
  Random& random_;
  std::vector<Place> places_;
};

}  // namespace

std::optional<std::string> mutate_json(const std::string& text, const std::string& donor, Random& random) {
  Json root = parse(text);
  if (root.is_discarded()) return std::nullopt;
  Mutator mutator(root, random);
  if (Json other = parse(donor); !other.is_discarded()) mutator.remember(other);
  do {
    mutator.mutate();
  } while (random.below(2) == 0);
  return root.dump();
}

}  // namespace wgc::fuzz
