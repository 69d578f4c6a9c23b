#include "finding.h"

#include <algorithm>

#include "shrink.h"

namespace pedra::judge {
namespace {

constexpr std::size_t small_case = 200;

std::optional<Diagnosis> of_one_case(Lab& lab, const Trial& failure, Symptom symptom) {
  const auto showing = cases_showing(symptom, failure);
  const auto run = [&](const Cases& cases) {
    Evidence evidence{true};
    const std::size_t at_once = lab.task().tells_cases_apart() ? cases.size() : 1;
    for (auto first = cases.begin(); first != cases.end();
         first += static_cast<std::ptrdiff_t>(at_once)) {
      const Trial trial = lab.probe({first, first + static_cast<std::ptrdiff_t>(at_once)}, symptom);
      const std::vector<Mismatch> wrong = cases_showing(symptom, trial);
      evidence.accepted &= trial.run.verdict == Verdict::accepted;
      evidence.failures += symptom_of(trial.run, trial.test) == symptom ? at_once : wrong.size();
      if (const auto& all = trial.run.differences.mismatches; !all.empty())
        evidence.printed = all.front().printed;
      for (const Mismatch& one : wrong)
        evidence.mismatches.emplace_back(one).index +=
            static_cast<std::size_t>(first - cases.begin());
    }
    return evidence;
  };
  return lab.task().diagnose(failure.test.cases.front(),
                             showing.empty() ? Mismatch{.symptom = symptom} : showing.front(), run);
}

std::optional<Diagnosis> of_several_cases(Lab& lab, const Trial& failure, Symptom symptom) {
  // Time, memory and output add up over the cases, and that is no fault in how they are read.
  if (is_costly(symptom)) return std::nullopt;
  const Cases& cases = failure.test.cases;
  const auto passes = [&](Cases fewer) {
    return lab.probe(std::move(fewer), symptom).run.verdict == Verdict::accepted;
  };
  constexpr std::size_t too_few_to_tell = 8;
  const bool all_alike = std::ranges::count(cases, cases.front()) == std::ssize(cases);
  if (all_alike && cases.size() > too_few_to_tell && passes({cases.begin() + 1, cases.end()})) {
    return Diagnosis{
        "case_count",
        tr("Your program fails on a file of {} cases, and was right on one of {}. The number "
           "of cases has no limit.",
           cases.size(), cases.size() - 1),
        cases.size() - 1};
  }
  const auto showing = cases_showing(symptom, failure);
  // The task has said which line is missing.
  if (showing.empty() &&
      std::ranges::any_of(failure.run.differences.mismatches,
                          [](const Mismatch& one) { return !one.remark.empty(); }))
    return std::nullopt;
  if (!passes({showing.empty() ? cases.back() : cases[showing.front().index]})) return std::nullopt;
  // A crash, or a failure that needs many lines, has other causes too.
  const bool points_at_state = !showing.empty() && cases.size() <= too_few_to_tell;
  return Diagnosis{
      "earlier_lines",
      (showing.empty() ? tr("Alone in a file, the last case is answered correctly: the failure "
                            "depends on the other lines.")
                       : tr("Alone in a file, that case is answered correctly: the failure depends "
                            "on the other lines.")) +
          (points_at_state ? tr("Look for something that is not reset between cases.") : Text())};
}

Diagnosis diagnose(Lab& lab, const Finding& found) {
  if (found.failures < found.runs) {
    return {"intermittent",
            tr("This fails only now and then: in {} of {} runs. Look for memory that is read "
               "before it is set or after its end, and for threads that race.",
               found.failures, found.runs)};
  }
  const Cases& cases = found.trial.test.cases;
  if (found.shrunk) {
    const auto look = cases.size() == 1 ? of_one_case : of_several_cases;
    if (auto cause = look(lab, found.trial, found.symptom)) return *cause;
  }
  const bool is_tiny = found.shrunk && cases.size() == 1 && letters_in(cases.front()) <= small_case;
  const Run& run = found.trial.run;
  if (run.verdict == Verdict::no_output) return {"no_output"};
  if (run.ending == sandbox::Ending::wall_limit)
    return {is_tiny ? "hang" : "slow",
            tr("The program was not computing. Look for a sleep, or for a wait that never ends.")};
  if (const auto showing = cases_showing(found.symptom, found.trial); !showing.empty())
    return lab.task().explain(showing.front().precise.value_or(found.symptom));
  if (found.symptom != Symptom::hang || is_tiny) return lab.task().explain(found.symptom);
  return {"slow", tr("No tiny input was found that takes this long, so the program may be "
                     "slow rather than stuck.")};
}

}  // namespace

// A failure that is steady needs few runs; once one run passes, more are made to see how often.
Finding repeat_runs(Lab& lab, const Cases& cases, const Candidate& candidate) {
  const Symptom symptom = candidate.symptom;
  const unsigned steady = is_costly(symptom) ? 1 : 5;
  const unsigned unsteady = is_costly(symptom) ? 1 : 40;
  const Test& failed = *candidate.failed->test;
  Finding found{symptom};
  while (found.runs < (found.runs == found.failures ? steady : unsteady)) {
    if (found.runs >= steady && lab.spent()) break;
    Trial trial = lab.confirm(cases == failed.cases ? failed : Test{cases},
                              candidate.failed->run.stuck_case.has_value());
    ++found.runs;
    if (shows(symptom, trial) && ++found.failures == 1) found.trial = std::move(trial);
  }
  return found;
}

Finding whole_test(Lab& lab, const Candidate& candidate) {
  const Test& test = *candidate.failed->test;
  const Finding again =
      is_costly(candidate.symptom) ? Finding() : repeat_runs(lab, test.cases, candidate);
  // The graded run is evidence too.
  Finding found{
      candidate.symptom, {test, candidate.failed->run}, false, again.runs + 1, again.failures + 1};
  found.diagnosis = diagnose(lab, found);
  return found;
}

Finding investigate(Lab& lab, const Candidate& candidate) {
  if (!lab.task().can_shrink()) return whole_test(lab, candidate);
  const Symptom symptom = candidate.symptom;
  const Cases& whole = candidate.failed->test->cases;
  Cases cases = whole;
  if (candidate.index && lab.fails({whole[*candidate.index]}, symptom))
    cases = {whole[*candidate.index]};
  cases = shrink(lab, std::move(cases), symptom);

  // A task that is not shrunk letter by letter may leave a hidden test as it was.
  const bool is_whole =
      cases == whole && (whole.size() > 1 || (!lab.task().takes_many_cases() &&
                                              letters_in(whole.front()) > small_case));
  Finding found = is_whole ? Finding() : repeat_runs(lab, cases, candidate);
  if (found.failures == 0) return whole_test(lab, candidate);
  found.diagnosis = diagnose(lab, found);
  return found;
}

}  // namespace pedra::judge
