// Cuts a program's output into the answers to its cases.
#include <utility>

#include "judge/basics/text/ascii.h"
#include "lines.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

std::string_view take_words(std::string_view& text, std::size_t count) {
  constexpr std::string_view blanks = " \t\r\n";
  std::size_t end = 0;
  for (; count > 0 && end < text.size(); --count)
    end = std::min(text.find_first_of(blanks, text.find_first_not_of(blanks, end)), text.size());
  return std::exchange(text, text.substr(end)).substr(0, end);
}

std::optional<Mismatch> mismatch_in(const Matching& task, const Test& test, std::size_t index,
                                    std::string_view printed) {
  const bool is_as_stored = !task.form.numbers_cases();
  const std::string numbered = is_as_stored ? "" : task.answer_at(test, index);
  const std::string& answer = is_as_stored ? test.answers[index] : numbered;
  if (printed.substr(0, printed.size() - (printed.ends_with('\n') ? 1 : 0)) == answer ||
      task.form.canonical(printed) == task.form.canonical(answer))
    return std::nullopt;
  const auto fault = task.fault_in(task.case_in(test.cases[index]), printed, index + 1);
  if (!fault) return std::nullopt;
  if (task.form.layout.by_words) printed = trim(printed);
  return Mismatch{index, start_of_output(printed), fault->symptom,
                  fault->symptom == Symptom::malformed, fault->remark};
}

Differences check_by_lines(const Matching& task, const Test& test, std::string_view printed) {
  Differences found;
  const std::size_t blanks_at_the_end = printed.size() - (printed.find_last_not_of(" \t\r\n") + 1);
  for (; found.answers < test.cases.size(); ++found.answers) {
    const std::size_t due =
        1 + static_cast<std::size_t>(std::ranges::count(test.answers[found.answers], '\n'));
    const std::string_view lines = take_lines(printed, due);
    std::optional<Mismatch> wrong = mismatch_in(task, test, found.answers, lines);
    if (!wrong) continue;
    const bool is_complete = lines.ends_with('\n') && wrong->symptom != Symptom::malformed;
    found.may_be_cut = !is_complete && printed.size() <= blanks_at_the_end;
    found.mismatches.push_back(std::move(*wrong));
    if (lines_in(lines) == due) continue;
    if (lines.empty()) found.mismatches.back() = {found.answers};
    if (task.form.may_be_blank() && found.mismatches.size() > 1)
      found.mismatches.front().remark =
          tr("a line is missing: where nothing matches, write an empty one");
    return found;
  }
  if (trim(printed).empty()) return found;
  printed = trim(printed);
  found.mismatches.push_back({found.answers++, start_of_output(take_lines(printed, 1))});
  return found;
}

// Each case takes as many lines or words as its right answer has, and the last takes the rest.
// After the first difference nothing more can be said.
Differences check_in_turn(const Matching& task, const Test& test, std::string_view printed) {
  const std::size_t cases = test.cases.size();
  for (std::size_t i = 0; i < cases; ++i) {
    const std::string& answer = test.answers[i];
    std::string_view part = printed;
    if (i + 1 < cases && task.form.layout.by_words) {
      part = take_words(printed, split(answer, " \t\r\n").size());
    } else if (i + 1 < cases) {
      part = take_lines(
          printed, answer.empty() && task.form.layout.omit_missing ? 0 : lines_in(answer + "\n"));
    }
    std::optional<Mismatch> wrong = mismatch_in(task, test, i, part);
    if (!wrong) continue;
    if (cases == 1) {
      wrong->precise = wrong->symptom;
    } else {
      wrong->remark =
          i == 0
              ? tr("the output first differs here, and what was printed may belong to a later case")
              : tr("the output first differs here, and the cause may be in the case before");
    }
    if (!task.setup.is_single()) wrong->symptom = wrong_output;
    return {.answers = cases,
            .mismatches = {std::move(*wrong)},
            .may_be_cut = true,
            .is_in_doubt = cases > 1};
  }
  return {cases};
}

}  // namespace

Differences Matching::check(const Test& test, std::string_view printed) const {
  if (trim(printed).empty() && !form.may_be_blank() && !trim(write_output(test)).empty())
    return {0, {{0}}};
  Differences found = form.has_fixed_lines() ? check_by_lines(*this, test, printed)
                                             : check_in_turn(*this, test, printed);
  // The answers come from vector code that differs with the CPU and the compiler. Nobody is failed
  // on one until a plain algorithm agrees.
  const std::size_t first = found.mismatches.empty() ? SIZE_MAX : found.mismatches.front().index;
  if (first < test.cases.size() && rules.max_patterns == 1 && rules.is_exact() &&
      answer_to(case_in(test.cases[first]), Algorithm::kmp) != test.answers[first]) {
    throw JudgeFault(
        tr("two of Pedra's own algorithms disagree on a test, so this build of it is faulty"));
  }
  return found;
}

}  // namespace pedra::judge::matching
