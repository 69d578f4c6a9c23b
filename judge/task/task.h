// What is asked of a program, as a combination of parts:
//
//   how a case is written   a layout; or else it is opaque text
//   cases                   Pedra's families, for a layout; the instructor's generator; their files
//   answers                 the instructor's solution; the reference solver; or only those files
//   comparison              the instructor's checker; or else by answer; or else as text
//   feedback                shrinking and diagnoses, for a layout; drawings, for a search
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <set>
#include <span>

#include "cases/findings.h"
#include "matching/matching.h"
#include "own/programs.h"
#include "testsets/known.h"

namespace pedra::judge {

// Anybody can make the tests of this seed.
inline constexpr std::uint64_t public_seed = 1;

// Two tasks with equal settings have the same tests and answers.
struct TaskSettings {
  std::optional<testsets::Setup> matching;  // of a search, with its layout completed
  own::Settings own;

  // Absent if a case is opaque text.
  std::optional<testsets::Setup>& setup() { return matching ? matching : own.setup; }
  const std::optional<testsets::Setup>& setup() const { return matching ? matching : own.setup; }

  // With every group. To drop one changes the tests, but not what is asked.
  TaskSettings as_stated() const;

  friend bool operator==(const TaskSettings&, const TaskSettings&) = default;
};

class Task;
using SharedTask = std::shared_ptr<const Task>;

// C files that behave in several ways, chosen by the strategy. They are called as the stones are.
struct KnownProgram {
  std::string name;
  sandbox::Tree files;
  std::vector<testsets::KnownVariant> variants;  // its strategies
  SharedTask task;  // if not null, it reads and answers the same cases as this task writes them
  std::function<bool(const std::string& group)> runs_on;  // null for every group
  bool is_a_submission = false;  // then it is in any language, and called as the assignment says
};

// Every function is safe from any thread.
class Task {
 public:
  // Without a host for the instructor's programs, it can only read and write their inputs.
  explicit Task(TaskSettings chosen, std::shared_ptr<const own::ProgramHost> host = nullptr);

  const TaskSettings settings;

  // Null if the answers come from a solution. A case is then one field, which is a whole input.
  const matching::Matching* matching() const { return matching_ ? &*matching_ : nullptr; }
  // Null unless those inputs have a layout.
  const own::Inputs* inputs() const { return programs_.inputs(); }
  // Throws BadInput unless it is a search for one exact pattern of letters.
  const testsets::Setup& simple_search() const;

  // With a function, it says nothing of reading and printing.
  std::vector<Text> statement(const std::optional<Signature>& function = {}) const;
  std::vector<KnownProgram> known_programs(const Test& sample) const;

  // If not, only the answers of the instructor's tests are known.
  bool can_answer() const { return matching_ || settings.own.solution; }
  bool can_shrink() const {
    return can_answer() && (settings.setup() || !settings.own.scalable_groups().empty());
  }
  bool makes_a_sample() const {
    return matching_ ? !settings.own.has_given_tests : programs_.makes_a_sample();
  }

  // Its tests. If it makes a sample, that is the first test of the first group, "sample". A group
  // of weight 0 is left out, unless the assignment gives it one.
  std::vector<Group> generate(std::uint64_t seed) const;
  std::vector<std::string> group_names() const;  // under any settings
  // A group's tests under the public seed, made when first asked for. None for an unknown name,
  // or where they would be the hidden ones.
  std::span<const Test> public_tests(const std::string& group) const;

  // What the statement allows, in legal.cpp. These throw BadInput if the validator itself fails.
  bool has_promises() const;
  // Why a file of these cases breaks a promise; empty if it does not.
  Text objection_to(std::span<const TestCase> cases) const;
  // The legal ones, cut into legal files in their order. With a validator, some may be lost.
  std::vector<Cases> legal_files(const Cases& cases) const;
  // Leaves out of Pedra's groups what the validator refuses. Throws BadInput if that is nearly all.
  void validate(std::span<Group> groups) const;

