// Small edits that may make a failing case simpler. None is checked here.
#pragma once

#include <vector>

#include "reference/rules.h"

namespace pedra::judge {

// The same letters on a stone that is turned, mirrored or unrolled, and the pattern alone as text.
std::vector<Case> rearrangements(const Rules& rules, const Case& item);

// The plainest cases of the same lengths. A fault that is only about length shows on one of them.
std::vector<Case> blanks(const Bounds& bounds, const Case& item);

// `length` letters cut from the text, from the pattern, or from both where they face each other.
std::vector<Case> cuts(const Rules& rules, const Case& item, std::size_t length);

// `length` letters, in the same places, overwritten with one of the alphabet's first two.
std::vector<Case> fills(const Rules& rules, const Bounds& bounds, const Case& item,
                        std::size_t length);

// Letters renamed in order of appearance, and each letter merged into an earlier one.
std::vector<Case> renamings(const Bounds& bounds, const Case& item);

}  // namespace pedra::judge
