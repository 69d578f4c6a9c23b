#include "verdict.h"

#include <array>

namespace pedra::judge {

std::string_view name_of(Verdict verdict) {
  constexpr std::array names = {"accepted",     "wrong_answer",    "time_limit", "memory_limit",
                                "output_limit", "runtime_error",   "no_output",  "build_error",
                                "judge_error",  "missing_exercise"};
  return names.at(static_cast<std::size_t>(verdict));
}

Text in_words(Verdict verdict) {
  static const std::array words = {tr("accepted"),        tr("wrong answer"), tr("time limit"),
                                   tr("memory limit"),    tr("output limit"), tr("runtime error"),
                                   tr("no output"),       tr("build error"),  tr("judge error"),
                                   tr("missing exercise")};
  return words.at(static_cast<std::size_t>(verdict));
}

}  // namespace pedra::judge
