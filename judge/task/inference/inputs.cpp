// Guesses how an input is written. Its first case suggests layouts, and the reader decides.
#include <charconv>
#include <set>

#include "inference.h"
#include "judge/basics/text/pattern.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/cases/reading.h"
#include "judge/task/matching/lines.h"

namespace pedra::judge::inference {
namespace {

using layout::Field;
using InputLines = std::vector<std::string_view>;

// A sample of numbers alone can be read in thousands of ways.
constexpr std::size_t most_templates = 300;
constexpr std::size_t most_inputs = 24;
constexpr std::size_t most_fields = 5;

struct NamedAlphabet {
  std::string name;
  Setup setup;
};

// The smallest first.
const std::vector<NamedAlphabet>& usual_alphabets() {
  static const std::vector<NamedAlphabet> all = [] {
    std::vector<NamedAlphabet> alphabets;
    for (const std::string name : {"01", "ACGT", "ACGTN", "0-9", "a-z", "A-Z", "a-z0-9", "A-Za-z",
                                   "A-Za-z0-9", "!-~", "text", "unicode", "notes"}) {
      alphabets.push_back({name, setup_in("layout: {case: \"{text}\\n{pattern}\"}\n"
                                          "matching: {alphabet: " +
                                          yaml_string(name) + "}")});
    }
    return alphabets;
  }();
  return all;
}

const Setup& setup_with(std::string_view alphabet) {
  return std::ranges::find(usual_alphabets(), alphabet, &NamedAlphabet::name)->setup;
}

std::optional<std::size_t> number_in(std::string_view word) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(word.begin(), word.end(), number);
  return error == std::errc() && end == word.end() ? std::optional(number) : std::nullopt;
}

// Gives a field to each word of an input's first lines, in every way that could be a case.
class CaseTemplates {
 public:
  CaseTemplates(const InputLines& lines, std::size_t first) : lines_(lines) { at_line({}, first); }

  std::vector<Wording> all;

 private:
  struct Draft {
    Wording wording;
    std::size_t fields = 0;
    std::size_t patterns = SIZE_MAX;  // as announced
    bool has_fixed_line = false;

    bool has(std::string_view part) const { return contains(wording.text, part); }
    bool has_patterns() const { return has("{pattern}") || has("{patterns}"); }
    Draft with(std::string_view more, int oddness = 0) const {
      Draft longer = *this;
      longer.wording = {wording.text + std::string(more), wording.oddness + oddness};
      return longer;
    }
  };

  void at_line(const Draft& draft, std::size_t line) {
    const std::string& text = draft.wording.text;
    if (draft.has("{text}") && draft.has_patterns())
      all.push_back({text.substr(0, text.size() - 1), draft.wording.oddness});
    if (line >= lines_.size() || draft.has("\n\n\n")) return;
    const std::string_view words = trim(lines_[line]);
    if (words.empty()) return at_line(draft.with(text.empty() ? "" : "\n"), line + 1);
    at_word(draft, line, words);
    if (const std::string_view label = label_of(words); !label.empty())
      at_word(draft.with(label, 1), line, words.substr(label.size()));
    if (!draft.has_patterns() && draft.patterns > 0)
      at_line(draft.with("{patterns}\n", draft.has("{pattern_count}") ? 0 : 3),
              line + std::min(draft.patterns, lines_.size()));
    if (!draft.has_fixed_line && looks_fixed(lines_[line])) {
      Draft fixed = draft.with(std::string(words) + "\n", 6);
      fixed.has_fixed_line = true;
      at_line(fixed, line + 1);
    }
  }

  // Such as "Text: " or "p = ".
  static std::string_view label_of(std::string_view line) {
    const std::size_t sign = line.substr(0, 16).find_first_of(":=");
    if (sign == std::string_view::npos || split(line.substr(0, sign), " ").size() != 1 ||
        line.find('{') < sign)
      return {};
    const std::size_t end = line.find_first_not_of(' ', sign + 1);
    return end == std::string_view::npos ? "" : line.substr(0, end);
  }

  // It is repeated, or is a rule such as "---".
  bool looks_fixed(std::string_view line) const {
    const auto early = std::span(lines_).first(std::min<std::size_t>(lines_.size(), 40));
    return line.size() <= 40 && !contains(line, "{") &&
           (std::ranges::count(early, line) > 1 || split(line, "-=*#% ").empty());
  }

  // Absent if the word cannot be that field.
  static std::optional<int> oddness_of(Field field, std::string_view word) {
    if (is_word(field)) return number_in(word) ? 4 : 0;
    if (field == Field::wildcard)
      return word.size() == 1 && !number_in(word) ? std::optional(3) : std::nullopt;
    if (!number_in(word)) return std::nullopt;
    return field == Field::k ? 2 : 0;
  }

