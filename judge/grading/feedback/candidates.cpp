#include "candidates.h"

#include <algorithm>

namespace pedra::judge {

std::vector<Candidate> candidates_in(const std::vector<FailedRun>& failures, const Task& task) {
  std::map<std::tuple<Symptom, unsigned, int>, Candidate> best;
  const auto offer = [&](Candidate one) {
    const auto [kept, is_new] =
        best.try_emplace({one.symptom, one.rank.skills, one.rank.size_class}, one);
    if (!is_new && one.rank < kept->second.rank) kept->second = std::move(one);
  };
  for (const FailedRun& failed : failures) {
    const Test& test = *failed.test;
    if (const auto symptom = symptom_of(failed.run, test)) {
      Candidate whole{*symptom, &failed, failed.run.stuck_case};
      for (const TestCase& item :
           whole.index ? std::span(&test.cases[*whole.index], 1) : std::span(test.cases))
        whole.rank.letters += letters_in(item);
      offer(std::move(whole));
      continue;
    }
    for (const Mismatch& one : failed.run.differences.mismatches) {
      offer({one.symptom, &failed, one.index,
             simplicity_of(task, test.cases[one.index], one.symptom)});
    }
  }
  std::vector<Candidate> all;
  all.reserve(best.size());
  for (auto& [sort, one] : best) all.push_back(std::move(one));
  std::ranges::stable_sort(all, {}, [](const Candidate& one) {
    return std::tuple(is_costly(one.symptom), one.symptom != Symptom::crash, one.rank.skill_count,
                      one.rank.letters);
  });
  return all;
}

bool covers(const Candidate& found, const Candidate& other) {
  const TestCase& small = found.rank.item;
  const TestCase& large = other.rank.item;
  for (std::size_t i = 0; i < small.size(); ++i) {
    if (i == large.size() || small[i].size() > large[i].size()) return false;
  }
  return matching::may_cause(found.symptom, other.symptom) &&
         found.rank.needs_no_more_than(other.rank);
}

}  // namespace pedra::judge
