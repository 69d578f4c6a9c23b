// The whole grade, from the judge's score and the marks that people give.
#pragma once

#include <map>

#include "judge/basics/settings/setting.h"

namespace pedra::judge {

// A mean of parts, each of which is a mean in turn or, if it has no parts, a mark out of 100.
struct Rubric {
  std::string name;
  double weight = 1;
  bool is_harmonic = false;
  std::vector<Rubric> parts;  // at the top, none if the assignment has no rubric

  bool empty() const { return parts.empty(); }
};

using Marks = std::map<std::string, double>;  // by part

Rubric read_rubric(const Setting& section);

// Those that a person marks, which is all but "tests".
std::vector<std::string> marked_parts(const Rubric& rubric);

// To hundredths. Absent unless there is a score and every mark.
std::optional<double> grade_by(const Rubric& rubric, std::optional<double> score, Marks marks);

// "the harmonic mean of execution (the mean of tests × 80, ...) and report"
Text in_words(const Rubric& rubric);

}  // namespace pedra::judge
