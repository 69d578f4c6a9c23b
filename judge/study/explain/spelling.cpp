#include "spelling.h"

#include <algorithm>
#include <climits>
#include <map>

#include "judge/basics/files/names.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

// A character with no width of its own, such as an accent, belongs to the letter before it.
std::vector<std::string> letters_of(std::string_view word) {
  const std::string text = to_utf8(word);
  std::vector<std::string> letters;
  const auto continues = [](char byte) { return (static_cast<unsigned char>(byte) >> 6) == 0b10; };
  for (auto start = text.begin(); start != text.end();) {
    const std::string_view character(start, std::find_if_not(start + 1, text.end(), continues));
    start += std::ssize(character);
    if (letters.empty() || width(printable(character)) > 0) letters.emplace_back();
    letters.back() += character;
  }
  return letters;
}

std::string glyph_of(const std::string& letter) {
  if (letter == " ") return "␣";
  if (letter == "\t") return "⇥";
  if (printable(letter) != letter) return "\ufffd";
  return width(letter) == 0 ? "◌" + letter : letter;
}

}  // namespace

Spelling spell(std::string_view pattern, std::string_view text) {
  const std::vector<std::string> pattern_letters = letters_of(pattern);
  const std::vector<std::string> text_letters = letters_of(text);
  if (pattern_letters.empty() || text_letters.empty()) {
    throw BadInput(tr("the pattern and the text need at least one letter each"));
  }

  std::map<std::string, char> codes;
  for (const std::string& letter : pattern_letters) codes[decomposed(letter)] = 0;
  if (codes.size() > UCHAR_MAX) {
    throw BadInput(
        tr("the pattern has {} different letters; the most is {}", codes.size(), UCHAR_MAX));
  }
  unsigned last_code = 0;
  for (auto& entry : codes) entry.second = static_cast<char>(++last_code);

  const auto recode = [&](const std::vector<std::string>& letters, std::string& coded,
                          Glyphs& glyphs) {
    for (const std::string& letter : letters) {
      const auto found = codes.find(decomposed(letter));
      coded += found == codes.end() ? '\0' : found->second;
      glyphs.push_back(glyph_of(letter));
    }
  };
  Spelling spelling;
  recode(pattern_letters, spelling.coded.pattern, spelling.pattern);
  recode(text_letters, spelling.coded.text, spelling.text);
  return spelling;
}

std::size_t widest(const Glyphs& glyphs) {
  std::size_t columns = 0;
  for (const std::string& glyph : glyphs) columns = std::max(columns, width(glyph));
  return columns;
}

}  // namespace pedra::judge
