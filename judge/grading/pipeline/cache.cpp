#include "cache.h"

#include <sys/stat.h>

#include <algorithm>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/record.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/grading/stored.h"
#include "judge/program/compile/toolchain.h"
#include "pipeline.h"

namespace pedra::judge {
namespace {

std::string stamp_of_file(const std::string& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return "absent";
  return formatted("{} {} {} {}", path, status.st_size, status.st_mtim.tv_sec,
                   status.st_mtim.tv_nsec);
}

std::string stamp_of_tool(std::string_view name, const sandbox::Settings& settings) {
  return stamp_of_file(find_tool(name, settings).value_or(""));
}

std::string describe(const sandbox::Limits& limits) {
  return formatted("{} {} {} {} {} {}", limits.cpu.count(), limits.wall.count(),
                   limits.memory.count, limits.output.count, limits.processes, limits.files);
}

// Drops the groups that no longer count. False if that cannot give what a fresh run would.
bool fit_groups(StoredReport& stored, const Exam& exam, bool has_counterexamples) {
  if (stored.group_digests == exam.group_digests) return true;
  // These are found in one group and charged to all.
  if (exam.assignment.memcheck_percent > 0 || exam.assignment.scoring == Scoring::cases ||
      std::ranges::count(stored.report.deviations, "exit_status", &Deviation::kind) > 0) {
    return false;
  }
  const auto failures_in = [](const std::vector<GroupReport>& groups) {
    return std::ranges::count_if(groups, [](const auto& one) { return one.failure.has_value(); });
  };
  for (StrategyReport& strategy : stored.report.strategies) {
    std::vector<GroupReport> kept;
    for (const std::string& digest : exam.group_digests) {
      const auto found = std::ranges::find(stored.group_digests, digest);
      if (found == stored.group_digests.end()) return false;
      kept.push_back(
          strategy.groups.at(static_cast<std::size_t>(found - stored.group_digests.begin())));
    }
    // Either may have come from a group that is gone.
    if (strategy.memory_error ||
        (has_counterexamples && failures_in(kept) != failures_in(strategy.groups)))
      return false;
    strategy.groups = std::move(kept);
  }
  return true;
}

}  // namespace

Cache::Cache(std::string folder, const sandbox::Settings& sandbox, const GradingOptions& options)
    : folder_(std::move(folder)),
      sandbox_(sandbox),
      has_counterexamples_(options.counterexamples),
      has_algorithms_(options.algorithms) {
  Digest digest;
  // The program itself rather than its version number, which two builds may share.
  digest.add(stamp_of_file("/proc/self/exe"));
  digest.add(formatted("{} {}", name_of(sandbox.tier), options.memcheck));
  digest.add(joined(sandbox.tools, "\n"));
  for (const Tool& tool : known_tools()) digest.add(stamp_of_tool(tool.name, sandbox));
  for (const char* tool : {"as", "ld", "objdump", "ldd"})
    digest.add(stamp_of_tool(tool, sandbox));  // ldd: libc
  surroundings_ = digest.hex();
}

// Where a program goes depends on every exercise, so a list is remembered as a whole.
std::string Cache::key_of(const Submission& submission, const ExamList& exams) const {
  if (!exams.is_list()) return key_of_part(submission, exams);
  Digest digest;
  for (const auto& [name, weight, exam] : exams.exercises)
    digest.add(name).add(key_of_part(submission, exam)).add(exam.digest);
  return digest.hex();
}

std::string Cache::key_of_part(const Submission& submission, const Exam& exam) const {
  const Assignment& assignment = exam.assignment;
  const Conventions& program = assignment.program;
  Digest digest;
  digest.add(surroundings_).add(digest_of(submission)).add(join(submission.notes, "\n").english);
  digest.add(write_record(exam.task().settings));
  digest.add(assignment.memcheck_percent > 0 ? "memcheck" : "");
  digest.add(assignment.scoring == Scoring::cases ? "cases" : "");
  digest.add(assignment.challenge == Challenge::on ? "challenge" : "");
  digest.add(join(in_words(assignment.code), "\n").english);
  for (const auto& [language, factor] : assignment.time_factors)
    digest.add(formatted("{} {}", language, factor));
  digest.add(describe(assignment.run_limits)).add(describe(assignment.build_limits));
  digest.add(exam.task().write_input(exam.sample.cases)).add(program.executable).add(program.build);
  digest.add(program.has_chosen_executable ? "chosen" : "");
  digest.add(program.input.value_or("/")).add(program.output.value_or("/"));
  for (const auto* words : {&program.args, &program.strategies, &program.run, &program.files}) {
    digest.add(std::to_string(words->size()));
    for (const std::string& word : *words) digest.add(word);
  }
  if (program.function)
    digest.add(program.function->name).add(result_word(program.function->result.value()));
  for (const auto& [language, files] : program.drivers) {
    for (const own::OwnProgram& file : files)
      digest.add(language).add(file.name).add(file.files.at(file.name).content);
  }
  const std::string commands = program.build + " " + joined(program.run, " ");
  for (const auto word : split(commands, " \n;&|")) digest.add(stamp_of_tool(word, sandbox_));
  return digest.hex();
}

std::string Cache::path_for(const std::string& key, bool counterexamples, bool algorithms) const {
  return formatted("{}/{}{}{}", folder_, key, counterexamples ? "-c" : "", algorithms ? "-a" : "");
}

std::optional<ReportList> Cache::find(const Submission& submission, const ExamList& exams) const {
  const std::string key = key_of(submission, exams);
  const auto usable = [&](bool counterexamples, bool algorithms) -> std::optional<StoredReport> {
    auto one = read_stored(read_if_there(path_for(key, counterexamples, algorithms)).value_or(""));
    return one && fit_groups(*one, exams, has_counterexamples_) ? std::move(one) : std::nullopt;
  };
  auto stored = usable(has_counterexamples_, has_algorithms_);
  if (!stored) stored = usable(true, true);
  if (!stored) return std::nullopt;
  ReportList& report = stored->report;
  const auto rename = [&](Report& one, const Exam& exam) {
    one.submission = submission.name;
    one.assignment = exam.assignment.name;
    one.tests_digest = exam.digest;
  };
  for (std::size_t i = 0; i < exams.size(); ++i) {
    for (StrategyReport& strategy : report.part(i).strategies) {
      if (!has_counterexamples_) strategy.counterexamples.clear();
    }
    rename(report.part(i), exams.part(i));
    score(report.part(i), exams.part(i));
    if (exams.is_list()) report.exercises[i].weight = exams.exercises[i].weight;
  }
  rename(report, exams);
  sum_up(report);
  return std::move(report);
}

bool Cache::store(const Submission& submission, const ExamList& exams,
                  const ReportList& report) const {
  for (const Report* part : report.parts()) {
    if (part->verdict == Verdict::judge_error || !part->feedback_complete ||
        std::ranges::count(part->deviations, Verdict::judge_error, &Deviation::if_rejected) > 0)
      return false;
  }
  write_file(path_for(key_of(submission, exams), has_counterexamples_, has_algorithms_),
             write_stored({report, exams.group_digests}));
  return true;
}

}  // namespace pedra::judge
