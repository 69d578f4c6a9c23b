// The part of a task that the sections `matching` and `layout` set up.
#pragma once

#include <mutex>

#include "judge/basics/settings/setting.h"
#include "judge/task/cases/findings.h"
#include "judge/task/cases/growing.h"
#include "judge/task/cases/signature.h"
#include "reference/layout/output.h"
#include "testsets/generator/test_set.h"

namespace pedra::judge::matching {

using layout::Reply;
using testsets::Setup;

// The ways of being wrong.
inline constexpr Symptom missed{0};          // N for a match
inline constexpr Symptom false_match{1};     // S for none
inline constexpr Symptom wrong_position{2};  // a position where nothing matches
inline constexpr Symptom wrong_tie{3};       // a true position, but not the one asked for
inline constexpr Symptom wrong_count{4};
// It stands for them all in a layout where one wrong answer shifts those after it, since a case
// must show the same symptom alone and among others.
inline constexpr Symptom wrong_output{5};

// Whether a fault that shows as the first is likely to show as the second too. A false match before
// a true one shows as a wrong position.
inline bool may_cause(Symptom first, Symptom second) {
  return first == second || (first == false_match && second == wrong_position);
}

// A case's fields are its patterns, one to a line; its text; and, if the layout has them, the
// number of errors and the wildcard.
inline constexpr std::size_t pattern_field = 0;
inline constexpr std::size_t text_field = 1;

struct Fault {
  Symptom symptom;
  Text remark;
};

struct Misreading {
  Text explanation;
  Setup setup;
};

// Task says what most of these do.
class Matching {
 public:
  explicit Matching(const Setup& its_setup);

  const Setup setup;
  const Rules& rules = setup.rules;
  const Bounds& bounds = setup.bounds;
  const layout::OutputForm form;

  // matching.cpp
  Case case_in(const TestCase& fields) const;
  TestCase fields_of(Case item) const;
  Cases legal_among(std::vector<Case> items) const;
  std::string answer_to(const Case& item, Algorithm algorithm = Algorithm::automatic) const;
  // Cases move between files, so a stored answer is that of its case alone, where {case} is 1.
  std::string answer_at(const Test& test, std::size_t index) const;
  std::string write_output(const Test& test) const;
  std::vector<Group> generate(std::uint64_t seed) const;
  Cases easy_cases() const;
  Cases small_cases(std::size_t letters) const;
  const std::vector<Case>& tiny_cases() const;         // a few of every skill
  std::string spelled(const std::string& word) const;  // of "a" and "b", in the task's letters
  std::optional<TestCase> exact_search(const std::string& pattern, const std::string& text) const;
  // Where a pattern lies on the text: at its easiest match, or else where most letters agree, since
  // a false match is usually a near one.
  ring::Placement alignment_of(const Case& item, std::size_t pattern) const;
  // For a simple search: what a failure with this symptom may be put down to.
  ring::MatchKind kind_to_blame(const Case& item, Symptom symptom) const;
  // growing.cpp
  std::vector<GrowingCases> growing_cases(unsigned power) const;
  // statement.cpp
  std::vector<Text> statement(bool in_any_order) const;
  std::vector<Text> statement_of(const Signature& function) const;
  // checking.cpp
  Differences check(const Test& test, std::string_view printed) const;
  // sifting.cpp
  Differences check_untidy(const Test& test, std::string_view printed) const;
  Shape shape_of(const Test& test, std::string_view printed) const;
  std::optional<std::string> tidied(const Test& test, std::string_view printed) const;
  // verdicts.cpp: what is wrong with one case's part of an output, if anything.
  std::optional<Fault> fault_in(const Case& item, std::string_view printed,
                                std::size_t number) const;
  // moves.cpp
  Demands demands_of(const TestCase& fields, Symptom symptom) const;
  bool has_overlaps(const TestCase& fields) const;  // among its matches
  Cases plain_cases(const TestCase& fields) const;
  void simplify(const TestCase& present, const Offer& offer) const;
  // diagnose.cpp
  Diagnosis explain(Symptom symptom) const;
  std::optional<Diagnosis> diagnose(const TestCase& fields, const Mismatch& failure,
                                    const TryCases& run) const;
  // misreadings.cpp
  std::vector<Misreading> misreadings() const;
  // picture.cpp
  Text describe(const TestCase& fields) const;
  Details details_of(const TestCase& fields) const;
  Illustration illustrate(const TestCase& fields, Symptom symptom) const;

 private:
  std::size_t field_count_;
  mutable std::once_flag tiny_once_;
  mutable std::vector<Case> tiny_;
};

// How the cases are written, how large they are, and what is promised of them.
std::vector<Text> inputs_in_words(const Setup& setup);
// The same for the arguments of a function.
Text arguments_in_words(const Setup& setup);

// Each of these throws BadInput.

// With the instructor's solution, a setup says only what the inputs are.
enum class Answers { of_a_search, of_a_solution };

// Reads the file's two sections over `setup`.
void read_setup(const Setting& file, Setup& setup, Answers answers,
                std::optional<Signature>& function, const std::vector<std::string>& elsewhere);

// Gives the setup the layout that a function's driver reads and writes, and a search's function its
// result.
void lay_out_calls(const Setting& file, Signature& function, Setup& setup, Answers answers);

// If what the layout writes could not be read back, would leave something out, or does not suit the
// answer.
void require_readable_cases(const Setup& setup, Answers answers = Answers::of_a_search);
void require_readable_answers(const Setup& setup);
layout::Template checked_template(const std::string& text, std::span<const layout::Field> allowed);
AnswerKind answer_shown_by(const std::string& found);

Algorithm algorithm_from(const std::string& name);

}  // namespace pedra::judge::matching
