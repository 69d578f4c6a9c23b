// The matching rules transcribed with no thought for speed. Shares no code with the library.
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string_view>
#include <vector>

#include "reference/rules.h"

namespace pedra {

std::vector<Match> defined_matches(const Rules& rules, const Case& one);

// Sellers' whole table, for near::with_edits.
std::vector<std::size_t> ends_by_table(std::string_view pattern, std::string_view text,
                                       std::size_t most);

using Solver = std::function<Answer(const Rules&)>;

// Tries every combination of cyclic, reversible, answer and ties on one case.
testing::AssertionResult agrees_with_definition(const Case& one, const Solver& solver);

}  // namespace pedra
