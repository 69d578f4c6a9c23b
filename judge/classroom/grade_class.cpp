#include "grade_class.h"

#include <atomic>
#include <map>
#include <set>

#include "by_exercise.h"
#include "class_page.h"
#include "judge/basics/files/disk.h"
#include "judge/grading/pipeline/cache.h"
#include "judge/grading/pipeline/stage.h"
#include "judge/grading/secrecy.h"
#include "judge/output/json.h"
#include "judge/output/pages/student_page.h"

namespace pedra::judge {
namespace {

class Grader {
 public:
  Grader(const std::vector<Student>& students, const Overrides& overrides, const ExamList& exam,
         sandbox::Sandbox& sandbox, const ResultsFolder& results, const ClassOptions& options)
      : students_(students),
        overrides_(overrides),
        exam_(exam),
        sandbox_(sandbox),
        results_(results),
        options_(options),
        cache_(results.cache(), sandbox.settings(), options.grading),
        keys_(students.size()),
        rows_(students.size()),
        bases_(students.size()),
        made_from_(students.size() + options.previous.size()),
        fingerprints_(exam.size(), std::vector<Fingerprints>(made_from_.size())) {
    for (const auto& [id, decision] : overrides) {
      if (decision.assignment) own_exams_.emplace(id, with_assignments(exam, *decision.assignment));
    }
  }

  ClassReport run() && {
    // Two passes, so that the time left is reckoned on real work alone.
    in_stage(tr("reading the submissions"), students_.size(), options_.grading,
             [&](std::size_t index) { look_up(index); });
    const std::vector<Twins> pending = pending_twins();
    const auto jobs_each =
        static_cast<unsigned>(options_.grading.jobs / std::max<std::size_t>(pending.size(), 1));
    in_stage(tr("grading"), pending.size(), options_.grading, [&](std::size_t turn) {
      // A judge error is not kept, so the next twin is graded afresh.
      bool is_kept = false;
      for (const std::size_t index : pending[turn]) {
        const auto submission = load_or_report(index);
        if (!submission || (is_kept && recall(index, *submission))) continue;
        is_kept = settle(index, *submission, std::max(jobs_each, 1U));
      }
    });

    ClassReport report = blank_class_report(exam_);
    report.sandbox = name_of(sandbox_.settings().tier);
    for (std::size_t i = 0; i < rows_.size(); ++i) report.bases[rows_[i].id] = bases_[i];
    report.rows = std::move(rows_);
    for (const Student& earlier : options_.previous) report.previous.push_back(earlier.id);
    compare(report);
    report.from_cache = from_cache_;
    return report;
  }

 private:
  using Twins = std::vector<std::size_t>;  // students who handed in the same

  const Override& decision_for(std::size_t index) const {
    static const Override none;
    const auto found = overrides_.find(students_[index].id);
    return found == overrides_.end() ? none : found->second;
  }

  Submission load(std::size_t index) const {
    if (index >= students_.size()) return options_.previous[index - students_.size()].load();
    Submission submission = students_[index].load();
    narrow(submission, decision_for(index));
    return submission;
  }

  const ExamList& exam_for(std::size_t index) const {
    const auto own = own_exams_.find(students_[index].id);
    return own == own_exams_.end() ? exam_ : own->second;
  }

  // Absent if it cannot be read, which is then the student's row.
  std::optional<Submission> load_or_report(std::size_t index) {
    try {
      return load(index);
    } catch (const std::exception& error) {
      publish(index, {}, judge_errors(students_[index].name, exam_for(index), message_of(error)));
      return std::nullopt;
    }
  }

  void look_up(std::size_t index) {
    const auto submission = load_or_report(index);
    if (!submission) return;
    if (options_.use_cache && recall(index, *submission)) {
      ++from_cache_;
    } else {
      keys_[index] = cache_.key_of(*submission, exam_for(index));
    }
  }

  std::vector<Twins> pending_twins() const {
    std::vector<Twins> pending;
    std::map<std::string, std::size_t> places;
    for (std::size_t index = 0; index < keys_.size(); ++index) {
      if (keys_[index].empty()) continue;
      const auto [place, is_new] = places.try_emplace(keys_[index], pending.size());
      if (is_new) pending.emplace_back();
      pending[place->second].push_back(index);
    }
    return pending;
  }

  bool recall(std::size_t index, const Submission& submission) {
    std::optional<ReportList> report = cache_.find(submission, exam_for(index));
    if (!report) return false;
    take_fingerprints(index, submission, made_from(*report));
    publish(index, submission, std::move(*report));
    return true;
  }

