#include "counterexamples.h"

#include <algorithm>
#include <set>

#include "first_steps.h"
#include "judge/basics/text/ascii.h"
#include "recursion.h"
#include "stand_ins.h"
#include "symptom.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_shown = 3;
constexpr std::size_t most_followed = 8;

struct Kept {
  Counterexample shown;
  Cases cases;
  Diagnosis diagnosis;
  Symptom symptom;
};

// Whether some case is past a length at which the program is known to fail.
bool explains(const Kept& known, std::span<const TestCase> cases) {
  const std::optional<std::size_t> field = known.diagnosis.field;
  return field && std::ranges::any_of(cases, [&](const TestCase& item) {
           return *field < item.size() && item[*field].size() > known.diagnosis.threshold;
         });
}

// A case that crashes the program, or cuts its answers short, spoils the rest of its file too.
bool explains(const Kept& known, const Candidate& candidate) {
  const std::span cases = candidate.failed->test->cases;
  const bool alone = candidate.index && known.shown.verdict == Verdict::wrong_answer;
  return explains(known, alone ? cases.subspan(*candidate.index, 1) : cases);
}

// Keeps the counterexamples different in kind.
void keep(Kept fresh, std::vector<Kept>& kept) {
  const auto family = [](const Kept& any) {
    return any.diagnosis.family.empty() ? any.diagnosis.kind : any.diagnosis.family;
  };
  if (std::ranges::any_of(kept, [&](const Kept& known) { return explains(known, fresh.cases); }))
    return;
  std::erase_if(kept, [&](const Kept& earlier) { return explains(fresh, earlier.cases); });
  const auto same = std::ranges::find(kept, family(fresh), family);
  if (same == kept.end()) {
    kept.push_back(std::move(fresh));
  } else if (fresh.shown.input.size() < same->shown.input.size()) {
    *same = std::move(fresh);
  }
}

// From the graded runs: inputs with different numbers of cases got the very same answers.
bool ignores_its_input(const std::vector<FailedRun>& failures) {
  std::set<std::size_t> sizes;
  for (const FailedRun& failed : failures) {
    if (failed.run.output_hash == 0 || failed.run.output_hash != failures.front().run.output_hash)
      return false;
    sizes.insert(failed.test->cases.size());
  }
  return sizes.size() >= 3;
}

bool needs_descriptors(const Runner& runner, const Trial& trial) {
  return outcome_of(runner.with_more_descriptors().run(trial.test)) != outcome_of(trial.run);
}

// What a program prints to a file is held back, and is lost if it then crashes or hangs.
std::string unbuffered_output(const Runner& runner, const Trial& trial) {
  if (!runner.invocation.answer_file ||
      (trial.run.ending != sandbox::Ending::signalled && !is_time_out(trial.run.ending)))
    return trial.run.standard_output;
  Program unbuffered = runner.program;
  unbuffered.launch.insert(unbuffered.launch.begin(), {"stdbuf", "-o0"});
  Runner again{runner.assignment, unbuffered, runner.invocation, runner.sandbox};
  again.environment = {"PYTHONUNBUFFERED=1"};
  const Run run = again.within(4 * runner.ample_time()).run(trial.test);
  return run.ending == trial.run.ending ? run.standard_output : trial.run.standard_output;
}

// A cause outside the search itself comes before whatever the shrunk case suggests.
void look_for_other_causes(Finding& found, const Candidate& candidate, const Runner& runner,
                           bool is_stale) {
  if (candidate.failed->run.ran_out_of_descriptors && needs_descriptors(runner, found.trial)) {
    found.trial.run.ran_out_of_descriptors = true;
    found.diagnosis = {
        "descriptors",
        tr("Here the program has more than {} files open. Close each file that it opens.",
           runner.limits.descriptors)};
  } else if (const auto recursion = diagnose_recursion(runner, found.trial)) {
    // The size at which it starts to fail still holds.
    found.diagnosis.kind = recursion->kind;
    found.diagnosis.explanation = recursion->explanation;
  } else if (is_stale) {
    found.diagnosis = {"same_output", tr("Its output is the same whatever the input. Does it "
                                         "read another file than the one that it is given?")};
  }
}

