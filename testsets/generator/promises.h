// What an assignment rules out, by its promises and by the groups that it drops.
#pragma once

#include "skills.h"

namespace pedra::testsets {

// What leaves all the tests when this group is dropped. Most groups have no feature of their own.
Skills feature_of(std::string_view group);

// What no case of this group may have.
Skills ruled_out_in(const Setup& setup, std::string_view group);

// What no case at all may have.
Skills ruled_out(const Setup& setup);

// The indexes of the patterns that have one of `unwanted`.
std::vector<std::size_t> patterns_with(const Setup& setup, const Case& item, Skills unwanted);
bool has_any(const Setup& setup, const Case& item, Skills unwanted);
bool is_legal_without(const Setup& setup, const Case& item, Skills unwanted);

// What the cases of one input file add up to. Matches are counted only if a promise needs them.
struct Totals {
  std::size_t text = 0;
  std::size_t pattern = 0;
  std::size_t matched = 0;
  std::size_t cases = 0;

  Totals operator+(const Totals& more) const {
    return {text + more.text, pattern + more.pattern, matched + more.matched, cases + more.cases};
  }
};
Totals totals_of(const Setup& setup, const Case& item);
bool fits_in_a_file(const Setup& setup, const Totals& totals);

// The key of a promise that is broken, or an empty string.
std::string_view broken_by(const Setup& setup, const Cases& file);

}  // namespace pedra::testsets
