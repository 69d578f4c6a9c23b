// Keeps every input within the statement's promises and its validator.
#include "legal.h"

#include "cases/sieve.h"
#include "judge/basics/parallel.h"
#include "judge/basics/text/errors.h"
#include "testsets/generator/promises.h"

namespace pedra::judge {
namespace {

std::vector<Indexes> legal_parts_of(const Task& task, const Cases& cases) {
  Sieve sieve{{},
              [&](const Indexes& part) { return task.objection_to(picked(cases, part)).empty(); },
              [&](std::size_t index) { return made_legal(task, {{cases[index]}}).has_value(); }};
  for (const TestCase& item : cases)
    sieve.words.emplace_back(item[matching::pattern_field], item[matching::text_field]);
  return sieve.legal_parts();
}

std::size_t count_of_cases(std::span<const Test> tests) {
  std::size_t count = 0;
  for (const Test& test : tests) count += test.cases.size();
  return count;
}

bool has_a_match(const Task& task, const TestCase& fields) {
  const matching::Matching& matching = *task.matching();
  return testsets::is_any_found(matching.rules, matching.case_in(fields));
}

// For a validator that refuses the usual tiny one: the shortest legal case with a match, from the
// first public test that has any.
std::optional<Test> other_sample(const Task& task) {
  constexpr std::size_t most_groups = 4;
  std::vector<Group> groups = task.generate(public_seed);
  groups.resize(std::min(groups.size(), most_groups));
  for (const Group& group : groups) {
    for (const Test& test : group.tests) {
      for (Cases& file : task.legal_files(test.cases)) {
        const Test whole = task.with_answers(file);
        std::ranges::stable_sort(file, {}, letters_in);
        const auto found =
            std::ranges::find_if(file, std::bind_front(has_a_match, std::cref(task)));
        if (found == file.end()) continue;
        return task.objection_to({&*found, 1}).empty() ? task.with_answers({*found}) : whole;
      }
    }
  }
  return std::nullopt;
}

[[noreturn]] void refuse_group(const Task& task, const Group& group) {
  Text objection;
  for (auto test = group.tests.begin(); objection.empty() && test != group.tests.end(); ++test)
    objection = task.objection_to(test->cases);
  const Cases& cases = group.tests.front().cases;
  if (const Text own = task.objection_to({cases.data(), 1}); !own.empty())
    objection = join({task.describe(cases.front()), own}, ": ");
  if (group.name == "sample")
    throw BadInput(tr("Pedra found no legal case for a sample:") + objection);
  throw BadInput(tr("Nearly all inputs of the group {} are not legal:", group.name) + objection +
                 tr("If the statement rules them out, add under groups: {}", group.name + ": 0"));
}

}  // namespace

bool Task::has_promises() const {
  return settings.own.validator || (matching_ && matching_->setup.promises != testsets::Promises());
}

Text Task::objection_to(std::span<const TestCase> cases) const {
  if (!has_promises()) return {};
  if (matching_) {
    std::vector<Case> items;
    for (const TestCase& fields : cases) items.push_back(matching_->case_in(fields));
    if (const std::string_view key = broken_by(matching_->setup, items); !key.empty())
      return tr("it breaks the promise \"{}\".", key);
  }
  return settings.own.validator ? programs_.objection_to(write_input(cases)) : Text();
}

std::vector<Cases> Task::legal_files(const Cases& cases) const {
  const testsets::Setup& setup = matching_.value().setup;
  std::vector<Cases> files;
  testsets::Totals totals;
  for (const TestCase& fields : cases) {
    const Case item = matching_->case_in(fields);
    if (!is_legal(setup, item)) continue;
    const testsets::Totals own = totals_of(setup, item);
    if (files.empty() || !fits_in_a_file(setup, totals + own)) {
      files.emplace_back();
      totals = {};
    }
    files.back().push_back(fields);
    totals = totals + own;
  }
  if (!settings.own.validator) return files;
  std::vector<Cases> accepted;
  for (const Cases& file : files) {
    for (const Indexes& part : legal_parts_of(*this, file)) accepted.push_back(picked(file, part));
  }
  return accepted;
}

void Task::validate(std::span<Group> groups) const {
  if (!settings.own.validator || !matching_) return;
  own::Budget budget;
  std::size_t files = 0;
  for (const Group& group : groups) files += group.tests.size();
  for (Group& group : groups) {
    std::vector<std::vector<Indexes>> parts(group.tests.size());
    in_parallel(parts.size(), available_cores(), [&](std::size_t i) {
      own::Times times;
      parts[i] = times.of(settings.own.validator->name,
                          [&] { return legal_parts_of(*this, group.tests[i].cases); });
      budget.spend(times, "", files);
    });
    std::vector<Test> legal;
    for (std::size_t i = 0; const auto& [cases, answers] : group.tests) {
      for (const Indexes& part : parts[i++])
        legal.push_back({picked(cases, part), picked(answers, part)});
    }
    // A group with no match would give its points to a program that never finds one.
    const bool matches = std::ranges::any_of(legal, [&](const Test& test) {
      return std::ranges::any_of(test.cases, std::bind_front(has_a_match, std::cref(*this)));
    });
    // The sieve loses legal cases too, so a large group is not held to a share of them.
    if (!matches ||
        count_of_cases(legal) < std::min<std::size_t>(count_of_cases(group.tests) / 10, 5)) {
      const std::optional<Test> sample =
          group.name == "sample" ? other_sample(*this) : std::nullopt;
      if (!sample) refuse_group(*this, group);
      legal = {*sample};
    }
    group.tests = std::move(legal);
  }
}

std::optional<Test> made_legal(const Task& task, Test test) {
  // The copies must not take a right program near a limit.
  constexpr std::size_t enough_cases = 10;
  constexpr std::size_t enough_letters = 20'000;
  const auto twice = [](auto& all) {
    const auto once = all;
    all.insert(all.end(), once.begin(), once.end());
  };
  for (; !task.objection_to(test.cases).empty(); twice(test.cases), twice(test.answers)) {
    if (!task.takes_many_cases() || test.cases.size() >= enough_cases ||
        task.write_input(test.cases).size() > enough_letters)
      return std::nullopt;
  }
  return test;
}

// The validator's answers are remembered, so it is not asked again.
Text cases_left_out(const Task& task, std::uint64_t seed, std::span<const Group> counted) {
  if (!task.settings.own.validator || task.matching() == nullptr) return {};
  std::vector<Text> losses;
  for (Group& group : task.generate(seed)) {
    if (std::ranges::count(counted, group.name, &Group::name) == 0) continue;
    const std::size_t all = count_of_cases(group.tests);
    task.validate({&group, 1});
    if (const std::size_t kept = count_of_cases(group.tests); kept < all)
      losses.push_back(tr("{} of {} in {}", all - kept, all, group.name));
  }
  if (losses.empty()) return {};
  return tr("The validator took cases out, perhaps some legal ones too: {}.", join(losses, ", "));
}

}  // namespace pedra::judge
