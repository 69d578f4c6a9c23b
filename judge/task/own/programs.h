// The instructor's generator, solution, checker and validator. To them a case is one
// field, which is a whole input.
#pragma once

#include <ctime>
#include <memory>
#include <mutex>

#include "budget.h"
#include "inputs.h"
#include "judge/task/cases/findings.h"
#include "sandbox/command.h"
#include "settings.h"

namespace pedra::judge::own {

// Builds and runs them in a sandbox. Safe from any thread. Each function throws BadInput if the
// program cannot be built, and JudgeFault or sandbox::Error if the machine is at fault.
class ProgramHost {
 public:
  virtual ~ProgramHost() = default;

  // Any but the solution. `files` are in its working folder, and so are the result's.
  virtual sandbox::Result run(const OwnProgram& program, const std::vector<std::string>& args,
                              const sandbox::Tree& files, std::string_view input) const = 0;

  // The solution, called as the students' programs are. Its answers are the result's `out`.
  virtual sandbox::Result solve(const std::string& input) const = 0;

  // Completes "the program ...".
  virtual Text ending_of(const sandbox::Result& result) const = 0;
};

class Programs {
 public:
  // `input_names` are those of an input's files, if they have names of their own.
  Programs(const Settings& settings, std::vector<std::string> input_names,
           std::shared_ptr<const ProgramHost> host)
      : settings_(settings), input_names_(std::move(input_names)), host_(std::move(host)) {
    if (settings.setup) inputs_ = Inputs{*settings.setup};
  }

  const Inputs* inputs() const { return inputs_ ? &*inputs_ : nullptr; }
  // Those whose inputs it makes from the layout.
  std::vector<std::string> groups_of_pedra() const;

  // Whether it can make a sample, which is then the first group.
  bool makes_a_sample() const;

  // These throw BadInput if a program fails, or does not give the same twice.
  std::vector<Group> generate(std::uint64_t seed) const;
  std::string solve(const std::string& input) const;

  // As QuickCheck does: many seeds, from the smallest size up, until one fails.
  void offer_small_inputs(const TestCase& present, const Offer& offer) const;
  bool has_made(const TestCase& item) const;  // as one of those

  // What is wrong with the checker, as outputs that are cut short, padded or junk show on these
  // tests.
  std::vector<Text> faults_of_checker(std::span<const Test> tests) const;

  // What the validator has against an input; empty if it is legal, or there is no validator. Throws
  // BadInput if the validator itself fails.
  Text objection_to(const std::string& input) const;

  // Throws BadInput if the checker cannot decide on the answer that the instructor has given.
  void try_checker(const std::string& input, const std::string& answer) const;

  // By the checker, or else as text.
  Differences check(const std::string& input, const std::string& answer,
                    std::string_view printed) const;

 private:
  struct Request {
    std::uint32_t seed;
    std::size_t size;
    std::string group;
    std::size_t index = 0;
  };

  // What a checker made of an output.
  struct Ruling {
    sandbox::Result result;
    std::optional<bool> accepts;  // absent if it did not decide
    std::string for_the_student;
    std::string for_staff;
  };

  const ProgramHost& host() const;
  sandbox::Tree files_of(const std::string& input) const;
  Ruling run_checker(const std::string& input, const std::string& answer,
                     std::string_view output) const;
  Ruling ask_checker(const std::string& input, const std::string& answer,
                     std::string_view output) const;
  Ruling ruling_on_itself(const std::string& input, const std::string& answer) const;
  void require_acceptance(const std::string& input, const std::string& answer) const;
  struct Rejection {
    Text for_the_student;  // may be empty
    std::string for_staff;
  };
  std::optional<Rejection> rejection_of(const std::string& input, const std::string& answer,
                                        std::string_view output) const;

  Test sample() const;
  Request sample_request() const { return {1, 10, settings_.scalable_groups().front()}; }
  std::vector<std::string> args_for(const Request& request) const;
  std::string command_for(const Request& request) const;
  std::string input_for(const Request& request) const;
  // An input that is not legal is replaced, and `request` then has the seed of the new one.
  struct Made {
    Test test;
    Text objection;  // if no input was legal, to the last
  };
  Made test_for(Request& request, Times& times) const;
  std::vector<Test> tests_of(const std::string& group, std::size_t count, std::uint64_t seed,
                             Budget& budget) const;
  std::vector<Group> generated_groups(std::uint64_t seed, Budget& budget) const;
  std::vector<std::string> legal_inputs(const testsets::Cases& file) const;
  Test answered(const std::string& input, Times& times) const;
  Group answered(const testsets::Group& made, Budget& budget) const;
  Test sample_of_pedra() const;
  [[noreturn]] void refuse_two_inputs(const Request& request) const;
  void require_one_answer(const Test& test) const;
  const Cases& inputs_of_size(std::size_t size) const;

  const Settings& settings_;
  std::vector<std::string> input_names_;
  std::shared_ptr<const ProgramHost> host_;
  std::optional<Inputs> inputs_;
  mutable std::once_flag started_;
  mutable std::time_t first_second_ = 0;  // in which it made a sample
  // What shrinking has made is kept for the next failure, and the next student.
  mutable std::mutex making_;
  mutable std::map<std::size_t, Cases> by_size_;
  mutable std::mutex solving_;
  mutable std::map<std::string, std::string> answers_;  // by small input
  mutable std::map<std::string, Text> objections_;      // by the input's digest
};

// By a slip of its own, and not by a failed assertion or an error that it raises on purpose.
bool has_broken_down(const sandbox::Result& program);

// Whether a validator has found its input legal.
bool has_found_it_legal(const sandbox::Result& validator, Protocol protocol);

// How it ended, and what it said.
Text failure_of(const OwnProgram& program, const sandbox::Result& result, const ProgramHost& host);

// Of one shrunk input that has a layout, claiming no more than further runs support.
std::optional<Diagnosis> diagnose(const Programs& programs, const std::string& input,
                                  const Mismatch& failure, const TryCases& run);

}  // namespace pedra::judge::own
