// What a prop may overwrite. props/lowering.cpp reads these.
#include "frontend/hytale/nodes/families.h"
#include "frontend/hytale/resolver.h"

namespace wgc::frontend::hytale {
namespace {

const Node* build_mask(Resolver& resolver, const Node& n) {
  return n.text("Import").empty() ? resolver.finish(resolver.with_built_children(n))
                                  : resolver.build_import(n, "Import");
}

}  // namespace

const Family& block_sets() {
  static const Family family(
      {"block set",
       "A set of materials, compared by block and fluid.",
       {flag("Inclusive", true, "false means all but those listed"), list("Materials", materials, "the list")}});
  return family;
}

const Family& block_masks() {
  static const Family family({"block mask",
                              "What a prop may place, and over what.",
                              {child("DontPlace", block_sets, "never placed"),
                               child("DontReplace", block_sets, "never overwritten, unless a rule allows it"),
                               list("Advanced",
                                    record("mask rule", "What some materials may overwrite.",
                                           {child("Source", block_sets, "those materials"),
                                            child("CanReplace", block_sets, "all that they may overwrite")}),
                                    "the first rule for a material decides"),
                               export_as(), text("Import", "", "the name of an exported mask to use instead")},
                              {},
                              {.build = build_mask}});
  return family;
}

}  // namespace wgc::frontend::hytale
