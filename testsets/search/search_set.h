// The generated cases of a task that `matching` and `layout` set up, beyond those of test_set.h.
#pragma once

#include <cstdint>
#include <span>

#include "skills.h"

namespace pedra::testsets::search {

// The question, and what the layout and the limits mean for its cases.
struct Setup {
  Question question;
  bool single = false;                   // each case takes a run of its own, so there are about 300
  bool errors_vary = false;              // a case says how many it allows
  bool wildcard_varies = false;          // and which letter that is
  bool merged = false;                   // the answer does not say which pattern matched
  std::size_t most_positions = 200'000;  // in one case's answer
};

// Cases of different batches never share a file.
using Batch = std::vector<Query>;

struct CaseGroup {
  std::string name;
  int weight = 0;  // relative to the other groups
  bool mixed = false;
  std::vector<Batch> batches;
  std::size_t cases_per_file = 0;
  std::size_t work_per_file = 0;  // unless one case is more
};

inline constexpr std::string_view speed_group = "speed";

// Every group that generate() can return, in its order.
std::vector<std::string> group_names();

// The first is "sample", which does not depend on the seed. Others may hold no match, or nothing.
std::vector<CaseGroup> generate(const Setup& setup, std::uint64_t seed);

// The cases of test_set.h, for a ring in a layout that takes many cases in a file.
std::vector<CaseGroup> ring_groups(const Question& question, std::uint64_t seed);

// What the plainest right program spends on a case, in units of one letter of an exact search.
std::size_t work_of(const Question& question, const Query& query);

// The steps of a quadratic search on one file of `speed`; 0 if there is no such group.
std::size_t quadratic_steps(const Setup& setup);

// For trying a program further. These take no seed.

// A few tiny cases of every skill.
std::vector<Query> small_queries(Setup setup);

// A few matches and near misses of exactly these lengths.
std::vector<Query> queries_of_size(const Setup& setup, std::size_t pattern, std::size_t text);

}  // namespace pedra::testsets::search
