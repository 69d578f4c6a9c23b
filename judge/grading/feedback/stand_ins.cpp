#include "stand_ins.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/grading/secrecy.h"

namespace pedra::judge {
namespace {

// Of the words that are long enough to tell one seed's tests from another's.
std::set<std::string_view> telling_words(const Cases& cases) {
  constexpr std::size_t shortest = 8;
  std::set<std::string_view> words;
  for (const TestCase& item : cases) {
    for (const std::string& field : item) {
      for (const std::string_view line : split(field, "\n")) {
        if (line.size() >= shortest) words.insert(line);
      }
    }
  }
  return words;
}

Origin origin_of(const Finding& found, const Test& failed, const Exam& exam) {
  const Cases& cases = found.trial.test.cases;
  const bool is_the_sample = failed.cases == exam.sample.cases && !exam.assignment.hides_sample;
  if (is_the_sample || std::ranges::all_of(cases, [&](const auto& item) {
        return exam.task().is_made_afresh(item);
      }))
    return Origin::public_material;
  const std::set<std::string_view> hidden = telling_words(failed.cases);
  const bool quotes = std::ranges::any_of(
      telling_words(cases), [&](std::string_view word) { return hidden.contains(word); });
  return quotes || !found.shrunk ? Origin::hidden_test : Origin::shrunk_from_hidden;
}

bool is_fit(const Finding& found, const Task& task) {
  const std::string input = task.write_input(found.trial.test.cases);
  return may_be_shown(found.origin, input) && has_a_short_command(input);
}

// Copies of a plain case, with no more letters in all than the failed test has.
std::optional<Finding> plain_stand_in(Lab& lab, const Finding& found, const Candidate& candidate) {
  const Cases& cases = candidate.failed->test->cases;
  const TestCase& largest = *std::ranges::max_element(cases, {}, letters_in);
  std::size_t letters = 0;
  for (const TestCase& item : cases) letters += letters_in(item);
  for (const TestCase& plain : lab.task().plain_cases(largest)) {
    Finding other = repeat_runs(lab, Cases(letters / letters_in(largest), plain), candidate);
    if (other.failures < other.runs) continue;
    other.shrunk = false;
    other.diagnosis = found.diagnosis;
    other.origin = Origin::public_material;
    return other;
  }
  return std::nullopt;
}

// Absent for a task whose tests students cannot make.
std::optional<GeneratedTest> as_generated(const Exam& exam, std::size_t group, std::size_t test) {
  const Assignment& assignment = exam.assignment;
  if (exam.task().matching() == nullptr || exam.task().settings.own.has_given_tests)
    return std::nullopt;
  const Group& its = exam.groups[group];
  // Students may not have the assignment's file, or those that it names.
  const std::vector<std::string> builtins = builtin_assignments();
  const auto builtin = std::ranges::find_if(builtins, [&](const std::string& name) {
    const Assignment other = load_assignment(name);
    return other.task->settings == exam.task().settings &&
           other.program.input_name() == assignment.program.input_name() &&
           (its.name != testsets::speed_group ||
            !other.task->settings.matching->compares_strategies);
  });
  const bool is_builtin = builtin != builtins.end();
  const std::string file =
      assignment.own_files.empty() ? "assignment.yaml" : file_name(assignment.own_files.front());
  // The statement's sample stands before the first group's generated tests.
  const bool follows_sample = !is_builtin && its.tests.front().cases == exam.sample.cases &&
                              exam.task().public_tests(its.name).front().cases != exam.sample.cases;
  return GeneratedTest{is_builtin ? *builtin : file,
                       formatted("{}/{:02}", its.name, test + (follows_sample ? 2 : 1))};
}

// `found` came from the candidate, which is that test of the public seed.
Finding as_public(Lab& lab, Finding found, const Candidate& candidate, std::size_t test,
                  const Exam& exam) {
  found.origin = Origin::public_material;
  if (is_fit(found, exam.task())) return found;
  const auto generated = as_generated(exam, candidate.failed->group, test);
  if (!generated) return found;
  Finding whole = found.shrunk ? whole_test(lab, candidate) : found;
  if (found.diagnosis.threshold) whole.diagnosis = found.diagnosis;
  whole.origin = Origin::public_material;
  whole.generated = generated;
  return whole;
}

}  // namespace

Finding fit_to_show(Finding found, const Candidate& candidate, const Runner& runner,
                    const Exam& exam) {
  const Task& task = exam.task();
  const FailedRun& failed = *candidate.failed;
  found.origin = origin_of(found, *failed.test, exam);
  if (is_fit(found, task)) return found;

  const std::span<const Test> twins = exam.public_tests(exam.groups[failed.group]);
  const auto itself = std::ranges::find(twins, failed.test->cases, &Test::cases);
  if (itself != twins.end()) found.origin = Origin::public_material;
  if (is_fit(found, task)) return found;

  // Shrinking has tried the plain cases already, unless each try cost a whole limit.
  Lab lab(runner);
  if (is_costly(found.symptom)) {
    if (auto plain = plain_stand_in(lab, found, candidate)) return std::move(*plain);
  }
  if (itself != twins.end())
    return as_public(lab, found, candidate, static_cast<std::size_t>(itself - twins.begin()), exam);

  for (std::size_t test = 0; test < twins.size(); ++test) {
    const std::vector<FailedRun> runs = {{&twins[test], runner.run(twins[test]), failed.group}};
    for (const Candidate& twin : candidates_in(runs, task)) {
      if (twin.symptom != candidate.symptom) continue;
      Lab fresh(runner);
      return as_public(fresh, found.shrunk ? investigate(fresh, twin) : whole_test(fresh, twin),
                       twin, test, exam);
    }
  }
  return found;
}

}  // namespace pedra::judge
