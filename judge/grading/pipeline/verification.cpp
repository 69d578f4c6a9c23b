#include "verification.h"

#include <algorithm>

#include "judge/basics/text/errors.h"
#include "judge/task/assignment/conventions.h"
#include "judge/task/assignment/promises.h"

namespace pedra::judge {
namespace {

Report grade_quietly(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                     GradingOptions options) {
  options.counterexamples = options.algorithms = false;
  options.needed = std::max(options.needed, Needed::verdicts_of_groups);
  Report report = grade(submission, exam, sandbox, options);
  if (report.verdict == Verdict::judge_error) throw JudgeFault(report.problem);
  return report;
}

void record(const StrategyReport& strategy, CheckedProgram& checked) {
  for (const GroupReport& group : strategy.groups) {
    checked.slowest = std::max(checked.slowest, group.cpu);
    if (group.verdict == Verdict::accepted) continue;
    if (std::ranges::count(checked.caught_by, group.name) == 0)
      checked.caught_by.push_back(group.name);
    if (std::ranges::count(checked.failures, group.verdict) == 0)
      checked.failures.push_back(group.verdict);
  }
}

// The same cases and limits, with the known program's own way of being built, called and answered.
Exam exam_for(const KnownProgram& known, Exam exam) {
  Assignment& assignment = exam.assignment;
  assignment.program = load_assignment("stones").program;
  assignment.program.build = "cc -O0 *.c -o " + assignment.program.executable;
  assignment.program.strategies.clear();
  for (const auto& variant : known.variants) assignment.program.strategies.push_back(variant.name);
  assignment.memcheck_percent = 0;
  assignment.code = {};
  assignment.time_factors = {};
  assignment.challenge = Challenge::off;  // they are to prove the tests
  std::erase_if(exam.groups,
                [&](const Group& group) { return known.runs_on && !known.runs_on(group.name); });
  if (!known.task) return exam;
  assignment.task = known.task;
  assignment.run_limits.output = std::max(assignment.run_limits.output, sandbox::Limits().output);
  exam.sample = known.task->with_answers(std::move(exam.sample.cases));
  for (Group& group : exam.groups) {
    for (Test& test : group.tests) test = known.task->with_answers(std::move(test.cases));
  }
  return exam;
}

Exam exam_for_the_solution(Exam exam) {
  exam.assignment.program = for_the_solution(exam.assignment.program);
  return exam;
}

std::vector<CheckedProgram> try_known(const Exam& exam, sandbox::Sandbox& sandbox,
                                      const GradingOptions& options,
                                      const std::function<bool(const std::string&)>& is_wanted) {
  std::vector<CheckedProgram> programs;
  for (KnownProgram& known : exam.task().known_programs(exam.sample)) {
    if (known.is_a_submission) {
      programs.push_back(verify_own({known.name, known.files}, true, exam_for_the_solution(exam),
                                    sandbox, options));
      continue;
    }
    // A constant is right for a problem whose only test is its sample, as when it has no input.
    const std::vector<Test>& tests = exam.groups.front().tests;
    if (exam.groups.size() == 1 && tests.size() == 1 && tests.front().cases == exam.sample.cases &&
        exam.task().matching() == nullptr)
      continue;
    std::erase_if(known.variants, [&](const auto& variant) { return !is_wanted(variant.name); });
    if (known.variants.empty()) continue;
    const Exam theirs = exam_for(known, exam);
    if (theirs.groups.empty()) continue;
    const Report report = grade_quietly({known.name, known.files}, theirs, sandbox, options);
    for (std::size_t i = 0; const auto& [name, right] : known.variants) {
      // One that has been tried on other groups keeps its row.
      auto checked = std::ranges::find(programs, name, &CheckedProgram::name);
      if (checked == programs.end())
        checked = programs.insert(checked, {.name = name, .right = right});
      if (!report.problem.empty()) checked->problem = report.problem;
      record(report.strategies[i++], *checked);
    }
  }
  return programs;
}

}  // namespace

std::vector<CheckedProgram> verify_known(const Exam& exam, sandbox::Sandbox& sandbox,
                                         const GradingOptions& options) {
  std::vector<CheckedProgram> programs =
      try_known(exam, sandbox, options, [](const auto&) { return true; });
  const auto named = [&](const std::string& name) {
    return std::ranges::find(programs, name, &CheckedProgram::name);
  };
  const auto has_slipped = [&](const std::string& name) {
    return named(name) != programs.end() && !named(name)->right && !named(name)->holds();
  };
  const std::optional<Assignment> wider = without_promises(exam.assignment);
  if (!wider || exam.task().settings.own.solution ||
      std::ranges::none_of(programs, has_slipped, &CheckedProgram::name))
    return programs;
  for (const CheckedProgram& again : try_known(make_exam(*wider), sandbox, options, has_slipped))
    named(again.name)->is_ruled_out = again.holds();
  return programs;
}

CheckedProgram verify_own(const Submission& submission, bool right, const Exam& exam,
                          sandbox::Sandbox& sandbox, const GradingOptions& options) {
  const Report report = grade_quietly(submission, exam, sandbox, options);
  CheckedProgram checked{.name = submission.name,
                         .right = right,
                         .own = true,
                         .language = report.build.language,
                         .problem = report.problem};
  for (const StrategyReport& strategy : report.strategies) record(strategy, checked);
  // No group failed, but a deviation or a memory error did.
  if (checked.caught_by.empty() && report.verdict != Verdict::accepted) {
    checked.problem = tr("it passes every test, yet its verdict is {}", in_words(report.verdict));
  }
  return checked;
}

std::vector<CheckedProgram> verify_examples(const Exam& exam, sandbox::Sandbox& sandbox,
                                            const GradingOptions& options,
                                            std::vector<Text>& untried) {
  std::vector<CheckedProgram> programs;
  if (!exam.assignment.package) return programs;
  for (const auto& [program, fails] : exam.assignment.package->examples) {
    try {
      programs.push_back(
          verify_own({program.name, program.files}, fails.empty(), exam, sandbox, options));
      programs.back().due = fails;
    } catch (const JudgeFault& fault) {
      untried.push_back(tr("{} was not tried: {}", program.name, fault.message));
    }
  }
  return programs;
}

std::size_t verify_on_other_seeds(std::vector<CheckedProgram>& programs,
                                  const std::vector<std::pair<Submission, bool>>& own,
                                  const Exam& exam, sandbox::Sandbox& sandbox,
                                  GradingOptions options) {
  const auto is_fixed = [&](const Group& any) {
    return exam.task().settings.own.is_fixed(any.name);
  };
  if (exam.task().settings.own.has_given_tests || std::ranges::all_of(exam.groups, is_fixed))
    return 1;
  options.needed = Needed::verdicts_of_strategies;
  // The fewer the cases, the more is left to luck. A large one counts as many, since it is slow.
  constexpr std::size_t letters_of_a_case = 10'000;
  constexpr std::size_t enough_cases = 100;
  std::size_t cases = 0;
  for (const Group& group : exam.groups) {
    for (const Test& test : group.tests) {
      for (const TestCase& item : test.cases) cases += 1 + letters_in(item) / letters_of_a_case;
    }
  }
  const std::size_t seeds =
      std::clamp<std::size_t>(enough_cases / std::max<std::size_t>(cases, 1), 3, 20);
  bool differs = false;
  for (std::size_t turn = 1; turn < seeds; ++turn) {
    Assignment assignment = exam.assignment;
    assignment.seed += turn;
    const Exam other = make_exam(std::move(assignment));
    if (other.digest == exam.digest) continue;
    differs = true;
    std::vector<CheckedProgram> again = verify_known(other, sandbox, options);
    for (const auto& [submission, right] : own)
      again.push_back(verify_own(submission, right, other, sandbox, options));
    for (std::size_t i = 0; i < std::min(programs.size(), again.size()); ++i) {
      programs[i].slowest = std::max(programs[i].slowest, again[i].slowest);
      if (programs[i].holds() && !again[i].holds()) programs[i].odd_seed = other.assignment.seed;
    }
  }
  return differs ? seeds : 1;
}

std::vector<Text> verify_checker(const Exam& exam) {
  if (!exam.task().settings.own.checker) return {};
  constexpr std::size_t most_in_a_group = 4;
  std::vector<Test> tests;
  for (const Group& group : exam.groups) {
    const std::size_t step = group.tests.size() / most_in_a_group + 1;
    for (std::size_t i = 0; i < group.tests.size(); i += step) tests.push_back(group.tests[i]);
  }
  return exam.task().faults_of_checker(tests);
}

Duration proposed_time_limit(Duration slowest) {
  using HalfSeconds = std::chrono::duration<long, std::ratio<1, 2>>;
  return std::max(std::chrono::ceil<HalfSeconds>(4 * slowest), HalfSeconds(1));
}

}  // namespace pedra::judge
