#include "challenge.h"

#include <algorithm>
#include <map>

#include "guesses.h"
#include "judge/basics/text/format.h"

namespace pedra::judge {
namespace {

using testsets::Aim;
using testsets::Trap;
using testsets::Twin;

// The first run that ends with a wrong answer. Other failures are for the tests to find.
std::optional<Trial> wrong_trial(const Runner& runner, std::span<const Trap> traps) {
  for (Test& test : tests_of_traps(runner.task(), traps)) {
    Run run = runner.run(test);
    if (run.verdict == Verdict::wrong_answer) return Trial{std::move(test), std::move(run)};
  }
  return std::nullopt;
}

// By halving, given that all of them together fail.
template <class Item>
const Item& first_to_fail(std::span<const Item> items, const auto& fail) {
  while (items.size() > 1) {
    const std::span<const Item> head = items.first(items.size() / 2);
    items = fail(head) ? head : items.subspan(head.size());
  }
  return items.front();
}

std::string modulus_in_words(testsets::Wide modulus) {
  for (const int bits : {32, 64}) {
    if (modulus == testsets::Wide{1} << bits) return formatted("2^{}", bits);
  }
  return formatted("{}", modulus);
}

Text aim_in_words(const Twin& twin) {
  if (twin.aim == Aim::squares)
    return tr(
        "The squared differences of these letters add up to a modulus in your program, so their "
        "sum looks like 0. Use a larger modulus, or check each match.");
  std::vector<Text> each;
  for (const auto& [base, modulus] : twin.hashes)
    each.push_back(tr("base {} and modulus {}", formatted("{}", base), modulus_in_words(modulus)));
  if (twin.aim == Aim::extreme)
    return tr(
        "This input was built from the numbers in your program ({}): a part of the text has the "
        "hash 0, or the largest hash. Look for a product that overflows or loses digits, and for a "
        "remainder that is not taken.",
        join(each, "; "));
  return tr(
      "This is a hash collision, built from the numbers in your program ({}): the pattern differs "
      "from the text, but has the same hash. When two hashes are equal, check that every letter is "
      "equal too.",
      join(each, "; "));
}

std::optional<Finding> confirmed(const Runner& runner, const Trap& trap) {
  const Twin& twin = first_to_fail<Twin>(trap.twins, [&](std::span<const Twin> some) {
    return wrong_trial(runner, {{{trap.pattern, {some.begin(), some.end()}}}}).has_value();
  });
  constexpr unsigned runs = 2;
  std::optional<Trial> trial;
  for (unsigned run = 0; run < runs; ++run) {
    trial = wrong_trial(runner, {{{trap.pattern, {twin}}}});
    if (!trial) return std::nullopt;
  }
  const std::vector<Mismatch>& wrong = trial->run.differences.mismatches;
  const Symptom symptom =
      symptom_of(trial->run, trial->test).value_or(wrong.empty() ? Symptom() : wrong[0].symptom);
  const bool is_the_hash = !wrong_trial(runner, {{{trap.pattern, {{.text = twin.control}}}}});
  const Diagnosis by_hash{std::string(twin.aim == Aim::extreme ? "extreme_hash" : hash_collision),
                          aim_in_words(twin)};
  return Finding{.symptom = symptom,
                 .trial = std::move(*trial),
                 .runs = runs,
                 .failures = runs,
                 .diagnosis = is_the_hash ? by_hash : runner.task().explain(symptom),
                 .origin = Origin::public_material};
}

}  // namespace

Challenges::Challenges(const Prepared& prepared, const Exam& exam) {
  const Task& task = exam.task();
  if (task.matching() == nullptr) return;
  const std::size_t letters = task.matching()->bounds.alphabet.size();
  traps_ = legal_traps(task, guess_hashes(prepared.sources, prepared.program.sources, letters));
  if (!task.takes_many_cases()) {
    // Each takes a run, and all of them a small part of the runs that the tests take.
    std::size_t runs = 0;
    for (const Group& group : exam.groups) runs += group.tests.size();
    traps_.resize(std::min(traps_.size(), std::max<std::size_t>(runs / 6, 8)));
  }
  // A program that trusts its hash may fail an extreme too, but should be told of the collision.
  std::ranges::stable_sort(traps_, {}, [](const Trap& trap) {
    return std::pair(trap.twins.front().aim == Aim::extreme, trap.pattern.size());
  });
  tests_ = tests_of_traps(task, traps_);
}

std::optional<Finding> Challenges::failed_by(const Runner& runner) const {
  for (const Test& test : tests_) {
    const Run run = runner.run(test);
    if (run.verdict != Verdict::wrong_answer) continue;
    std::map<TestCase, const Trap*> by_case;
    for (const Trap& trap : traps_) by_case.emplace(case_for(runner.task(), trap), &trap);
    std::vector<Trap> traps;
    for (const TestCase& item : test.cases) traps.push_back(*by_case.at(item));
    const std::vector<Mismatch>& wrong = run.differences.mismatches;
    const bool is_blamed =
        runner.task().tells_cases_apart() && !wrong.empty() && wrong[0].index < traps.size();
    const auto fail = [&](std::span<const Trap> some) {
      return wrong_trial(runner, some).has_value();
    };
    return confirmed(runner, is_blamed ? traps[wrong[0].index] : first_to_fail<Trap>(traps, fail));
  }
  return std::nullopt;
}

}  // namespace pedra::judge
