// The inputs of an instructor's solution, where a layout says how they are written. Only the whole
// output can be compared, so to the judge each whole input is one case.
#pragma once

#include "judge/task/cases/findings.h"
#include "judge/task/cases/growing.h"
#include "testsets/generator/test_set.h"

namespace pedra::judge::own {

// Task says what most of these do.
struct Inputs {
  testsets::Setup setup;

  std::string write(const testsets::Cases& file) const;
  testsets::Cases read(const std::string& input) const;
  // These give what write() would. They throw BadInput if it breaks the layout or a promise.
  std::string cleaned(const std::string& input, const std::string& path) const;
  std::string cleaned_files(const std::vector<std::string>& paths) const;

  // Those that keep the sizes and the promises, written.
  Cases legal_among(const std::vector<testsets::Cases>& files) const;
  Cases small_inputs(std::size_t letters) const;
  std::vector<GrowingCases> growing_cases(unsigned power) const;

  Text describe(const std::string& input) const;

  // shrinking.cpp
  Cases plain_inputs(const std::string& input) const;
  void simplify(const TestCase& present, const Offer& offer) const;
};

// In the alphabet's order.
std::string letters_used(const testsets::Cases& file, std::string alphabet);

// With the alphabet's letters from the `first` on in place of its own, in the same order.
testsets::Cases with_letters_from(const testsets::Cases& file, const std::string& alphabet,
                                  std::size_t first);

}  // namespace pedra::judge::own
