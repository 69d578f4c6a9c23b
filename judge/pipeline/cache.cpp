#include "cache.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>

#include "judge/build/toolchain.h"
#include "judge/files/digest.h"
#include "judge/files/disk.h"
#include "judge/report/stored.h"
#include "judge/text/ascii.h"
#include "reference/cases.h"
#include "score.h"

namespace pedra::judge {
namespace {

std::string stamp_of_tool(std::string_view name, const sandbox::Settings& settings) {
  struct stat status {};
  const auto path = find_tool(name, settings);
  if (!path || ::stat(path->c_str(), &status) != 0) return "absent";
  return fmt::format("{} {} {}", *path, status.st_size, status.st_mtime);
}

std::string describe(const sandbox::Limits& limits) {
  return fmt::format("{} {} {} {} {} {}", limits.cpu.count(), limits.wall.count(),
                     limits.memory.count, limits.output.count, limits.processes, limits.files);
}

// Drops the groups that no longer count. False if that cannot give what a fresh run would.
bool fit_groups(StoredReport& stored, const Exam& exam) {
  if (stored.group_digests == exam.group_digests) return true;
  Report& report = stored.report;
  // These are found in one group and charged to all.
  if (exam.assignment.memcheck_percent > 0 ||
      std::ranges::count(report.deviations, "exit_status", &Deviation::kind) > 0) {
    return false;
  }
  for (StrategyReport& strategy : report.strategies) {
    std::vector<GroupReport> kept;
    for (const std::string& digest : exam.group_digests) {
      const auto found = std::ranges::find(stored.group_digests, digest);
      if (found == stored.group_digests.end()) return false;
      kept.push_back(
          strategy.groups.at(static_cast<std::size_t>(found - stored.group_digests.begin())));
    }
    strategy.groups = std::move(kept);
    if (std::ranges::count(strategy.groups, Verdict::accepted, &GroupReport::verdict) ==
        std::ssize(strategy.groups)) {
      strategy.counterexamples.clear();
    }
  }
  return true;
}

}  // namespace

Cache::Cache(std::string folder, const sandbox::Settings& sandbox, const GradingOptions& options)
    : folder_(std::move(folder)), sandbox_(sandbox) {
  Digest digest;
  // The program itself rather than its version number, which two builds may share.
  digest.add(read_file("/proc/self/exe", sandbox::mebibytes(1024)));
  digest.add(
      fmt::format("{} {} {}", name_of(sandbox.tier), options.counterexamples, options.memcheck));
  digest.add(joined(sandbox.tools, "\n"));
  for (const Tool& tool : known_tools()) digest.add(stamp_of_tool(tool.name, sandbox));
  for (const char* tool : {"as", "ld", "ldd"})
    digest.add(stamp_of_tool(tool, sandbox));  // ldd: libc
  surroundings_ = digest.hex();
}

std::string Cache::path_for(const Submission& submission, const Exam& exam) const {
  const Assignment& assignment = exam.assignment;
  const Conventions& program = assignment.program;
  const Rules& rules = assignment.rules;
  Digest digest;
  digest.add(surroundings_).add(digest_of(submission)).add(join(submission.notes, "\n").english);
  digest.add(fmt::format("{} {} {} {} {} {} {} {}", rules.cyclic, rules.reversible,
                         static_cast<int>(rules.answer), static_cast<int>(rules.ties),
                         assignment.bounds.alphabet, assignment.bounds.max_pattern,
                         assignment.bounds.max_text, assignment.memcheck_percent > 0));
  digest.add(describe(assignment.run_limits)).add(describe(assignment.build_limits));
  digest.add(format_cases(exam.sample.cases)).add(program.executable).add(program.build);
  digest.add(program.input.value_or("/")).add(program.output.value_or("/"));
  for (const auto* words : {&program.args, &program.strategies, &program.run}) {
    digest.add(std::to_string(words->size()));
    for (const std::string& word : *words) digest.add(word);
  }
  const std::string commands = program.build + " " + joined(program.run, " ");
  for (const auto word : split(commands, " \n;&|")) digest.add(stamp_of_tool(word, sandbox_));
  return folder_ + "/" + digest.hex();
}

std::optional<Report> Cache::find(const Submission& submission, const Exam& exam) const {
  auto stored = read_stored(read_if_there(path_for(submission, exam)).value_or(""));
  if (!stored || !fit_groups(*stored, exam)) return std::nullopt;
  Report& report = stored->report;
  report.submission = submission.name;
  report.assignment = exam.assignment.name;
  report.tests_digest = exam.digest;
  score(report, exam);
  return std::move(report);
}

void Cache::store(const Submission& submission, const Exam& exam, const Report& report) const {
  if (report.verdict == Verdict::judge_error || !report.feedback_complete) return;
  write_file(path_for(submission, exam), write_stored({report, exam.group_digests}));
}

}  // namespace pedra::judge
