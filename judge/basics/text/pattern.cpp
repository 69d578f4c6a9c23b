#include "pattern.h"

#include <re2/re2.h>

#include <stdexcept>

#include "ascii.h"

namespace pedra::judge {
namespace {

RE2::Options pattern_options() {
  RE2::Options options(RE2::Latin1);  // any bytes
  options.set_longest_match(true);
  return options;
}

std::vector<std::string> first_match(const RE2& pattern, std::string_view text) {
  if (!pattern.ok()) throw std::runtime_error("cannot compile the pattern " + pattern.pattern());
  const int count = pattern.NumberOfCapturingGroups() + 1;
  std::vector<re2::StringPiece> groups(static_cast<std::size_t>(count));
  if (!pattern.Match(text, 0, text.size(), RE2::UNANCHORED, groups.data(), count)) return {};
  return {groups.begin(), groups.end()};
}

}  // namespace

std::vector<std::vector<std::string>> matches_of(const std::string& pattern,
                                                 std::string_view text) {
  constexpr std::size_t longest_line = 400;
  const RE2 compiled(pattern, pattern_options());
  std::vector<std::vector<std::string>> matches;
  for (const std::string_view line : split(text, "\r\n")) {
    if (auto match = first_match(compiled, line.substr(0, longest_line)); !match.empty())
      matches.push_back(std::move(match));
  }
  return matches;
}

std::vector<std::string> match_across_lines(const std::string& pattern, std::string_view text) {
  return first_match(RE2("(?m)" + pattern, pattern_options()), text);
}

std::string with_matches_replaced(const std::string& pattern, const std::string& with,
                                  std::string text) {
  RE2::GlobalReplace(&text, RE2("(?m)" + pattern, pattern_options()), with);
  return text;
}

}  // namespace pedra::judge
