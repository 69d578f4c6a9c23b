#include "exam.h"

#include <algorithm>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/parallel.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/units.h"
#include "judge/task/cases/input_files.h"
#include "judge/task/inference/inference.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge {
namespace {

// Tests are held in memory. Each case is charged for its fields as well as their letters.
constexpr Bytes most_own_inputs = sandbox::mebibytes(256);

// Reads the instructor's own tests.
struct TestReader {
  const Task& task;
  Bytes used;

  // `read` gives its cases to a sink.
  Cases cases_of(const std::string& path, const std::function<void(const CaseSink&)>& read) {
    Cases cases;
    read([&](TestCase item) {
      used.count += letters_in(item) + item.size() * sizeof(std::string);
      if (used > most_own_inputs) {
        throw BadInput(tr("{}: the assignment's own inputs pass the limit of {} in all", path,
                          in_words(most_own_inputs)));
      }
      cases.push_back(std::move(item));
    });
    if (cases.empty()) throw BadInput(tr("{}: a test needs at least one case", path));
    return cases;
  }

  Cases cases_in_file(const std::string& path) {
    return cases_of(path, [&](const CaseSink& take) { task.read_input_files(path, take); });
  }

  Cases cases_in(const GivenTest& test) {
    const std::string path = test.bundle->place_of(test.input);
    return cases_of(path, [&](const CaseSink& take) {
      task.read_own_input(test.bundle->content_of(test.input), path, take);
    });
  }
};

void require_legal(const Cases& cases, const std::string& path, const Task& task) {
  if (const Text objection = task.objection_to(cases); !objection.empty())
    throw BadInput(tr("{} is not a legal input:", path) + objection);
}

// With the answers that Pedra gives, which must agree with these, if it can give any.
Test with_given_answer(Cases cases, const std::string& path, std::string_view bytes,
                       const Task& task) {
  std::string theirs = as_plain_text(bytes);
  if (!task.can_answer()) {
    if (theirs.ends_with('\n')) theirs.pop_back();
    return {std::move(cases), {std::move(theirs)}};
  }
  Test test = task.with_answers(std::move(cases));
  const std::vector<Mismatch> mismatches = task.check(test, theirs).mismatches;
  if (mismatches.empty()) return test;
  const auto& setup = task.settings.matching;
  const inference::Sample sample{task.file_names(), task.write_input(test.cases), theirs};
  // A no-break space is a slip of copying, which no layout should take over.
  constexpr std::size_t largest_reconciled = 64'000;
  const Text key = setup && !contains(theirs, "\u00A0") && sample.input.size() <= largest_reconciled
                       ? inference::reconciling_keys(*setup, sample)
                       : Text();
  // From the first line that differs, if the start would not show it.
  const std::string ours = task.write_output(test);
  const auto common =
      static_cast<std::size_t>(std::ranges::mismatch(ours, theirs).in1 - ours.begin());
  const std::size_t start = common < 100 ? 0 : ours.rfind('\n', common - 1) + 1;
  const auto shown = [&](std::string_view output) {
    return (start > 0 ? "... " : "") +
           abridge(printable(replaced(start_of_output(output.substr(start)), "\n", " / ")), 200);
  };
  throw BadInput(tr("{} says \"{}\", but this assignment's answer is \"{}\".", path, shown(theirs),
                    shown(ours)) +
                 (key.empty() ? mismatches.front().remark : tr("They would agree with {}", key)));
}

Test statements_sample(const SampleFiles& files, const Task& task) {
  Cases cases = TestReader{task}.cases_in_file(files.input);
  require_legal(cases, files.input, task);
  return with_given_answer(std::move(cases), files.place + ": sample: " + files.output,
                           read_file(files.output, most_own_inputs), task);
}

std::vector<Test> tests_from(std::span<const GivenTest> given, TestReader& reader) {
  std::vector<Test> tests;
  for (const GivenTest& test : given) tests.push_back({reader.cases_in(test)});
  in_parallel(tests.size(), available_cores(), [&](std::size_t i) {
    const auto& [bundle, input, answer] = given[i];
    Cases& cases = tests[i].cases;
    require_legal(cases, bundle->place_of(input), reader.task);
    tests[i] = answer.empty() ? reader.task.with_answers(std::move(cases))
                              : with_given_answer(std::move(cases), bundle->place_of(answer),
                                                  bundle->content_of(answer), reader.task);
  });
  return tests;
}

// One that shows where a program writes its answers, as quickly as any.
Test stand_in_for_a_sample(const std::vector<Group>& groups) {
  const Test* best = &groups.front().tests.front();
  const auto rank = [](const Test* test) {
    std::size_t letters = 0;
    for (const TestCase& item : test->cases) letters += letters_in(item);
    return std::pair(trim(test->answers.front()).empty(), letters);
  };
  for (const Group& group : groups) {
    for (const Test& test : group.tests) {
      if (rank(&test) < rank(best)) best = &test;
    }
  }
  return *best;
}

// The sample's group stays for now.
void validate_those_that_count(const Assignment& assignment, std::vector<Group>& groups) {
  const auto is_dropped = [&](const Group& group) {
    const auto setting = std::ranges::find(assignment.groups, group.name, &GroupSetting::name);
    return (setting == assignment.groups.end() ? group.weight : setting->weight.value_or(1)) == 0;
  };
  const auto first = groups.begin() + (assignment.task->makes_a_sample() ? 1 : 0);
  groups.erase(std::remove_if(first, groups.end(), is_dropped), groups.end());
  assignment.task->validate(groups);
}

// Beside a generator's groups, whose weights may be on any scale, it has a fifth of the points.
void weigh_small_words(const Assignment& assignment, std::vector<Group>& groups) {
  const auto small = std::ranges::find(groups, testsets::small_words_group, &Group::name);
  const auto is_weighed = [&](const GroupSetting& any) {
    return any.name == small->name && any.weight;
  };
  if (assignment.task->settings.own.groups.empty() || !assignment.task->inputs() ||
      small == groups.end() || std::ranges::any_of(assignment.groups, is_weighed))
    return;
  double others = -small->weight;
  for (const Group& group : groups) others += group.weight;
  if (others > 0) small->weight = others / 4;
}

void apply_settings(const Assignment& assignment, std::vector<Group>& groups) {
  const Task& task = *assignment.task;
  TestReader reader{task};
  for (const GroupSetting& setting : assignment.groups) {
    auto group = std::ranges::find(groups, setting.name, &Group::name);
    if (setting.weight == 0) {
      if (group != groups.end()) group->weight = 0;
      continue;
    }
    if (group == groups.end()) {
      if ((setting.files.empty() && setting.given.empty()) || !setting.weight) {
        throw BadInput(
            tr("{}: these rules, sizes and promises have no group \"{}\"; remove the line",
               setting.place, setting.name));
      }
      group =
          groups.insert(group, {.name = setting.name, .mixed = true, .samples = setting.samples});
    }
    group->weight = setting.weight.value_or(group->weight);
    std::ranges::move(tests_from(setting.given, reader), std::back_inserter(group->tests));
    for (const std::string& path : setting.files) {
      Cases cases = reader.cases_in_file(path);
      require_legal(cases, path, task);
      group->tests.push_back(task.with_answers(std::move(cases)));
    }
  }
  weigh_small_words(assignment, groups);
  std::erase_if(groups, [](const Group& group) { return group.weight == 0; });
  if (groups.empty()) {
    throw BadInput(tr("{}: every group is dropped", assignment.groups.back().place));
  }
}

}  // namespace

