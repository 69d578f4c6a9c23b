// What the terminal and the pages both say about a report.
#pragma once

#include "report.h"

namespace pedra::judge {

// "In laps, test 1, case 17: pattern ..."
Text failure_in_words(const GroupReport& group);

Text in_words(const MemoryError& error);

// Empty if there are no deviations.
Text deviations_title(const Report& report);

// Empty if the observation already gives the whole input.
Text input_title(const Counterexample& shown);

bool has_details(const StrategyReport& strategy);

// A fault in code that the strategies share is told once. Empty if this is the first telling.
Text same_as_earlier(const Report& report, const StrategyReport& strategy);

}  // namespace pedra::judge
