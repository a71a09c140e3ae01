// Writes JSON back out, for what a prefab hands on to the server.
#include <nlohmann/json.hpp>

#include "frontend/source/json.h"

namespace wgc::frontend {
namespace {

void append(std::string& text, Json json) {
  const auto separate = [&] { text += text.back() == '[' || text.back() == '{' ? "" : ","; };
  switch (json.kind()) {
    case JsonKind::Null:
    case JsonKind::False:
    case JsonKind::True:
      text += json.kind() == JsonKind::Null ? "null" : json.kind() == JsonKind::True ? "true" : "false";
      return;
    case JsonKind::Number:
      // The spelling is kept where it is standard, as a server may tell 5 from 5.0.
      text +=
          nlohmann::json::accept(json.spelling()) ? std::string(json.spelling()) : nlohmann::json(json.number()).dump();
      return;
    case JsonKind::Text:
      text += json_string(json.text());
      return;
    case JsonKind::List:
      text += '[';
      for (const Json element : json.elements()) separate(), append(text, element);
      text += ']';
      return;
    case JsonKind::Object:
      text += '{';
      for (const auto& [key, value] : json.members()) {
        separate();
        append(text, key);
        append(text += ':', value);
      }
      text += '}';
  }
}

}  // namespace

std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string compact_text(Json json) {
  std::string text;
  append(text, json);
  return text;
}

}  // namespace wgc::frontend
