// Cuts a program's output into the answers to its cases.
#include <utility>

#include "judge/basics/text/ascii.h"
#include "verdicts.h"

namespace pedra::judge::search {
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

std::optional<Mismatch> mismatch_in(const SearchTask& task, const Test& test, std::size_t index,
                                    std::string_view printed) {
  const std::string& answer = test.answers[index];
  if (printed.substr(0, printed.size() - (printed.ends_with('\n') ? 1 : 0)) == answer ||
      task.output.canonical(printed) == task.output.canonical(answer))
    return std::nullopt;
  const auto fault = fault_in(task, task.query_in(test.cases[index]), printed);
  if (!fault) return std::nullopt;
  if (task.settings.layout.by_words) printed = trim(printed);
  return Mismatch{index, start_of_output(printed), fault->symptom,
                  fault->symptom == Symptom::malformed, fault->remark};
}

Differences check_by_lines(const SearchTask& task, const Test& test, std::string_view printed) {
  Differences found;
  const std::size_t blanks_at_the_end = printed.size() - (printed.find_last_not_of(" \t\r\n") + 1);
  for (; found.answers < test.cases.size(); ++found.answers) {
    const std::size_t due = lines_in(test.answers[found.answers] + "\n");
    const std::string_view lines = take_lines(printed, due);
    std::optional<Mismatch> wrong = mismatch_in(task, test, found.answers, lines);
    if (!wrong) continue;
    found.mismatches.push_back(std::move(*wrong));
    found.may_be_cut = printed.size() <= blanks_at_the_end;
    if (lines_in(lines) == due) continue;
    if (lines.empty()) found.mismatches.back() = {found.answers};
    if (task.output.may_be_blank() && found.mismatches.size() > 1)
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
Differences check_in_turn(const SearchTask& task, const Test& test, std::string_view printed) {
  const std::size_t cases = test.cases.size();
  for (std::size_t i = 0; i < cases; ++i) {
    const std::string& answer = test.answers[i];
    std::string_view part = printed;
    if (i + 1 < cases && task.settings.layout.by_words) {
      part = take_words(printed, split(answer, " \t\r\n").size());
    } else if (i + 1 < cases) {
      part =
          take_lines(printed, answer.empty() && task.output.omits() ? 0 : lines_in(answer + "\n"));
    }
    std::optional<Mismatch> wrong = mismatch_in(task, test, i, part);
    if (!wrong) continue;
    if (task.takes_many_cases()) wrong->symptom = wrong_output;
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

Sifted sift(const SearchTask& task, const Test& test, std::string_view printed) {
  std::vector<std::string> patterns;
  for (const TestCase& item : test.cases)
    std::ranges::move(task.query_in(item).patterns, std::back_inserter(patterns));
  // A line that is no answer may be read far before that shows, so there is a bound on both.
  const std::size_t most_others = 200 + 20 * test.cases.size();
  const std::size_t most_read = (1 << 20) + 2 * task.write_output(test).size();
  Sifted sifted{.is_whole = printed.size() <= most_read};
  printed = printed.substr(0, most_read);
  for (std::size_t replies = 0; !printed.empty() && sifted.others < most_others;) {
    const char* const indent = task.settings.layout.by_words ? " \t\r\n" : " \t";
    printed.remove_prefix(std::min(printed.find_first_not_of(indent), printed.size()));
    const std::string_view before = printed;
    if (task.output.read(printed, patterns, {.pattern = replies}) &&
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

Differences SearchTask::check(const Test& test, std::string_view printed) const {
  if (printed.starts_with("\xef\xbb\xbf")) printed.remove_prefix(3);
  if (trim(printed).empty() && !output.may_be_blank() && !trim(write_output(test)).empty())
    return {0, {{0}}};
  return output.has_fixed_lines() ? check_by_lines(*this, test, printed)
                                  : check_in_turn(*this, test, printed);
}

Shape SearchTask::shape_of(const Test& test, std::string_view printed) const {
  const Sifted sifted = sift(*this, test, printed);
  if (sifted.answers == 0 || sifted.answers < sifted.others) return Shape::other;
  const bool is_whole = output.has_fixed_lines()
                            ? lines_in(sifted.kept) == lines_in(write_output(test))
                            : sifted.answers >= sift(*this, test, write_output(test)).answers;
  return sifted.others == 0 && is_whole ? Shape::all_answers : Shape::some_answers;
}

// Only where the number of lines proves that nothing was dropped which was meant as an answer.
std::optional<std::string> SearchTask::tidied(const Test& test, std::string_view printed) const {
  if (!output.has_fixed_lines() || check(test, printed).mismatches.empty()) return std::nullopt;
  if (printed.starts_with("\xef\xbb\xbf")) printed.remove_prefix(3);
  Sifted sifted = sift(*this, test, printed);
  if (!sifted.is_whole || lines_in(sifted.kept) != lines_in(write_output(test)) ||
      output.canonical(sifted.kept) == output.canonical(printed))
    return std::nullopt;
  return std::move(sifted.kept);
}

}  // namespace pedra::judge::search
