// Prints what the frontend has to say, to standard error.
#pragma once

#include <span>

#include "frontend/frontend.h"

namespace wgc::tools {

// "1 error", "2 errors".
std::string counted(std::size_t count, std::string_view noun);

// Every error, and a few warnings of each kind from the files that the world needs: real packs have thousands.
void print_brief_diagnostics(std::span<const frontend::Diagnostic> diagnostics);

// The warnings, and then the errors.
void print_every_diagnostic(std::span<const frontend::Diagnostic> diagnostics);

}  // namespace wgc::tools
