#include "secrecy.h"

#include <algorithm>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/repeats.h"

namespace pedra::judge {
namespace {

constexpr std::string_view known_kinds =
    "heap-buffer-overflow stack-buffer-overflow stack-buffer-underflow "
    "dynamic-stack-buffer-overflow global-buffer-overflow heap-use-after-free "
    "stack-use-after-return stack-use-after-scope double-free free stack-overflow SEGV BUS FPE "
    "alloc-dealloc-mismatch new-delete-type-mismatch negative-size-param memcpy-param-overlap "
    "strcpy-param-overlap strcat-param-overlap library-assertion";

// A program can forge a sanitizer's report, with a hidden test for its words.
MemoryError without_quotations(MemoryError error) {
  error.log.clear();
  if (error.kind == "undefined-behaviour") {
    error.message = tr("undefined behaviour");
  } else if (std::ranges::count(split(known_kinds, " "), error.kind) == 0) {
    error.kind = "hidden";
    error.message = tr("a memory error");
  }
  return error;
}

}  // namespace

bool may_be_shown(Origin origin, std::string_view input) {
  if (origin != Origin::shrunk_from_hidden) return origin == Origin::public_material;
  // A repetition tells only its length, which is counted as two bytes.
  constexpr std::size_t shortest_repetition = 6;
  constexpr std::size_t most_bytes_told = 48;
  std::size_t told = 0;
  for (const Repeat& lines : repeats_in(input, RepeatOf::lines, shortest_repetition)) {
    for (const Repeat& letters : repeats_in(lines.piece, RepeatOf::letters, shortest_repetition))
      told += letters.piece.size() + (letters.times > 1 ? 2 : 0);
  }
  return told <= most_bytes_told;
}

ReportList for_students(ReportList report, Feedback level) {
  for (Exercise<Report>& exercise : report.exercises)
    exercise.part = for_students(std::move(exercise.part), level);
  report.seed.reset();
  if (level == Feedback::full) return report;
  // Whatever a program printed while it held a hidden test could be a copy of that test.
  for (StrategyReport& strategy : report.strategies) {
    for (GroupReport& group : strategy.groups) group.failure.reset();
    std::erase_if(strategy.counterexamples, [&](const Counterexample& shown) {
      return level == Feedback::score || !may_be_shown(shown.origin, shown.input);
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
