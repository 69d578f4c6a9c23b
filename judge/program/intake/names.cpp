#include "names.h"

#include <iconv.h>

#include <optional>

#include "judge/basics/text/ascii.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

std::optional<std::string> converted(std::string bytes, const char* code_page) {
  iconv_t converter = ::iconv_open("UTF-8", code_page);
  if (converter == reinterpret_cast<iconv_t>(-1)) return std::nullopt;
  std::string text(bytes.size() * 3, '\0');
  char* from = bytes.data();
  char* to = text.data();
  std::size_t from_left = bytes.size();
  std::size_t to_left = text.size();
  ::iconv(converter, &from, &from_left, &to, &to_left);
  ::iconv_close(converter);
  text.resize(text.size() - to_left);
  return from_left == 0 ? std::optional(text) : std::nullopt;
}

// Letters of Portuguese count most, and a capital in the middle of a small word counts against.
int likelihood(std::string_view text) {
  constexpr std::string_view small = "áàâãçéêíóôõúü";
  constexpr std::string_view capital = "ÁÀÂÃÇÉÊÍÓÔÕÚÜ";
  constexpr std::string_view foreign = "äåæèëìîïñòöøùûÄÑÖßªº";
  int points = 0;
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {
    if (text[i] != '\xc3' && text[i] != '\xc2') continue;
    const std::string_view letter = text.substr(i, 2);
    const auto is_small = [&](std::size_t at) {
      return at < text.size() && text[at] >= 'a' && text[at] <= 'z';
    };
    const bool among_capitals =
        i > 1 && text[i - 1] <= 'Z' && text[i - 2] <= 'Z' && text[i - 2] >= 'A' && !is_small(i + 2);
    if (contains(small, letter)) points += among_capitals ? 2 : 4;
    if (contains(capital, letter)) points += is_small(i - 1) ? -1 : 3;
    if (contains(foreign, letter)) points += 1;
    // CP850's Ã is Windows' Ç, and only one of them comes before an A or a U.
    if (letter == "Ã" && text.substr(i + 2, 1).find_first_of("AU") == 0) points -= 2;
  }
  return points;
}

}  // namespace

std::string decoded_name(std::string_view bytes) {
  if (const auto name = composed(bytes)) return *name;
  std::optional<std::string> best;
  for (const char* code_page : {"CP850", "CP1252", "CP437"}) {
    const auto text = converted(std::string(bytes), code_page);
    if (text && (!best || likelihood(*text) > likelihood(*best))) best = text;
  }
  return best ? *best : to_utf8(bytes);
}

}  // namespace pedra::judge
