// Compares an output with an answer as text, knowing nothing of what they mean.
#pragma once

#include <span>

#include "judge/task/cases/findings.h"

namespace pedra::judge::own {

// By default the words must agree, with any blanks and line breaks between them.
struct OutputComparison {
  bool by_lines = false;
  bool unordered = false;     // the same lines in any order
  double tolerance = 0;       // of numbers, absolute or relative
  bool keeps_blanks = false;  // by lines, and only those at a line's end are free
  bool last_line = false;     // nothing before it counts
  bool ignores_case = false;
  std::optional<double> relative_tolerance;  // if it is not `tolerance`, which is then absolute

  bool compares_numbers() const { return tolerance > 0 || relative_tolerance; }

  friend bool operator==(const OutputComparison&, const OutputComparison&) = default;
};

Text comparison_in_words(const OutputComparison& comparison);

// Absent if they agree. The text is empty where the two speak for themselves.
std::optional<Text> difference(const OutputComparison& comparison, std::string_view answer,
                               std::string_view output);

// The last that is not blank. A prompt has no line break after it, so what is at the line's start
// up to a mark that `answer` has no room for is left out too.
std::string last_line_of(std::string_view output, std::optional<std::string_view> answer = {});

// Each answer takes as many lines as it has. Those that are its own go to their places.
std::string in_the_order_of(std::span<const std::string> answers, std::string_view output);

// What follows the last prompt, if that looks like answers and the right one has nothing like a
// prompt.
std::optional<std::string> after_prompts(std::string_view answer, std::string_view output);

// Numbers, and words that the right answer has too, look like answers.
Shape shape_by_words(std::string_view answer, std::string_view output);

}  // namespace pedra::judge::own
