#include <fmt/format.h>

#include "tools/reference/reference.h"

namespace wgc::tools {
namespace {

std::string description(std::string_view text) { return fmt::format("-d '{}'", escaped(text, "\\'")); }

std::string values_of(const DeclaredOption& option) {
  if (option.value.empty()) return "";
  if (!option.choices.empty()) return fmt::format(" -x -a '{}'", fmt::join(option.choices, " "));
  return option.takes_file() ? " -r -F" : option.takes_folder() ? " -x -a '(__fish_complete_directories)'" : " -x";
}

std::string rules(const DeclaredCommand& command, std::string_view condition) {
  std::string text;
  for (const DeclaredOption& option : command.options) {
    if (option.is_positional()) continue;  // fish offers files by itself
    text += fmt::format("complete -c wgc -n '{}'", condition);
    for (const std::string& name : option.names) {
      text += name.starts_with("--") ? " -l " + name.substr(2) : " -s " + name.substr(1);
    }
    text += fmt::format("{} {}\n", values_of(option), description(option.help));
  }
  return text;
}

}  // namespace

std::string fish_completion(Reference reference) {
  std::string text = "# Completion of wgc for fish.\n" + rules(reference.front(), "__fish_use_subcommand");
  for (const DeclaredCommand& command : reference.subspan(1)) {
    text += fmt::format("complete -c wgc -n __fish_use_subcommand -f -a {} {}\n", command.name,
                        description(command.summary));
    text += rules(command, "__fish_seen_subcommand_from " + command.name);
  }
  return text;
}

}  // namespace wgc::tools
