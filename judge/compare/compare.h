// Compares what a program printed with the right answers.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "testsets/test_set.h"

namespace pedra::judge {

struct Mismatch {
  std::size_t index = 0;  // of the case; the number of cases for the first line too many
  std::optional<std::string> printed;  // absent if the output had ended
};

struct Differences {
  std::size_t lines = 0;  // counted up to one more than the cases
  // Every wrong line in order, then the first missing or extra one.
  std::vector<Mismatch> mismatches;
};

// Forgives "S1" for "S 1", trailing blanks, CRLF, a byte-order mark and the final newline.
// Under Ties::any, every position that truly matches is right.
// Throws JudgeFault if it finds the expected answer itself to be wrong.
Differences compare(const Rules& rules, const testsets::Test& test, std::string_view output);

// The number in a line that looks like an answer, even an impossible one such as "S -29".
std::optional<long long> number_in(AnswerKind kind, std::string_view line);

enum class Shape { other, some_answers, all_answers };

// Whether an output looks like the answers to so many cases, right or wrong.
Shape shape_of(AnswerKind kind, std::string_view output, std::size_t cases);

}  // namespace pedra::judge
