#include "test_set.h"

#include <array>
#include <utility>

#include "adapted_families.h"
#include "plans.h"
#include "promises.h"
#include "reference/layout/output.h"

namespace pedra::testsets {
namespace {

// Cuts a group's cases into files, and answers them.
class Packer {
 public:
  Packer(const Setup& setup, const Plan& plan)
      : setup_(setup), plan_(plan), form_(setup.rules, setup.layout) {}

  // Cases of different batches never share a file.
  void add(Cases batch) {
    std::size_t work = 0;
    std::size_t bytes = 0;
    Totals totals;
    for (Case& item : batch) {
      form_.search(item, results_);
      std::string answer = form_.answer(item, results_);
      // Its number in the file is not known yet.
      const std::size_t size = form_.numbers_cases()
                                   ? form_.answer(item, results_, plan_.cases_per_file).size()
                                   : answer.size();
      if (size >= setup_.most_output) continue;
      const std::size_t its_work = work_of(setup_.rules, item);
      const Totals its_totals = totals_of(setup_, item);
      if (file_.size() == plan_.cases_per_file || work + its_work > plan_.work_per_file ||
          bytes + size >= setup_.most_output || !fits_in_a_file(setup_, totals + its_totals)) {
        close_file();
        work = bytes = 0;
        totals = {};
      }
      totals = totals + its_totals;
      work += its_work;
      bytes += size + 1;
      file_.push_back(
          {std::move(item), std::move(answer), std::ranges::any_of(results_, &Found::count)});
    }
    close_file();
  }

  std::vector<Test> tests;
  bool has_match = false;

 private:
  struct Answered {
    Case item;
    std::string answer;
    bool matches;
  };

  // A first or last case that is misread shows only if it should match; one that inherits an
  // answer, only if it should not. So files start and end on the one and the other by turns.
  void close_file() {
    if (file_.empty()) return;
    const bool matches = tests.size() % 2 == 0;
    const auto lead = [&](auto first, auto last) {
      const auto found = std::ranges::find(first, last, matches, &Answered::matches);
      if (found != last) std::rotate(first, found, found + 1);
    };
    if (plan_.name != "sample") {
      lead(file_.begin(), file_.end());
      lead(file_.rbegin(), file_.rend() - 1);
    }
    Test& test = tests.emplace_back();
    for (Answered& one : file_) {
      test.cases.push_back(std::move(one.item));
      test.answers.push_back(std::move(one.answer));
      has_match |= one.matches;
    }
    file_.clear();
  }

