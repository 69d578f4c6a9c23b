#include "quantities.h"

#include <charconv>
#include <cmath>
#include <set>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"

namespace pedra::judge {
namespace {

constexpr std::string_view digits = "0123456789";

bool all_digits(std::string_view text) {
  return text.find_first_not_of(digits) == std::string_view::npos;
}

// Removes separators if they stand between groups of three digits.
std::string without_grouping(std::string_view text) {
  const auto first = text.find_first_of("., _");
  if (first == 0 || first > 3 || (text.size() - first) % 4 != 0) return std::string(text);
  std::string plain(text.substr(0, first));
  for (auto at = first; at < text.size(); at += 4) {
    if (text[at] != text[first]) return std::string(text);
    plain += text.substr(at + 1, 3);
  }
  return plain;
}

struct Quantity {
  double number;
  std::string unit;  // in lower case
};

Quantity split_quantity(std::string_view text) {
  text = trim(text);
  const std::string_view number = text.substr(0, text.find_first_not_of("0123456789.,"));
  const auto mark = number.find_first_of(".,");
  const std::string_view whole = number.substr(0, mark);
  const std::string_view fraction = mark == std::string_view::npos ? "" : number.substr(mark + 1);
  if ((whole.empty() && fraction.empty()) || !all_digits(fraction)) {
    throw BadInput(tr("\"{}\" is not a number of zero or more", text));
  }
  if (fraction.size() == 3 && !whole.empty() && whole.size() <= 3 && whole[0] != '0') {
    throw BadInput(
        tr("\"{}\" can be read in two ways; write it without a thousands separator, "
           "or with other than three decimals",
           text));
  }
  const std::string plain = "0" + std::string(whole) + "." + std::string(fraction) + "0";
  double value = HUGE_VAL;
  std::from_chars(plain.data(), plain.data() + plain.size(), value);
  return {value, lower(trim(text.substr(number.size())))};
}

[[noreturn]] void out_of_range(std::string_view text, const Text& least, const Text& most) {
  throw BadInput(tr("\"{}\" is out of range; it must be from {} to {}", text, least, most));
}

}  // namespace

std::uint64_t parse_whole(std::string_view text, std::uint64_t least, std::uint64_t most) {
  const std::string plain = without_grouping(trim(text));
  if (plain.empty() || !all_digits(plain)) {
    throw BadInput(tr("\"{}\" is not a whole number of zero or more", text));
  }
  std::uint64_t value = 0;
  const auto error = std::from_chars(plain.data(), plain.data() + plain.size(), value).ec;
  if (error != std::errc() || value < least || value > most) {
    out_of_range(text, verbatim(least), verbatim(most));
  }
  return value;
}

double parse_decimal(std::string_view text, double most) {
  const auto [number, unit] = split_quantity(text);
  if (!unit.empty()) throw BadInput(tr("\"{}\" is not a number of zero or more", text));
  if (number > most) out_of_range(text, decimal(0), decimal(most));
  return number;
}

double parse_percent(std::string_view text) {
  const auto [number, unit] = split_quantity(text);
  if (unit != "%") throw BadInput(tr("\"{}\" needs a per cent sign, as in 10%", text));
  if (number > 100) out_of_range(text, verbatim("0%"), verbatim("100%"));
  return number;
}

Duration parse_duration(std::string_view text, Duration least, Duration most) {
  auto [seconds, unit] = split_quantity(text);
  if (unit == "ms") {
    seconds /= 1000;
  } else if (is_one_of(unit, {"min", "minute", "minutes", "minuto", "minutos"})) {
    seconds *= 60;
  } else if (!is_one_of(unit, {"s", "sec", "second", "seconds", "seg", "segundo", "segundos"})) {
    throw BadInput(tr("\"{}\" needs a unit of time: ms, s or min, as in 2s", text));
  }
  if (seconds < seconds_in(least) || seconds > seconds_in(most)) {
    out_of_range(text, in_words(least), in_words(most));
  }
  return Duration(std::llround(seconds * 1e6));
}

Bytes parse_size(std::string_view text, Bytes least, Bytes most) {
  const auto [number, unit] = split_quantity(text);
  const auto power = unit.empty() ? std::string::npos : std::string_view("bkmg").find(unit[0]);
  if (power == std::string::npos || !is_one_of(unit.substr(1), {"", "b", "ib"})) {
    throw BadInput(tr("\"{}\" needs a unit of size: KiB, MiB or GiB, as in 256MiB", text));
  }
  const double bytes = std::ldexp(number, 10 * static_cast<int>(power));
  if (bytes < static_cast<double>(least.count) || bytes > static_cast<double>(most.count)) {
    out_of_range(text, in_words(least), in_words(most));
  }
  return {static_cast<std::uint64_t>(bytes)};
}

bool parse_switch(std::string_view text) {
  const std::string word = lower(trim(text));
  if (is_one_of(word, {"true", "yes", "on", "sim", "verdadeiro"})) return true;
  if (is_one_of(word, {"false", "no", "off", "não", "nÃo", "nao", "falso"})) return false;
  throw BadInput(tr("\"{}\" is neither true nor false", text));
}

std::string parse_file_name(std::string_view text) {
  if (text.starts_with("./")) text.remove_prefix(2);
  if (is_one_of(text, {"", ".", ".."}) || text.find_first_of("/\n") != std::string_view::npos ||
      text.size() > 200)
    throw BadInput(tr("\"{}\" is not a plain file name", text));
  return std::string(text);
}

std::string parse_alphabet(std::string_view text) {
  const std::string spelled = replaced(text, " ", "");
  if (spelled.empty() ||
      std::ranges::any_of(spelled, [](char letter) { return letter <= ' ' || letter > '~'; })) {
    throw BadInput(tr("an alphabet holds visible ASCII characters only, as in a-z or ACGT"));
  }
  if (spelled.size() > 2 && contains(spelled.substr(1, spelled.size() - 2), ",")) {
    throw BadInput(tr("write the alphabet without commas; if the comma is a letter, put it last"));
  }
  std::set<char> letters;
  for (std::size_t i = 0; i < spelled.size(); ++i) {
    const char first = spelled[i];
    if (i + 2 < spelled.size() && spelled[i + 1] == '-') i += 2;
    if (spelled[i] < first) {
      throw BadInput(tr("the range {} runs backwards", spelled.substr(i - 2, 3)));
    }
    for (char letter = first; letter <= spelled[i]; ++letter) letters.insert(letter);
  }
  return {letters.begin(), letters.end()};
}

}  // namespace pedra::judge
