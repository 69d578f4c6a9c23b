// What the terminal and the pages both say about a report.
#pragma once

#include "judge/grading/report.h"

namespace pedra::judge {

// "In laps, test 1, case 17: pattern ..."
Text failure_in_words(const GroupReport& group);

// Each way in which it failed, its own verdict first.
std::vector<Verdict> verdicts_in(const Report& report);
std::vector<Verdict> verdicts_in(const StrategyReport& strategy);
Text in_words(const std::vector<Verdict>& verdicts);

// For a cell of the table: "ok", the verdict, or "183 of 200 right".
Text in_words(const GroupReport& group);

Text in_words(const MemoryError& error);

// Each is empty if there are none.
Text sources_in_words(const BuildReport& build);
Text other_programs_in_words(const BuildReport& build);
Text near_the_limit_in_words(const Report& report);

// The report's own, after the one about the time limit.
std::vector<Text> notes_in(const Report& report);

// Empty if there are no deviations.
Text deviations_title(const Report& report);

// Empty if the observation already gives the whole input.
Text input_title(const Counterexample& shown);
std::string input_lines(const Counterexample& shown, std::size_t columns);

bool has_details(const StrategyReport& strategy);

// A fault in code that the strategies share is told once. Empty if this is the first telling.
Text same_as_earlier(const Report& report, const StrategyReport& strategy);

// A score from 0 to 100 on another scale, to hundredths. Only 100 gives the top mark.
std::string scaled(double score, double scale, bool decimal_comma);

// Most are names in any language.
Text algorithm_in_words(const std::string& name);

// The name, the strategies that are the same, and the evidence.
Text in_words(const Recognition& algorithm);

// A line for each strategy, unless nothing was recognised and no rule objects. Then one for each
// whose work was counted, unless a broken rule tells of it.
std::vector<Text> algorithms_in_words(const Report& report);

// Empty if there are no findings.
Text code_title(const Report& report);
Text in_words(const RuleFinding& finding);

}  // namespace pedra::judge
