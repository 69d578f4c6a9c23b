#pragma once

#include "judge/basics/text/text.h"

namespace pedra::judge {

enum class Verdict {
  accepted,
  wrong_answer,
  time_limit,
  memory_limit,
  output_limit,
  runtime_error,
  no_output,
  build_error,
  judge_error,
  missing_exercise,  // only in a list
};

std::string_view name_of(Verdict verdict);
Text in_words(Verdict verdict);

}  // namespace pedra::judge
