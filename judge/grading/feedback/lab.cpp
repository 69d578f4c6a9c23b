#include "lab.h"

#include <algorithm>

namespace pedra::judge {
namespace {

// A batch stays well inside what the graded tests ask of a right program.
constexpr std::size_t most_batched_cases = 2000;
constexpr std::size_t most_batched_letters = 100'000;

std::size_t batch_size(std::span<const TestCase> cases) {
  std::size_t count = 0;
  for (std::size_t letters = 0; count < std::min(cases.size(), most_batched_cases); ++count) {
    letters += letters_in(cases[count]);
    if (letters > most_batched_letters) break;
  }
  return std::max<std::size_t>(count, 1);
}

}  // namespace

bool Lab::spent() const {
  return runs_ >= most_runs ||
         program_time_ > most_program_time + free_start_ups * runner_.invocation.pace.start_up ||
         std::chrono::steady_clock::now() - start_ > most_time;
}

Trial Lab::run(const Runner& runner, Test test) {
  ++runs_;
  if (!task().objection_to(test.cases).empty()) return {.run = {.verdict = Verdict::judge_error}};
  Trial trial{test.answers.empty() ? task().with_answers(std::move(test.cases)) : std::move(test)};
  trial.run = runner.run(trial.test);
  if (is_time_out(trial.run.ending)) ++time_outs_;
  const sandbox::Usage& used = trial.run.usage;
  program_time_ += slept(trial.run.ending, used) ? used.wall / 2 : used.cpu;
  return trial;
}

Trial Lab::confirm(Test test, bool gets_stuck) {
  Runner outside =
      gets_stuck ? runner_.within(std::max(runner_.limits.cpu / 4, runner_.ample_time())) : runner_;
  outside.random_addresses = true;
  return run(outside, std::move(test));
}

std::optional<Trial> Lab::attempt(Cases cases, Symptom sought) {
  return spent() ? std::nullopt : std::optional(probe(std::move(cases), sought));
}

Trial Lab::probe(Cases cases, Symptom sought) {
  // Other searches meet hangs too, and should not wait long for them either.
  return run(runner_.within(runner_.ample_time() * (hangs_ || sought == Symptom::hang ? 1 : 10)),
             {std::move(cases)});
}

bool Lab::fails(Cases cases, Symptom symptom) {
  const std::optional<Trial> trial = attempt(std::move(cases), symptom);
  return trial && shows(symptom, *trial);
}

std::optional<TestCase> Lab::first_failing(std::span<const TestCase> candidates, Symptom symptom) {
  // Candidates that hang would use up the budget of a search for something else.
  constexpr unsigned few = 4;
  return first_failing(candidates, symptom,
                       symptom == Symptom::hang ? most_runs : time_outs_ + few);
}

// A line may be wrong only because of those before it, so a few are tried alone.
std::optional<TestCase> Lab::first_failing_alone(std::span<const TestCase> cases,
                                                 std::vector<Mismatch> lines, Symptom symptom) {
  constexpr std::size_t most_tried_alone = 4;
  lines.resize(std::min(lines.size(), most_tried_alone));
  for (const Mismatch& line : lines) {
    if (fails({cases[line.index]}, symptom)) return cases[line.index];
  }
  return std::nullopt;
}

std::optional<TestCase> Lab::first_failing(std::span<const TestCase> candidates, Symptom symptom,
                                           unsigned most_time_outs) {
  if (candidates.empty() || spent() || time_outs_ >= most_time_outs) return std::nullopt;
  if (candidates.size() == 1) {
    return fails({candidates[0]}, symptom) ? std::optional(candidates[0]) : std::nullopt;
  }
  std::size_t head = task().takes_many_cases() ? batch_size(candidates) : 1;
  if (head == candidates.size() && !task().objection_to(candidates).empty()) {
    for (const Cases& file : task().legal_files({candidates.begin(), candidates.end()})) {
      if (auto found = first_failing(file, symptom, most_time_outs)) return found;
    }
    return std::nullopt;
  }
  if (head == candidates.size()) {
    const auto trial = attempt({candidates.begin(), candidates.end()}, symptom);
    if (!trial) return std::nullopt;
    if (!symptom_of(trial->run, trial->test) && !trial->run.differences.is_in_doubt) {
      return first_failing_alone(candidates, cases_showing(symptom, *trial), symptom);
    }
    // The run as a whole failed, which points at no line. The simplest is the likeliest.
    head = (candidates.size() + 3) / 4;
  }
  auto found = first_failing(candidates.first(head), symptom, most_time_outs);
  return found ? found : first_failing(candidates.subspan(head), symptom, most_time_outs);
}

}  // namespace pedra::judge
