// One exact pattern in the stones' layout: is it in the text, where, and how often?
#pragma once

#include "judge/task/kind.h"
#include "reference/rules.h"
#include "testsets/known.h"

namespace pedra::judge::matching {

// The ways of being wrong.
inline constexpr Symptom missed{0};          // N for a match
inline constexpr Symptom false_match{1};     // S for none
inline constexpr Symptom wrong_position{2};  // a position where nothing matches
inline constexpr Symptom wrong_tie{3};       // a true position, but not the one asked for
inline constexpr Symptom wrong_count{4};

// A case has two fields.
inline constexpr std::size_t pattern_field = 0;
inline constexpr std::size_t text_field = 1;
inline Case case_in(const TestCase& item) { return {item.at(pattern_field), item.at(text_field)}; }
TestCase fields_of(Case item);
Cases fields_of(std::vector<Case> items);

// For a program that was right with one letter fewer.
Diagnosis about_long_texts(std::size_t n);
Diagnosis about_long_patterns(std::size_t m);

KnownProgram known_program(const testsets::KnownSource& source);

// "abcx" gives "a-c x".
std::string as_ranges(const std::string& alphabet);

class MatchingTask final : public Task {
 public:
  explicit MatchingTask(Rules of_a_match = {}, Bounds of_a_case = {})
      : rules(of_a_match), bounds(std::move(of_a_case)) {}

  // settings.cpp
  std::string kind() const override;
  std::string save() const override;
  std::string identity() const override;
  // statement.cpp
  std::vector<Text> statement() const override;
  // cases.cpp
  std::vector<KnownProgram> known_programs() const override;
  std::vector<Group> generate(std::uint64_t seed) const override;
  std::vector<std::string> group_names() const override;
  bool has_usual_groups() const override { return true; }
  int generator_version() const override;
  Cases easy_cases() const override;
  std::optional<TestCase> exact_search(const std::string& pattern,
                                       const std::string& text) const override;
  Cases small_cases(std::size_t letters) const override;
  std::string solve(const TestCase& item) const override;
  // input_file.cpp
  std::string write_input(std::span<const TestCase> cases) const override;
  void read_input(std::string_view bytes, const std::string& path,
                  const CaseSink& take) const override;
  void solve_file(const std::string& path, const std::string& algorithm,
                  const TextSink& write) const override;
  // compare.cpp
  bool forgives_habits() const override { return false; }
  Differences check(const Test& test, std::string_view output) const override;
  Shape shape_of(const Test& test, std::string_view output) const override;
  // skills.cpp and moves.cpp
  Demands demands_of(const TestCase& item, Symptom symptom) const override;
  Cases plain_cases(const TestCase& item) const override;
  void simplify(const TestCase& present, const Offer& offer) const override;
  // diagnose.cpp
  bool may_cause(Symptom first, Symptom second) const override;
  Diagnosis explain(Symptom symptom) const override;
  std::optional<Diagnosis> diagnose(const TestCase& failing, const Mismatch& failure,
                                    const TryCases& run) const override;
  Text label_of(const std::string& diagnosis) const override;
  // illustration.cpp
  Text describe(const TestCase& item) const override;
  Details details_of(const TestCase& item) const override;
  Illustration illustrate(const TestCase& failing, Symptom symptom) const override;

  const Rules rules;
  const Bounds bounds;
};

}  // namespace pedra::judge::matching
