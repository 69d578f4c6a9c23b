#include "records.h"

#include "judge/basics/files/tree_record.h"
#include "judge/task/assignment/task_kinds.h"
#include "judge/task/matching/matching_task.h"
#include "judge/task/matching/records.h"
#include "reference/answers.h"

namespace pedra::judge {

PEDRA_RECORD(Conventions, as("executable", it.executable), as("args", it.args),
             as("strategies", it.strategies), as("input", it.input), as("output", it.output),
             as("build", it.build), as("run", it.run), as("tools", it.tools))
PEDRA_RECORD(DeviationPolicy, as("reject", it.reject), as("percent", it.percent))
PEDRA_RECORD(sandbox::Limits, as("cpu", it.cpu), as("wall", it.wall), as("memory", it.memory),
             as("output", it.output), as("processes", it.processes), as("files", it.files),
             as("descriptors", it.descriptors))
PEDRA_RECORD(GroupSetting, as("name", it.name), as("weight", it.weight), as("files", it.files),
             as("place", it.place))
PEDRA_RECORD(SampleFiles, as("input", it.input), as("output", it.output), as("place", it.place))
PEDRA_RECORD(CodeRules, as("algorithms", it.algorithms), as("distinct", it.distinct),
             as("languages", it.languages), as("makefile", it.makefile), as("modules", it.modules),
             as("required", it.required), as("forbidden", it.forbidden), as("percent", it.percent))
PEDRA_RECORD(WallTime, as("shown", it.shown), as("zone", it.zone))
PEDRA_RECORD(LatePenalty, as("percent", it.percent), as("period", it.period))
PEDRA_RECORD(Deadline, as("due", it.due), as("late", it.late), as("counts", it.counts))
PEDRA_RECORD(Rubric, as("name", it.name), as("weight", it.weight),
             as("is_harmonic", it.is_harmonic), as("parts", it.parts))
PEDRA_RECORD(Posting, as("title", it.title), as("statement", it.statement),
             as("statement_file", it.statement_file), as("has_pdf", it.has_pdf),
             as("opens", it.opens), as("teams", it.teams))
PEDRA_RECORD(Assignment, as("name", it.name), as("task", it.task), as("program", it.program),
             as("deviations", it.deviations), as("run_limits", it.run_limits),
             as("build_limits", it.build_limits), as("seed", it.seed), as("groups", it.groups),
             as("own_files", it.own_files), as("feedback", it.feedback),
             as("memcheck_percent", it.memcheck_percent), as("deadline", it.deadline),
             as("sample", it.sample), as("code", it.code), as("starter", it.starter),
             as("scoring", it.scoring), as("rubric", it.rubric), as("posting", it.posting))
PEDRA_RECORD(Test, as("cases", it.cases), as("answers", it.answers))
PEDRA_RECORD(Group, as("name", it.name), as("weight", it.weight), as("mixed", it.mixed),
             as("tests", it.tests))
PEDRA_RECORD(Exam, as("assignment", it.assignment), as("groups", it.groups),
             as("sample", it.sample), as("group_digests", it.group_digests),
             as("digest", it.digest))
PEDRA_RECORD(Row, as("id", it.id), as("name", it.name), as("verdict", it.verdict),
             as("score", it.score), as("strategy_scores", it.strategy_scores),
             as("passes", it.passes), as("deviations", it.deviations),
             as("diagnoses", it.diagnoses), as("concerns", it.concerns), as("note", it.note),
             as("feedback", it.feedback), as("stage", it.stage), as("marks", it.marks),
             as("grade", it.grade), as("verdicts", it.verdicts))
PEDRA_RECORD(Quotation, as("file", it.file), as("first_line", it.first_line), as("text", it.text))
PEDRA_RECORD(SimilarPair, as("first", it.first), as("second", it.second), as("share", it.share),
             as("passages", it.passages))
PEDRA_RECORD(server::Comparison, as("submissions", it.submissions), as("pairs", it.pairs),
             as("clusters", it.clusters))
PEDRA_RECORD(ListedFile, as("path", it.path), as("size", it.size), as("text", it.text))

static_assert(numbered_from_zero(Feedback::score, Feedback::counterexample, Feedback::full));
static_assert(numbered_from_zero(Scoring::groups, Scoring::cases));
static_assert(numbered_from_zero(Counting::best, Counting::last));
static_assert(numbered_from_zero(Stage::graded));  // no other is stored
static_assert(numbered_from_zero(Concern::judge_error, Concern::not_graded, Concern::zero,
                                 Concern::deviation, Concern::unstable, Concern::note,
                                 Concern::several_programs, Concern::same_algorithm,
                                 Concern::broken_rule, Concern::unchecked_rule));

template <>
record::json record::put(const SharedTask& value) {
  return put(std::pair(value->kind(), value->save()));
}

template <>
SharedTask record::take(const json& stored) {
  return kind_named(take<std::string>(stored.at(0))).restore(take<std::string>(stored.at(1)));
}

namespace server {
namespace {

template <class Value>
using ForEachTest = std::vector<std::vector<Value>>;  // by group

template <class Part>
std::string write_each(const Exam& exam, Part part_of) {
  ForEachTest<std::invoke_result_t<Part, Test>> parts;
  for (const Group& group : exam.groups) {
    parts.emplace_back();
    for (const Test& test : group.tests) parts.back().push_back(part_of(test));
  }
  return write_record(parts);
}

void read_inputs(std::string_view bytes, Exam& exam) {
  const auto inputs = read_record<ForEachTest<std::string>>(bytes);
  for (std::size_t i = 0; i < exam.groups.size(); ++i) {
    for (const std::string& input : inputs.at(i)) {
      Cases& cases = exam.groups[i].tests.emplace_back().cases;
      exam.task().read_input(input, exam.groups[i].name,
                             [&](TestCase item) { cases.push_back(std::move(item)); });
    }
  }
}

// Format 1 knew only the matching tasks.
void settings_from_format_1(record::json& exam) {
  using namespace record;
  json& assignment = exam.at("assignment");
  const auto rules = take<Rules>(assignment.at("rules"));
  assignment["task"] = put<SharedTask>(
      std::make_shared<matching::MatchingTask>(rules, take<Bounds>(assignment.at("bounds"))));
  for (json& item : exam.at("sample").at("cases"))
    item = put(matching::fields_of(take<Case>(item)));
  for (json& answer : exam["sample"].at("answers"))
    answer = put(format_answer(rules.answer, answer));
}

}  // namespace

std::string write_settings(Exam exam) {
  for (Group& group : exam.groups) group.tests.clear();
  // The paths and lines of the instructor's files have done their work.
  exam.assignment.groups.clear();
  exam.assignment.own_files.clear();
  exam.assignment.sample.reset();
  return write_record(exam);
}

Exam read_settings(std::string_view bytes) {
  return read_record<Exam>(bytes, settings_from_format_1);
}

std::string write_inputs(const Exam& exam) {
  return write_each(exam, [&](const Test& test) { return exam.task().write_input(test.cases); });
}

std::string write_answers(const Exam& exam) {
  return write_each(exam, [](const Test& test) { return test.answers; });
}

void read_tests(std::string_view inputs, std::string_view answers, Exam& exam) {
  read_inputs(inputs, exam);
  auto stored = read_record<ForEachTest<std::vector<std::string>>>(answers);
  for (std::size_t i = 0; i < exam.groups.size(); ++i) {
    for (std::size_t j = 0; Test & test : exam.groups[i].tests) {
      test.answers = std::move(stored.at(i).at(j++));
      if (test.answers.size() != test.cases.size())
        throw JudgeFault(tr("a stored record is damaged: {}", exam.groups[i].name));
    }
  }
}

std::string answers_to(std::string_view inputs, Exam exam) {
  read_inputs(inputs, exam);
  return write_each(exam,
                    [&](const Test& test) { return exam.task().with_answers(test.cases).answers; });
}

std::string write_summary(const Row& row) { return write_record(row); }
Row read_summary(std::string_view bytes) { return read_record<Row>(bytes); }

std::string write_tree(const Tree& files) { return write_record(files); }
Tree read_tree(std::string_view bytes) { return read_record<Tree>(bytes); }

std::string write_comparison(const Comparison& comparison) { return write_record(comparison); }
Comparison read_comparison(std::string_view bytes) { return read_record<Comparison>(bytes); }

std::string write_listing(const Listing& listing) { return write_record(listing); }
Listing read_listing(std::string_view bytes) { return read_record<Listing>(bytes); }

}  // namespace server
}  // namespace pedra::judge
