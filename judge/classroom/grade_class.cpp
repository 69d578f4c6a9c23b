#include "grade_class.h"

#include <atomic>

#include "judge/files/disk.h"
#include "judge/pages/student_page.h"
#include "judge/pipeline/cache.h"
#include "judge/pipeline/stage.h"
#include "judge/report/json.h"

namespace pedra::judge {
namespace {

// More than an instructor will read side by side. The rest are listed without passages.
constexpr std::size_t most_pairs_with_passages = 30;

class Grader {
 public:
  Grader(const std::vector<Student>& students, const Overrides& overrides, const Exam& exam,
         sandbox::Sandbox& sandbox, const ResultsFolder& results, const ClassOptions& options)
      : students_(students),
        overrides_(overrides),
        exam_(exam),
        sandbox_(sandbox),
        results_(results),
        options_(options),
        cache_(results.cache(), sandbox.settings(), options.grading),
        rows_(students.size()),
        fingerprints_(students.size()) {}

  ClassReport run() && {
    // Two passes, so that the time left is reckoned on real work alone.
    if (options_.use_cache) {
      in_stage(tr("reading the submissions"), students_.size(), options_.grading,
               [&](std::size_t index) { recall(index); });
    }
    std::vector<std::size_t> pending;
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      if (rows_[index].id.empty()) pending.push_back(index);
    }
    const auto jobs_each =
        static_cast<unsigned>(options_.grading.jobs / std::max<std::size_t>(pending.size(), 1));
    in_stage(tr("grading"), pending.size(), options_.grading,
             [&](std::size_t turn) { settle(pending[turn], std::max(jobs_each, 1U)); });

    ClassReport report{.assignment = exam_.assignment.name,
                       .seed = exam_.assignment.seed,
                       .sandbox = std::string(name_of(sandbox_.settings().tier)),
                       .tests_digest = exam_.digest,
                       .strategies = exam_.assignment.program.strategies,
                       .rows = std::move(rows_),
                       .pairs = similar_pairs(),
                       .from_cache = from_cache_};
    for (const testsets::Group& group : exam_.groups) report.groups.push_back(group.name);
    return report;
  }

 private:
  const Override& decision_for(std::size_t index) const {
    static const Override none;
    const auto found = overrides_.find(students_[index].id);
    return found == overrides_.end() ? none : found->second;
  }

  Submission load(std::size_t index) const {
    Submission submission = students_[index].load();
    narrow(submission, decision_for(index));
    return submission;
  }

  // `own` is filled only for a student with conventions of their own.
  const Exam& exam_for(std::size_t index, std::optional<Exam>& own) const {
    if (!decision_for(index).assignment) return exam_;
    own.emplace(exam_).assignment = *decision_for(index).assignment;
    return *own;
  }

  void recall(std::size_t index) {
    Submission submission;
    try {
      submission = load(index);
    } catch (const std::exception&) {
      return;  // settle() meets it again, and reports it
    }
    std::optional<Exam> own;
    std::optional<Report> report = cache_.find(submission, exam_for(index, own));
    if (!report) return;
    ++from_cache_;
    fingerprints_[index] = fingerprints_of(submission.files);
    publish(index, std::move(*report));
  }

  void settle(std::size_t index, unsigned jobs) {
    std::optional<Exam> own;
    const Exam& exam = exam_for(index, own);
    Submission submission;
    try {
      submission = load(index);
    } catch (const std::exception& error) {
      return publish(index, judge_error(students_[index].name, exam, message_of(error)));
    }
    Report report = grade(submission, exam, sandbox_,
                          {jobs, options_.grading.counterexamples, options_.grading.memcheck});
    cache_.store(submission, exam, report);
    fingerprints_[index] = fingerprints_of(submission.files);
    publish(index, std::move(report));
  }

  void publish(std::size_t index, Report report) {
    const std::string& id = students_[index].id;
    const Feedback level = exam_.assignment.feedback;
    adjust(report, decision_for(index));
    report.seed = exam_.assignment.seed;
    report.sandbox = name_of(sandbox_.settings().tier);
    update_file(results_.file("reports/" + id + ".json"), json_of(report, options_.language));
    update_file(results_.file("reports/" + id + ".html"),
                student_page(for_students(report, level), options_.language));
    rows_[index] = row_of(id, report, level);
  }

  std::vector<SimilarPair> similar_pairs() const {
    const Similarity similarity(fingerprints_);
    std::vector<SimilarPair> pairs = similarity.pairs();
    in_stage(tr("comparing the submissions"), std::min(pairs.size(), most_pairs_with_passages),
             options_.grading, [&](std::size_t i) {
               pairs[i].passages =
                   similarity.passages(load(pairs[i].first).files, load(pairs[i].second).files);
             });
    return pairs;
  }

  const std::vector<Student>& students_;
  const Overrides& overrides_;
  const Exam& exam_;
  sandbox::Sandbox& sandbox_;
  const ResultsFolder& results_;
  const ClassOptions& options_;
  Cache cache_;
  std::vector<Row> rows_;  // without an id until the student is settled
  std::vector<Fingerprints> fingerprints_;
  std::atomic<std::size_t> from_cache_ = 0;
};

}  // namespace

ClassReport grade_class(const std::vector<Student>& students, const Overrides& overrides,
                        const Exam& exam, sandbox::Sandbox& sandbox, const ResultsFolder& results,
                        const ClassOptions& options) {
  return Grader(students, overrides, exam, sandbox, results, options).run();
}

}  // namespace pedra::judge
