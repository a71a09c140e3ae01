#include <fmt/format.h>

#include "tools/reference/reference.h"

namespace wgc::tools {
namespace {

std::string shell_word(std::string_view text) {
  std::string result = "'";
  for (const char letter : text) result += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
  return result + "'";
}

std::string action_for(const DeclaredOption& option) {
  if (!option.choices.empty()) return fmt::format("({})", fmt::join(option.choices, " "));
  return option.takes_file() ? "_files" : option.takes_folder() ? "_files -/" : " ";
}

// What _arguments takes, one to a line.
std::string specifications(const DeclaredCommand& command) {
  std::string text;
  for (const DeclaredOption& option : command.options) {
    for (const std::string& name : option.names) {
      std::string line = option.repeats() ? "*" : "";
      if (option.is_positional()) {
        line += fmt::format(":{}:{}", name, action_for(option));
      } else if (option.value.empty()) {
        line += fmt::format("{}[{}]", name, escaped(option.help, "\\[]:"));
      } else {
        line += fmt::format("{}{}[{}]:{}:{}", name, name.starts_with("--") ? '=' : '+', escaped(option.help, "\\[]:"),
                            escaped(option.value, ":"), action_for(option));
      }
      text += " \\\n    " + shell_word(line);
    }
  }
  return text;
}

}  // namespace

std::string zsh_completion(Reference reference) {
  std::string text = "#compdef wgc\nlocal context state state_descr line\nlocal -A opt_args\nlocal -a subcommands=(\n";
  for (const DeclaredCommand& command : reference.subspan(1)) {
    text += fmt::format("  {}\n", shell_word(command.name + ":" + command.summary));
  }
  text += fmt::format(")\n_arguments{} \\\n    ':command:{{_describe command subcommands}}' '*:: :->rest' && return\n",
                      specifications(reference.front()));
  text += "[[ $state == rest ]] || return\ncase $words[1] in\n";
  for (const DeclaredCommand& command : reference.subspan(1)) {
    text += fmt::format("  {}) _arguments{} ;;\n", command.name, specifications(command));
  }
  return text + "esac\n";
}

}  // namespace wgc::tools