  bool takes_many_cases() const { return matching_ && !matching_->setup.is_single(); }
  // Whether, in a file of many, a wrong answer can always be put down to its own case.
  bool tells_cases_apart() const { return takes_many_cases() && matching_->form.has_fixed_lines(); }
  // If an input lies in files with names of their own: see input_files.h.
  std::vector<std::string> file_names() const;
  std::string write_input(std::span<const TestCase> cases) const;
  // These throw BadInput with the path, the line and the cause.
  void read_input(std::string_view bytes, const std::string& path, const CaseSink& take) const;
  // One that Pedra has not written, and that may break the layout or lie in another encoding.
  void read_own_input(std::string_view bytes, const std::string& path, const CaseSink& take) const;
  void read_input_files(const std::string& path, const CaseSink& take) const;

  std::string solve(const TestCase& item) const;
  Test with_answers(Cases cases) const;
  // As that file's output has it.
  std::string answer_at(const Test& test, std::size_t index) const {
    return matching_ ? matching_->answer_at(test, index) : test.answers[index];
  }
  std::string write_output(const Test& test) const;
  // For `pedra solve`. With the reference solver, in memory that does not grow with the file.
  void solve_file(const std::string& path, const std::string& algorithm,
                  const std::function<void(std::string_view)>& write) const;

  // Throws JudgeFault if an expected answer is itself found to be wrong, or the checker fails.
  Differences check(const Test& test, std::string_view output) const;
  // Throws BadInput if there is a checker, and it cannot decide on this test.
  void try_checker(const Test& test) const {
    programs_.try_checker(write_input(test.cases), write_output(test));
  }
  // None without a checker.
  std::vector<Text> faults_of_checker(std::span<const Test> tests) const {
    return settings.own.checker ? programs_.faults_of_checker(tests) : std::vector<Text>();
  }
  Shape shape_of(const Test& test, std::string_view output) const;
  // The output without indents, prompts and other lines, if it has some and there is only one way
  // to read it.
  std::optional<std::string> tidied(const Test& test, std::string_view output) const;
  // For a program that is known to print those: checks what is left, and never blames them.
  Differences check_untidy(const Test& test, std::string_view output) const;
  // For finding the answer file of a program that dies on the sample.
  Cases easy_cases() const;

  // Shrinking. The judge tries the cases that it is offered, simplest first, and leaves out those
  // that are no simpler than the present one.
  Demands demands_of(const TestCase& item, Symptom symptom) const;
  // Every case of up to so many letters, once up to renaming.
  Cases small_cases(std::size_t letters) const;
  // Cases of the same sizes that a short command can write, the easiest first.
  Cases plain_cases(const TestCase& item) const;
  // Offers valid cases near `present`, which changes whenever an offer is taken.
  void simplify(const TestCase& present, const Offer& offer) const;
  // Whether simplify() made it afresh, from nothing of the case that it was given.
  bool is_made_afresh(const TestCase& item) const { return programs_.has_made(item); }

  // For telling which algorithm a program runs: the case that asks for this pattern in this text,
  // both written in "a" and "b". Absent unless the task is one exact search, with room for them.
  std::optional<TestCase> exact_search(const std::string& pattern, const std::string& text) const;
  // For telling whether its work grows faster than this power of the size. Throws BadInput if the
  // task has none.
  std::vector<GrowingCases> growing_cases(unsigned power) const;

  // Explaining a failure.
  Text describe(const TestCase& item) const;  // in a few words, to stand before a colon
  Details details_of(const TestCase& item) const;
  Diagnosis explain(Symptom symptom) const;  // from the symptom alone
  // Of one shrunk case, claiming no more than further runs support.
  std::optional<Diagnosis> diagnose(const TestCase& item, const Mismatch& failure,
                                    const TryCases& run) const;
  // Tasks that write the same cases otherwise, each with what to tell a program that is right so.
  std::vector<std::pair<Text, SharedTask>> misreadings() const;
  Illustration illustrate(const TestCase& item, Symptom symptom) const;

 private:
  std::optional<matching::Matching> matching_;
  own::Programs programs_;
  mutable std::mutex making_;
  mutable std::vector<Group> public_groups_;
  mutable std::set<std::string> validated_;  // of those
};

}  // namespace pedra::judge
