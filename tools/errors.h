// The ways in which a command ends early. main.cpp turns each into a message and an exit status.
#pragma once

#include <stdexcept>

namespace wgc::tools {

// Bad input, or something that the system refused. Status 1.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The same, after everything about it has been printed.
struct ReportedFailure : std::exception {};

// A command line that makes no sense. Status 2.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace wgc::tools
