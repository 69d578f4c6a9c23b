#include "measure.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/errors.h"
#include "judge/grading/code/recognition.h"
#include "judge/grading/feedback/symptom.h"
#include "judge/grading/pipeline/stage.h"
#include "judge/program/choose/prepare.h"
#include "judge/program/compile/toolchain.h"
#include "judge/program/intake/file_kinds.h"
#include "judge/program/trace/counting.h"
#include "meters.h"
#include "reference/trace.h"

namespace pedra::judge {
namespace {

// One case, run as it would be graded. Only this run can find fault with the program.
struct Probe {
  Test test;
  Run run;
  Measurement measurement;
};

Probe try_case(const Runner& runner, Case item, Measurement measurement = {}) {
  Probe trial{runner.task().with_answers({runner.task().matching()->fields_of(std::move(item))})};
  trial.run = runner.run(trial.test);
  measurement.verdict = trial.run.verdict;
  if (trial.run.verdict != Verdict::accepted) {
    measurement.message = failure_of(trial.run, trial.test, runner.assignment).message;
  }
  trial.measurement = std::move(measurement);
  return trial;
}

std::vector<Probe> try_family(const Runner& runner, Family family, const Plan& plan) {
  std::vector<Probe> trials;
  for (const Size size : plan.sizes()) {
    Case item = make_case(family, size, runner.assignment);
    const TestCase fields = runner.task().matching()->fields_of(item);
    if (!runner.task().objection_to({&fields, 1}).empty()) break;
    trials.push_back(try_case(runner, std::move(item), {family, size}));
    // Each larger case would take the whole limit to say the same.
    if (trials.back().run.ending >= sandbox::Ending::cpu_limit) break;
  }
  return trials;
}

struct Subject {
  Runner runner;
  Probe idle;
  std::vector<std::vector<Probe>> families;

