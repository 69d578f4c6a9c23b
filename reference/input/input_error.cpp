#include <string>
#include <utility>

#include "lines.h"

namespace pedra {
namespace {

// A control character would be invisible in a message, or act on the terminal.
std::string escaped(std::string_view text) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  std::string shown;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte < ' ' || byte == '\x7F') {
      shown += {'\\', 'x', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    } else {
      shown += letter;
    }
  }
  return shown;
}

std::string filled_in(std::string_view wording, const std::vector<std::string>& values) {
  std::string text;
  for (const std::string& value : values) {
    text.append(wording.substr(0, wording.find("{}"))).append(escaped(value));
    wording.remove_prefix(wording.find("{}") + 2);
  }
  return text.append(wording);
}

input::Wording wording_of(InputError::Cause cause, const std::string& found, std::size_t limit,
                          std::size_t actual) {
  using enum InputError::Cause;
  using input::worded;
  switch (cause) {
    case empty:
      return worded("the file is empty; its first line must be the number of cases");
    case bad_count:
      return worded("the first line must be the number of cases, not \"{}\"", found);
    case too_few_cases:
      return worded("the first line announces {} cases, but the file has {}", limit, actual);
    case too_many_cases:
      return worded("the first line announces {} cases, but there are more", limit);
    case missing_text:
      return worded("the line ends before the text");
    case extra_word:
      return worded("the line should end here, but goes on with \"{}\"", found);
    case bad_letter:
      return worded("the letter \"{}\" in column {} is outside the alphabet", found, actual);
    case pattern_too_long:
      return worded("the pattern has more than the {} letters allowed", limit);
    case text_too_long:
      return worded("the text has more than the {} letters allowed", limit);
    default:
      return worded("the line is longer than {} bytes", limit);
  }
}

InputError error_with(std::size_t line, input::Wording wording) {
  return {line, wording.english, std::move(wording.values)};
}

}  // namespace

InputError::InputError(std::size_t at_line, const char* english,
                       std::vector<std::string> its_values)
    : std::runtime_error("line " + std::to_string(at_line) + ": " + filled_in(english, its_values)),
      cause(Cause::other),
      line(at_line),
      limit(0),
      actual(0),
      wording(english),
      values(std::move(its_values)) {}

InputError::InputError(Cause why, std::size_t at_line, std::string text, std::size_t allowed,
                       std::size_t seen)
    : InputError(error_with(at_line, wording_of(why, text, allowed, seen))) {
  cause = why;
  found = std::move(text);
  limit = allowed;
  actual = seen;
}

}  // namespace pedra