// Says so if the program fails even the sample, and takes back what was claimed about its search.
void tell_of_total_failure(std::vector<Kept>& kept, const Runner& runner, const Exam& exam) {
  const auto is_explained = [](const Kept& any) {
    return any.diagnosis.predicts_output ||
           is_one_of(any.diagnosis.kind, {"same_output", "no_output", "recursion"});
  };
  if (kept.empty() || is_costly(kept.front().symptom) || std::ranges::any_of(kept, is_explained))
    return;
  const std::optional<Diagnosis> total = diagnose_total_failure(runner, exam);
  if (!total) return;
  const auto is_about_the_search = [](const Kept& any) { return any.symptom < Symptom::malformed; };
  kept.erase(std::remove_if(kept.begin() + 1, kept.end(), is_about_the_search), kept.end());
  Counterexample& first = kept.front().shown;
  if (is_about_the_search(kept.front()) || total->kind == "input_layout") {
    first.diagnosis = total->kind;
    first.explanation = total->explanation;
    first.threshold.reset();
  } else {
    first.explanation = total->explanation + first.explanation;
  }
}

}  // namespace

Counterexample present(const Runner& runner, const Finding& found) {
  const Task& task = runner.task();
  const Test& test = found.trial.test;
  Run run = found.trial.run;
  if (is_of_one_case(found.symptom))
    run.differences.mismatches = cases_showing(found.symptom, found.trial);
  const Failure failure = failure_of(run, test, runner.assignment);
  const std::string input = task.write_input(test.cases);
  const std::optional<Signature>& function = runner.assignment.program.function;
  return {.input = input,
          .verdict = run.verdict,
          .cases = test.cases.size(),
          .number = failure.number,
          .expected = failure.expected,
          .got = failure.got,
          .diagnosis = found.diagnosis.kind,
          .threshold = found.diagnosis.threshold,
          .observation = failure.message,
          .illustration = failure.number == 0
                              ? Illustration()
                              : task.illustrate(test.cases[failure.number - 1], found.symptom),
          .explanation = found.diagnosis.explanation,
          .command = function ? "" : reproducing_command(runner, input, run, found.generated),
          .shrunk = found.shrunk,
          .runs = found.runs,
          .failures = found.failures,
          .standard_error = failure.standard_error,
          .standard_output = unbuffered_output(runner, found.trial),
          .origin = found.origin,
          .calls = function ? joined(calls_in_words(*function, input, 8, 2000), "\n") : ""};
}

std::vector<Counterexample> find_counterexamples(const Runner& runner, const Exam& exam,
                                                 const std::vector<FailedRun>& failures) {
  const Task& task = runner.task();
  const bool is_stale = ignores_its_input(failures);
  std::vector<Kept> kept;
  std::vector<Candidate> followed;
  const auto follow = [&](std::span<Candidate> candidates, std::size_t room) {
    const auto is_stuck = [](const FailedRun& any) { return any.run.stuck_case.has_value(); };
    Lab lab(runner, std::ranges::any_of(failures, is_stuck));
    const std::size_t last_followed = followed.size() + most_followed;
    for (Candidate& next : candidates) {
      if (kept.size() >= (is_stale ? 1 : room) || followed.size() == last_followed || lab.spent())
        break;
      if (std::ranges::any_of(followed, [&](const auto& done) { return covers(done, next); }) ||
          std::ranges::any_of(kept, [&](const Kept& known) { return explains(known, next); })) {
        continue;
      }
      Finding found = fit_to_show(investigate(lab, next), next, runner, exam);
      look_for_other_causes(found, next, runner, is_stale);
      Counterexample shown = present(runner, found);
      Cases& cases = found.trial.test.cases;
      if (shown.number != 0) next.rank = simplicity_of(task, cases[shown.number - 1], next.symptom);
      // One fault of this sort spoils cases of every sort.
      if (is_one_of(shown.diagnosis, {"earlier_lines", "case_count", "intermittent", "recursion"}))
        next.rank = {};
      followed.push_back(std::move(next));
      keep({std::move(shown), std::move(cases), std::move(found.diagnosis), found.symptom}, kept);
    }
  };
  // An exceeded limit has a budget and a place of its own, or wrong answers could crowd it out.
  std::vector<Candidate> candidates = candidates_in(failures, task);
  const auto costly = std::ranges::find_if(candidates, is_costly, &Candidate::symptom);
  follow({candidates.begin(), costly}, costly == candidates.end() ? most_shown : most_shown - 1);
  follow({costly, candidates.end()}, most_shown);
  tell_of_total_failure(kept, runner, exam);

  std::vector<Counterexample> all;
  all.reserve(kept.size());
  for (Kept& one : kept) all.push_back(std::move(one.shown));
  return all;
}

}  // namespace pedra::judge
