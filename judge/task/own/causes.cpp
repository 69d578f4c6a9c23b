// What further runs can tell of a failure, where only the layout and the right answers are known.
#include <charconv>

#include "programs.h"
#include "reference/layout/template.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge::own {
namespace {

// The answer with so much added to each of its whole numbers.
std::string with_numbers_moved(std::string_view answer, long long by) {
  std::string moved;
  for (const std::string_view word : split(answer, " \t\r\n")) {
    long long number = 0;
    const bool is_number = std::from_chars(word.begin(), word.end(), number).ptr == word.end();
    moved +=
        (is_number && number < INT64_MAX / 2 && number > INT64_MIN / 2 ? std::to_string(number + by)
                                                                       : std::string(word)) +
        " ";
  }
  return moved;
}

struct Inquiry {
  const Programs& programs;
  const TryCases& run;
  const Inputs& inputs = *programs.inputs();

  // Absent if the file is not legal.
  std::optional<Evidence> outcome(const testsets::Cases& file) const {
    const Cases legal = inputs.legal_among({file});
    if (legal.empty() || !programs.objection_to(legal[0][0]).empty()) return std::nullopt;
    return run(legal);
  }
  bool passes(const testsets::Cases& file) const {
    return outcome(file).value_or(Evidence()).accepted;
  }
  bool fails(const testsets::Cases& file) const {
    return outcome(file).value_or(Evidence()).failures > 0;
  }

  std::optional<Diagnosis> earlier_cases(const testsets::Cases& file) const {
    constexpr std::size_t most_tried = 4;
    if (file.size() > most_tried ||
        !std::ranges::all_of(file, [&](const Case& item) { return passes({item}); }))
      return std::nullopt;
    return Diagnosis{"earlier_lines",
                     tr("Alone in a file, each of these cases is answered correctly.") +
                         tr("Look for something that is not reset between cases.")};
  }

  std::optional<Diagnosis> other_base(const std::string& input, const std::string& printed) const {
    for (const long long by : {1, -1}) {
      const auto is_moved = [&](const std::string& given,
                                const std::optional<std::string>& output) {
        return output && !difference({}, with_numbers_moved(programs.solve(given), by), *output);
      };
      if (!is_moved(input, printed)) continue;
      std::size_t agreeing = 0;
      for (const auto& [file, none] : testsets::generate_inputs(inputs.setup, "sample", 0).tests) {
        const std::optional<Evidence> seen = outcome(file);
        if (!seen) continue;
        if (!is_moved(inputs.write(file), seen->printed)) return std::nullopt;
        if (++agreeing < 4) continue;
        return Diagnosis{
            .kind = "wrong_base",
            .explanation =
                (by > 0 ? tr("Each number is one too large, here and on other inputs.")
                        : tr("Each number is one too small, here and on other inputs.")) +
                tr("Check whether the statement counts from 0 or from 1."),
            .predicts_output = true};
      }
    }
    return std::nullopt;
  }

  std::optional<Diagnosis> particular_letters(const Case& item) const {
    const std::string& alphabet = inputs.setup.bounds.alphabet;
    const std::string used = letters_used({item}, alphabet);
    constexpr std::size_t most_named = 3;
    if (used.size() > most_named || 4 * used.size() > alphabet.size()) return std::nullopt;
    for (const std::size_t first : {alphabet.size() / 4, alphabet.size() / 2}) {
      if (!passes(with_letters_from({item}, alphabet, first))) return std::nullopt;
    }
    std::vector<std::string> names;
    for (const char letter : used)
      names.push_back('"' + layout::written(inputs.setup.rules, {&letter, 1}) + '"');
    const bool has_the_last = used.back() == alphabet.back() && !inputs.setup.bounds.has_spaces();
    return Diagnosis{
        "symbols",
        tr("Your program is right on the same input with other letters. Check how it treats: {}.",
           join(names)) +
            (has_the_last ? tr("A table with a place for each letter may be too short.") : Text())};
  }

  std::optional<Diagnosis> long_text(const Case& item) const {
    constexpr std::size_t unremarkable = 16;
    const std::size_t n = item.text.size();
    const auto with_text = [&](testsets::Word word, std::size_t length) {
      Case other = item;
      other.text = plain_word(inputs.setup, word, length);
      return testsets::Cases{other};
    };
    if (n <= unremarkable) return std::nullopt;
    for (const auto word : {testsets::Word::one_letter, testsets::Word::alternating}) {
      // A fault that comes and goes with the length is no limit.
      if (!fails(with_text(word, n)) || passes(with_text(word, n + 1)) ||
          !passes(with_text(word, n - 1)) || !passes(with_text(word, n - 2)))
        continue;
      return Diagnosis{"text_length",
                       tr("Your program starts to fail on texts of {} letters: it was right on "
                          "similar cases with {}.",
                          n, n - 1) +
                           tr("Look at the size of your buffers and of your integer types."),
                       n - 1};
    }
    return std::nullopt;
  }
};

}  // namespace

std::optional<Diagnosis> diagnose(const Programs& programs, const std::string& input,
                                  const Mismatch& failure, const TryCases& run) {
  // Time, memory and output grow with the size, and have no sharp limit.
  if (failure.symptom > Symptom::crash) return std::nullopt;
  const Inquiry inquiry{programs, run};
  const testsets::Cases file = programs.inputs()->read(input);
  if (file.size() > 1) return inquiry.earlier_cases(file);
  std::optional<Diagnosis> cause = inquiry.other_base(input, failure.printed.value_or(""));
  if (!cause) cause = inquiry.particular_letters(file.front());
  return cause ? cause : inquiry.long_text(file.front());
}

}  // namespace pedra::judge::own
