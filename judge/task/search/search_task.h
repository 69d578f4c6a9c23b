// The tasks that `matching` and `layout` set up, apart from those of matching_task.h.
#pragma once

#include <mutex>

#include "judge/task/layout/input.h"
#include "judge/task/layout/output.h"
#include "judge/task/matching/matching_task.h"
#include "testsets/search/search_set.h"

namespace pedra::judge::search {

using layout::Layout;
using layout::Reply;
using query::Found;
using query::Query;
using query::Question;
using query::Wanted;
namespace generator = testsets::search;
namespace skill = generator::skill;

// Beside matching's ways of being wrong. It stands for them all in a layout where one wrong answer
// shifts those after it, since a case must show the same symptom alone and among others.
inline constexpr Symptom wrong_output{5};

struct Settings {
  Question question;
  Layout layout;
  std::size_t most_output = 4 << 20;  // bytes in one test's answers
  // Several strategies are asked for so as to compare them, and some are meant to be slow.
  bool compares_strategies = false;
};

// A case's fields are its patterns, one to a line; its text; and, if the layout has them, the
// number of errors and the wildcard.
class SearchTask final : public Task {
 public:
  // Throws BadInput if the layout does not suit the question.
  explicit SearchTask(Settings chosen);

  Query query_in(const TestCase& item) const;
  TestCase fields_of(Query query) const;
  std::string answer_to(const Query& query, std::vector<Found> results) const;

  // settings.cpp
  std::string kind() const override { return "search"; }
  std::string save() const override;
  std::string identity() const override;
  // statement.cpp
  std::vector<Text> statement() const override;
  // tests.cpp
  std::vector<Group> generate(std::uint64_t seed) const override;
  std::vector<std::string> group_names() const override;
  bool has_usual_groups() const override { return true; }
  std::vector<KnownProgram> known_programs() const override;
  Cases easy_cases() const override;
  std::optional<TestCase> exact_search(const std::string& pattern,
                                       const std::string& text) const override;
  Cases small_cases(std::size_t letters) const override;
  const std::vector<Query>& small_queries() const;
  // search_task.cpp
  bool takes_many_cases() const override { return !setup.single; }
  std::vector<std::string> file_names() const override;
  std::string write_input(std::span<const TestCase> cases) const override;
  void read_input(std::string_view bytes, const std::string& path,
                  const CaseSink& take) const override;
  std::string solve(const TestCase& item) const override;
  std::string write_output(const Test& test) const override;
  void solve_file(const std::string& path, const std::string& algorithm,
                  const TextSink& write) const override;
  // checking.cpp
  Differences check(const Test& test, std::string_view printed) const override;
  Shape shape_of(const Test& test, std::string_view printed) const override;
  std::optional<std::string> tidied(const Test& test, std::string_view printed) const override;
  // moves.cpp
  Demands demands_of(const TestCase& item, Symptom symptom) const override;
  Cases plain_cases(const TestCase& item) const override;
  void simplify(const TestCase& present, const Offer& offer) const override;
  // diagnose.cpp
  bool may_cause(Symptom first, Symptom second) const override;
  Diagnosis explain(Symptom symptom) const override;
  std::optional<Diagnosis> diagnose(const TestCase& item, const Mismatch& failure,
                                    const TryCases& run) const override;
  Text label_of(const std::string& diagnosis) const override;
  // picture.cpp
  Text describe(const TestCase& item) const override;
  Details details_of(const TestCase& item) const override;
  Illustration illustrate(const TestCase& item, Symptom symptom) const override;

  const Settings settings;
  const Question& question = settings.question;
  const layout::InputForm input;
  const layout::OutputForm output;
  const generator::Setup setup;
  // The same question in the stones' layout, if it is a simple one. It knows about rings.
  const matching::MatchingTask simple;

 private:
  mutable std::once_flag small_once_;
  mutable std::vector<Query> small_;
};

// Where the pattern lies on the text, from 0: at its first match, or else where most letters agree.
std::size_t alignment_of(const Question& question, const Query& query, std::size_t pattern);

}  // namespace pedra::judge::search
