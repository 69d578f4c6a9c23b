#include "stored.h"

#include "judge/files/digest.h"
#include "judge/files/record.h"

namespace pedra::judge {

PEDRA_RECORD(Match, position, direction)
PEDRA_RECORD(Deviation, kind, message, if_rejected)
PEDRA_RECORD(Failure, test, number, failing, expected, got, message, standard_error)
PEDRA_RECORD(GroupReport, name, verdict, score, max_score, tests, passed, cpu, memory, failure)
PEDRA_RECORD(Counterexample, input, verdict, number, failing, expected, got, match, diagnosis,
             threshold, observation, about_match, explanation, command, shrunk, runs, failures,
             standard_error)
PEDRA_RECORD(MemoryError, kind, message, file, line, log)
PEDRA_RECORD(StrategyReport, strategy, verdict, score, groups, counterexamples, memory_error)
PEDRA_RECORD(BuildReport, method, folder, log)
PEDRA_RECORD(Adjustment, judged_score, note)
PEDRA_RECORD(Report, submission, verdict, score, penalty, problem, notes, build, deviations,
             strategies, adjustment, feedback_complete, seed, version, assignment, tests_digest,
             submission_digest, sandbox, rules)
PEDRA_RECORD(StoredReport, report, group_digests)
static_assert(numbered_from_zero(Direction::forward, Direction::backward));
static_assert(numbered_from_zero(Verdict::accepted, Verdict::wrong_answer, Verdict::time_limit,
                                 Verdict::memory_limit, Verdict::output_limit,
                                 Verdict::runtime_error, Verdict::no_output, Verdict::build_error,
                                 Verdict::judge_error));

// The record's digest stands before it.
std::string write_stored(const StoredReport& stored) {
  const std::string body = write_record(stored);
  return Digest().add(body).hex() + body;
}

std::optional<StoredReport> read_stored(std::string_view bytes) {
  const std::string_view body = bytes.substr(std::min(bytes.size(), Digest().hex().size()));
  if (!bytes.starts_with(Digest().add(body).hex())) return std::nullopt;
  try {
    return read_record<StoredReport>(body);
  } catch (const JudgeFault&) {
    return std::nullopt;
  }
}

}  // namespace pedra::judge
