#include "stored.h"

#include "judge/basics/files/digest.h"
#include "judge/task/matching/drawing.h"
#include "judge/task/matching/records.h"

namespace pedra::judge {

PEDRA_RECORD(Deviation, as("kind", it.kind), as("message", it.message),
             as("if_rejected", it.if_rejected))
PEDRA_RECORD(Failure, as("test", it.test), as("number", it.number), as("details", it.details),
             as("expected", it.expected), as("got", it.got), as("message", it.message),
             as("standard_error", it.standard_error), as("standard_output", it.standard_output))
PEDRA_RECORD(CaseCount, as("right", it.right), as("all", it.all))
PEDRA_RECORD(GroupReport, as("name", it.name), as("verdict", it.verdict), as("score", it.score),
             as("max_score", it.max_score), as("tests", it.tests), as("passed", it.passed),
             as("cpu", it.cpu), as("memory", it.memory), as("failure", it.failure),
             as("cases", it.cases))
PEDRA_RECORD(Illustration, as("caption", it.caption), as("lines", it.lines), as("svg", it.svg),
             as("details", it.details))
PEDRA_RECORD(Counterexample, as("input", it.input), as("verdict", it.verdict),
             as("cases", it.cases), as("number", it.number), as("expected", it.expected),
             as("got", it.got), as("diagnosis", it.diagnosis), as("threshold", it.threshold),
             as("observation", it.observation), as("illustration", it.illustration),
             as("explanation", it.explanation), as("command", it.command), as("shrunk", it.shrunk),
             as("runs", it.runs), as("failures", it.failures),
             as("standard_error", it.standard_error), as("standard_output", it.standard_output),
             as("origin", it.origin))
PEDRA_RECORD(MemoryError, as("kind", it.kind), as("message", it.message), as("file", it.file),
             as("line", it.line), as("log", it.log))
PEDRA_RECORD(Recognition, as("name", it.name), as("also", it.also), as("same_as", it.same_as),
             as("evidence", it.evidence))
PEDRA_RECORD(RuleFinding, as("rule", it.rule), as("is_broken", it.is_broken),
             as("message", it.message))
PEDRA_RECORD(StrategyReport, as("strategy", it.strategy), as("verdict", it.verdict),
             as("score", it.score), as("groups", it.groups),
             as("counterexamples", it.counterexamples), as("memory_error", it.memory_error),
             as("algorithm", it.algorithm))
PEDRA_RECORD(BuildReport, as("method", it.method), as("folder", it.folder), as("log", it.log),
             as("sources", it.sources), as("program", it.program),
             as("other_programs", it.other_programs))
PEDRA_RECORD(Adjustment, as("judged_score", it.judged_score), as("note", it.note))
PEDRA_RECORD(Report, as("submission", it.submission), as("verdict", it.verdict),
             as("score", it.score), as("penalty", it.penalty), as("problem", it.problem),
             as("notes", it.notes), as("build", it.build), as("deviations", it.deviations),
             as("strategies", it.strategies), as("adjustment", it.adjustment),
             as("feedback_complete", it.feedback_complete), as("seed", it.seed),
             as("version", it.version), as("assignment", it.assignment),
             as("tests_digest", it.tests_digest), as("submission_digest", it.submission_digest),
             as("sandbox", it.sandbox), as("code", it.code), as("code_penalty", it.code_penalty))
PEDRA_RECORD(StoredReport, as("report", it.report), as("group_digests", it.group_digests))

static_assert(numbered_from_zero(Verdict::accepted, Verdict::wrong_answer, Verdict::time_limit,
                                 Verdict::memory_limit, Verdict::output_limit,
                                 Verdict::runtime_error, Verdict::no_output, Verdict::build_error,
                                 Verdict::judge_error));
static_assert(numbered_from_zero(Origin::shrunk_from_hidden, Origin::hidden_test,
                                 Origin::public_material));

namespace {

// Format 1 knew only the matching tasks, and drew their cases when it showed them.
void report_from_format_1(record::json& stored) {
  using namespace record;
  const matching::MatchingTask task(take<Rules>(stored.at("report").at("rules")));
  for (json& strategy : stored["report"].at("strategies")) {
    for (json& group : strategy.at("groups")) {
      json& failure = group.at("failure");
      if (failure.is_null() || failure.at("number") == 0) continue;
      failure["details"] =
          put(task.details_of(matching::fields_of(take<Case>(failure.at("failing")))));
    }
    for (json& shown : strategy.at("counterexamples")) {
      shown["cases"] = std::ranges::count(take<std::string>(shown.at("input")), '\n') - 1;
      if (shown.at("number") == 0) continue;
      shown["illustration"] =
          put(matching::illustration_of(task.rules, take<Case>(shown.at("failing")),
                                        take<std::optional<Match>>(shown.at("match"))));
    }
  }
}

}  // namespace

// The record's digest stands before it.
std::string write_stored(const StoredReport& stored) {
  const std::string body = write_record(stored);
  return Digest().add(body).hex() + body;
}

std::optional<StoredReport> read_stored(std::string_view bytes) {
  const std::string_view body = bytes.substr(std::min(bytes.size(), Digest().hex().size()));
  if (!bytes.starts_with(Digest().add(body).hex())) return std::nullopt;
  try {
    return read_record<StoredReport>(body, report_from_format_1);
  } catch (const JudgeFault&) {
    return std::nullopt;
  }
}

}  // namespace pedra::judge