  const Setup& setup_;
  const Plan& plan_;
  const layout::OutputForm form_;
  std::vector<Found> results_;
  std::vector<Answered> file_;
};

// Makes the weights whole numbers that add up to 100. The mixed groups keep theirs, and the others
// share what is left, in proportion.
void set_weights(std::vector<Group>& groups) {
  int points = 100;
  int weights = 0;
  for (const Group& group : groups) {
    points -= group.mixed ? static_cast<int>(group.weight) : 0;
    weights += group.mixed ? 0 : static_cast<int>(group.weight);
  }
  for (Group& group : groups) {
    if (group.mixed) continue;
    const int weight = static_cast<int>(group.weight);
    const int share = (points * weight + weights / 2) / std::max(weights, 1);
    group.weight = share;
    points -= share;
    weights -= weight;
  }
}

// All the cases are legal.
std::vector<Cases> batches_of(const Setup& setup, const Plan& plan, std::uint64_t seed) {
  const Skills unwanted = ruled_out_in(setup, plan.name);
  if ((plan.feature & unwanted) != 0) return {};
  Sampler sampler(setup, allowed_in(plan, setup.rules), unwanted, Random(seed, plan.name));
  plan.fill(sampler);
  sampler.end_batch();
  return std::move(sampler.batches);
}

// The first with which it starts on a match and has a miss too, or else the first with the match.
// What is ruled out may take either away.
std::uint64_t seed_of_the_sample(const Setup& setup) {
  const auto matches = [&](const Case& item) { return is_any_found(setup.rules, item); };
  constexpr std::uint64_t most_tries = 100;
  std::optional<std::uint64_t> with_a_match;
  for (std::uint64_t seed = 0; seed < most_tries; ++seed) {
    const std::vector<Cases> batches = batches_of(setup, plans().front(), seed);
    if (batches.empty() || batches[0].empty() || !matches(batches[0][0])) continue;
    if (setup.is_single() || !std::ranges::all_of(batches[0], matches)) return seed;
    if (!with_a_match) with_a_match = seed;
  }
  return with_a_match.value_or(0);
}

}  // namespace

std::vector<Test> thinned(std::vector<Test> tests) {
  constexpr std::size_t most_files = 100;
  if (tests.size() <= most_files) return tests;
  std::vector<Test> kept;
  for (std::size_t i = 0; i < most_files; ++i)
    kept.push_back(std::move(tests[i * (tests.size() - 1) / (most_files - 1)]));
  return kept;
}

bool Setup::has_field(std::string_view field) const {
  const auto holds_it = [&](const std::string& text) {
    return text.find(field) != std::string::npos;
  };
  return layout.files.empty() ? holds_it(layout.one_case)
                              : std::ranges::any_of(layout.files, holds_it,
                                                    &std::pair<std::string, std::string>::second);
}

std::size_t Setup::most_positions() const {
  const std::size_t n = bounds.max_text;
  const std::vector<Found> two = {{2, {n, n}}};
  const std::size_t bytes_each =
      layout::OutputForm(rules, layout).answer({bounds.alphabet.substr(0, 1)}, two).size() / 2 + 1;
  // Half the room is left for the patterns and their numbers.
  return std::min<std::size_t>(200'000, most_output / bytes_each / 2 + 1);
}

std::vector<std::string> group_names() {
  std::vector<std::string> names;
  for (const Plan& plan : plans()) names.emplace_back(plan.name);
  return names;
}

std::vector<Group> generate(const Setup& setup, std::uint64_t seed) {
  std::vector<Group> groups;
  for (const Plan& plan : plans()) {
    Packer packer(setup, plan);
    for (Cases& batch :
         batches_of(setup, plan, plan.name == "sample" ? seed_of_the_sample(setup) : seed))
      packer.add(std::move(batch));
    // Without a match, a group would give its points to a program that never finds one.
    if (!packer.has_match) continue;
    const int weight = plan.name == speed_group && setup.compares_strategies ? 0 : plan.weight;
    groups.push_back(
        {std::string(plan.name), static_cast<double>(weight), plan.mixed,
         setup.is_single() ? std::move(packer.tests) : thinned(std::move(packer.tests))});
  }
  set_weights(groups);
  return groups;
}

Cases tiny_cases(const Setup& setup) {
  Setup tiny = setup;
  tiny.layout.cases = CaseList::single;
  tiny.bounds.max_pattern = std::min(tiny.bounds.max_pattern, 5 + 2 * tiny.rules.errors());
  tiny.bounds.max_text = std::min(tiny.bounds.max_text, 2 * tiny.bounds.max_pattern + 2);
  tiny.rules.max_patterns = std::min<std::size_t>(tiny.rules.max_patterns, 4);
  Cases all;
  for (const Plan& plan : plans()) {
    for (Cases& batch : batches_of(tiny, plan, 0))
      std::ranges::move(batch, std::back_inserter(all));
  }
  std::erase_if(all, [&](const Case& item) { return !is_legal(setup, item); });
  return all;
}

Cases probes(const Setup& setup, const ProbeShape& shape, std::size_t count) {
  const Skills of_sizes = skill::sizes | skill::longer | skill::several | skill::overlapping;
  Sampler sampler(setup, of_sizes | skill::any_kind, 0, Random(0, "probes"));
  std::string& alphabet = sampler.draft.bounds.alphabet;
  alphabet.resize(std::min<std::size_t>(alphabet.size(), 26));
  sampler.take({count, count}, [&](Draft& draft) {
    for (std::size_t turn = 0; turn < count; ++turn) {
      const std::size_t m = shape.pattern + draft.random.below(shape.spread + 1);
      const std::size_t n = shape.text + draft.random.below(shape.spread + 1);
      if (m > n && !makes_laps(shape.kind)) continue;
      // Faults gather at the two ends, so two probes in three lie there.
      const std::size_t room = n - std::min(m, n);
      const std::size_t anywhere = draft.random.below(n);
      std::size_t left = std::array{room, std::size_t{0}, anywhere % (room + 1)}[turn % 3];
      if (crosses_seam(shape.kind))
        left = n - 1 - anywhere % std::max<std::size_t>(std::min(m, n) - 1, 1);
      const Placement at = covering(m, n, left, direction_of(shape.kind));
      const std::size_t wrong =
          std::array{m - 1, std::size_t{0}, anywhere % m}[(turn + turn / 3) % 3];
      add(draft, shape.matches ? hit(draft, at) : miss(draft, at, wrong));
    }
  });
  std::erase_if(sampler.kept, [&](const Case& item) {
    return shape.spread == 0 && item.pattern.size() != shape.pattern;
  });
  return std::move(sampler.kept);
}

}  // namespace pedra::testsets
