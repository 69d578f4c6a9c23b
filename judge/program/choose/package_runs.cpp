#include "package_runs.h"

#include <atomic>
#include <cmath>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/parallel.h"
#include "judge/basics/text/json_text.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge {
namespace {

std::string plain_input_of(const GivenTest& test) {
  return as_plain_input({}, {test.bundle->content_of(test.input)});
}

struct PackageRuns {
  const Package& package;
  const own::ProgramHost& host;
  Duration slowest{};  // of the right examples
  std::vector<Text> remarks;
  std::atomic<bool> machine_lacks_a_tool = false;

  // The problem, if it cannot be built or does not end well.
  Text work_with(const std::function<Text()>& work) {
    try {
      return work();
    } catch (const Problem& problem) {
      if (dynamic_cast<const JudgeFault*>(&problem) != nullptr) machine_lacks_a_tool = true;
      return problem.message;
    }
  }

  void validate(const InputValidator& validator) {
    const auto run = [&](std::size_t i) {
      const auto& [test, args] = validator.calls[i];
      return host.run(validator.program, args, {}, plain_input_of(test));
    };
    const Text problem = work_with([&] {
      const sandbox::Result trial = run(0);
      return own::has_broken_down(trial) ? failure_of(validator.program, trial, host) : Text();
    });
    if (!problem.empty()) return remarks.push_back(tr("A validator was not used:") + problem);
    in_parallel(validator.calls.size(), available_cores(), [&](std::size_t i) {
      const GivenTest& test = validator.calls[i].first;
      if (const sandbox::Result result = run(i);
          !own::has_found_it_legal(result, own::Protocol::kattis))
        throw BadInput(tr("{} is not a legal input:", test.bundle->place_of(test.input)) +
                       failure_of(validator.program, result, host));
    });
  }

  // Absent if it cannot be run to its end.
  std::optional<Duration> slowest_run_of(const own::OwnProgram& program, const GivenTests& tests) {
    Duration longest{};
    const Text problem = work_with([&] {
      for (const GivenTest& test : tests) {
        const sandbox::Result result = host.run(program, {}, {}, plain_input_of(test));
        if (!result.succeeded()) return failure_of(program, result, host);
        longest = std::max(longest, result.usage.cpu);
      }
      return Text();
    });
    return problem.empty() ? std::optional(longest) : std::nullopt;
  }

  void run_all(const Assignment& assignment) {
    for (const InputValidator& validator : package.validators) validate(validator);
    if (package.time) return;
    GivenTests tests;
    for (const GroupSetting& group : assignment.groups)
      std::ranges::copy(group.given, std::back_inserter(tests));
    const std::vector<ExampleProgram>& examples = package.examples;
    std::vector<std::optional<Duration>> times(examples.size(), Duration());
    in_parallel(examples.size(), available_cores(), [&](std::size_t i) {
      if (examples[i].fails.empty()) times[i] = slowest_run_of(examples[i].program, tests);
    });
    std::vector<std::string> untimed;
    for (std::size_t i = 0; i < times.size(); ++i) {
      if (!times[i]) untimed.push_back(examples[i].program.name);
      slowest = std::max(slowest, times[i].value_or(Duration()));
    }
    if (!untimed.empty())
      remarks.push_back(
          tr("These cannot be run here, so the time limit does not allow for them: {}",
             some_of(untimed)));
  }
};

// Empty if there is no cache.
std::string memo_for(const Package& package, const std::string& cache) {
  if (cache.empty()) return "";
  Digest digest;
  digest.add(PEDRA_VERSION).add(package.time ? "given" : "measured");
  for (const auto& [name, entry] : package.bundle->files) digest.add(name).add(entry.content);
  return path_in(folder_of(cache), "package-" + digest.hex() + ".json");
}

void run_or_recall(PackageRuns& runs, const Assignment& assignment, const std::string& cache) {
  const std::string path = memo_for(runs.package, cache);
  nlohmann::json memo = parsed_json(read_if_there(path).value_or(""));
  if (memo.is_object()) {
    runs.slowest = Duration(memo.at("slowest").get<long>());
    for (const auto& remark : memo.at("remarks")) runs.remarks.push_back({remark[0], remark[1]});
    return;
  }
  runs.run_all(assignment);
  if (path.empty() || runs.machine_lacks_a_tool) return;
  memo = {{"slowest", runs.slowest.count()}, {"remarks", nlohmann::json::array()}};
  for (const Text& remark : runs.remarks)
    memo["remarks"].push_back(nlohmann::json::array({remark.english, remark.portuguese}));
  write_file(path, dumped(memo), Access::owner);
}

void set_time(Duration time, Assignment& assignment) {
  assignment.run_limits.cpu =
      std::clamp<Duration>(time, std::chrono::milliseconds(10), std::chrono::minutes(10));
  assignment.run_limits.wall = wall_limit_for(assignment.run_limits.cpu);
}

// Each prints the seconds for all repetitions, their number, and the memory in MB.
void run_limit_scripts(Assignment& assignment, const own::ProgramHost& host) {
  const Package& package = *assignment.package;
  std::map<std::string, double> seconds;
  double mebibytes = 8;
  for (const auto& [language, script] : package.limit_scripts) {
    const sandbox::Result result = host.run(script, {}, {}, "");
    if (!result.succeeded()) throw BadInput(failure_of(script, result, host));
    const std::vector<std::string_view> words = split(result.out, " \r\n");
    if (words.size() < 3)
      throw BadInput(tr("{} must print the seconds, the repetitions and the memory",
                        package.bundle->place_of(script.name)));
    const double each = plain_number(words[0], 1e6) / std::max(plain_number(words[1], 1e6), 1.0);
    seconds[language] = std::max({seconds[language], each, 0.01});
    mebibytes = std::max(mebibytes, plain_number(words[2], 65536));
  }
  if (!package.memory)
    assignment.run_limits.memory = sandbox::mebibytes(static_cast<std::uint64_t>(mebibytes));
  if (package.time) return;
  using Item = decltype(seconds)::value_type;
  const auto [least, most] = std::ranges::minmax_element(seconds, {}, &Item::second);
  set_time(std::chrono::round<Duration>(std::chrono::duration<double>(least->second)), assignment);
  // One that the package does not know has the most that any has.
  for (const std::string& language : language_names()) {
    const double own = seconds.contains(language) ? seconds.at(language) : most->second;
    if (own > least->second) assignment.time_factors.emplace(language, own / least->second);
  }
}

}  // namespace

void run_the_package(Assignment& assignment, const own::ProgramHost& host,
                     const std::string& cache) {
  const Package& package = *assignment.package;
  if (!package.limit_scripts.empty()) return run_limit_scripts(assignment, host);
  PackageRuns runs{package, host};
  run_or_recall(runs, assignment, cache);
  std::ranges::move(runs.remarks, std::back_inserter(assignment.remarks));
  if (package.time) return;
  if (runs.slowest > Duration()) {
    const double steps =
        package.time_multiplier * seconds_in(runs.slowest) / seconds_in(package.time_step);
    return set_time(static_cast<long>(std::ceil(steps)) * package.time_step, assignment);
  }
  assignment.remarks.push_back(
      tr("{} gives no time limit, and no right program to take one from. It is {}.",
         package.bundle->path, in_words(assignment.run_limits.cpu)));
}

}  // namespace pedra::judge
