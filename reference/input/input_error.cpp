#include <string>
#include <utility>

#include "../cases.h"

namespace pedra {
namespace {

// A control character would be invisible in a message, or act on the terminal.
std::string quoted(std::string_view text) {
  constexpr std::string_view kHexDigits = "0123456789ABCDEF";
  std::string shown = "\"";
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (byte < ' ' || byte == '\x7F') {
      shown += {'\\', 'x', kHexDigits[byte / 16], kHexDigits[byte % 16]};
    } else {
      shown += letter;
    }
  }
  return shown + '"';
}

std::string describe(InputError::Cause cause, std::string_view found, const std::string& limit,
                     const std::string& actual) {
  using enum InputError::Cause;
  switch (cause) {
    case empty:
      return "the file is empty; it must start with the number of cases";
    case bad_count:
      return "expected the number of cases, found " + quoted(found);
    case too_few_cases:
      return "the number of cases is given as " + limit + ", but the file has " + actual;
    case too_many_cases:
      return "the number of cases is given as " + limit + ", but the file has more";
    case missing_text:
      return "expected a pattern and a text, found one word";
    case extra_word:
      return "expected a pattern and a text, found a third word, " + quoted(found);
    case bad_letter:
      return quoted(found) + " in column " + actual + " is not in the alphabet";
    case pattern_too_long:
      return "the pattern has more than " + limit + " letters";
    case text_too_long:
      return "the text has more than " + limit + " letters";
    case line_too_long:
      break;
  }
  return "the line has more than " + limit + " bytes";
}

}  // namespace

InputError::InputError(Cause why, std::size_t at_line, std::string text, std::size_t allowed,
                       std::size_t seen)
    : std::runtime_error("line " + std::to_string(at_line) + ": " +
                         describe(why, text, std::to_string(allowed), std::to_string(seen))),
      cause(why),
      line(at_line),
      found(std::move(text)),
      limit(allowed),
      actual(seen) {}

}  // namespace pedra
