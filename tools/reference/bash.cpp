#include <fmt/format.h>

#include "tools/reference/reference.h"

namespace wgc::tools {
namespace {

// Bash makes three words of --name=value. `offer` holds arguments for compgen.
constexpr std::string_view opening = R"(# Completion of wgc for bash.
_wgc() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]} offer=()
  if [[ $word == = ]]; then
    word=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  if ((COMP_CWORD == 1)) || [[ $command == -* ]]; then command=wgc; fi
  case $command in
)";

constexpr std::string_view closing = R"(  esac
  COMPREPLY=()
  if ((${#offer[@]})); then mapfile -t COMPREPLY < <(compgen "${offer[@]}" -- "$word"); fi
}
complete -o filenames -F _wgc wgc
)";

std::string words(const std::vector<std::string>& list) { return fmt::format("-W '{}'", fmt::join(list, " ")); }

std::string offer_for(const DeclaredOption& option) {
  if (!option.choices.empty()) return words(option.choices);
  return option.takes_file() ? "-f" : option.takes_folder() ? "-d" : "";
}

std::string branch(const DeclaredCommand& command, std::string_view positional_offer) {
  std::string text = fmt::format("    {})\n      case $previous in\n", command.name);
  std::vector<std::string> names;
  for (const DeclaredOption& option : command.options) {
    if (option.is_positional()) continue;
    names.insert(names.end(), option.names.begin(), option.names.end());
    if (option.value.empty()) continue;
    text += fmt::format("        {}) offer=({}) ;;\n", fmt::join(option.names, " | "), offer_for(option));
  }
  return text + fmt::format("        *) if [[ $word == -* ]]; then offer=({}); else offer=({}); fi ;;\n      esac ;;\n",
                            words(names), positional_offer);
}

}  // namespace

std::string bash_completion(Reference reference) {
  std::string text(opening);
  std::vector<std::string> names;
  for (const DeclaredCommand& command : reference.subspan(1)) {
    names.push_back(command.name);
    text += branch(command, "-f");
  }
  return text.append(branch(reference.front(), words(names))).append(closing);
}

}  // namespace wgc::tools
