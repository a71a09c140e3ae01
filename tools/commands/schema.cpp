#include "frontend/hytale/manual/manual.h"
#include "tools/commands/commands.h"
#include "tools/options.h"
#include "tools/output.h"
#include "tools/values.h"

namespace wgc::tools {
namespace {

struct SchemaOptions {
  std::string_view kind = "world";
  std::optional<frontend::Dialect> dialect;
  bool markdown = false;
};

}  // namespace

Action schema_command(Arguments& arguments) {
  using namespace frontend::hytale;
  const auto options = std::make_shared<SchemaOptions>();
  arguments.add(
      {"--for", "KIND", "The kind of file, such as biome or density (default world)", Occurs::Optional, file_kinds},
      [options](const std::string& name) { options->kind = file_kinds()[parse_choice(name, file_kinds())]; });
  arguments.add({"--dialect", "2026.02|2026.03", "Allow only what this server build has (default: either)"},
                [options](const std::string& name) { options->dialect = parse_dialect(name); });
  arguments.add_flag("--markdown", "Print the reference of all nodes instead", [options] { options->markdown = true; });
  return
      [options] { print_result(options->markdown ? node_reference() : json_schema(options->kind, options->dialect)); };
}

}  // namespace wgc::tools
