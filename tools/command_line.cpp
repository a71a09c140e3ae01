#include "tools/command_line.h"

#include <array>

#include <CLI/CLI.hpp>

#include "tools/errors.h"
#include "tools/output.h"
#include "tools/reference/reference.h"
#include "tools/values.h"

namespace wgc::tools {

const DeclaredOption& Arguments::declare(const Option& option) {
  DeclaredOption declared{CLI::detail::split(std::string(option.names), ','), std::string(option.value),
                          std::string(option.help), group_, option.occurs};
  if (option.choices != nullptr) {
    for (const std::string_view choice : option.choices()) declared.choices.emplace_back(choice);
  } else if (option.value.find('|') != std::string_view::npos) {
    declared.choices = CLI::detail::split(declared.value, '|');
  }
  return declared_.emplace_back(std::move(declared));
}

void Arguments::add(const Option& option, std::function<void(const std::string&)> take) {
  const std::string names(option.names);
  const auto take_all = [names, take = std::move(take)](const CLI::results_t& values) {
    try {
      for (const std::string& value : values) take(value);
    } catch (const UsageError& error) {
      throw CLI::ValidationError(names, error.what());
    }
    return true;
  };
  CLI::Option* added = command_.add_option(names, take_all, std::string(option.help))->group(group_);
  const DeclaredOption& declared = declare(option);
  added->required(declared.is_required());
  const bool repeats = declared.repeats();
  if (repeats) added->take_all()->allow_extra_args(option.occurs == Occurs::List);
  added->option_text(std::string(option.value) + (repeats ? " ..." : "") +
                     (added->get_required() ? " (required)" : ""));
}

void Arguments::add(const Option& option, std::string& value) {
  add(option, [&value](const std::string& text) { value = text; });
}

void Arguments::add_flag(const std::string& names, const std::string& help, std::function<void()> given) {
  declare({names, "", help});
  command_.add_flag_callback(names, std::move(given), help)->group(group_);
}

Action parse_command_line(std::span<const Command> commands, int argc, const char* const* argv) {
  CLI::App app("Compiles world generation graphs to native code, and runs them.", "wgc");
  const auto add_version = [](CLI::App& to) { to.set_version_flag("--version", "wgc " WGC_VERSION); };
  add_version(app);
  app.require_subcommand(0, 1);
  app.footer("`wgc COMMAND --help` lists the options of a command.");

  Action chosen;
  std::vector<DeclaredCommand> reference;
  const auto record = [&](const CLI::App& command, const Arguments& arguments) {
    reference.push_back({command.get_name(), command.get_description(), arguments.declared()});
    reference.back().options.push_back({{"-h", "--help"}, "", "Print the help"});
  };
  const auto choose_to_print = [&](std::string text) { chosen = [text = std::move(text)] { print_result(text); }; };

  Arguments own(app);
  own.add_flag("--man-page", "Print the man page", [&] { choose_to_print(man_page(reference, WGC_VERSION)); });
  own.add({"--completion", "bash|zsh|fish", "Print the completion script for a shell"}, [&](const std::string& shell) {
    constexpr std::array writers{bash_completion, zsh_completion, fish_completion};
    choose_to_print(writers[parse_choice(shell, {"bash", "zsh", "fish"})](reference));
  });
  record(app, own);
  reference.back().options.push_back({{"--version"}, "", "Print the version"});

  for (const Command& command : commands) {
    CLI::App& subcommand = *app.add_subcommand(command.name, command.summary)->footer("");
    add_version(subcommand);
    Arguments arguments(subcommand);
    subcommand.callback([&chosen, action = command.declare(arguments)] { chosen = action; });
    record(subcommand, arguments);
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    return [text = app.help()] { print_result(text); };
  } catch (const CLI::CallForVersion& version) {
    return [text = std::string(version.what())] { print_result(text + "\n"); };
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  if (!chosen) throw UsageError("a command is needed");
  return chosen;
}

}  // namespace wgc::tools
