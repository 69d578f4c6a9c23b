#include "partial_credit.h"

#include <deque>
#include <set>

#include "judge/basics/text/ascii.h"
#include "judge/task/legal.h"
#include "stage.h"

namespace pedra::judge {
namespace {

// For each group of each strategy. An interpreter takes ten to a hundred times as long to start.
std::size_t most_reruns(const Program& program) { return is_native(program) ? 1024 : 128; }

// Cases that follow one another in a test.
struct Piece {
  const Test* test;
  std::size_t start;
  std::size_t size;

  Test as_test() const {
    const auto slice = [&](const auto& all) {
      const auto items = std::span(all).subspan(start, size);
      return std::vector(items.begin(), items.end());
    };
    return {slice(test->cases), slice(test->answers)};
  }
};

// What runs have shown of a program's answers in one group.
struct SeenAnswers {
  std::vector<Piece> right;     // one case each
  std::set<std::string> wrong;  // as they were printed
  std::deque<Piece> hidden;     // still to be run
  bool passed_a_limit = false;

  void halve(const Piece& piece) {
    const auto [test, start, size] = piece;
    if (size == 1) return;
    hidden.push_back({test, start, size / 2});
    hidden.push_back({test, start + size / 2, size - size / 2});
  }

  // The run may have had further cases after the piece's.
  void take(const Piece& piece, const Run& run) {
    const auto [test, start, size] = piece;
    const Differences& found = run.differences;
    passed_a_limit |= run.ending >= sandbox::Ending::cpu_limit;
    if (found.answers < size) return halve(piece);
    // In some layouts nothing can be read after the first wrong answer.
    const std::size_t read =
        found.is_in_doubt ? std::min(found.mismatches.front().index + 1, size) : size;
    if (read < size) hidden.push_back({test, start + read, size - read});
    auto mismatch = found.mismatches.begin();
    for (std::size_t i = 0; i < read; ++i) {
      if (mismatch != found.mismatches.end() && mismatch->index == i) {
        wrong.insert(mismatch++->printed.value_or(""));
      } else {
        right.push_back({test, start + i, 1});
      }
    }
  }
};

SeenAnswers answers_of(const Runner& runner, const Group& group, const std::vector<Run>& runs) {
  SeenAnswers seen;
  for (std::size_t i = 0; i < runs.size(); ++i)
    seen.take({&group.tests[i], 0, group.tests[i].cases.size()}, runs[i]);
  for (std::size_t i = 0;
       i < most_reruns(runner.program) && !seen.hidden.empty() && !seen.passed_a_limit; ++i) {
    const Piece piece = seen.hidden.front();
    seen.hidden.pop_front();
    if (const std::optional<Test> test = made_legal(runner.task(), piece.as_test())) {
      seen.take(piece, runner.run(*test));
    } else {
      seen.halve(piece);
    }
  }
  return seen;
}

// Equal for two cases that have the same answer, even if it names the pattern, or is given once for
// each of several questions.
std::string_view gist_of_answer(const Task& task, const Test& test, std::size_t index) {
  const std::string& answer = test.answers[index];
  if (const matching::Matching* matching = task.matching()) {
    const Case item = matching->case_in(test.cases[index]);
    if (answer == matching->form.answer(item, std::vector<Found>(item.pattern_count())))
      return "no match";
    if (matching->rules.answer == AnswerKind::presence && item.pattern_count() == 1)
      return "a match";
  }
  const std::vector<std::string_view> words = split(answer, " \t\r\n");
  const bool is_one_word = !words.empty() && std::ranges::count(words, words[0]) == ssize(words);
  return is_one_word ? words[0] : answer;
}

// Where a case has several right answers, a constant may be right more often than it is due.
bool may_be_constant(const SeenAnswers& seen, const Task& task) {
  return seen.wrong.size() == 1 && std::ranges::all_of(seen.right, [&](const Piece& one) {
           return task.check(one.as_test(), *seen.wrong.begin() + "\n").mismatches.empty();
         });
}

// Absent if the group earns nothing.
std::optional<CaseCount> credit_for(const SeenAnswers& seen, const Group& group, const Task& task) {
  // How far a program gets within a limit differs from run to run.
  if (seen.passed_a_limit || may_be_constant(seen, task)) return std::nullopt;
  std::size_t all = 0;
  std::map<std::string_view, std::size_t> times_due;
  for (const Test& test : group.tests) {
    all += test.cases.size();
    for (std::size_t i = 0; i < test.cases.size(); ++i) ++times_due[gist_of_answer(task, test, i)];
  }
  const auto commonest =
      std::ranges::max_element(times_due, {}, [](const auto& entry) { return entry.second; });
  if (commonest->second == all) return std::nullopt;

  // Answering `commonest` every time is worth nothing. So each other case that is right earns, and
  // each case with that answer that is wrong costs: as much, but all of them at most everything.
  const auto common = static_cast<double>(commonest->second);
  const auto others = static_cast<double>(all - commonest->second);
  const auto common_right =
      static_cast<double>(std::ranges::count_if(seen.right, [&](const Piece& one) {
        return gist_of_answer(task, *one.test, one.start) == commonest->first;
      }));
  const double others_right = static_cast<double>(seen.right.size()) - common_right;
  const double share = others_right / others - (common - common_right) / std::max(common, others);
  if (share <= 0) return std::nullopt;
  // The group failed, so it loses at least one case.
  return CaseCount{std::min(seen.right.size(), all - 1), all,
                   std::min(share, 1 - 1 / (common + others))};
}

}  // namespace

void count_right_cases(Results& results, const Exam& exam, const GradingOptions& options) {
  const std::size_t groups = exam.groups.size();
  in_stage(tr("counting the right cases"), results.runs.size() * groups, options,
           [&](std::size_t i) {
             const std::size_t strategy = i / groups;
             const Group& group = exam.groups[i % groups];
             GroupReport& report = results.report.strategies[strategy].groups[i % groups];
             if (report.verdict == Verdict::accepted) return;
             const SeenAnswers seen =
                 answers_of(results.runners[strategy], group, results.runs[strategy][i % groups]);
             report.cases = credit_for(seen, group, exam.task());
           });
  results.report.notes.push_back(
      tr("a group that fails earns points only for doing better than the same answer to every case "
         "would. It earns none if the program exceeds a limit in it."));
}

}  // namespace pedra::judge
