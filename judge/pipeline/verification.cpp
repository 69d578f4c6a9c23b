#include "verification.h"

#include <algorithm>

#include "judge/text/errors.h"
#include "testsets/known.h"

namespace pedra::judge {
namespace {

Report grade_quietly(const Submission& submission, const Exam& exam, sandbox::Sandbox& sandbox,
                     GradingOptions options) {
  options.counterexamples = false;
  Report report = grade(submission, exam, sandbox, options);
  if (report.verdict == Verdict::judge_error) throw JudgeFault(report.problem);
  return report;
}

void record(const StrategyReport& strategy, Witness& witness) {
  for (const GroupReport& group : strategy.groups) {
    witness.slowest = std::max(witness.slowest, group.cpu);
    if (group.verdict != Verdict::accepted &&
        std::ranges::count(witness.caught_by, group.name) == 0) {
      witness.caught_by.push_back(group.name);
    }
  }
}

}  // namespace

std::vector<Witness> verify_known(const Exam& exam, sandbox::Sandbox& sandbox,
                                  const GradingOptions& options) {
  // The same tests and limits, with the known programs' own way of being built and called.
  Exam theirs = exam;
  Assignment& assignment = theirs.assignment;
  assignment.program = load_assignment("stones").program;
  assignment.program.build = "cc -O0 *.c -o " + assignment.program.executable;
  assignment.memcheck_percent = 0;

  std::vector<Witness> witnesses;
  for (const auto& source : testsets::known_sources(assignment.rules, assignment.bounds)) {
    Submission submission{source.name};
    for (const auto& file : source.files) submission.files[file.name].content = file.content;
    assignment.program.strategies.clear();
    for (const auto& variant : source.variants)
      assignment.program.strategies.push_back(variant.name);
    const Report report = grade_quietly(submission, theirs, sandbox, options);
    for (std::size_t i = 0; i < source.variants.size(); ++i) {
      const testsets::KnownVariant& variant = source.variants[i];
      witnesses.push_back(
          {.name = variant.name, .right = variant.right, .problem = report.problem});
      record(report.strategies[i], witnesses.back());
    }
  }
  return witnesses;
}

Witness verify_own(const Submission& submission, bool right, const Exam& exam,
                   sandbox::Sandbox& sandbox, const GradingOptions& options) {
  const Report report = grade_quietly(submission, exam, sandbox, options);
  Witness witness{.name = submission.name, .right = right, .own = true, .problem = report.problem};
  for (const StrategyReport& strategy : report.strategies) record(strategy, witness);
  // No group failed, but a deviation or a memory error did.
  if (witness.caught_by.empty() && report.verdict != Verdict::accepted) {
    witness.problem = tr("it passes every test, yet its verdict is {}", in_words(report.verdict));
  }
  return witness;
}

Duration proposed_time_limit(Duration slowest) {
  using HalfSeconds = std::chrono::duration<long, std::ratio<1, 2>>;
  return std::max(std::chrono::ceil<HalfSeconds>(4 * slowest), HalfSeconds(1));
}

}  // namespace pedra::judge
