#include "pattern.h"

#include <regex.h>

#include <memory>
#include <stdexcept>

#include "ascii.h"

namespace pedra::judge {

std::vector<std::vector<std::string>> matches_of(const std::string& pattern,
                                                 std::string_view text) {
  constexpr std::size_t longest_line = 400;
  regex_t compiled;
  if (::regcomp(&compiled, pattern.c_str(), REG_EXTENDED) != 0)
    throw std::runtime_error("cannot compile the pattern " + pattern);
  const std::unique_ptr<regex_t, void (*)(regex_t*)> owner(&compiled, ::regfree);
  std::vector<std::vector<std::string>> matches;
  std::vector<regmatch_t> spans(compiled.re_nsub + 1);
  for (const std::string_view whole : split(text, "\r\n")) {
    const std::string line(whole.substr(0, longest_line));
    if (::regexec(&compiled, line.c_str(), spans.size(), spans.data(), 0) != 0) continue;
    std::vector<std::string>& groups = matches.emplace_back();
    for (const auto [start, end] : spans) {
      groups.push_back(start < 0 ? "" : std::string(line.begin() + start, line.begin() + end));
    }
  }
  return matches;
}

}  // namespace pedra::judge
