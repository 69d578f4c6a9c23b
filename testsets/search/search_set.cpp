#include "search_set.h"

#include <utility>

#include "../generator/groups.h"
#include "../generator/test_set.h"
#include "plans.h"
#include "speed.h"

namespace pedra::testsets::search {
namespace {

// It starts with a match, which shows students and the judge what an answer looks like.
Batch sample_of(const Setup& setup) {
  const Question& question = setup.question;
  Sketch sketch(setup,
                mixable_skills(question) & ~(skill::sizes | skill::spaces | skill::rare_notes),
                Random(0, "sample"));
  Bounds& bounds = sketch.draft.bounds;
  bounds.alphabet.resize(std::min<std::size_t>(bounds.alphabet.size(), 5));
  const std::size_t m = std::min({3 + 2 * question.errors(), bounds.max_pattern, bounds.max_text});
  const std::size_t n = std::min(3 * m + 1, bounds.max_text);
  for (std::size_t i = 0; i < (setup.single ? 1 : 3); ++i) {
    sketch.take({1}, [&](Draft& draft) {
      const Placement at{m, n, (n - m) / (i + 2)};
      Case item = i == 1 ? miss(draft, at, m - 1) : hit(draft, at);
      if (i == 0 && question.wanted >= Wanted::count)
        write_ring(item.text, {m, n, n - m}, item.pattern);
      add(draft, std::move(item));
    });
  }
  if (!sketch.queries.empty()) return sketch.queries;
  const std::string word(question.edits + 1, question.bounds.alphabet.front());
  return {{{word}, word.substr(0, n), question.errors(), question.wildcard}};
}

}  // namespace

std::vector<std::string> group_names() {
  std::vector<std::string> names = {"sample"};
  for (const Plan& plan : plans()) names.emplace_back(plan.name);
  names.insert(names.end(), {std::string(speed_group), "combined"});
  return names;
}

std::vector<CaseGroup> generate(const Setup& setup, std::uint64_t seed) {
  std::vector<CaseGroup> groups = {{"sample", 0, true, {sample_of(setup)}, few_cases, file_work}};
  for (const Plan& plan : plans()) {
    Sketch sketch(setup, plan.allowed, Random(seed, plan.name));
    plan.fill(sketch);
    groups.push_back({std::string(plan.name),
                      plan.weight,
                      false,
                      {std::move(sketch.queries)},
                      plan.cases_per_file,
                      file_work});
  }
  const Skills mixable = mixable_skills(setup.question);
  Sketch fast(setup, mixable & ~(skill::spaces | skill::flats), Random(seed, speed_group));
  groups.push_back({std::string(speed_group), 15, false, speed_batches(fast), few_cases, SIZE_MAX});
  Sketch mixed(setup, mixable, Random(seed, "combined"));
  groups.push_back({"combined", 0, true, combined_batches(mixed), most_cases, file_work});
  return groups;
}

std::vector<CaseGroup> ring_groups(const Question& question, std::uint64_t seed) {
  std::vector<CaseGroup> groups;
  for (Group& made : testsets::generate(question.rules(), question.bounds, seed)) {
    groups.push_back(
        {made.name, static_cast<int>(made.weight), made.mixed, {}, SIZE_MAX, SIZE_MAX});
    for (Test& test : made.tests) {
      Batch& batch = groups.back().batches.emplace_back();
      for (auto& [pattern, text] : test.cases)
        batch.push_back({{std::move(pattern)}, std::move(text)});
    }
  }
  return groups;
}

std::vector<Query> small_queries(Setup setup) {
  setup.single = true;
  Bounds& bounds = setup.question.bounds;
  bounds.max_pattern = std::min(bounds.max_pattern, 5 + 2 * setup.question.errors());
  bounds.max_text = std::min(bounds.max_text, 2 * bounds.max_pattern + 2);
  setup.question.max_patterns = std::min<std::size_t>(setup.question.max_patterns, 4);
  std::vector<Query> all;
  for (CaseGroup& group : generate(setup, 0)) {
    for (Batch& batch : group.batches) std::ranges::move(batch, std::back_inserter(all));
  }
  return all;
}

std::vector<Query> queries_of_size(const Setup& setup, std::size_t pattern, std::size_t text) {
  Sketch sketch(setup, skill::sizes | skill::several | skill::overlapping, Random(0, "probes"));
  sketch.draft.bounds.alphabet.resize(
      std::min<std::size_t>(sketch.draft.bounds.alphabet.size(), 26));
  sketch.take({4}, [&](Draft& draft) {
    if (pattern > text) return;
    const Placement at_the_end{pattern, text, text - pattern};
    draft.cases = {hit(draft, at_the_end), hit(draft, {pattern, text, 0}),
                   miss(draft, at_the_end, pattern - 1), miss(draft, at_the_end, 0)};
  });
  std::erase_if(sketch.queries,
                [&](const Query& query) { return query.patterns[0].size() != pattern; });
  return sketch.queries;
}

}  // namespace pedra::testsets::search
