// A group's cases in the making, and the steps that every family of cases is built from.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "random.h"
#include "reference/ring/placement.h"
#include "reference/rules.h"

namespace pedra::testsets {

using namespace ring;

// A draft only aims at matches and misses. The answers come from the reference solver.
struct Draft {
  Bounds bounds;                 // the assignment's, narrowed to the group's
  std::vector<MatchKind> kinds;  // those to aim at; never empty
  Random random;
  std::vector<Case> cases;
};

// Leaves out a case that is outside the draft's bounds.
void add(Draft& draft, Case item);

bool aims_at(const Draft& draft, MatchKind kind);

// How many cases of these sizes fit in a budget of letters, but at least one.
std::size_t affordable(const Draft& draft, std::size_t pattern, std::size_t text,
                       std::size_t budget);

// The sizes at which buffers and integer types end, with their neighbours, from `low` to `high`.
std::vector<std::size_t> round_sizes(std::size_t low, std::size_t high);

std::string repeated(std::string_view unit, std::size_t length);

// `count` letters of the alphabet in a random order, or all if it has fewer.
std::string palette(Draft& draft, std::size_t count);

// Another letter than `letter`, out of `preferred` if that has one, else out of the alphabet.
char other_letter(Draft& draft, char letter, std::string_view preferred = {});

// A word of `letters` in which the pattern is unlikely to appear.
std::string background(Draft& draft, std::string letters, std::string_view pattern,
                       std::size_t length);

// Whether the pattern matches the ring more than once, read either way.
bool ambiguous(const Case& item);

// A random placement of this kind, with the sizes cut down to what the bounds and the kind allow.
std::optional<Placement> place(Draft& draft, MatchKind kind, std::size_t pattern, std::size_t text);

// Turns a case that was built for a plain match at its end, so that the match is of this kind.
void turn_onto(Random& random, MatchKind kind, Case& item);

// A case that matches at the placement and, where the alphabet permits, nowhere else.
Case hit(Draft& draft, const Placement& at);

// The same with the pattern's letter `wrong` changed.
Case miss(Draft& draft, const Placement& at, std::size_t wrong);

}  // namespace pedra::testsets
