#include "inputs.h"

#include <algorithm>
#include <bit>
#include <set>

#include "promises.h"

namespace pedra::testsets {
namespace {

// Outside `limits`, a quadratic program in Python has time for the words of one file.
constexpr std::size_t longest_usual_word = 300;
constexpr std::size_t usual_file_letters = 5000;
constexpr std::size_t most_usual_items = 20;  // patterns or intervals in a case

std::size_t most_pattern_letters(const Setup& setup) {
  return setup.rules.max_total > 0 ? setup.rules.max_total
                                   : std::max<std::size_t>(500'000, setup.bounds.max_pattern);
}

// The text first, and then the patterns. Bit i of `cuts` ends a word after letter i.
Case cut_into_words(const Setup& setup, const std::string& letters, unsigned cuts) {
  std::vector<std::string> words(1);
  for (std::size_t i = 0; i < letters.size(); ++i) {
    words.back() += letters[i];
    if ((cuts >> i & 1U) != 0) words.emplace_back();
  }
  Case item = setup.case_of("", "");
  if (setup.has_field("{text}")) {
    item.text = words.front();
    words.erase(words.begin());
  }
  if (!words.empty()) item.set_patterns(std::move(words));
  const std::size_t n = setup.has_field("{intervals}") ? item.text.size() : 0;
  for (std::size_t length = n; length > 0; --length) {
    for (std::size_t last = length; last <= n && item.intervals.size() < setup.rules.max_intervals;
         ++last)
      item.intervals.emplace_back(last + 1 - length, last);
  }
  return item;
}

// Drafts the cases of one group.
struct CaseMaker {
  const Setup& setup;
  Draft draft;
  Random& random = draft.random;
  const bool has_text = setup.has_field("{text}");
  const std::size_t longest = longest_word(setup);

  // With the last length a pattern's longest.
  std::vector<std::string> relatives(const std::string& word, std::size_t count, std::size_t most) {
    std::vector<std::string> patterns;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t length = random.one_in(2) ? most : random.magnitude(1, most);
      std::string& pattern = patterns.emplace_back(relative_of(draft, word, length));
      for (std::size_t left = setup.rules.wildcard != 0 ? random.magnitude(0, length) : 0; left > 0;
           --left)
        pattern[random.below(length)] = setup.rules.wildcard;
    }
    return patterns;
  }

  void add_intervals(Case& item, std::size_t count) {
    const std::size_t n = item.text.size();
    for (std::size_t i = 0; i < count && setup.has_field("{intervals}"); ++i) {
      const std::size_t some = random.magnitude(1, n);
      const std::size_t length = random.one_in(2) ? some : n + 1 - some;
      const std::size_t last = random.one_in(8) ? n : random.between(length, n);
      item.intervals.emplace_back(last + 1 - length, last);
    }
  }

  // Takes out what the promises forbid, and chooses k.
  Case finished(Case item) {
    for (std::string* word : {&item.text, &item.pattern}) {
      if (word->starts_with(' ')) word->front() = setup.bounds.alphabet.front();
      if (word->ends_with(' ')) word->back() = setup.bounds.alphabet.front();
    }
    std::vector<std::string> patterns = item.patterns();
    for (const std::size_t i : patterns_with(setup, item, ruled_out(setup))) patterns[i].clear();
    std::erase_if(patterns, [](const std::string& one) {
      return one.empty() || one.starts_with(' ') || one.ends_with(' ');
    });
    if (!patterns.empty()) item.set_patterns(std::move(patterns));
    const auto [least, most] = range_of_k(setup, item);
    item.errors = random.one_in(6) ? most : random.magnitude(least, most);
    return item;
  }

  Case around(const std::string& word, std::size_t patterns, std::size_t intervals) {
    Case item = setup.case_of(has_text ? "" : word, has_text ? word : "");
    if (setup.has_patterns() && (has_text || patterns > 1)) {
      item.set_patterns(
          relatives(word, patterns,
                    std::max<std::size_t>(1, std::min({word.size(), setup.bounds.max_pattern,
                                                       most_pattern_letters(setup) / patterns}))));
    }
    add_intervals(item, intervals);
    return item;
  }

  Case usual(const std::string& word) {
    const std::size_t patterns =
        random.magnitude(1, std::min(setup.rules.max_patterns, most_usual_items));
    Case item = around(word, patterns,
                       random.between(1, std::min(setup.rules.max_intervals, most_usual_items)));
    // The second word may be the longer one.
    if (has_text && item.pattern_count() == 1 && !item.pattern.empty() && item.intervals.empty() &&
        random.one_in(4) && !setup.promises.pattern_fits &&
        word.size() <= setup.bounds.max_pattern && setup.rules.wildcard == 0)
      std::swap(item.pattern, item.text);
    return finished(std::move(item));
  }

  Cases usual_cases(std::string (*family)(Draft&, std::size_t)) {
    const std::size_t most = std::min(longest, longest_usual_word);
    Cases cases;
    for (std::size_t left = setup.is_single() ? 30 : 200; left > 0; --left)
      cases.push_back(usual(family(draft, random.magnitude(std::min<std::size_t>(most, 5), most))));
    return cases;
  }

  Cases samples() {
    Cases cases;
    for (std::size_t i = 0; i < 40; ++i) {
      const Word word = i % 2 == 0 ? Word::zimin : Word::fibonacci;
      const std::string text = plain_word(setup, word, std::min(longest, 7 - i / 2 % 4));
      cases.push_back(finished(around(text, std::min<std::size_t>(setup.rules.max_patterns, 3),
                                      std::min<std::size_t>(setup.rules.max_intervals, 3))));
    }
    return cases;
  }

  Cases small_words() {
    const bool has_one_word = !has_text ? setup.rules.max_patterns == 1 : !setup.has_patterns();
    const std::size_t fewer =
        has_one_word ? 0 : std::min<std::size_t>(setup.rules.max_patterns, 2) + 1;
    const std::string& alphabet = setup.bounds.alphabet;
    // Tables are too short at their end, so the third is the last letter.
    std::string three = alphabet.size() > 3 ? alphabet.substr(0, 2) + alphabet.back() : alphabet;
    if (setup.rules.wildcard != 0) three.back() = setup.rules.wildcard;
    // A few signs, such as brackets, may each have a meaning.
    const std::string more = alphabet.substr(0, alphabet.size() <= 6 ? 6 : 4);
    Cases cases;
    for (const auto& [kinds, letters] :
         {std::pair(alphabet.substr(0, 2), 9 - fewer), {three, 6 - fewer / 2}, {more, 4}})
      std::ranges::move(every_small_case(setup, kinds, letters), std::back_inserter(cases));
    for (Case& item : cases) item = finished(std::move(item));
    if (!setup.is_single()) return cases;
    // Each takes a run: the very smallest, and some of the rest.
    constexpr std::size_t smallest = 20;
    const auto rest = std::span(cases).subspan(std::min(cases.size(), smallest));
    random.shuffle(rest);
    cases.resize(std::min(cases.size(), 3 * smallest));
    return cases;
  }

  Cases random_words() {
    Cases cases = usual_cases(random_word);
    const std::string& alphabet = setup.bounds.alphabet;
    const std::string both_ways = alphabet + std::string(alphabet.rbegin(), alphabet.rend());
    cases.push_back(usual(both_ways.substr(0, longest)));
    return cases;
  }

  Cases largest() {
    using enum Word;
    const std::size_t intervals = setup.rules.max_intervals;
    const std::size_t most_patterns =
        std::min(setup.rules.max_patterns, most_pattern_letters(setup));
    Cases cases;
    // As many patterns as may be, or fewer that are longer.
    const auto add = [&](const std::string& word) -> Case& {
      const std::size_t fewer =
          static_cast<std::size_t>(std::bit_width(most_patterns)) * (cases.size() % 3) / 2;
      return cases.emplace_back(
          around(word, std::max<std::size_t>(most_patterns >> fewer, 1), intervals));
    };
    for (const auto& [text, pattern, divisor] : {std::tuple(one_letter, one_letter, 2UL),
                                                 {one_letter, odd_middle, 1},
                                                 {one_letter, odd_last, 2},
                                                 {odd_first, odd_last, 1},
                                                 {odd_last, odd_middle, 2},
                                                 {alternating, alternating, 1},
                                                 {fibonacci, fibonacci, 2},
                                                 {thue_morse, thue_morse_twin, 1}}) {
      const bool is_a_pair = has_text && setup.has_patterns() && setup.rules.max_patterns == 1;
      if (text == thue_morse && setup.allows_hashing) continue;
      if (text == one_letter && pattern != one_letter && !is_a_pair) continue;
      Case& item = add(plain_word(setup, text, longest));
      if (is_a_pair)
        item.pattern =
            plain_word(setup, pattern, std::min(setup.bounds.max_pattern, longest / divisor));
    }
    add(palindromic_word(draft, longest));
    add(random.word(palette(draft, 2), longest));
    add(random.word(setup.bounds.alphabet, longest));
    if (has_text && setup.has_patterns() && setup.bounds.max_pattern > longest)
      add(plain_word(setup, one_letter, longest)).pattern =
          random_word(draft, setup.bounds.max_pattern);
    for (Case& item : cases) item = finished(std::move(item));
    return cases;
  }
};

struct InputPlan {
  std::string_view name;
  double weight;
  Cases (*make)(CaseMaker&);
};

constexpr auto input_plans = std::to_array<InputPlan>({
    {"sample", 0, [](CaseMaker& maker) { return maker.samples(); }},
    {small_words_group, 25, [](CaseMaker& maker) { return maker.small_words(); }},
    {"periodic", 20, [](CaseMaker& maker) { return maker.usual_cases(repetitive_word); }},
    {"palindromes", 15, [](CaseMaker& maker) { return maker.usual_cases(palindromic_word); }},
    {"random", 15, [](CaseMaker& maker) { return maker.random_words(); }},
    {"limits", 25, [](CaseMaker& maker) { return maker.largest(); }},
});

std::size_t letters_in(const Case& item) { return item.text.size() + item.pattern_letters(); }

// In their order. The first file has up to so many letters, and each has room for more.
std::vector<Test> in_files(const Setup& setup, Cases cases, std::size_t letters) {
  std::vector<Test> files;
  Totals totals;
  for (Case& item : cases) {
    const Totals own = totals_of(setup, item);
    totals = totals + own;
    if (files.empty() || totals.text + totals.pattern > letters || !fits_in_a_file(setup, totals)) {
      if (!files.empty()) letters = std::min(6 * letters, usual_file_letters);
      files.emplace_back();
      totals = own;
    }
    files.back().cases.push_back(std::move(item));
  }
  return files;
}

}  // namespace

std::vector<std::string> input_group_names() {
  std::vector<std::string> names;
  for (const InputPlan& plan : std::span(input_plans).subspan(1)) names.emplace_back(plan.name);
  return names;
}

Group generate_inputs(const Setup& setup, const std::string& group, std::uint64_t seed) {
  if (std::ranges::count(setup.dropped, group) > 0) return {};
  const InputPlan& plan = *std::ranges::find(input_plans, group, &InputPlan::name);
  CaseMaker maker{setup, {setup.bounds, {MatchKind::plain}, Random(seed, group)}};
  Cases cases = plan.make(maker);
  std::set<Case> seen;
  std::erase_if(cases, [&](const Case& item) {
    return !is_legal_input(setup, item) || !seen.insert(item).second;
  });
  Group made{group, plan.weight, true};
  if (group == "sample") {
    for (std::size_t i = 0; i < cases.size(); ++i) {
      Cases& file = made.tests.emplace_back(Test{{cases[i], cases[(i + 1) % cases.size()]}}).cases;
      if (setup.is_single() || !broken_by(setup, file).empty()) file.pop_back();
    }
    return made;
  }
  std::ranges::stable_sort(cases, {}, letters_in);
  // The rows of a table rise with the length, and so would hide what an earlier case leaves there.
  for (std::size_t i = 1; i + 1 < cases.size() && !setup.is_single(); i += 4)
    std::swap(cases[i], cases[maker.random.between(i, std::min(cases.size() - 1, 4 * i))]);
  // Shrinking starts from the smallest file that fails, which should have the smallest words.
  made.tests = thinned(
      in_files(setup, std::move(cases), group == small_words_group ? 20 : usual_file_letters));
  return made;
}

std::size_t longest_word(const Setup& setup) {
  const bool is_short = (ruled_out(setup) & skill::long_text) != 0;
  const std::size_t limit = setup.has_field("{text}")
                                ? setup.bounds.max_text
                                : std::min(setup.bounds.max_pattern, most_pattern_letters(setup));
  return is_short ? std::min(limit, short_text) : limit;
}

std::pair<std::size_t, std::size_t> range_of_k(const Setup& setup, const Case& item) {
  const std::size_t errors = setup.rules.errors();
  if (!setup.errors_vary()) return {errors, errors};
  if (errors > 0) return {0, errors};
  return {1,
          std::max<std::size_t>(1, item.text.empty() ? item.pattern_letters() : item.text.size())};
}

void fit_numbers(const Setup& setup, Case& item) {
  const auto [least, most] = range_of_k(setup, item);
  item.errors = std::clamp(item.errors, least, most);
  for (auto& [first, last] : item.intervals) {
    last = std::max<std::size_t>(1, std::min(last, item.text.size()));
    first = std::min(first, last);
  }
}

bool is_legal_input(const Setup& setup, const Case& item) {
  const auto is_bare = [](const std::string& word) {
    return !word.starts_with(' ') && !word.ends_with(' ');
  };
  const char wildcard = setup.rules.wildcard;
  const bool has_a_stray = setup.bounds.alphabet.find(wildcard) == std::string::npos &&
                           item.text.find(wildcard) != std::string::npos;
  return !has_a_stray && is_bare(item.text) && is_bare(item.pattern) &&
         std::ranges::all_of(item.more_patterns, is_bare) && is_legal(setup, item);
}

Cases every_small_case(const Setup& setup, std::string_view alphabet, std::size_t letters) {
  const std::size_t patterns =
      setup.has_patterns() ? std::min<std::size_t>(setup.rules.max_patterns, 2) : 0;
  // Without a text there is room for a third pattern.
  const std::size_t most_cuts = setup.has_field("{text}") || patterns == 2 ? patterns : 0;
  Cases cases;
  std::vector<std::string> words(1);
  for (std::size_t length = 1; length <= letters; ++length) {
    for (const std::string& shorter : std::exchange(words, {})) {
      for (const char letter : alphabet) words.push_back(shorter + letter);
    }
    for (unsigned cuts = 0; cuts < 1U << (length - 1); ++cuts) {
      if (static_cast<std::size_t>(std::popcount(cuts)) > most_cuts) continue;
      for (const std::string& word : words) {
        Case item = cut_into_words(setup, word, cuts);
        item.errors = range_of_k(setup, item).first;
        if (is_legal_input(setup, item)) cases.push_back(std::move(item));
      }
    }
  }
  return cases;
}

std::string plain_word(const Setup& setup, Word word, std::size_t length) {
  return word_of(word, setup.bounds.alphabet, length);
}

Case scaled_case(const Setup& setup, Word text, Word pattern, std::size_t size,
                 std::size_t largest) {
  const auto scaled = [&](std::size_t most) {
    return std::max<std::size_t>(1, most * size / largest);
  };
  Case item = setup.case_of("", setup.has_field("{text}") ? plain_word(setup, text, size) : "");
  if (setup.has_patterns())
    item.pattern = plain_word(
        setup, pattern,
        scaled(std::min(setup.bounds.max_pattern, item.text.empty() ? largest : largest / 2)));
  if (setup.has_field("{intervals}"))
    item.intervals.assign(scaled(std::min(setup.rules.max_intervals, largest)), {size / 4, size});
  if (setup.rules.errors() == 0) item.errors = size / 2;
  return item;
}

}  // namespace pedra::testsets
