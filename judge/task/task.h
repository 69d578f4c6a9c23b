// What is asked of a program. Only a Task knows what a case or an answer looks like. To add one,
// see docs/development.md.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <span>

#include "findings.h"
#include "sandbox/tree.h"
#include "testsets/known.h"

namespace pedra::judge {

// Anybody can make the tests of this seed.
inline constexpr std::uint64_t public_seed = 1;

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

// Every function is safe from any thread. Those that are not pure have a default.
class Task {
 public:
  using CaseSink = std::function<void(TestCase)>;
  using TextSink = std::function<void(std::string_view)>;
  // Returns whether one of the cases fails too, and so has taken the place of the present one.
  using Offer = std::function<bool(Cases)>;

  virtual ~Task() = default;

  // Itself.
  virtual std::string kind() const = 0;  // as in its TaskKind
  virtual std::string save() const = 0;  // for TaskKind::restore, in this and every later version
  // Differs if the tests or their answers do. It is stored, so no later version may change it.
  virtual std::string identity() const { return save(); }
  virtual std::vector<Text> statement() const = 0;
  virtual std::vector<KnownProgram> known_programs() const { return {}; }

  // Its tests. The first group is "sample", whose first test is small and public. A group of
  // weight 0 is left out, unless the assignment gives it one.
  virtual std::vector<Group> generate(std::uint64_t seed) const = 0;
  virtual std::vector<std::string> group_names() const = 0;  // under any settings
  virtual bool has_usual_groups() const { return false; }    // as in group_names.cpp
  virtual int generator_version() const { return 1; }
  virtual bool takes_many_cases() const { return true; }  // in one input
  // If an input lies in files with names of their own: see input_files.h.
  virtual std::vector<std::string> file_names() const { return {}; }
  virtual std::string write_input(std::span<const TestCase> cases) const = 0;
  // Throws BadInput with `path`, the line and the cause.
  virtual void read_input(std::string_view bytes, const std::string& path,
                          const CaseSink& take) const = 0;

  // Its answers.
  virtual std::string solve(const TestCase& item) const = 0;
  virtual std::string write_output(const Test& test) const;  // an answer to a line
  // For `pedra solve`. Throws BadInput, by default for every algorithm but "auto".
  virtual void solve_file(const std::string& path, const std::string& algorithm,
                          const TextSink& write) const;

  // Judging an output. By default they compare words. Throws JudgeFault if an expected answer is
  // itself found to be wrong.
  virtual Differences check(const Test& test, std::string_view output) const;
  virtual Shape shape_of(const Test& test, std::string_view output) const;
  // Whether to work round answers in the wrong place, and an input read from a path of its own.
  virtual bool forgives_habits() const { return true; }
  // The output without indents and other lines, if it has some and there is only one way to read
  // it.
  virtual std::optional<std::string> tidied(const Test& /*test*/,
                                            std::string_view /*output*/) const {
    return std::nullopt;
  }
  // For finding the answer file of a program that dies on the sample.
  virtual Cases easy_cases() const { return {}; }

  // Shrinking. The judge tries the cases that it is offered, simplest first, and leaves out those
  // that are no simpler than the present one.
  virtual Demands demands_of(const TestCase& /*item*/, Symptom /*symptom*/) const { return {}; }
  // Every case of up to so many letters, once up to renaming.
  virtual Cases small_cases(std::size_t /*letters*/) const { return {}; }
  // Cases of the same sizes that a short command can write, the easiest first.
  virtual Cases plain_cases(const TestCase& /*item*/) const { return {}; }
  // Whether simplify() made it afresh, from nothing of the case that it was given.
  virtual bool is_made_afresh(const TestCase& /*item*/) const { return false; }
  // Offers valid cases near `present`, which changes whenever an offer is taken.
  virtual void simplify(const TestCase& /*present*/, const Offer& /*offer*/) const {}
  // Whether a fault that shows as the first is likely to show as the second too.
  virtual bool may_cause(Symptom first, Symptom second) const { return first == second; }

  // For telling which algorithm a program runs: the case that asks for this pattern in this text,
  // both written in "a" and "b". Absent unless the task is one exact search, with room for them.
  virtual std::optional<TestCase> exact_search(const std::string& /*pattern*/,
                                               const std::string& /*text*/) const {
    return std::nullopt;
  }

  // Explaining a failure.
  virtual Text describe(const TestCase& item) const;  // in a few words, to stand before a colon
  virtual Details details_of(const TestCase& /*item*/) const { return {}; }
  virtual Diagnosis explain(Symptom symptom) const;  // from the symptom alone
  // Of one shrunk case, claiming no more than further runs support.
  virtual std::optional<Diagnosis> diagnose(const TestCase& /*item*/, const Mismatch& /*failure*/,
                                            const TryCases& /*run*/) const {
    return std::nullopt;
  }
  virtual Text label_of(const std::string& diagnosis) const;  // a few words, for the class page
  virtual Illustration illustrate(const TestCase& /*item*/, Symptom /*symptom*/) const {
    return {};
  }

  Test with_answers(Cases cases) const;

  // A group's tests under the public seed, made when first asked for. None for an unknown name.
  std::span<const Test> public_tests(const std::string& group) const;

 private:
  struct PublicGroups {
    std::mutex making;
    std::vector<Group> groups;
  };
  std::shared_ptr<PublicGroups> public_ = std::make_shared<PublicGroups>();
};

// What to keep of a wrong answer, without the blanks at its end.
std::string start_of_output(std::string_view output);

}  // namespace pedra::judge
