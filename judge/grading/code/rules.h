// Holds a program to the assignment's rules about its code.
#pragma once

#include "recognition.h"

namespace pedra::judge {

// One finding for each rule that is broken, or cannot be checked. `strategies` have their
// algorithms.
std::vector<RuleFinding> check_code_rules(const CodeRules& rules, const Prepared& prepared,
                                          const std::vector<StrategyReport>& strategies,
                                          Inspector& inspector);

}  // namespace pedra::judge
