#include "accents.h"

namespace pedra::accents {
namespace {

// The letters from 0x80 on, with a space where there is none. From 0xA0 on, a letter's code is its
// number in Unicode.
constexpr std::u16string_view kIrregular = u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
static_assert(kIrregular.size() == 0x20);

unsigned code_point_of(char letter) {
  const unsigned code = static_cast<unsigned char>(letter);
  return code >= 0x80 && code < 0xA0 ? kIrregular[code - 0x80] : code;
}

// Not the no-break space, nor the soft hyphen.
bool is_visible(unsigned point) { return point > 0xA0 && point != 0xAD; }

}  // namespace

const std::string& letters() {
  static const std::string all = [] {
    std::string visible;
    for (unsigned code = 0x80; code <= 0xFF; ++code) {
      if (is_visible(code_point_of(static_cast<char>(code)))) visible += static_cast<char>(code);
    }
    return visible;
  }();
  return all;
}

std::size_t spelled_size(char letter) {
  if (is_ascii(letter)) return 1;
  return code_point_of(letter) < 0x800 ? 2 : 3;
}

std::string spelled(std::string_view word) {
  std::string text;
  text.reserve(2 * word.size());
  for (const char letter : word) {
    // The first byte says how many follow, and each of those holds six bits.
    const unsigned point = code_point_of(letter);
    std::size_t more = spelled_size(letter) - 1;
    text += more == 0 ? letter : static_cast<char>((more == 1 ? 0xC0 : 0xE0) | point >> 6 * more);
    while (more-- > 0) text += static_cast<char>(0x80 | (point >> 6 * more & 0x3F));
  }
  return text;
}

std::optional<char> first_letter(std::string_view text) {
  if (text.size() < 2 || is_ascii(text[0])) return std::nullopt;
  const auto is_first = [&](char letter) {
    return is_visible(code_point_of(letter)) && text.starts_with(spelled({&letter, 1}));
  };
  if (const auto regular = static_cast<char>((text[0] & 3) << 6 | (text[1] & 0x3F));
      is_first(regular))
    return regular;
  for (const char letter : std::string_view(letters()).substr(0, kIrregular.size())) {
    if (is_first(letter)) return letter;
  }
  return std::nullopt;
}

}  // namespace pedra::accents
