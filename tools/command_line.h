// How commands declare their arguments. CLI11 does the parsing behind this header, because each file that includes it
// takes ten seconds longer to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>

namespace CLI {
class App;
}

namespace wgc::tools {

enum class Occurs : std::uint8_t {
  Optional,
  Required,
  Repeated,  // any number of times, with one value each
  List,      // at least once, with one or more values each
};

struct Option {
  std::string_view names;  // "-o,--output", or "WORLD" for a positional argument
  std::string_view value;  // what the help calls the value
  std::string_view help;
  Occurs occurs = Occurs::Optional;
};

class Arguments {
 public:
  explicit Arguments(CLI::App& command) : command_(command) {}

  // `take` gets each value in turn, and throws a UsageError for one that makes no sense.
  void add(const Option& option, std::function<void(const std::string&)> take);
  void add(const Option& option, std::string& value);
  void add_flag(const std::string& names, const std::string& help, std::function<void()> given);

  // The heading in the help for what is added from now on.
  void begin_group(std::string heading) { group_ = std::move(heading); }

 private:
  CLI::App& command_;
  std::string group_ = "Options";
};

using Action = std::function<void()>;

struct Command {
  const char* name;
  const char* summary;
  Action (*declare)(Arguments&);  // the action runs once the arguments have been taken
};

// What the command line asks for, which may be to print the help. Throws a UsageError.
Action parse_command_line(std::span<const Command> commands, int argc, const char* const* argv);

}  // namespace wgc::tools
