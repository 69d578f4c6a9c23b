// Looks for the one key that stands between an assignment and its statement's sample.
#include <set>

#include "judge/basics/text/ascii.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

using KeyChange = std::pair<std::string, std::function<void(Setup&)>>;

// The likeliest first.
std::vector<KeyChange> changes_for(std::string_view output) {
  std::vector<KeyChange> all = {
      {"layout.base: 0", [](Setup& s) { s.layout.base = 0; }},
      {"layout.base: 1", [](Setup& s) { s.layout.base = 1; }},
      {"matching.ties: any", [](Setup& s) { s.rules.ties = Ties::any; }},
      {"matching.cyclic: false", [](Setup& s) { s.rules.cyclic = false; }},
      {"matching.reversible: false", [](Setup& s) { s.rules.reversible = false; }},
      {"extends: find", [](Setup& s) { s.rules.cyclic = s.rules.reversible = false; }},
      {"matching.transposed: true", [](Setup& s) { s.rules.transposed = s.rules.notes; }},
      {"layout.omit_missing: false", [](Setup& s) { s.layout.omit_missing = false; }},
      {"layout.missing: \"\"", [](Setup& s) { s.layout.missing = ""; }},
      {"layout.omit_missing: true", [](Setup& s) { s.layout.omit_missing = true; }},
      {"layout.merge: union", [](Setup& s) { s.layout.merge = Merge::united; }},
      {"layout.merge: pairs", [](Setup& s) { s.layout.merge = Merge::pairs; }}};
  for (const char* separator : {" ", ",", ", ", ";", "\n"}) {
    all.emplace_back("layout.separator: \"" + replaced(separator, "\n", "\\n") + "\"",
                     [=](Setup& s) { s.layout.separator = separator; });
  }
  for (std::size_t i = 0; const char* answer : {"position", "presence", "count", "all"}) {
    all.emplace_back(
        std::string("matching.answer: ") + answer,
        [wanted = static_cast<AnswerKind>(i++)](Setup& s) { s.rules.answer = wanted; });
  }
  constexpr std::size_t most_lines = 8;
  std::set<std::string> lines;
  for (const std::string_view line : split(output, "\n")) {
    if (lines.size() < most_lines && line.size() < 40) lines.emplace(trim(line));
  }
  for (const std::string& line : lines) {
    all.emplace_back("layout.missing: \"" + line + "\"",
                     [=](Setup& s) { s.layout.missing = line; });
    all.emplace_back("layout.found: \"" + line + "\"", [=](Setup& s) { s.layout.found = line; });
  }
  all.emplace_back("layout.compare: words", [](Setup& s) { s.layout.by_words = true; });
  return all;
}

}  // namespace

Text reconciling_key(const Setup& setup, const Cases& cases, std::string_view output) {
  // What suits the answer must follow when that is changed.
  Setup plain = setup;
  const Layout usual = layout::completed({.merge = setup.layout.merge}, setup.rules);
  if (plain.layout.found == usual.found) plain.layout.found.reset();
  if (plain.layout.missing == usual.missing) plain.layout.missing.reset();
  for (const auto& [key, change] : changes_for(output)) {
    Setup changed = plain;
    change(changed);
    try {
      require_readable_answers(changed);
    } catch (const BadInput&) {
      continue;  // that key does not go with the others
    }
    const Matching other(changed);
    Test test{cases};
    for (const TestCase& fields : cases)
      test.answers.push_back(other.answer_to(other.case_in(fields)));
    if (other.check(test, output).mismatches.empty()) return verbatim(key);
  }
  return {};
}

}  // namespace pedra::judge::matching