  // Returns whether the report was kept in the cache.
  bool settle(std::size_t index, const Submission& submission, unsigned jobs) {
    const ExamList& exam = exam_for(index);
    const GradingOptions& asked = options_.grading;
    ReportList report = grade_list(submission, exam, sandbox_,
                                   {.jobs = jobs,
                                    .counterexamples = asked.counterexamples,
                                    .memcheck = asked.memcheck,
                                    .algorithms = asked.algorithms});
    const bool is_kept = cache_.store(submission, exam, report);
    take_fingerprints(index, submission, made_from(report));
    publish(index, submission, std::move(report));
    return is_kept;
  }

  void publish(std::size_t index, const Submission& submission, ReportList report) {
    const std::string& id = students_[index].id;
    const Feedback level = graded_feedback(exam_.assignment);
    const Override& decision = decision_for(index);
    const Lateness lateness = lateness_under(
        decision, options_.lateness.contains(id) ? options_.lateness.at(id) : Lateness());
    bases_[index] = {report.submission_digest, report.score, lateness.percent};
    adjust(report, decision);
    report.seed = exam_.assignment.seed;
    report.sandbox = name_of(sandbox_.settings().tier);
    update_file(results_.file("staff/" + id + ".json"), json_of(report, options_.language));
    Row& row = rows_[index] = row_of(id, report, level);
    const AssignmentList own = assignments_of(exam_for(index));
    if (own.program.strategies.size() != exam_.assignment.program.strategies.size())
      row.own_strategies = own.program.strategies;
    keep_what_counts(row.concerns, own, decision.score.has_value());
    const Rubric& rubric = exam_.assignment.rubric;
    give_marks(row, rubric, options_.marks.contains(id) ? options_.marks.at(id) : Marks());
    Text account = marks_in_words(row, rubric);
    account = account + charge_for(lateness, row, rubric);
    row.feedback = account + row.feedback;
    const ReportList shown = for_students(std::move(report), level);
    update_file(results_.file("reports/" + id + ".json"), json_of(shown, options_.language));
    update_file(results_.file("reports/" + id + ".html"),
                student_page(shown, exam_, options_.language,
                             {rubric.empty() ? row.score : row.grade, account,
                              row.score && !rubric.empty() && !row.grade}));
    write_files_page(students_[index], submission, results_, options_.language);
  }

  void take_fingerprints(std::size_t index, const Submission& submission,
                         const MadeFrom& sources = {}) {
    made_from_[index] = sources;
    for (std::size_t i = 0; i < exam_.size(); ++i) {
      fingerprints_[i][index] = fingerprints_of(
          code_for(exam_.name_of_part(i), submission.files, sources), exam_.assignment.starter);
    }
  }

  void compare(ClassReport& report) {
    const std::size_t own = students_.size();
    in_parallel(options_.previous.size(), options_.grading.jobs, [&](std::size_t i) {
      try {
        take_fingerprints(own + i, load(own + i));
      } catch (const Problem&) {
        return;  // one that cannot be read must not cost the class its results
      }
    });
    Resemblances found;
    for (std::size_t i = 0; i < exam_.size(); ++i) {
      const auto part_of = [&](std::size_t index) {
        return code_for(exam_.name_of_part(i), load(index).files, made_from_[index]);
      };
      add_resemblances(resemblances_among(fingerprints_[i], own, part_of, options_.grading), found);
    }
    report.pairs = std::move(found.pairs);
    report.clusters = std::move(found.clusters);
    report.excerpts = std::move(found.excerpts);
    std::set<std::size_t> listed;
    for (const SimilarPair& pair : report.pairs) listed.insert(pair.second);
    for (const Cluster& cluster : report.clusters) listed.insert(cluster.begin(), cluster.end());
    for (auto index = listed.lower_bound(own); index != listed.end(); ++index) {
      Student earlier = options_.previous[*index - own];
      earlier.id = page_of_previous(earlier.id);
      write_files_page(earlier, load(*index), results_, options_.language);
    }
  }

  const std::vector<Student>& students_;
  const Overrides& overrides_;
  const ExamList& exam_;
  sandbox::Sandbox& sandbox_;
  const ResultsFolder& results_;
  const ClassOptions& options_;
  std::map<std::string, ExamList> own_exams_;  // by id, for students with conventions of their own
  Cache cache_;
  std::vector<std::string> keys_;  // in the cache, of those that are to be graded
  std::vector<Row> rows_;
  std::vector<Basis> bases_;
  std::vector<MadeFrom> made_from_;  // by student, and then by previous submission
  std::vector<std::vector<Fingerprints>> fingerprints_;  // for each part, likewise
  std::atomic<std::size_t> from_cache_ = 0;
};

}  // namespace

ClassReport grade_class(const std::vector<Student>& students, const Overrides& overrides,
                        const ExamList& exam, sandbox::Sandbox& sandbox,
                        const ResultsFolder& results, const ClassOptions& options) {
  return Grader(students, overrides, exam, sandbox, results, options).run();
}

}  // namespace pedra::judge
