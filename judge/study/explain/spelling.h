// A case in any letters, recoded as one byte for each letter, which is what the algorithms search.
#pragma once

#include <string_view>

#include "judge/task/matching/drawing.h"
#include "reference/trace.h"

namespace pedra::judge {

using matching::Glyphs;

struct Spelling {
  // The pattern's letters are numbered from 1 in alphabetical order. Every other letter is 0, since
  // no algorithm tells those apart.
  Case coded;
  // Printable, and one or two columns wide. Blanks are made visible.
  Glyphs pattern;
  Glyphs text;
  std::size_t base = 1;  // what the first position is called

  // Of a code that is in the pattern.
  const std::string& letter(char code) const { return pattern[coded.pattern.find(code)]; }

  const std::string& in_pattern(const Pass& pass, std::size_t index) const {
    return letter(pass.pattern[index]);
  }
  const std::string& in_text(const Pass& pass, std::size_t index) const {
    return text[position(pass, index) - 1];
  }

  // Where a letter of Pass::text stands in the case's text.
  std::size_t position(const Pass& pass, std::size_t index) const {
    return (pass.origin + index) % text.size() + 1;
  }

  std::string written(std::size_t position) const { return std::to_string(position - 1 + base); }
};

// Throws BadInput if a word is empty, or the pattern has more different letters than a byte holds.
Spelling spell(std::string_view pattern, std::string_view text);

// In terminal columns.
std::size_t widest(const Glyphs& glyphs);

}  // namespace pedra::judge