  void at_word(const Draft& draft, std::size_t line, std::string_view rest) {
    using enum Field;
    if (draft.fields == most_fields) return;
    constexpr std::string_view gaps = " \t,;";
    const std::string_view word = rest.substr(0, rest.find_first_of(gaps, 1));
    const std::size_t next = rest.find_first_not_of(gaps, word.size());
    for (const Field field : {pattern, text, m, n, pattern_count, k, wildcard}) {
      const std::optional<int> oddness = oddness_of(field, word);
      if (!oddness || draft.has(name_of(field)) || (field == pattern && draft.has_patterns()))
        continue;
      Draft longer = draft.with(name_of(field), *oddness);
      ++longer.fields;
      if (field == pattern_count) longer.patterns = *number_in(word);
      if (word == rest || is_word(field)) at_line(longer.with("\n"), line + 1);
      if (next == std::string_view::npos) continue;
      const std::string_view gap = rest.substr(word.size(), next - word.size());
      at_word(longer.with(trim(gap).empty() ? " " : gap), line, rest.substr(next));
    }
  }

  const InputLines& lines_;
};

template <class Odd>
std::vector<Odd> least_odd(std::vector<Odd> all, std::size_t count) {
  std::ranges::stable_sort(all, {}, &Odd::oddness);
  all.resize(std::min(all.size(), count));
  return all;
}

std::vector<Guess> layouts_of_one_file(std::string_view input) {
  const InputLines lines = lines_of(input);
  std::vector<Guess> layouts;
  const auto add = [&](const Wording& wording, CaseList list, std::string_view last_line = "") {
    layouts.push_back({{.layout = {list, std::string(last_line), wording.text}}, wording.oddness});
  };
  const auto first = std::ranges::find_if(lines, [](auto line) { return !line.empty(); });
  if (first == lines.end()) return {};
  if (number_in(trim(*first))) {
    const auto after = static_cast<std::size_t>(first - lines.begin()) + 1;
    for (const Wording& wording : least_odd(CaseTemplates(lines, after).all, most_templates))
      add(wording, CaseList::counted);
  }
  const std::string_view last = trim(lines.back());
  const bool may_end_it = has_match("(?i)^([-0-9 ]{1,12}|[[:punct:] ]{1,8}|end|fim|eof)$", last);
  for (const Wording& wording : least_odd(CaseTemplates(lines, 0).all, most_templates)) {
    add(wording, CaseList::single);
    add(wording, CaseList::until_end);
    if (may_end_it) add(wording, CaseList::until_line, last);
  }
  return layouts;
}

std::vector<Guess> layouts_of_two_files(const std::vector<std::string>& names) {
  std::vector<Guess> layouts;
  for (const char* field : {"{pattern}", "{patterns}"}) {
    for (const std::size_t text : {0U, 1U}) {
      layouts.push_back({{.layout = {.cases = CaseList::single,
                                     .files = {{names.at(0), text == 0 ? "{text}" : field},
                                               {names.at(1), text == 1 ? "{text}" : field}}}}});
    }
  }
  return layouts;
}

// Takes whatever the layout can hold in these letters.
Setup widest(const Layout& layout, std::string_view alphabet) {
  constexpr std::size_t ample = 1'000'000;
  Setup setup = setup_with(alphabet);
  setup.layout = layout;
  setup.bounds.max_pattern = setup.bounds.max_text = ample;
  if (setup.has_field("{patterns}")) setup.rules.max_patterns = ample;
  if (setup.errors_vary()) setup.rules.mismatches = 1000;
  if (setup.wildcard_varies()) setup.rules.wildcard = '?';
  for (const char gap : {',', ';'}) {
    if (contains(layout.one_case, std::string{'}', gap})) std::erase(setup.bounds.alphabet, gap);
  }
  return setup;
}

void make_room(std::size_t& limit, std::size_t size) {
  while (limit < size) limit *= 10;
}

// With the usual limits, or the next that hold the cases.
Setup narrowed(Setup setup, const std::vector<Case>& cases) {
  Rules& rules = setup.rules;
  Bounds& bounds = setup.bounds;
  bounds = {bounds.alphabet};
  rules.max_patterns = std::min<std::size_t>(rules.max_patterns, 1000);
  rules.mismatches = std::min<std::size_t>(rules.mismatches, 1);
  if (setup.wildcard_varies()) rules.wildcard = cases.front().wildcard;
  std::set<char> seen;
  for (const Case& item : cases) {
    seen.insert(item.text.begin(), item.text.end());
    make_room(bounds.max_text, item.text.size());
    make_room(rules.max_patterns, item.pattern_count());
    make_room(bounds.max_pattern, item.errors + 1);
    rules.mismatches = std::max(rules.mismatches, item.errors);
    for (std::string pattern : item.patterns()) {
      make_room(bounds.max_pattern, pattern.size());
      std::erase(pattern, setup.wildcard_varies() ? item.wildcard : rules.wildcard);
      seen.insert(pattern.begin(), pattern.end());
    }
  }
  if (rules.notes) return setup;
  const std::string letters(seen.begin(), seen.end());
  for (const auto& [name, usual] : usual_alphabets()) {
    const std::string& alphabet = usual.bounds.alphabet;
    const bool is_by_chance = alphabet.size() <= 5 && letters.size() + 1 < alphabet.size();
    if (is_by_chance || letters.find_first_not_of(alphabet) != std::string::npos) continue;
    bounds.alphabet = alphabet;
    break;
  }
  return setup;
}

// A sign that patterns have and texts lack. 0 if there is none.
char likely_wildcard(const std::vector<Case>& cases) {
  for (const char sign : std::string_view("?*._#$")) {
    const auto in_text = [&](const Case& item) { return contains(item.text, {&sign, 1}); };
    const auto in_pattern = [&](const Case& item) {
      return contains(joined(item.patterns(), ""), {&sign, 1});
    };
    if (std::ranges::any_of(cases, in_pattern) && std::ranges::none_of(cases, in_text)) return sign;
  }
  return 0;
}

int oddness_of_cases(const Setup& setup, const std::vector<Case>& cases, std::string_view input) {
  const auto fits = [](const Case& item) { return item.pattern.size() <= item.text.size(); };
  const bool has_list = setup.rules.max_patterns > 1;
  const bool is_alone = cases.size() == 1;
  return (is_alone && setup.layout.cases == CaseList::until_end ? 2 : 0) +
         (is_alone && setup.layout.cases == CaseList::until_line ? 6 : 0) +
         (has_list && cases.front().pattern_count() == 1 ? 2 : 0) +
         (std::ranges::any_of(cases, fits) ? 0 : 4) + (setup.bounds.has_spaces() ? 2 : 0) +
         (lines_of(input_of(setup, cases)) == lines_of(input) ? 0 : 1);
}

// Returns whether the input can be read so.
bool try_alphabet(const Guess& layout, std::string_view alphabet, std::string_view input,
                  std::vector<Guess>& guesses) {
  Setup wide = widest(layout.setup.layout, alphabet);
  const auto cases = cases_in(wide, input);
  if (!cases || cases->empty()) return false;
  const auto add = [&](int oddness) {
    const Setup setup = narrowed(wide, *cases);
    try {
      matching::require_readable_cases(setup);
    } catch (const BadInput&) {
      return;
    }
    guesses.push_back({setup, layout.oddness + oddness + oddness_of_cases(setup, *cases, input)});
  };
  const bool may_have_one = !wide.rules.notes && !wide.wildcard_varies();
  const char wildcard = may_have_one ? likely_wildcard(*cases) : '\0';
  add(wildcard == 0 ? 0 : 3);
  if (wildcard == 0) return true;
  wide.rules.wildcard = wildcard;
  add(0);
  return true;
}

}  // namespace

