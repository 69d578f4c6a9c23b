// Remembers reports by everything that could change them, so a regrade costs only what changed.
#pragma once

#include "grade_list.h"

namespace pedra::judge {

// Disposable: an entry that is missing, damaged or from another build is simply graded again.
class Cache {
 public:
  Cache(std::string folder, const sandbox::Settings& sandbox, const GradingOptions& options);

  // Submissions with the same key get the same report, but for their names.
  std::string key_of(const Submission& submission, const ExamList& exams) const;

  // Scored with the exam's present weights. A full report also serves for scores alone.
  std::optional<ReportList> find(const Submission& submission, const ExamList& exams) const;

  // Returns false, and keeps nothing, if a fault of ours has touched the report. Throws JudgeFault
  // if the disk is full.
  bool store(const Submission& submission, const ExamList& exams, const ReportList& report) const;

 private:
  std::string key_of_part(const Submission& submission, const Exam& exam) const;
  std::string path_for(const std::string& key, bool counterexamples, bool algorithms) const;

  std::string folder_;
  sandbox::Settings sandbox_;
  bool has_counterexamples_;
  bool has_algorithms_;
  std::string surroundings_;  // a digest of the judge, the toolchain and the other options
};

}  // namespace pedra::judge
