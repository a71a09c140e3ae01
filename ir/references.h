// How the entries of a unit's tables refer to each other. A member's name says which table it points into.
#pragma once

#include "runtime/program/archive.h"
#include "runtime/program/index.h"

namespace wgc::ir {

enum class Table : std::uint8_t { Kernels, Providers, Sets, Masks, Randoms, Scanners, Props };

// Calls visit(table, index) for each index in the entry but `none`. Its children are in the table `own`.
template <typename Entry, typename Visit>
void each_reference(Entry& entry, Table own, const Visit& visit) {
  const auto member = [&]<typename T>(Table table, T& index) {
    if constexpr (std::is_same_v<const T, const Index>) {
      if (index != none) visit(table, index);
    }
  };
  const auto parts = [&](auto& all) {
    for (auto& part : all) each_reference(part, own, visit);
  };
  if constexpr (archive::Variant<std::remove_const_t<Entry>>) {
    std::visit([&](auto& alternative) { each_reference(alternative, own, visit); }, entry);
  }
  if constexpr (requires { entry.kernel; }) member(Table::Kernels, entry.kernel);
  if constexpr (requires { entry.pattern; }) member(Table::Kernels, entry.pattern);
  if constexpr (requires { entry.density; }) member(Table::Kernels, entry.density);
  if constexpr (requires { entry.curve; }) member(Table::Kernels, entry.curve);
  if constexpr (requires { entry.provider; }) member(Table::Providers, entry.provider);
  if constexpr (requires { entry.set; }) member(Table::Sets, entry.set);
  if constexpr (requires { entry.barrier; }) member(Table::Sets, entry.barrier);
  if constexpr (requires { entry.mask; }) member(Table::Masks, entry.mask);
  if constexpr (requires { entry.random; }) member(Table::Randoms, entry.random);
  if constexpr (requires { entry.scanner; }) member(Table::Scanners, entry.scanner);
  if constexpr (requires { entry.child; }) member(own, entry.child);
  if constexpr (requires { entry.cluster; }) member(own, entry.cluster);
  if constexpr (requires { entry.children; }) {
    for (auto& child : entry.children) member(own, child);
  }
  if constexpr (requires { entry.molding; }) each_reference(entry.molding, own, visit);
  if constexpr (requires { entry.sides; }) parts(entry.sides);
  if constexpr (requires { entry.spawned; }) parts(entry.spawned);
  if constexpr (requires { entry.choices; }) parts(entry.choices);
}

}  // namespace wgc::ir
