// Cuts a program's output into the answers to its cases.
#include <utility>

#include "judge/basics/text/ascii.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

std::size_t lines_in(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n')) +
         (text.empty() || text.ends_with('\n') ? 0 : 1);
}

std::string_view take_lines(std::string_view& text, std::size_t count) {
  std::size_t end = 0;
  for (; count > 0 && end < text.size(); --count)
    end = std::min(text.find('\n', end), text.size() - 1) + 1;
  return std::exchange(text, text.substr(end)).substr(0, end);
}

std::string_view take_words(std::string_view& text, std::size_t count) {
  constexpr std::string_view blanks = " \t\r\n";
  std::size_t end = 0;
  for (; count > 0 && end < text.size(); --count)
    end = std::min(text.find_first_of(blanks, text.find_first_not_of(blanks, end)), text.size());
  return std::exchange(text, text.substr(end)).substr(0, end);
}

std::optional<Mismatch> mismatch_in(const Matching& task, const Test& test, std::size_t index,
                                    std::string_view printed) {
  const std::string& answer = test.answers[index];
  if (printed.substr(0, printed.size() - (printed.ends_with('\n') ? 1 : 0)) == answer ||
      task.form.canonical(printed) == task.form.canonical(answer))
    return std::nullopt;
  const auto fault = task.fault_in(task.case_in(test.cases[index]), printed);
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
    found.mismatches.push_back(std::move(*wrong));
    found.may_be_cut = printed.size() <= blanks_at_the_end;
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
    if (!task.setup.is_single()) wrong->symptom = wrong_output;
    if (cases > 1)
      wrong->remark = tr("the output first differs here, and the cause may be in the case before");
    return {.answers = cases,
            .mismatches = {std::move(*wrong)},
            .may_be_cut = true,
            .is_in_doubt = cases > 1};
  }
  return {cases};
}

struct Sifted {
  std::string kept;  // the answers, without what stands before them in their lines
  std::size_t answers = 0;
  std::size_t others = 0;  // lines that are neither answers nor empty
  bool is_whole = true;    // all was read
};

Sifted sift(const Matching& task, const Test& test, std::string_view printed) {
  Case all_patterns = task.case_in(test.cases.front());
  for (const TestCase& fields : std::span(test.cases).subspan(1))
    std::ranges::move(task.case_in(fields).patterns(),
                      std::back_inserter(all_patterns.more_patterns));
  // A line that is no answer may be read far before that shows, so there is a bound on both.
  const std::size_t most_others = 200 + 20 * test.cases.size();
  const std::size_t most_read = (1 << 20) + 2 * task.write_output(test).size();
  Sifted sifted{.is_whole = printed.size() <= most_read};
  printed = printed.substr(0, most_read);
  for (std::size_t replies = 0; !printed.empty() && sifted.others < most_others;) {
    const char* const indent = task.form.layout.by_words ? " \t\r\n" : " \t";
    printed.remove_prefix(std::min(printed.find_first_not_of(indent), printed.size()));
    const std::string_view before = printed;
    if (task.form.read(printed, all_patterns, {.pattern = replies}) &&
        printed.size() < before.size()) {
      const std::string_view reply = before.substr(0, before.size() - printed.size());
      sifted.kept += reply;
      ++replies;
      if (!trim(reply).empty()) ++sifted.answers;
    } else if (!trim(take_lines(printed, 1)).empty()) {
      ++sifted.others;
    }
  }
  sifted.is_whole &= printed.empty();
  return sifted;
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

Shape Matching::shape_of(const Test& test, std::string_view printed) const {
  const Sifted sifted = sift(*this, test, printed);
  if (sifted.answers == 0 || sifted.answers < sifted.others) return Shape::other;
  const bool is_whole = form.has_fixed_lines()
                            ? lines_in(sifted.kept) == lines_in(write_output(test))
                            : sifted.answers >= sift(*this, test, write_output(test)).answers;
  return sifted.others == 0 && is_whole ? Shape::all_answers : Shape::some_answers;
}

// Only where the number of lines proves that nothing was dropped which was meant as an answer.
std::optional<std::string> Matching::tidied(const Test& test, std::string_view printed) const {
  if (!form.has_fixed_lines() || check(test, printed).mismatches.empty()) return std::nullopt;
  Sifted sifted = sift(*this, test, printed);
  if (!sifted.is_whole || lines_in(sifted.kept) != lines_in(write_output(test)) ||
      form.canonical(sifted.kept) == form.canonical(printed))
    return std::nullopt;
  return std::move(sifted.kept);
}

}  // namespace pedra::judge::matching
