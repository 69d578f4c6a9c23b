#include "exam.h"

#include <algorithm>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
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

Test read_test(const std::string& path, const Task& task, Bytes& used) {
  Cases cases;
  task.read_input_files(path, [&](TestCase item) {
    used.count += letters_in(item) + item.size() * sizeof(std::string);
    if (used > most_own_inputs) {
      throw BadInput(tr("{}: the assignment's own inputs pass the limit of {} in all", path,
                        in_words(most_own_inputs)));
    }
    cases.push_back(std::move(item));
  });
  if (cases.empty()) throw BadInput(tr("{}: a test needs at least one case", path));
  if (const Text objection = task.objection_to(cases); !objection.empty())
    throw BadInput(tr("{} is not a legal input:", path) + objection);
  return task.with_answers(std::move(cases));
}

// With the answers that Pedra gives, which must agree with the statement's.
Test agreed_sample(const SampleFiles& files, const Task& task) {
  Bytes used;
  Test test = read_test(files.input, task, used);
  const std::string theirs = as_plain_text(read_file(files.output, most_own_inputs));
  const std::vector<Mismatch> mismatches = task.check(test, theirs).mismatches;
  if (mismatches.empty()) return test;
  const auto& setup = task.settings.matching;
  const inference::Sample sample{task.file_names(), task.write_input(test.cases), theirs};
  // A no-break space is a slip of copying, which no layout should take over.
  const Text key =
      setup && !contains(theirs, "\u00A0") ? inference::reconciling_keys(*setup, sample) : Text();
  const auto shown = [](std::string_view output) {
    return abridge(printable(replaced(start_of_output(output), "\n", " / ")), 200);
  };
  const Text remark = mismatches.front().remark;
  throw BadInput(tr("{}: sample: {} says \"{}\", but this assignment's answer is \"{}\".",
                    files.place, files.output, shown(theirs), shown(task.write_output(test))) +
                 (key.empty() ? remark : tr("They would agree with {}", key)));
}

// The first group stays for now, since it has the sample.
void validate_those_that_count(const Assignment& assignment, std::vector<Group>& groups) {
  const auto is_dropped = [&](const Group& group) {
    const auto setting = std::ranges::find(assignment.groups, group.name, &GroupSetting::name);
    return (setting == assignment.groups.end() ? group.weight : setting->weight.value_or(1)) == 0;
  };
  groups.erase(std::remove_if(groups.begin() + 1, groups.end(), is_dropped), groups.end());
  assignment.task->validate(groups);
}

// Beside a generator's groups, whose weights may be on any scale, it has a fifth of the points.
void weigh_small_words(const Assignment& assignment, std::vector<Group>& groups) {
  const auto small = std::ranges::find(groups, testsets::small_words_group, &Group::name);
  const auto is_weighed = [&](const GroupSetting& any) {
    return any.name == small->name && any.weight;
  };
  if (!assignment.task->settings.own.generator || !assignment.task->inputs() ||
      small == groups.end() || std::ranges::any_of(assignment.groups, is_weighed))
    return;
  double others = -small->weight;
  for (const Group& group : groups) others += group.weight;
  if (others > 0) small->weight = others / 4;
}

void apply_settings(const Assignment& assignment, std::vector<Group>& groups) {
  Bytes used;
  for (const GroupSetting& setting : assignment.groups) {
    auto group = std::ranges::find(groups, setting.name, &Group::name);
    if (setting.weight == 0) {
      if (group != groups.end()) group->weight = 0;
      continue;
    }
    if (group == groups.end()) {
      if (setting.files.empty() || !setting.weight) {
        throw BadInput(
            tr("{}: these rules, sizes and promises have no group \"{}\"; remove the line",
               setting.place, setting.name));
      }
      group = groups.insert(group, {.name = setting.name, .mixed = true});
    }
    group->weight = setting.weight.value_or(group->weight);
    for (const std::string& path : setting.files) {
      group->tests.push_back(read_test(path, *assignment.task, used));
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
  Test sample = assignment.sample ? agreed_sample(*assignment.sample, *assignment.task) : Test();
  validate_those_that_count(assignment, groups);
  if (!assignment.sample) sample = groups.front().tests.front();
  apply_settings(assignment, groups);
  if (assignment.sample) groups.front().tests.insert(groups.front().tests.begin(), sample);

  double total = 0;
  for (const Group& group : groups) total += group.weight;
  for (Group& group : groups) group.weight = group.weight * 100 / total;
  return exam_from(std::move(assignment), std::move(groups), std::move(sample));
}

Exam exam_from(Assignment assignment, std::vector<Group> groups, Test sample) {
  std::vector<std::string> digests;
  for (const Group& group : groups) {
    Digest digest;
    digest.add(group.name);
    for (const Test& test : group.tests) digest.add(assignment.task->write_input(test.cases));
    digests.push_back(digest.hex());
  }
  return {std::move(assignment), std::move(groups), std::move(sample), digests,
          Digest().add(joined(digests, "")).hex()};
}

}  // namespace pedra::judge
