#include "pattern.h"

#include <re2/re2.h>

#include <stdexcept>

#include "ascii.h"

namespace pedra::judge {

std::vector<std::vector<std::string>> matches_of(const std::string& pattern,
                                                 std::string_view text) {
  constexpr std::size_t longest_line = 400;
  RE2::Options options(RE2::POSIX);
  options.set_encoding(RE2::Options::EncodingLatin1);  // any bytes
  const RE2 compiled(pattern, options);
  if (!compiled.ok()) throw std::runtime_error("cannot compile the pattern " + pattern);
  const int count = compiled.NumberOfCapturingGroups() + 1;
  std::vector<re2::StringPiece> groups(static_cast<std::size_t>(count));
  std::vector<std::vector<std::string>> matches;
  for (const std::string_view whole : split(text, "\r\n")) {
    const std::string_view line = whole.substr(0, longest_line);
    if (compiled.Match(line, 0, line.size(), RE2::UNANCHORED, groups.data(), count))
      matches.emplace_back(groups.begin(), groups.end());
  }
  return matches;
}

}  // namespace pedra::judge
