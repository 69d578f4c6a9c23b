#include "quotes.h"

#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

constexpr auto nowhere = std::string_view::npos;

std::size_t closing_quote(std::string_view yaml, std::size_t opening) {
  const char quote = yaml[opening];
  for (std::size_t at = opening + 1; at < yaml.size(); ++at) {
    const bool escapes = quote == '"' ? yaml[at] == '\\' : yaml.substr(at).starts_with("''");
    if (escapes) {
      ++at;
    } else if (yaml[at] == quote) {
      return at;
    }
  }
  return nowhere;
}

}  // namespace

bool is_an_open_quote(std::string_view yaml, std::size_t start) {
  // An anchor or a tag may come first.
  while (start < yaml.size() && contains("&!", yaml.substr(start, 1)))
    start = yaml.find_first_not_of(' ', yaml.find_first_of(" \n", start));
  if (start >= yaml.size() || !contains("\"'", yaml.substr(start, 1))) return false;
  const std::size_t end = closing_quote(yaml, start);
  if (end == nowhere) return true;
  const std::string_view value = yaml.substr(start, end - start);
  if (!contains(value, "\n")) return false;

  // The further lines of a value are indented more than its key.
  const std::size_t line_start = yaml.rfind('\n', start) + 1;
  const std::size_t first_word = yaml.find_first_not_of(' ', line_start);
  const std::size_t least_depth = first_word - line_start + (first_word == start ? 0 : 1);
  const auto is_another_key = [&](std::string_view line) {
    return line.find_first_not_of(' ') < least_depth &&
           (contains(line, ": ") || line.ends_with(':') || trim(line).starts_with("- "));
  };
  return std::ranges::any_of(split(value.substr(value.find('\n')), "\n"), is_another_key);
}

}  // namespace pedra::judge