Exam make_exam(Assignment assignment) {
  std::vector<Group> groups = assignment.task->generate(assignment.seed);
  return make_exam(std::move(assignment), std::move(groups));
}

Exam make_exam(Assignment assignment, std::vector<Group> groups) {
  const Task& task = *assignment.task;
  std::optional<Test> sample;
  if (assignment.sample) sample = statements_sample(*assignment.sample, task);
  validate_those_that_count(assignment, groups);
  if (!sample && task.makes_a_sample()) sample = groups.front().tests.front();
  apply_settings(assignment, groups);
  if (assignment.sample) {
    groups.front().tests.insert(groups.front().tests.begin(), *sample);
    if (!task.makes_a_sample()) ++groups.front().samples;
  }
  if (!sample) {
    TestReader reader{task};
    sample = assignment.hides_sample
                 ? stand_in_for_a_sample(groups)
                 : tests_from(std::span(assignment.package->samples).first(1), reader).front();
  }
  if (!task.can_answer()) task.try_checker(*sample);

  double total = 0;
  for (const Group& group : groups) total += group.weight;
  for (Group& group : groups) group.weight = group.weight * 100 / total;
  return exam_from(std::move(assignment), std::move(groups), std::move(*sample));
}

std::span<const Test> Exam::public_tests(const Group& group) const {
  if (const auto twins = task().public_tests(group.name); !twins.empty()) return twins;
  const auto first = std::ranges::find_if(groups, [](const Group& any) { return any.samples > 0; });
  if (first != groups.end()) return std::span(first->tests).first(first->samples);
  return {&sample, assignment.hides_sample || task().makes_a_sample() ? 0U : 1U};
}

Exam exam_from(Assignment assignment, std::vector<Group> groups, Test sample) {
  std::vector<std::string> digests;
  for (const Group& group : groups) {
    Digest digest;
    digest.add(group.name);
    for (const Test& test : group.tests) {
      digest.add(assignment.task->write_input(test.cases));
      if (!assignment.task->can_answer()) digest.add(test.answers.front());
    }
    digests.push_back(digest.hex());
  }
  return {std::move(assignment), std::move(groups), std::move(sample), digests,
          Digest().add(joined(digests, "")).hex()};
}

}  // namespace pedra::judge
