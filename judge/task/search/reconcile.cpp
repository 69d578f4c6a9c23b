// Looks for the one key that stands between an assignment and its statement's sample.
#include <set>

#include "judge/basics/text/ascii.h"
#include "settings.h"

namespace pedra::judge::search {
namespace {

using KeyChange = std::pair<std::string, std::function<void(Settings&)>>;

// The likeliest first.
std::vector<KeyChange> changes_for(std::string_view output) {
  std::vector<KeyChange> all = {
      {"layout.base: 0", [](Settings& s) { s.layout.base = 0; }},
      {"layout.base: 1", [](Settings& s) { s.layout.base = 1; }},
      {"matching.ties: any", [](Settings& s) { s.question.ties = Ties::any; }},
      {"matching.cyclic: false", [](Settings& s) { s.question.cyclic = false; }},
      {"matching.reversible: false", [](Settings& s) { s.question.reversible = false; }},
      {"extends: find", [](Settings& s) { s.question.cyclic = s.question.reversible = false; }},
      {"matching.transposed: true", [](Settings& s) { s.question.transposed = s.question.notes; }},
      {"layout.omit_missing: false", [](Settings& s) { s.layout.omit_missing = false; }},
      {"layout.missing: \"\"", [](Settings& s) { s.layout.missing = ""; }},
      {"layout.omit_missing: true", [](Settings& s) { s.layout.omit_missing = true; }},
      {"layout.merge: union", [](Settings& s) { s.layout.merge = layout::Merge::united; }},
      {"layout.merge: pairs", [](Settings& s) { s.layout.merge = layout::Merge::pairs; }}};
  for (const char* separator : {" ", ",", ", ", ";", "\n"}) {
    all.emplace_back("layout.separator: \"" + replaced(separator, "\n", "\\n") + "\"",
                     [=](Settings& s) { s.layout.separator = separator; });
  }
  for (std::size_t i = 0; const char* answer : {"position", "presence", "count", "all"}) {
    all.emplace_back(
        std::string("matching.answer: ") + answer,
        [wanted = static_cast<Wanted>(i++)](Settings& s) { s.question.wanted = wanted; });
  }
  constexpr std::size_t most_lines = 8;
  std::set<std::string> lines;
  for (const std::string_view line : split(output, "\n")) {
    if (lines.size() < most_lines && line.size() < 40) lines.emplace(trim(line));
  }
  for (const std::string& line : lines) {
    all.emplace_back("layout.missing: \"" + line + "\"",
                     [=](Settings& s) { s.layout.missing = line; });
    all.emplace_back("layout.found: \"" + line + "\"", [=](Settings& s) { s.layout.found = line; });
  }
  all.emplace_back("layout.compare: words", [](Settings& s) { s.layout.by_words = true; });
  return all;
}

}  // namespace

Text reconciling_key(const Task& task, const Cases& cases, std::string_view output) {
  for (const auto& [key, change] : changes_for(output)) {
    Settings settings = settings_of(task);
    change(settings);
    try {
      const SearchTask other(std::move(settings));
      if (other.check(other.with_answers(cases), output).mismatches.empty()) return verbatim(key);
    } catch (const BadInput&) {
      continue;  // that key does not go with the others
    }
  }
  return {};
}

}  // namespace pedra::judge::search
