#include "grade_list.h"

#include "judge/program/choose/placement.h"
#include "judge/program/compile/build_memo.h"

namespace pedra::judge {
namespace {

ReportList summed_up(const std::string& submission, const ExamList& exams,
                     const std::function<Report(std::size_t)>& report_on) {
  ReportList report = exams.each_as(judge_error(submission, exams, {}), report_on);
  sum_up(report);
  return report;
}

ReportList grade_exercises(const Submission& submission, const ExamList& exams,
                           sandbox::Sandbox& sandbox, const GradingOptions& options) {
  options.progress(tr("finding each exercise's program"), 0, 0);
  BuildMemo building_once(sandbox);
  const Placement placement = place_programs(submission, exams, building_once, options.jobs);
  Submission part = submission;
  part.notes.clear();  // they are told once
  ReportList report = summed_up(submission.name, exams, [&](std::size_t i) {
    const Share& share = placement.shares[i];
    const Exam& exam = exams.part(i);
    if (!share.fault.empty()) return judge_error(part.name, exam, share.fault);
    if (!share.why_missing.empty()) return missing_exercise(part.name, exam, share.why_missing);
    GradingOptions own = options;
    own.scored = GradingOptions().scored;
    own.progress = [&](const Text& stage, std::size_t done, std::size_t total) {
      options.progress(tr("{}: {}", exams.name_of_part(i), stage), done, total);
    };
    part.mains = share.mains;
    return grade(part, exam, building_once, own);
  });
  for (const std::vector<Text>* notes : {&placement.strays, &placement.doubts, &submission.notes})
    std::ranges::copy(*notes, std::back_inserter(report.notes));
  if (report.verdict != Verdict::accepted) report.caveats = report.notes;
  return report;
}

}  // namespace

ReportList judge_errors(const std::string& submission, const ExamList& exams, const Text& problem) {
  return summed_up(submission, exams,
                   [&](std::size_t i) { return judge_error(submission, exams.part(i), problem); });
}

ReportList grade_list(const Submission& submission, const ExamList& exams,
                      sandbox::Sandbox& sandbox, const GradingOptions& options) {
  if (!exams.is_list()) return grade(submission, exams, sandbox, options);
  ReportList report;
  try {
    report = grade_exercises(submission, exams, sandbox, options);
  } catch (const std::exception& error) {
    report = judge_errors(submission.name, exams, message_of(error));
  }
  report.submission_digest = digest_of(submission);
  report.sandbox = name_of(sandbox.settings().tier);
  return report;
}

}  // namespace pedra::judge
