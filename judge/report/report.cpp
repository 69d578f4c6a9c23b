#include "report.h"

#include <array>

#include "judge/text/ascii.h"

namespace pedra::judge {
namespace {

// A program can forge a sanitizer's report, with a hidden test for its words.
MemoryError without_quotations(MemoryError error) {
  error.log.clear();
  if (error.kind == "undefined-behaviour") {
    error.message = tr("undefined behaviour");
  } else if (!is_one_of(error.kind, {"heap-buffer-overflow",
                                     "stack-buffer-overflow",
                                     "stack-buffer-underflow",
                                     "dynamic-stack-buffer-overflow",
                                     "global-buffer-overflow",
                                     "heap-use-after-free",
                                     "stack-use-after-return",
                                     "stack-use-after-scope",
                                     "double-free",
                                     "free",
                                     "stack-overflow",
                                     "SEGV",
                                     "BUS",
                                     "FPE",
                                     "alloc-dealloc-mismatch",
                                     "new-delete-type-mismatch",
                                     "negative-size-param",
                                     "memcpy-param-overlap",
                                     "strcpy-param-overlap",
                                     "strcat-param-overlap"})) {
    error.kind = "hidden";
    error.message = tr("a memory error");
  }
  return error;
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  constexpr std::array names = {"accepted",     "wrong_answer", "time_limit",
                                "memory_limit", "output_limit", "runtime_error",
                                "no_output",    "build_error",  "judge_error"};
  return names.at(static_cast<std::size_t>(verdict));
}

Text in_words(Verdict verdict) {
  static const std::array words = {tr("accepted"),     tr("wrong answer"), tr("time limit"),
                                   tr("memory limit"), tr("output limit"), tr("runtime error"),
                                   tr("no output"),    tr("build error"),  tr("judge error")};
  return words.at(static_cast<std::size_t>(verdict));
}

std::string_view pedra_version() { return PEDRA_VERSION; }

Report for_students(Report report, Feedback level) {
  report.seed.reset();
  if (level == Feedback::full) return report;
  // Whatever a program printed while it held a hidden test could be a copy of that test.
  for (StrategyReport& strategy : report.strategies) {
    for (GroupReport& group : strategy.groups) group.failure.reset();
    std::erase_if(strategy.counterexamples, [&](const Counterexample& counterexample) {
      return level == Feedback::score || !counterexample.shrunk;
    });
    if (strategy.memory_error) {
      strategy.memory_error = level == Feedback::score
                                  ? MemoryError{.kind = "hidden", .message = tr("a memory error")}
                                  : without_quotations(*strategy.memory_error);
    }
  }
  return report;
}

}  // namespace pedra::judge
