// What a program does on public cases when it is called in one way.
#pragma once

#include "discovery.h"

namespace pedra::judge {

struct Observation {
  Invocation invocation;  // with the file that looks most like its answers
  bool answers = false;   // that file has the shape of answers
  bool finished = false;  // and the program then ended by itself
  bool fails = false;     // as in Discovery
  bool timed_out = false;
  std::vector<std::string> rivals;  // other files that are as much like answers, and differ
  std::vector<std::string> copies;  // other files with the same content
  std::vector<std::string> overwritten;
  std::string errors;  // the end of standard error
  int code = 0;
  std::size_t answers_hash = 0;
  Duration wall{};
  std::optional<sandbox::Result> not_started;
};

// What a glance allows. An interpreter takes a while to start.
Duration glance_time(const Program& program);

// The sample needs every skill, and a program may die on it before it writes a line.
Test easy_test_of(const Exam& exam);

// With the answer file that the assignment asks for.
Invocation asked_invocation(const Program& program, const Conventions& conventions,
                            const std::vector<std::string>& args, const std::string& strategy);

// Each function gives one observation for each strategy, and takes out of `program` the shipped
// files that it writes to: they hold the results of the student's last run, and must not be there
// to be appended to.
class Observer {
 public:
  Observer(const Exam& exam, sandbox::Sandbox& sandbox, unsigned jobs)
      : exam_(exam), sandbox_(sandbox), jobs_(jobs) {}

  // With a fraction of the time limit.
  std::vector<Observation> glance(Program& program, const std::vector<std::string>& args) const;

  // Whether the first strategy gives different answers to different inputs.
  bool follows_its_input(const Program& program, const std::vector<std::string>& args) const;

  // Gives the whole limit to those of `seen` that ran out of time.
  std::vector<Observation> wait(Program& program, const std::vector<std::string>& args,
                                const std::vector<Observation>& seen) const;

 private:
  using Look = std::function<void(const Runner&, Observation&)>;
  std::vector<Observation> look_at_each(Program& program, const std::vector<std::string>& args,
                                        const std::vector<Observation>& before, unsigned jobs,
                                        const Look& look) const;

  const Exam& exam_;
  sandbox::Sandbox& sandbox_;
  unsigned jobs_;
};

}  // namespace pedra::judge