std::vector<std::string_view> lines_of(std::string_view text) {
  const auto without_end = [](std::string_view part) {
    return part.substr(0, part.find_last_not_of(" \t\n") + 1);
  };
  std::vector<std::string_view> lines;
  for (text = without_end(text); !text.empty();)
    lines.push_back(without_end(matching::take_lines(text, 1)));
  return lines;
}

std::vector<Guess> guess_inputs(const Sample& sample) {
  std::vector<Guess> guesses;
  for (const Guess& layout : sample.files.empty() ? layouts_of_one_file(sample.input)
                                                  : layouts_of_two_files(sample.files)) {
    if (try_alphabet(layout, "!-~", sample.input, guesses)) continue;
    try_alphabet(layout, "notes", sample.input, guesses);
    if (!try_alphabet(layout, "text", sample.input, guesses))
      try_alphabet(layout, "unicode", sample.input, guesses);
  }
  return least_odd(std::move(guesses), most_inputs);
}

std::optional<std::vector<Case>> cases_in(const Setup& setup, std::string_view input) {
  std::vector<ByteSource> sources;
  for (const std::string_view file : unbundle(file_names_in(setup.layout), input))
    sources.push_back(source_of(file));
  std::vector<Case> cases;
  try {
    read_cases(sources, setup.rules, setup.bounds, setup.layout,
               [&](const Case& item) { cases.push_back(item); });
  } catch (const InputError&) {
    return std::nullopt;
  }
  return cases;
}

std::string input_of(const Setup& setup, std::span<const Case> cases) {
  return bundle(file_names_in(setup.layout), format_cases(cases, setup.rules, setup.layout));
}

std::string alphabet_of(const Setup& setup) {
  const auto usual = std::ranges::find(usual_alphabets(), setup.bounds.alphabet,
                                       [](const auto& one) { return one.setup.bounds.alphabet; });
  return usual == usual_alphabets().end() ? setup.bounds.alphabet : usual->name;
}

}  // namespace pedra::judge::inference
