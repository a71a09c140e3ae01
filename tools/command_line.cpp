#include "tools/command_line.h"

#include <CLI/CLI.hpp>

#include "tools/errors.h"
#include "tools/output.h"

namespace wgc::tools {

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
  added->required(option.occurs == Occurs::Required || option.occurs == Occurs::List);
  const bool repeats = option.occurs == Occurs::Repeated || option.occurs == Occurs::List;
  if (repeats) added->take_all()->allow_extra_args(option.occurs == Occurs::List);
  added->option_text(std::string(option.value) + (repeats ? " ..." : "") +
                     (added->get_required() ? " (required)" : ""));
}

void Arguments::add(const Option& option, std::string& value) {
  add(option, [&value](const std::string& text) { value = text; });
}

void Arguments::add_flag(const std::string& names, const std::string& help, std::function<void()> given) {
  command_.add_flag_callback(names, std::move(given), help)->group(group_);
}

Action parse_command_line(std::span<const Command> commands, int argc, const char* const* argv) {
  CLI::App app("Compiles world generation graphs to native code, and runs them.", "wgc");
  const auto add_version = [](CLI::App& to) { to.set_version_flag("--version", "wgc " WGC_VERSION); };
  add_version(app);
  app.require_subcommand(0, 1);
  app.footer("`wgc COMMAND --help` lists the options of a command.");

  Action chosen;
  for (const Command& command : commands) {
    CLI::App& subcommand = *app.add_subcommand(command.name, command.summary)->footer("");
    add_version(subcommand);
    Arguments arguments(subcommand);
    subcommand.callback([&chosen, action = command.declare(arguments)] { chosen = action; });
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
