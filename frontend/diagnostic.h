// What the frontend has to say to an author.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace wgc::frontend {

struct Location {
  std::string file;     // empty if the message is about no file
  int line = 0;         // from 1; 0 for the file as a whole
  int column = 0;       // from 1, in characters
  std::string excerpt;  // the source line, or the part of a long one around the column
  int excerpt_column = 0;
};

// A step of the chain of imports, or the fix.
struct Note {
  Location where;
  std::string message;
};

struct Diagnostic {
  enum class Severity : std::uint8_t { Warning, Error };

  Severity severity = Severity::Error;
  std::string code;  // names the kind, such as "unknown-key"; repeats are grouped by it
  Location where;
  std::string message;
  std::vector<Note> notes;
  bool needed = true;  // false for a file that the world does not use
};

// As compilers print it: `file:line:column: error: message`, the source line with a caret, and the notes.
std::string to_text(const Diagnostic& diagnostic);

}  // namespace wgc::frontend