  // A wrong answer to the idle case still shows what starting costs.
  bool starts() const {
    return idle.run.verdict == Verdict::accepted || idle.run.verdict == Verdict::wrong_answer;
  }
};

// Halves the longest text, and then the longest pattern, while a strategy crashes on it and not on
// the smallest. A program with a small buffer still has a curve to show.
void fall_back_to_safe_sizes(const std::vector<Subject>& subjects, const Assignment& assignment,
                             Profile& profile) {
  const Size smallest = plan_for(assignment, {0, 0}).by_pattern.back();
  const auto crashes_on = [&](Size size) {
    return std::ranges::any_of(subjects, [&](const Subject& subject) {
      const auto dies = [&](Size one) {
        return try_case(subject.runner, make_case(Family::random, one, assignment)).run.verdict ==
               Verdict::runtime_error;
      };
      return dies(size) && !dies(smallest);
    });
  };
  const Size asked = profile.plan.by_pattern.back();
  Size safe = asked;
  while (safe.text / 2 >= smallest.text && crashes_on({smallest.pattern, safe.text}))
    safe.text /= 2;
  while (safe.pattern / 2 >= smallest.pattern &&
         crashes_on(plan_for(assignment, safe).by_pattern.back()))
    safe.pattern /= 2;
  if (safe == asked) return;
  profile.plan = plan_for(assignment, safe);
  safe = profile.plan.by_pattern.back();
  profile.why_smaller = tr(
      "The program crashes on larger cases, so texts have up to {} letters and patterns up to {}.",
      safe.text, safe.pattern);
}

void try_everything(std::vector<Subject>& subjects, const Plan& plan,
                    const ProfileOptions& options) {
  in_parallel(subjects.size(), options.jobs, [&](std::size_t i) {
    Subject& subject = subjects[i];
    subject.idle = try_case(subject.runner, idle_case(subject.runner.assignment));
    subject.families.resize(plan.families.size());
  });
  const std::size_t families = plan.families.size();
  in_stage(tr("checking answers"), subjects.size() * families, options, [&](std::size_t i) {
    Subject& subject = subjects[i / families];
    if (!subject.starts()) return;
    subject.families[i % families] = try_family(subject.runner, plan.families[i % families], plan);
  });
}

// Gives a cost to each idle trial, and then to each accepted one.
void measure(std::vector<Subject>& subjects, Unit unit, const ProfileOptions& options) {
  const bool counts = unit == Unit::instructions;
  in_parallel(subjects.size(), options.jobs, [&](std::size_t i) {
    if (!subjects[i].starts()) return;
    const Runner& runner = subjects[i].runner;
    Probe& idle = subjects[i].idle;
    idle.measurement.cost = counts
                                ? count_instructions(runner, idle.test, idle.run, options.valgrind)
                                : time_startup(runner, idle.test, idle.run);
  });

  std::vector<std::pair<const Subject*, Probe*>> accepted;
  for (Subject& subject : subjects) {
    for (std::vector<Probe>& family : subject.families) {
      for (Probe& trial : family) {
        if (trial.run.verdict == Verdict::accepted) accepted.emplace_back(&subject, &trial);
      }
    }
  }
  const Text stage = counts ? tr("counting instructions") : tr("timing");
  in_stage(stage, accepted.size(), options, [&](std::size_t i) {
    const Runner& runner = accepted[i].first->runner;
    const Cost startup = accepted[i].first->idle.measurement.cost;
    Probe& trial = *accepted[i].second;
    if (counts) {
      const Cost whole = count_instructions(runner, trial.test, trial.run, options.valgrind);
      trial.measurement.cost = whole - std::min(whole, startup);
    } else {
      trial.measurement.cost = time_case(runner, trial.test, trial.run, startup);
    }
  });
}

// An interpreter takes seconds to start under valgrind, and there would be a hundred starts.
bool is_compiled(const Program& program) {
  return std::ranges::any_of(program.files, [&](const auto& file) {
    const std::string path = seen_from(program.folder, file.first);
    return is_one_of(program.launch.front(), {path, "./" + path}) &&
           is_native_program(file.second.content);
  });
}

// Returns why instructions could not be counted, or nothing if they were.
Text try_counting(std::vector<Subject>& subjects, const ProfileOptions& options) {
  const Runner& runner = subjects.front().runner;
  if (!is_compiled(runner.program)) return tr("the program is not a native executable");
  if (!find_tool(options.valgrind, runner.sandbox.settings())) {
    return tr("valgrind is not installed (on Debian or Ubuntu: sudo apt install valgrind)");
  }
  try {
    measure(subjects, Unit::instructions, options);
    return {};
  } catch (const CannotCount& failure) {
    return failure.message;
  }
}

StrategyProfile results_of(const Subject& subject) {
  StrategyProfile results{.strategy = subject.runner.invocation.strategy,
                          .problem = subject.starts() ? Text() : subject.idle.measurement.message,
                          .startup = subject.idle.measurement.cost};
  for (const std::vector<Probe>& family : subject.families) {
    for (const Probe& trial : family) results.measurements.push_back(trial.measurement);
  }
  return results;
}

}  // namespace

Profile profile_submission(const Submission& submission, const Exam& exam,
                           sandbox::Sandbox& sandbox, const ProfileOptions& options) {
  Profile profile{.submission = submission.name,
                  .assignment = exam.assignment.name,
                  .sandbox = std::string(name_of(sandbox.settings().tier)),
                  .plan = plan_for(exam.assignment)};
  options.progress(tr("building"), 0, 0);
  const Prepared prepared = with_spare_data(prepare(submission, exam, sandbox, options.jobs));
  if (prepared.verdict == Verdict::judge_error) throw JudgeFault(prepared.problem);
  if (prepared.verdict != Verdict::accepted) {
    profile.problem = prepared.problem;
    profile.build_log = prepared.build.log;
    return profile;
  }

  std::vector<Subject> subjects;
  subjects.reserve(prepared.invocations.size());
  for (const Invocation& invocation : prepared.invocations) {
    subjects.push_back({{exam.assignment, prepared.program, invocation, sandbox}});
  }
  fall_back_to_safe_sizes(subjects, exam.assignment, profile);
  try_everything(subjects, profile.plan, options);
  profile.why_timed = try_counting(subjects, options);
  if (!profile.why_timed.empty()) {
    profile.unit = Unit::cpu_nanoseconds;
    measure(subjects, profile.unit, options);
  }
  for (std::size_t i = 0;
       Recognition & found :
       Inspector(prepared, exam.assignment, sandbox).recognise_algorithms(options.jobs))
    profile.strategies.emplace_back(results_of(subjects[i++])).algorithm = std::move(found);
  return profile;
}

Profile profile_reference(const Assignment& assignment) {
  Profile profile{
      .assignment = assignment.name, .unit = Unit::comparisons, .plan = plan_for(assignment)};
  for (const Algorithm algorithm : algorithms()) {
    // Comparisons leave out Rabin-Karp's hashing, and Z makes exactly those of KMP.
    using enum Algorithm;
    if (algorithm == automatic || algorithm == rabin_karp || algorithm == z) continue;
    StrategyProfile results{std::string(name_of(algorithm))};
    for (const Family family : profile.plan.families) {
      for (const Size size : profile.plan.sizes()) {
        const Case item = make_case(family, size, assignment);
        const Cost cost = count_comparisons(assignment.task->simple_search().rules, item.pattern,
                                            item.text, algorithm);
        results.measurements.push_back({.family = family, .size = size, .cost = cost});
      }
    }
    profile.strategies.push_back(std::move(results));
  }
  return profile;
}

}  // namespace pedra::judge
