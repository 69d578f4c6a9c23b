// What is kept of a class once each student's own report is written.
#pragma once

#include "concerns.h"
#include "judge/grading/list_report.h"
#include "judge/task/assignment/list.h"
#include "similarity.h"

namespace pedra::judge {

// Only a server's class has students whose work is still to come.
enum class Stage { graded, pending, missing, no_program };

struct ExerciseResult {
  std::string name;
  Verdict verdict = Verdict::judge_error;
  std::optional<double> score;
};

struct Row {
  std::string id;
  std::string name;
  Verdict verdict = Verdict::judge_error;
  std::optional<double> score;
  std::vector<double> strategy_scores;  // empty after a judge error, as is `passes`
  std::vector<std::size_t> passes;      // by group: how many strategies passed
  std::vector<std::string> deviations;  // kinds
  std::vector<std::string> diagnoses;   // kinds, each once
  Concerns concerns;
  Text note;      // the instructor's
  Text feedback;  // a few sentences for the student, within what the assignment allows
  Stage stage = Stage::graded;  // `verdict` means nothing in the others
  // Only under a rubric.
  Marks marks;
  std::optional<double> grade;
  std::vector<Verdict> verdicts;  // as verdicts_in; empty in what the first release stored
  // By strategy, as in "kmp+brute-force". Empty if none was recognised.
  std::vector<std::string> algorithms;
  // Empty unless an override gives the student more or fewer than the assignment has.
  std::vector<std::string> own_strategies;
  std::vector<ExerciseResult> exercises;  // only for a list, which has no strategies or groups

  // Null if it has none of that name.
  const ExerciseResult* result_in(const std::string& exercise) const {
    const auto found = std::ranges::find(exercises, exercise, &ExerciseResult::name);
    return found == exercises.end() ? nullptr : &*found;
  }
};

// What a grade was made from, beside its row, so that a later run can say why it changed.
struct Basis {
  std::string submission_digest;
  std::optional<double> judged_score;  // before any override
  std::optional<double> late_percent;  // absent if the time could not be read
};

struct GradeChange {
  std::string id;
  std::optional<double> before;
  std::optional<double> after;
  Text cause;
};

struct ClassReport {
  std::string assignment;
  SharedTask task;
  std::uint64_t seed = 0;
  std::string sandbox;
  std::string tests_digest;
  std::vector<std::string> strategies;
  std::vector<std::string> groups;
  std::vector<Row> rows;
  std::vector<SimilarPair> pairs;
  std::size_t from_cache = 0;
  bool is_enrolment = false;  // each row is a student, with any number of submissions
  std::vector<Cluster> clusters;
  // Submissions that were only compared. In pairs and clusters they are numbered after the rows.
  std::vector<std::string> previous;
  Rubric rubric;
  // Only from `pedra grade`.
  std::string assignment_digest;
  std::map<std::string, Basis> bases;  // by id
  std::vector<GradeChange> changes;    // since the run before
  std::vector<std::string> exercises;  // of a list
  Excerpts excerpts;

  std::optional<double> grade_of(const Row& row) const {
    return rubric.empty() ? row.score : row.grade;
  }

  bool has_algorithms() const {
    return std::ranges::any_of(rows, [](const Row& row) { return !row.algorithms.empty(); });
  }

  std::string id_at(std::size_t index) const {
    return index < rows.size() ? rows[index].id : "previous/" + previous.at(index - rows.size());
  }
};

// With no rows yet.
ClassReport blank_class_report(const ExamList& exam);

Row row_of(const std::string& id, const ReportList& report, Feedback level);

// The verdict, or the stage of a row that has none.
std::string_view outcome_name(const Row& row);
Text outcome_in_words(const Row& row);

// With the id, if that is not the name.
std::string label_for(const Row& row);

// How many there are, how many were accepted, and the mean.
Text summary_of(const ClassReport& report);

// Empty unless students may have the seed.
Text seed_warning(const ClassReport& report);

// A part of "Needs a look".
struct ConcernList {
  Concern concern;
  std::vector<std::pair<const Row*, Text>> students;  // each once
};

// Those that are not empty, the worst first. Those about reports start with the lowest score. They
// point into `report`.
std::vector<ConcernList> concerns_in(const ClassReport& report);

}  // namespace pedra::judge
