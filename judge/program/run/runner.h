// Runs one strategy of a program on a test, and judges that run.
#pragma once

#include "judge/basics/text/units.h"
#include "judge/program/compile/build.h"

namespace pedra::judge {

// What the public cases showed of a strategy's speed.
struct Pace {
  Duration start_up{};  // of a run with next to nothing to do, with its sleep
  bool stalls = false;  // it did not finish them in a fraction of the time limit
  bool hangs = false;   // nor the easiest in the whole of it
  bool sleeps = false;
};

inline bool is_time_out(sandbox::Ending ending) {
  return ending == sandbox::Ending::cpu_limit || ending == sandbox::Ending::wall_limit;
}

// Whether the run spent long without wanting a core.
bool slept(sandbox::Ending ending, const sandbox::Usage& usage);

// How many runs may go at once. Those that sleep leave the cores free, so they are held back by
// memory.
unsigned jobs_for_sleepers(unsigned jobs, const sandbox::Limits& limits);

// How many strategies may go at once. Three that each keep a core busy for long should not take
// two turns on two cores.
unsigned jobs_for_strategies(unsigned jobs, bool any_sleeps, const sandbox::Limits& limits);

// Where a runtime says why it stopped. Empty if the run succeeded.
std::string end_of_errors(const sandbox::Result& result);

// The same without what changes from run to run: the working folder, and numbers such as times.
std::string complaint_in(const sandbox::Result& result);

// How one strategy is really called, which may not be how the assignment says.
struct Invocation {
  std::string strategy;
  std::vector<std::string> args;           // filled in
  std::optional<std::string> answer_file;  // in the program's files; absent for standard output
  Pace pace;
  bool is_untidy = false;  // its answers must be picked out from other lines
  // If it ends with a bad exit status even after complete answers: its complaint_in() then. Another
  // run that ends in that way has not crashed.
  std::optional<std::string> usual_complaint;
};

std::string_view answers_in(const sandbox::Result& result, const Invocation& invocation);

struct Run {
  Verdict verdict = Verdict::accepted;
  sandbox::Ending ending = sandbox::Ending::exited;
  int code = 0;
  sandbox::Usage usage;
  Differences differences;  // empty unless the program exited with some output
  Text message;             // what happened, unless a mismatch says it
  std::string standard_error;
  std::string standard_output;  // its end
  std::string refused_call;
  std::string refused_folder;
  std::string last_words;          // the end of standard error, after any bad exit status
  std::size_t output_hash = 0;     // of its answers; 0 if it has none
  bool recursed_too_deep = false;  // its runtime says so
  // Found by further runs.
  std::optional<std::size_t> stuck_case;  // one that stalls the program by itself
  bool ran_out_of_descriptors = false;
  bool is_near_the_limit = false;  // of time, on either side
};

// Equal for two runs on one test that ended in the same way, with the same wrong answers.
inline auto outcome_of(const Run& run) {
  return std::tuple(run.verdict, run.code, run.output_hash);
}

struct Runner {
  const Assignment& assignment;
  const Program& program;
  Invocation invocation;
  sandbox::Sandbox& sandbox;
  sandbox::Limits limits = assignment.run_limits_for(program.language);
  std::vector<std::string> environment;
  bool random_addresses = false;
  bool finds_refused_folder = false;

  const Task& task() const { return *assignment.task; }

  std::vector<std::string> command_line() const;

  // `present` is laid over the program's files.
  sandbox::Result execute(std::string input, Tree present = {}) const;

  Run run(const Test& test) const;
  Run judge(const sandbox::Result& result, const Test& test) const;

  // With less time, if `cpu` is less.
  Runner within(Duration cpu) const;

  Runner with_more_descriptors() const;

  // Many times what it takes on a small case, unless it is stuck.
  Duration ample_time() const;
};

}  // namespace pedra::judge
