#include "line.h"

#include <charconv>
#include <string>
#include <utility>

namespace pedra::input {
namespace {

using Cause = InputError::Cause;

// DOS editors and `copy` end a file with it.
constexpr char kEndMark = '\x1A';

// Enough to recognise a word, short enough for a one-line message.
constexpr std::size_t kQuotedLetters = 40;

// These three are marked inline because their calls show in the time of a file of short lines.
// Word processors and web pages put no-break spaces between words.
inline std::size_t blank_size(std::string_view bytes, Encoding encoding) {
  if (bytes.empty()) return 0;
  if (bytes[0] == ' ' || bytes[0] == '\t') return 1;
  if (bytes[0] == '\xA0') return encoding == Encoding::utf8 ? 0 : 1;
  return bytes.starts_with("\xC2\xA0") ? 2 : 0;
}

inline void skip_blanks(std::string_view& bytes, Encoding encoding = Encoding::utf8) {
  while (const std::size_t size = blank_size(bytes, encoding)) bytes.remove_prefix(size);
}

inline void skip_trailer(std::string_view& bytes, Encoding encoding = Encoding::utf8) {
  skip_blanks(bytes, encoding);
  while (bytes.starts_with(kEndMark)) {
    bytes.remove_prefix(1);
    skip_blanks(bytes, encoding);
  }
}

std::string_view take_front(std::string_view& bytes, std::size_t count) {
  const std::string_view front = bytes.substr(0, count);
  bytes.remove_prefix(front.size());
  return front;
}

std::string_view first_word(std::string_view line) {
  std::size_t size = 0;
  while (size < line.size() && blank_size(line.substr(size), Encoding::utf8) == 0) ++size;
  return line.substr(0, size);
}

std::string first_letters(std::string_view text, std::size_t count) {
  std::string letters;
  for (; count > 0; --count) letters += take_front(text, utf8_letter_size(text));
  return letters;
}

// Of the letter that starts `rest`, a tail of the line; from 1.
std::size_t column_of(std::string_view rest, std::string_view line) {
  std::size_t column = 1;
  for (; line.size() > rest.size(); ++column) line.remove_prefix(utf8_letter_size(line));
  return column;
}

}  // namespace

Words scan_words(std::string_view bytes, const Alphabet& alphabet, Encoding encoding) {
  Words words;
  std::string_view rest = bytes;
  skip_blanks(rest, encoding);
  words.pattern = take_front(rest, alphabet.span(rest));
  skip_blanks(rest, encoding);
  words.text = take_front(rest, alphabet.span(rest));
  skip_trailer(rest, encoding);
  words.size = bytes.size() - rest.size();
  return words;
}

bool is_blank(std::string_view line) {
  skip_trailer(line);
  return line.empty();
}

std::size_t parse_count(std::string_view line, std::size_t line_number) {
  skip_blanks(line);
  std::size_t count = 0;
  const char* const end = line.data() + line.size();
  const auto [stop, error] = std::from_chars(line.data(), end, count);
  if (error != std::errc{} || !is_blank({stop, end})) {
    throw InputError(Cause::bad_count, line_number, first_letters(line, kQuotedLetters));
  }
  return count;
}

InputError diagnose(std::string_view line, std::size_t line_number, const Bounds& bounds) {
  const Alphabet alphabet(bounds.alphabet);
  std::string_view rest = line;
  for (const auto& [limit, too_long] : {std::pair{bounds.max_pattern, Cause::pattern_too_long},
                                        std::pair{bounds.max_text, Cause::text_too_long}}) {
    if (is_blank(rest)) return {Cause::missing_text, line_number};
    skip_blanks(rest);
    const std::size_t letters = take_front(rest, alphabet.span(rest)).size();
    if (letters > limit) return {too_long, line_number, {}, limit, letters};
    if (!is_blank(rest) && blank_size(rest, Encoding::utf8) == 0) {
      return {Cause::bad_letter, line_number, first_letters(rest, 1), 0, column_of(rest, line)};
    }
  }
  skip_blanks(rest);
  return {Cause::extra_word, line_number, first_letters(first_word(rest), kQuotedLetters)};
}

}  // namespace pedra::input
