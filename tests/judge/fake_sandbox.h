// A sandbox whose one program is a function, so that the pipeline is tested without processes.
#pragma once

#include <atomic>
#include <functional>

#include "judge/grading/pipeline/pipeline.h"

namespace pedra::judge {

// Thrown by a fake program to end other than by exiting with 0.
struct Ends {
  sandbox::Ending ending;
  int code = 0;
};

// Returns the answer line for cases[index].
using FakeProgram = std::function<std::string(const std::vector<Case>& cases, std::size_t index)>;

class FakeSandbox : public sandbox::Sandbox {
 public:
  explicit FakeSandbox(FakeProgram program) : program_(std::move(program)) {}

  const sandbox::Settings& settings() const override { return settings_; }
  sandbox::Result run(const sandbox::Command& command) override;

  std::string answer_file = "entrada.out";
  int exit_status = 0;
  // The CPU time of a run on these cases, and the total of all runs in microseconds.
  std::function<Duration(const std::vector<Case>&)> time_for = [](const auto&) {
    return Duration();
  };
  std::atomic<long> time_spent = 0;
  std::atomic<int> runs = 0;
  int first_broken_run = INT32_MAX;  // from this one on, the sandbox itself fails

 private:
  FakeProgram program_;
  sandbox::Settings settings_;
};

// One strategy and texts of up to 300 letters, unless `yaml` has the section itself.
Exam small_exam(const std::string& yaml = "");

inline const matching::Matching& matching_in(const Assignment& assignment) {
  return *assignment.task->matching();
}

Submission fake_submission();

Report grade_fake(const FakeProgram& program, const Exam& exam);

// A program that knows only the matches for which `knows` holds.
FakeProgram knowing(const std::function<bool(const Case&, Match)>& knows, Rules rules = {});

FakeProgram right_program(Rules rules = {});

}  // namespace pedra::judge
