#include "workloads.h"

#include <algorithm>
#include <fstream>
#include <random>
#include <stdexcept>
#include <vector>

#include "reference/layout/template.h"
#include "reference/notes/notes.h"

namespace pedra::bench {
namespace {

std::string random_word(const std::string& alphabet, std::size_t size, std::mt19937& random) {
  std::string word(size, 0);
  for (char& letter : word) letter = alphabet[random() % alphabet.size()];
  return word;
}

std::string random_pattern(const Workload& workload, const std::string& text,
                           std::mt19937& random) {
  const Rules& rules = workload.rules;
  const std::size_t size = 4 + random() % (text.size() < 1000 ? 9 : 37);
  if (random() % 2 == 0) return random_word(workload.alphabet, size, random);
  std::string pattern = text.substr(random() % (text.size() - size), size);
  if (rules.reversible && random() % 2 == 0) std::ranges::reverse(pattern);
  for (std::size_t i = 0; i < rules.errors(); ++i) pattern[random() % size] = workload.alphabet[0];
  for (std::size_t i = 0; rules.wildcard != 0 && i < size / 4; ++i)
    pattern[random() % size] = rules.wildcard;
  return pattern;
}

}  // namespace

std::span<const Workload> workloads() {
  using enum AnswerKind;
  using enum CaseList;
  // Each letter about as often as in English.
  static const std::string prose =
      "                  eeeeeeeeeetttttttaaaaaaooooooiiiiiinnnnnnsssssrrrrrhhhhhdddllluuccmmwwffg"
      "gyppbvk,.TAI'";
  static const std::vector<Workload> table = {
      {"find", "find", "extends: find", {false, false}},
      {"count", "count", "extends: count", {false, false}},
      {"find-all", "find-all", "extends: find-all", {false, false}},
      {"stones", "stones", "extends: stones", {}},
      {"wildcards", "wildcards", "extends: wildcards", {.reversible = false, .wildcard = '?'}},
      {"mismatches", "mismatches", "extends: mismatches", {.reversible = false, .mismatches = 2}},
      {"edits", "edits", "extends: edits", {.reversible = false, .edits = 2}},
      {"10 patterns",
       "many-patterns",
       "extends: many-patterns",
       {.reversible = false, .max_patterns = 10},
       {.one_case = "{text}\n{pattern_count}\n{patterns}"}},
      {"1,000 patterns",
       "many-patterns",
       "extends: many-patterns",
       {.reversible = false, .max_patterns = 1000},
       {.one_case = "{text}\n{pattern_count}\n{patterns}"}},
      {"melodies",
       "melodies",
       "extends: melodies",
       {.reversible = false, .notes = true},
       {until_line, "0 0", "{n} {m}\n{text}\n{pattern}"},
       std::string(notes::kLetters)},
      {"text first, DNA",
       "text-first",
       R"({extends: count, matching: {alphabet: ACGT},
           layout: {cases: until-end, case: "{text}\n{pattern}"}})",
       {false, false},
       {until_end, "", "{text}\n{pattern}"},
       "ACGT"},
      {"a last line",
       "terminator",
       R"({extends: find, layout: {cases: "until #"}})",
       {false, false},
       {until_line, "#"}},
      {"one to a line, 0 and 1",
       "one-to-a-line",
       R"({extends: find-all, matching: {alphabet: "01"},
           layout: {cases: until-end, case: "{m}\n{pattern}\n{text}", found: "{position}",
                    omit_missing: true, base: 0}})",
       {false, false},
       {until_end, "", "{m}\n{pattern}\n{text}"},
       "01"},
      {"prose",
       "prose",
       R"({extends: find-all, matching: {alphabet: text},
           layout: {cases: until-end, case: "{pattern}\n{text}"}})",
       {false, false},
       {until_end, "", "{pattern}\n{text}"},
       prose},
      {"library: find", "find", nullptr, {false, false, position}},
      {"library: count", "count", nullptr, {false, false, count}},
      {"library: stones", "stones", nullptr, {}},
  };
  return table;
}

void write_input(const std::string& path, const Workload& workload, std::size_t cases,
                 std::size_t text_size, unsigned seed) {
  std::mt19937 random(seed);
  const layout::Template pieces = layout::case_templates(workload.layout).front();
  std::ofstream file(path);
  if (workload.layout.cases == CaseList::counted) file << cases << '\n';
  for (std::size_t i = 0; i < cases; ++i) {
    Case item{.text = random_word(workload.alphabet, text_size, random)};
    std::vector<std::string> patterns(workload.rules.max_patterns);
    for (std::string& pattern : patterns) pattern = random_pattern(workload, item.text, random);
    item.set_patterns(std::move(patterns));
    std::string lines;
    layout::write_case(pieces, workload.rules, item, lines);
    file << lines;
  }
  if (workload.layout.cases == CaseList::until_line) file << workload.layout.last_line << '\n';
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

}  // namespace pedra::bench
