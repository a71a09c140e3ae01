#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "tools/reference/reference.h"

namespace wgc::tools {
namespace {

constexpr std::string_view closing_sections = R"(.SH EXIT STATUS
0 when done, 1 for bad input or a failure, 2 for wrong usage.
.SH ENVIRONMENT
.TP
.B WGC_CACHE_DIR
Where compiled code is kept between runs.
The default is wgc in $XDG_CACHE_HOME or \(ti/.cache.
.TP
.B TMPDIR
Where a world.so is linked.
.SH FILES
These are below the prefix of the installation, such as /usr.
.TP
.I share/doc/wgc
The manual, which starts at README.md.
.TP
.I share/wgc
The pack of the demo world, and examples.
.SH EXAMPLES
.EX
wgc compile Demo \-\-pack /usr/share/wgc/assets \-o world.so
wgc render world.so \-\-seed 7 \-o map.png
.EE
)";

std::string roff(std::string_view text) {
  return (text.starts_with('.') || text.starts_with('\'') ? "\\&" : "") + escaped(text, "\\-");
}

// As in "-o, --output FILE", with the names joined by `between`.
std::string spelling(const DeclaredOption& option, std::string_view between) {
  std::string text = fmt::format("\\f{}{}\\fR", option.is_positional() ? 'I' : 'B',
                                 roff(fmt::to_string(fmt::join(option.names, between))));
  if (!option.value.empty()) text += fmt::format(" \\fI{}\\fR", roff(option.value));
  return option.repeats() ? text + " ..." : text;
}

std::string synopsis(const DeclaredCommand& command) {
  std::string text = fmt::format("\\fBwgc {}\\fR", roff(command.name));
  for (const DeclaredOption& option : command.options) {
    if (!option.is_positional()) continue;
    text += option.is_required() ? " " + spelling(option, "|") : " [" + spelling(option, "|") + "]";
  }
  for (const DeclaredOption& option : command.options) {
    if (!option.is_positional() && option.is_required()) text += " " + spelling(option, "|");
  }
  return text + " [\\fIOPTION\\fR ...]\n.br\n";
}

std::string paragraphs(const DeclaredCommand& command, std::string_view group) {
  std::string text;
  for (const DeclaredOption& option : command.options) {
    if (option.group == group) text += fmt::format(".TP\n{}\n{}.\n", spelling(option, ", "), roff(option.help));
  }
  return text;
}

// A group of options is printed once, for all the commands that have it.
std::string shared_groups(Reference commands) {
  struct Group {
    std::string heading, text;
    std::vector<std::string_view> commands;
  };
  std::vector<Group> groups;
  for (const DeclaredCommand& command : commands) {
    std::set<std::string_view> seen{own_group};
    for (const DeclaredOption& option : command.options) {
      if (!seen.insert(option.group).second) continue;
      const std::string text = paragraphs(command, option.group);
      auto group = std::find_if(groups.begin(), groups.end(), [&](const Group& other) { return other.text == text; });
      if (group == groups.end()) group = groups.insert(group, {option.group, text});
      group->commands.push_back(command.name);
    }
  }
  std::string text;
  for (const Group& group : groups) {
    text += fmt::format(".SS {}\nFor {}.\n{}", roff(group.heading), fmt::join(group.commands, ", "), group.text);
  }
  return text;
}

}  // namespace

std::string man_page(Reference reference, std::string_view version) {
  const DeclaredCommand& program = reference.front();
  const Reference commands = reference.subspan(1);
  std::string text = fmt::format(".TH WGC 1 \"\" \"wgc {}\" \"User Commands\"\n.nh\n.ad l\n", version);
  text += ".SH NAME\nwgc \\- compiler for voxel world generation\n.SH SYNOPSIS\n";
  for (const DeclaredCommand& command : commands) text += synopsis(command);
  text += fmt::format(".SH DESCRIPTION\n{}\n", roff(program.summary));
  text += "Results go to standard output, and messages to standard error.\n";
  text += "A negative value needs the form \\fB\\-\\-name=value\\fR.\n.SH COMMANDS\n";
  for (const DeclaredCommand& command : commands) {
    text +=
        fmt::format(".SS wgc {}\n{}.\n{}", roff(command.name), roff(command.summary), paragraphs(command, own_group));
  }
  text += ".SH OPTIONS\n" + shared_groups(commands) + ".SS Without a command\n" + paragraphs(program, own_group);
  return text.append(closing_sections);
}

}  // namespace wgc::tools
