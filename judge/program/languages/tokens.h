// A rough lexer for C-like languages and Python: enough to find `main`, and to compare programs.
#pragma once

#include <string_view>
#include <vector>

#include "language.h"

namespace pedra::judge {

struct Token {
  enum class Kind { word, number, string, symbol };
  Kind kind;
  std::string_view text;  // a string keeps its quotes
  std::size_t line;       // from 1
};

// Comments are dropped: those of C, unless the language, which may be null, has others. Takes any
// bytes.
std::vector<Token> tokens_of(std::string_view source, const ProgrammingLanguage* language);

}  // namespace pedra::judge
