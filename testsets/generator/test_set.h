// The generated tests of an assignment: weighted groups of input files with their answers.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reference/cases.h"
#include "reference/ring/placement.h"

namespace pedra::testsets {

// The same version, setup and seed always give the same bytes.
inline constexpr int generator_version = 3;

// What a statement says of every input. A total is over one file, and 0 stands for no limit.
struct Promises {
  bool pattern_fits = false;  // in its text
  bool prefix_free = false;   // no pattern starts another, or equals it
  std::size_t text_total = 0;
  std::size_t pattern_total = 0;
  std::size_t matched_total = 0;  // a pattern's letters, once for each of its matches
  std::size_t case_total = 0;

  friend bool operator==(const Promises&, const Promises&) = default;
};

// All that the tests are made from, but for the seed.
struct Setup {
  Rules rules;
  Bounds bounds;
  Layout layout;
  std::size_t most_output = 4 << 20;  // bytes in one test's answers
  // Several strategies are asked for so as to compare them, and some are meant to be slow.
  bool compares_strategies = false;
  Promises promises;
  std::vector<std::string> dropped;  // groups whose features the others must not have either
  bool allows_hashing = false;       // so no case is built to make a hash collide

  // Each case then takes a run of its own, so there are about 300.
  bool is_single() const { return layout.cases == CaseList::single; }
  bool is_merged() const { return layout.merge == Merge::united; }
  // Whether a case says how many errors it allows, and which letter its wildcard is.
  bool errors_vary() const { return has_field("{k}"); }
  bool wildcard_varies() const { return has_field("{wildcard}"); }
  bool has_patterns() const { return has_field("{pattern}") || has_field("{patterns}"); }
  bool has_field(std::string_view field) const;
  std::size_t most_positions() const;  // in one case's answer

  // With the assignment's own errors and wildcard.
  Case case_of(std::string pattern, std::string text) const {
    return {std::move(pattern), std::move(text), rules.errors(), rules.wildcard};
  }

  friend bool operator==(const Setup&, const Setup&) = default;
};

using Cases = std::vector<Case>;

// One input file.
struct Test {
  Cases cases;
  std::vector<std::string> answers;
};

struct Group {
  std::string name;
  double weight = 0;   // of 100
  bool mixed = false;  // needs several skills at once
  std::vector<Test> tests;
};

inline constexpr std::string_view speed_group = "speed";

// Every group that generate() can return, in its order.
std::vector<std::string> group_names();

// The groups that apply, with their default weights. Each has a match. The first is "sample", which
// does not depend on the seed; it is missing only if no test fits the layout and the output limit.
std::vector<Group> generate(const Setup& setup, std::uint64_t seed);

// Small totals cut a group into very many files, and each costs a run.
std::vector<Test> thinned(std::vector<Test> tests);

// The steps of a quadratic search on one file of `speed`; 0 if there is no such group.
std::size_t quadratic_steps(const Setup& setup);

// Whether the case may be given to a program: it is within the limits, keeps the promises when it
// is alone in a file, and can be written.
bool is_legal(const Setup& setup, const Case& item);

// These are for trying a program further, and take no seed.

// Every case within the bounds whose two words have at most `letters` letters together, once up
// to renaming: letters first appear in the alphabet's order. Shortest first, then alphabetical.
Cases small_cases(const Bounds& bounds, std::size_t letters);

// A few tiny cases of every skill.
Cases tiny_cases(const Setup& setup);

struct ProbeShape {
  std::size_t pattern;  // the least length
  std::size_t text;
  std::size_t spread = 0;  // how much longer each may be
  ring::MatchKind kind = ring::MatchKind::plain;
  bool matches = true;  // otherwise they are near misses
};

// Up to `count` cases aimed at that shape, most of them at the text's ends.
Cases probes(const Setup& setup, const ProbeShape& shape, std::size_t count);

}  // namespace pedra::testsets
