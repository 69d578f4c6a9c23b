// Proves an assignment's tests on programs whose rightness is known.
#pragma once

#include "pipeline.h"

namespace pedra::judge {

struct CheckedProgram {
  std::string name;
  bool right = false;
  bool own = false;                    // the instructor's, not shipped
  std::vector<std::string> caught_by;  // the groups that it failed
  Duration slowest{};
  std::string language;
  std::optional<std::uint64_t> odd_seed;  // another with which it does not hold
  Text problem;                           // why it was not run at all, which proves nothing
  bool is_ruled_out = false;  // its fault showed only on input that the assignment does not allow

  std::vector<Verdict> failures;  // the ways in which it failed
  std::vector<Verdict> due;       // if not empty, it must fail in one of these

  bool fails_as_due() const {
    return due.empty() || std::ranges::find_first_of(failures, due) != failures.end();
  }
  bool holds() const {
    return is_ruled_out ||
           (problem.empty() && !odd_seed && right == caught_by.empty() && fails_as_due());
  }
};

// Each throws JudgeFault after a judge error.
std::vector<CheckedProgram> verify_known(const Exam& exam, sandbox::Sandbox& sandbox,
                                         const GradingOptions& options);

// A right program must pass with every strategy, and a wrong one must fail with some.
CheckedProgram verify_own(const Submission& submission, bool right, const Exam& exam,
                          sandbox::Sandbox& sandbox, const GradingOptions& options);

// Those of the exam's package. One that cannot be run here is only named, in `untried`.
std::vector<CheckedProgram> verify_examples(const Exam& exam, sandbox::Sandbox& sandbox,
                                            const GradingOptions& options,
                                            std::vector<Text>& untried);

// Tries the programs again on the tests of other seeds. `own` has those that are not known, each
// with whether it is right. Returns the number of seeds in all, or 1 if every seed gives the same
// tests.
std::size_t verify_on_other_seeds(std::vector<CheckedProgram>& programs,
                                  const std::vector<std::pair<Submission, bool>>& own,
                                  const Exam& exam, sandbox::Sandbox& sandbox,
                                  GradingOptions options);

// With outputs that are cut short, padded or junk.
std::vector<Text> verify_checker(const Exam& exam);

// Four times the slowest run of a right program, rounded up to half a second.
Duration proposed_time_limit(Duration slowest);

}  // namespace pedra::judge
