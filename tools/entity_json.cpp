#include "tools/entity_json.h"

#include "frontend/source/expect.h"
#include "tools/errors.h"

namespace wgc::tools {

// Only the three numbers change, since the game tells 5 from 5.0 in the rest.
std::string moved_entity(const char* json, const std::array<double, 3>& position) {
  using frontend::JsonKind;
  frontend::Reporter unheard;
  const frontend::SourceFile file("entity", json);
  const std::optional<frontend::JsonDocument> document = parse_json(file, unheard);
  if (!document) throw Failure("an entity of the world is not JSON");
  std::map<std::size_t, std::pair<std::size_t, double>, std::greater<>> changes;  // from the back
  try {
    frontend::Json place = document->root();
    for (const char* key : {"Components", "Transform", "Position"}) place = required(place, key, JsonKind::Object);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const frontend::Json number = required(place, std::string_view("XYZ").substr(axis, 1), JsonKind::Number);
      changes[number.origin().offset] = {number.spelling().size(), position[axis]};
    }
  } catch (const frontend::Damage& damage) {
    throw Failure("an entity of the world has no position: " + damage.cause);
  }
  std::string text = json;
  for (const auto& [offset, change] : changes) {
    const std::string number = fmt::to_string(change.second);
    text.replace(offset, change.first, number.find_first_of(".e") == std::string::npos ? number + ".0" : number);
  }
  return text;
}

}  // namespace wgc::tools
