// How commands declare their arguments. CLI11 does the parsing behind this header, because each file that includes it
// takes ten seconds longer to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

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
  std::vector<std::string_view> (*choices)() = nullptr;  // for completion, unless `value` lists them as in "a|b"
};

// The heading of the options that belong to one command.
inline constexpr std::string_view own_group = "Options";

// An option as the man page and the completions see it.
struct DeclaredOption {
  std::vector<std::string> names;
  std::string value;  // empty for a flag
  std::string help;
  std::string group{own_group};
  Occurs occurs = Occurs::Optional;
  std::vector<std::string> choices;

  bool is_positional() const { return !names.front().starts_with('-'); }
  bool is_required() const { return occurs == Occurs::Required || occurs == Occurs::List; }
  bool repeats() const { return occurs == Occurs::Repeated || occurs == Occurs::List; }
  bool takes_file() const { return value == "FILE" || is_positional(); }
  bool takes_folder() const { return value == "DIR"; }
};

struct DeclaredCommand {
  std::string name;
  std::string summary;
  std::vector<DeclaredOption> options;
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

  const std::vector<DeclaredOption>& declared() const { return declared_; }

 private:
  const DeclaredOption& declare(const Option& option);

  CLI::App& command_;
  std::string group_{own_group};
  std::vector<DeclaredOption> declared_;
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
