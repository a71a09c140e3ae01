// Zones.json: from a mask's colour to a zone.
#pragma once

#include "frontend/masks/noise.h"
#include "runtime/maps/atlas.h"

namespace wgc::frontend::masks {

// What the game meets only at a column that has no zone.
enum class LateErrors : std::uint8_t { Refuse, Warn };

// Masks give each column the number of a colour, as that fits into a cell of the atlas.
class Zones {
 public:
  static constexpr Colour no_colour = -1;
  static constexpr double no_zone = -1;

  explicit Zones(LateErrors late_errors) : late_errors_(late_errors) {}

  // If the mapping is refused, any colour and name passes from then on, so that the mask can still be checked.
  void read(const Value& json, NoiseReader& reader);

  const std::vector<std::string>& names() const { return names_; }
  const std::vector<Value>& unique_entries() const { return unique_entries_; }
  bool is_mapped(Colour colour) const { return !mapping_json_ || mapping_.contains(colour); }
  bool has_zone(Colour colour) const;
  std::uint16_t number_of(Colour colour, const Value& blamed);

  // From now on the colour means that zone alone.
  NamedPlace add_unique(const Value& name, Colour colour);

  [[noreturn]] void refuse_unmapped(const Value& blamed, const std::string& what) const;
  void report_late(const Value& blamed, std::string_view code, std::string message) const;
  // For a colour that some column can have.
  void expect_zone(Colour colour, const Value& blamed, std::string_view whose) const;

  Expr colour(Expr number) const;
  Expr zone(Expr number, Column at) const;

 private:
  std::size_t add_name(const Value& name);
  void read_mapping(const Value& json);
  void read_grid(const Value& json, NoiseReader& reader);
  Expr draw(Column at) const;

  std::optional<Value> mapping_json_;  // once it has been read without an error
  LateErrors late_errors_;
  std::vector<std::string> names_;
  std::vector<Value> unique_entries_;
  std::map<Colour, std::vector<std::size_t>> mapping_;
  std::vector<Colour> colours_;
  std::map<Colour, std::uint16_t> numbers_;

  Randomizer warp_ = [](Column at) { return at; };
  double scale_ = 1;
  primitive::CellSite grid_;
};

}  // namespace wgc::frontend::masks
