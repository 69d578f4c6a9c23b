// Whether failed tests are the doing of the judge or the machine, and not of the program.
#pragma once

#include "judge/grading/feedback/candidates.h"
#include "judge/program/choose/prepare.h"
#include "pipeline.h"

namespace pedra::judge {

// Each strategy's failed runs, group by group.
using FailedRuns = std::vector<std::vector<FailedRun>>;

// Throws JudgeFault if the machine or the sandbox tier lacks something that the program needs.
void rule_out_the_machine(const Prepared& prepared, const std::vector<Runner>& runners,
                          const FailedRuns& failures, const Exam& exam, const Report& report,
                          unsigned jobs);

// Whether a test that it fails ends otherwise when its spare data is there.
bool misses_its_data(const Prepared& prepared, const std::vector<Runner>& runners,
                     const FailedRuns& failures, unsigned jobs);

// The program without our optimisation, if it then passes a test that it fails with it.
std::optional<Program> better_unoptimised(const Prepared& prepared,
                                          const std::vector<Runner>& runners,
                                          const FailedRuns& failures, unsigned jobs);

// Marks the failures that go away when more files may be open.
void blame_descriptors(const Runner& runner, std::vector<FailedRun>& failures);

// Names the limit that refused the run something. Empty if none did.
Text refusal_in(const Run& run, const sandbox::Limits& limits);

}  // namespace pedra::judge
