// Every stored shape. A stored name never changes, nor does the number of a stored enumerator; the
// names in C++ are free to. A new member needs only a line here, and has its default in the records
// before it. Reading refuses a name that is not here, so to move or drop a member takes a
// migration.
#pragma once

#include "codec.h"
#include "judge/classroom/listing.h"
#include "judge/classroom/memory.h"
#include "judge/grading/pipeline/trying.h"
#include "judge/grading/stored.h"

namespace pedra::judge {

PEDRA_RECORD(Text, as("english", it.english), as("portuguese", it.portuguese))
PEDRA_RECORD(sandbox::Bytes, as("count", it.count))
PEDRA_RECORD(sandbox::Entry, as("kind", it.kind), as("content", it.content))

static_assert(numbered_from_zero(sandbox::Entry::Kind::file, sandbox::Entry::Kind::executable));

// A task.

PEDRA_RECORD(Rules, as("cyclic", it.cyclic), as("reversible", it.reversible),
             as("answer", it.answer), as("ties", it.ties), as("mismatches", it.mismatches),
             as("edits", it.edits), as("wildcard", it.wildcard), as("notes", it.notes),
             as("transposed", it.transposed), as("max_patterns", it.max_patterns),
             as("max_total", it.max_total), as("max_intervals", it.max_intervals),
             as("unicode", it.unicode))
PEDRA_RECORD(Bounds, as("alphabet", it.alphabet), as("max_pattern", it.max_pattern),
             as("max_text", it.max_text))
PEDRA_RECORD(Layout, as("cases", it.cases), as("last_line", it.last_line), as("case", it.one_case),
             as("files", it.files), as("found", it.found), as("missing", it.missing),
             as("omit_missing", it.omit_missing), as("separator", it.separator),
             as("base", it.base), as("by_words", it.by_words), as("merge", it.merge),
             as("byte_positions", it.byte_positions))
PEDRA_RECORD(testsets::Promises, as("pattern_fits", it.pattern_fits),
             as("prefix_free", it.prefix_free), as("text_total", it.text_total),
             as("pattern_total", it.pattern_total), as("matched_total", it.matched_total),
             as("case_total", it.case_total))
PEDRA_RECORD(testsets::Setup, as("rules", it.rules), as("bounds", it.bounds),
             as("layout", it.layout), as("most_output", it.most_output),
             as("compares_strategies", it.compares_strategies), as("promises", it.promises),
             as("dropped", it.dropped), as("allows_hashing", it.allows_hashing))
PEDRA_RECORD(own::OwnProgram, as("name", it.name), as("files", it.files), not_stored(it.paths))
PEDRA_RECORD(own::GroupGenerator, as("program", it.program), as("args", it.args))
PEDRA_RECORD(own::Settings, as("generator", it.generator), as("solution", it.solution),
             as("checker", it.checker), as("files", it.files), as("groups", it.groups),
             as("by_lines", it.comparison.by_lines), as("unordered", it.comparison.unordered),
             as("tolerance", it.comparison.tolerance),
             as("keeps_blanks", it.comparison.keeps_blanks),
             as("last_line", it.comparison.last_line),
             as("ignores_case", it.comparison.ignores_case),
             as("relative_tolerance", it.comparison.relative_tolerance),
             as("validator", it.validator), as("setup", it.setup), as("function", it.function),
             as("generators", it.generators), as("protocol", it.protocol),
             as("checker_args", it.checker_args), as("has_given_tests", it.has_given_tests),
             as("is_a_package", it.is_a_package))
PEDRA_RECORD(TaskSettings, as("matching", it.matching), as("own", it.own))

static_assert(numbered_from_zero(AnswerKind::position, AnswerKind::presence, AnswerKind::count,
                                 AnswerKind::all));
static_assert(numbered_from_zero(Ties::any, Ties::first, Ties::forward_first));
static_assert(numbered_from_zero(CaseList::counted, CaseList::until_end, CaseList::single,
                                 CaseList::until_line));
static_assert(numbered_from_zero(Merge::none, Merge::united, Merge::pairs));
static_assert(numbered_from_zero(own::Protocol::kattis, own::Protocol::kattis_with_points,
                                 own::Protocol::testlib, own::Protocol::boca));

// A list has none.
template <>
inline record::json record::put(const SharedTask& value) {
  return value ? put(value->settings) : json();
}

template <>
inline SharedTask record::take(const json& stored) {
  return stored.is_null() ? nullptr : std::make_shared<Task>(take<TaskSettings>(stored));
}

// An assignment and its tests.

PEDRA_RECORD(Signature, as("name", it.name), as("parameters", it.parameters),
             as("result", it.result), as("answers_each_pattern", it.answers_each_pattern))
PEDRA_RECORD(Conventions, as("executable", it.executable), as("args", it.args),
             as("strategies", it.strategies), as("input", it.input), as("output", it.output),
             as("build", it.build), as("run", it.run), as("tools", it.tools), as("files", it.files),
             as("has_chosen_executable", it.has_chosen_executable), as("function", it.function),
             as("drivers", it.drivers))
PEDRA_RECORD(DeviationPolicy, as("reject", it.reject), as("percent", it.percent))
PEDRA_RECORD(sandbox::Limits, as("cpu", it.cpu), as("wall", it.wall), as("memory", it.memory),
             as("output", it.output), as("processes", it.processes), as("files", it.files),
             as("descriptors", it.descriptors))
PEDRA_RECORD(CodeRules, as("algorithms", it.algorithms), as("distinct", it.distinct),
             as("languages", it.languages), as("makefile", it.makefile), as("modules", it.modules),
             as("required", it.required), as("forbidden", it.forbidden), as("percent", it.percent),
             as("powers", it.powers))
PEDRA_RECORD(WallTime, as("shown", it.shown), as("zone", it.zone))
PEDRA_RECORD(LatePenalty, as("percent", it.percent), as("period", it.period))
PEDRA_RECORD(Deadline, as("due", it.due), as("late", it.late), as("counts", it.counts))
PEDRA_RECORD(Rubric, as("name", it.name), as("weight", it.weight),
             as("is_harmonic", it.is_harmonic), as("parts", it.parts))
PEDRA_RECORD(AttemptLimit, as("count", it.count), as("period", it.period))
PEDRA_RECORD(Posting, as("title", it.title), as("statement", it.statement),
             as("statement_file", it.statement_file), as("has_pdf", it.has_pdf),
             as("opens", it.opens), as("teams", it.teams), as("attempts", it.attempts))
// The paths of the instructor's files have done their work once the tests are made.
PEDRA_RECORD(Assignment, as("name", it.name), as("task", it.task), as("program", it.program),
             as("deviations", it.deviations), as("run_limits", it.run_limits),
             as("build_limits", it.build_limits), as("seed", it.seed), not_stored(it.groups),
             not_stored(it.own_files), as("feedback", it.feedback),
             as("memcheck_percent", it.memcheck_percent), as("deadline", it.deadline),
             not_stored(it.sample), as("code", it.code), as("starter", it.starter),
             as("scoring", it.scoring), as("rubric", it.rubric), as("posting", it.posting),
             as("time_factors", it.time_factors), as("challenge", it.challenge),
             not_stored(it.package), as("hides_sample", it.hides_sample), as("remarks", it.remarks))
PEDRA_RECORD(Test, as("cases", it.cases), as("answers", it.answers))
PEDRA_RECORD(Group, as("name", it.name), as("weight", it.weight), as("mixed", it.mixed),
             as("tests", it.tests), as("samples", it.samples))
PEDRA_RECORD(Exam, as("assignment", it.assignment), as("groups", it.groups),
             as("sample", it.sample), as("group_digests", it.group_digests),
             as("digest", it.digest))
PEDRA_RECORD(Exercise<Exam>, as("name", it.name), as("weight", it.weight), as("part", it.part))
PEDRA_LISTED(Exam)

static_assert(numbered_from_zero(ValueType::string, ValueType::strings, ValueType::number,
                                 ValueType::long_number, ValueType::truth, ValueType::list));
static_assert(numbered_from_zero(Feedback::score, Feedback::counterexample, Feedback::full));
static_assert(numbered_from_zero(Scoring::groups, Scoring::cases));
static_assert(numbered_from_zero(Challenge::on, Challenge::advice, Challenge::off));
static_assert(numbered_from_zero(Counting::best, Counting::last));

// A report.

PEDRA_RECORD(Deviation, as("kind", it.kind), as("message", it.message),
             as("if_rejected", it.if_rejected))
PEDRA_RECORD(Failure, as("test", it.test), as("number", it.number), as("details", it.details),
             as("expected", it.expected), as("got", it.got), as("message", it.message),
             as("standard_error", it.standard_error), as("standard_output", it.standard_output))
PEDRA_RECORD(CaseCount, as("right", it.right), as("all", it.all), as("share", it.share))
PEDRA_RECORD(GroupReport, as("name", it.name), as("verdict", it.verdict), as("score", it.score),
             as("max_score", it.max_score), as("tests", it.tests), as("passed", it.passed),
             as("cpu", it.cpu), as("memory", it.memory), as("failure", it.failure),
             as("cases", it.cases), as("is_near_the_limit", it.is_near_the_limit))
PEDRA_RECORD(Illustration, as("caption", it.caption), as("lines", it.lines), as("svg", it.svg),
             as("details", it.details))
PEDRA_RECORD(Counterexample, as("input", it.input), as("verdict", it.verdict),
             as("cases", it.cases), as("number", it.number), as("expected", it.expected),
             as("got", it.got), as("diagnosis", it.diagnosis), as("threshold", it.threshold),
             as("observation", it.observation), as("illustration", it.illustration),
             as("explanation", it.explanation), as("command", it.command), as("shrunk", it.shrunk),
             as("runs", it.runs), as("failures", it.failures),
             as("standard_error", it.standard_error), as("standard_output", it.standard_output),
             as("origin", it.origin), as("calls", it.calls))
PEDRA_RECORD(MemoryError, as("kind", it.kind), as("message", it.message), as("file", it.file),
             as("line", it.line), as("log", it.log))
PEDRA_RECORD(Recognition, as("name", it.name), as("also", it.also), as("same_as", it.same_as),
             as("evidence", it.evidence))
PEDRA_RECORD(StepCount, as("pattern_letters", it.pattern_letters),
             as("text_letters", it.text_letters), as("steps", it.steps))
PEDRA_RECORD(MeasuredGrowth, as("shape", it.shape), as("counts", it.counts),
             as("breaks_the_rule", it.breaks_the_rule))
PEDRA_RECORD(RuleFinding, as("rule", it.rule), as("is_broken", it.is_broken),
             as("message", it.message))
PEDRA_RECORD(StrategyReport, as("strategy", it.strategy), as("verdict", it.verdict),
             as("score", it.score), as("groups", it.groups),
             as("counterexamples", it.counterexamples), as("memory_error", it.memory_error),
             as("algorithm", it.algorithm), as("growth", it.growth))
PEDRA_RECORD(BuildReport, as("method", it.method), as("folder", it.folder), as("log", it.log),
             as("sources", it.sources), as("program", it.program),
             as("other_programs", it.other_programs), as("language", it.language))
PEDRA_RECORD(Adjustment, as("judged_score", it.judged_score), as("note", it.note))
PEDRA_RECORD(Report, as("submission", it.submission), as("verdict", it.verdict),
             as("score", it.score), as("penalty", it.penalty), as("problem", it.problem),
             as("notes", it.notes), as("build", it.build), as("deviations", it.deviations),
             as("strategies", it.strategies), as("adjustment", it.adjustment),
             as("feedback_complete", it.feedback_complete), as("seed", it.seed),
             as("version", it.version), as("assignment", it.assignment),
             as("tests_digest", it.tests_digest), as("submission_digest", it.submission_digest),
             as("sandbox", it.sandbox), as("code", it.code), as("code_penalty", it.code_penalty),
             as("caveats", it.caveats))
PEDRA_RECORD(Exercise<Report>, as("name", it.name), as("weight", it.weight), as("part", it.part))
PEDRA_LISTED(Report)
PEDRA_RECORD(OwnRun, as("strategy", it.strategy), as("verdict", it.verdict),
             as("message", it.message), as("output", it.output),
             as("standard_error", it.standard_error))
PEDRA_RECORD(OwnOutcome, as("problem", it.problem), as("expected", it.expected),
             as("runs", it.runs), as("drawings", it.drawings))
PEDRA_RECORD(StoredReport, as("report", it.report), as("group_digests", it.group_digests))

static_assert(numbered_from_zero(Verdict::accepted, Verdict::wrong_answer, Verdict::time_limit,
                                 Verdict::memory_limit, Verdict::output_limit,
                                 Verdict::runtime_error, Verdict::no_output, Verdict::build_error,
                                 Verdict::judge_error, Verdict::missing_exercise));
static_assert(numbered_from_zero(Origin::shrunk_from_hidden, Origin::hidden_test,
                                 Origin::public_material));

// A class.

PEDRA_RECORD(ExerciseResult, as("name", it.name), as("verdict", it.verdict), as("score", it.score))
PEDRA_RECORD(Row, as("id", it.id), as("name", it.name), as("verdict", it.verdict),
             as("score", it.score), as("strategy_scores", it.strategy_scores),
             as("passes", it.passes), as("deviations", it.deviations),
             as("diagnoses", it.diagnoses), as("concerns", it.concerns), as("note", it.note),
             as("feedback", it.feedback), as("stage", it.stage), as("marks", it.marks),
             as("grade", it.grade), as("verdicts", it.verdicts), as("algorithms", it.algorithms),
             not_stored(it.own_strategies), as("exercises", it.exercises))
PEDRA_RECORD(Quotation, as("file", it.file), as("first_line", it.first_line), as("text", it.text))
PEDRA_RECORD(SimilarPair, as("first", it.first), as("second", it.second), as("share", it.share),
             as("passages", it.passages))
PEDRA_RECORD(Comparison, as("submissions", it.submissions), as("pairs", it.pairs),
             as("clusters", it.clusters), as("excerpts", it.excerpts))
PEDRA_RECORD(ListedFile, as("path", it.path), as("size", it.size), as("text", it.text))

static_assert(numbered_from_zero(Stage::graded));  // no other is stored
static_assert(numbered_from_zero(Concern::judge_error, Concern::not_graded, Concern::zero,
                                 Concern::deviation, Concern::unstable, Concern::note,
                                 Concern::several_programs, Concern::same_algorithm,
                                 Concern::broken_rule, Concern::unchecked_rule,
                                 Concern::mixed_algorithms));

// What a results folder remembers.

PEDRA_RECORD(Place, as("from_folder", it.from_folder), as("absolute", it.absolute))
PEDRA_RECORD(Memory, as("builtin", it.builtin), as("is_by_default", it.is_by_default),
             as("assignment", it.assignment), as("task", it.task), as("seed", it.seed),
             as("seed_in_file", it.seed_in_file), as("scale", it.scale),
             as("semicolons", it.semicolons), as("submissions", it.submissions),
             as("worksheet", it.worksheet), as("previous", it.previous), as("given", it.given),
             as("exercises", it.exercises))
PEDRA_RECORD(KeptGroup, as("name", it.name), as("weight", it.weight), as("mixed", it.mixed),
             as("inputs", it.inputs), as("answers", it.answers), as("samples", it.samples))
PEDRA_RECORD(KeptTests, as("task", it.task), as("seed", it.seed), as("groups", it.groups))

}  // namespace pedra::judge
