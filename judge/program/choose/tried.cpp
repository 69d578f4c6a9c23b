#include "tried.h"

#include <cctype>
#include <set>

#include "judge/basics/text/errors.h"

namespace pedra::judge {
namespace {

// Each with a blank before it.
std::string words_and_numbers(std::string_view output) {
  std::string words;
  bool is_inside = false;
  for (const char letter : lower(output)) {
    const bool was_inside = is_inside;
    is_inside = letter == '-' || std::isalnum(static_cast<unsigned char>(letter)) != 0;
    if (is_inside && !was_inside) words += ' ';
    if (is_inside) words += letter;
  }
  return words;
}

// Whatever its punctuation, and whatever it prints first.
bool is_right_in_substance(const Runner& runner, const Test& test) {
  const Task& task = runner.task();
  const sandbox::Result result = runner.execute(task.write_input(test.cases));
  const std::string_view output = answers_in(result, runner.invocation);
  const std::string expected = words_and_numbers(task.write_output(test));
  return (!expected.empty() && words_and_numbers(output).ends_with(expected)) ||
         task.check(test, output).mismatches.empty();
}

// A few of the exam's cases, each with another answer. On a tiny one any exercise may agree.
std::vector<Test> cases_with_different_answers(const Exam& exam) {
  constexpr std::size_t most_cases = 8;
  constexpr std::size_t least_letters = 8;
  constexpr std::size_t most_letters = 2000;
  std::set<std::string_view> answers;
  std::vector<Test> chosen;
  for (const Group& group : exam.groups) {
    for (const Test& test : group.tests) {
      for (std::size_t i = 0; i < test.cases.size(); ++i) {
        const std::size_t letters = letters_in(test.cases[i]);
        if (letters >= least_letters && letters <= most_letters &&
            answers.insert(test.answers[i]).second)
          chosen.push_back({{test.cases[i]}, {test.answers[i]}});
        if (chosen.size() == most_cases) return chosen;
      }
    }
  }
  return chosen;
}

struct Trial {
  const Discovery& found;
  const Exam& exam;
  sandbox::Sandbox& sandbox;

  bool any_strategy(const std::function<bool(const Runner&)>& is_right) const {
    return std::ranges::any_of(found.invocations, [&](const Invocation& invocation) {
      if (invocation.pace.hangs || (invocation.pace.stalls && !found.answers)) return false;
      try {
        return is_right({exam.assignment, found.program, invocation, sandbox});
      } catch (const JudgeFault&) {
        return false;  // an instructor's checker may not expect another exercise's output
      }
    });
  }

  bool passes_the_sample() const {
    return found.answers && any_strategy([&](const Runner& runner) {
             return runner.run(exam.sample).verdict == Verdict::accepted;
           });
  }

  bool follows_the_task() const {
    const std::vector<Test> tests = cases_with_different_answers(exam);
    if (tests.size() < 2) return found.answers;  // nothing can tell
    std::size_t wanted = std::min<std::size_t>(tests.size(), 3);
    return std::ranges::any_of(tests, [&](const Test& test) {
      const auto is_right = [&](const Runner& runner) {
        return is_right_in_substance(runner.within(10 * runner.ample_time()), test);
      };
      if (any_strategy(is_right)) --wanted;
      return wanted == 0;
    });
  }
};

}  // namespace

Fit fit_of(TriedProgram& one, const Exam& exam, sandbox::Sandbox& sandbox) {
  if (!one.found || !one.found->cannot_start.empty() || !one.found->advice.empty()) return {};
  const Trial trial{*one.found, exam, sandbox};
  if (!one.fit) one.fit = {trial.passes_the_sample(), trial.follows_the_task()};
  return *one.fit;
}

bool passes_small_tests(const Discovery& found, const Exam& exam, sandbox::Sandbox& sandbox) {
  constexpr std::size_t most_letters = 20'000;
  return Trial{found, exam, sandbox}.any_strategy([&](const Runner& runner) {
    return std::ranges::all_of(exam.groups, [&](const Group& group) {
      const Test& test = group.tests.front();
      std::size_t letters = 0;
      for (const TestCase& item : test.cases) letters += letters_in(item);
      return letters > most_letters || runner.run(test).verdict == Verdict::accepted;
    });
  });
}

}  // namespace pedra::judge
