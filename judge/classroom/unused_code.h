// Functions that a program never reaches, which is how a copy is usually padded. They are found by
// their names alone, and whatever is in doubt counts as used.
#pragma once

#include "judge/program/languages/language.h"
#include "judge/program/languages/tokens.h"

namespace pedra::judge {

struct ScannedFile {
  std::string_view source;
  const ProgrammingLanguage* language;  // may be null
  std::vector<Token> tokens = tokens_of(source, language);
  std::vector<bool> is_used = std::vector<bool>(tokens.size(), true);
};

// Of one program's files.
void mark_unused_code(std::span<ScannedFile> files);

}  // namespace pedra::judge
