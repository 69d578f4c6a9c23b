#pragma once

#include <mutex>

#include "own_task.h"

namespace pedra::judge::own {

struct OwnSettings {
  std::vector<OwnProgram> programs;                         // by Role; the checker may be absent
  std::vector<std::string> files;                           // that the generator writes
  std::vector<std::pair<std::string, std::size_t>> groups;  // each with its number of tests
};

// A case has one field, which is a whole input.
class ProgramTask final : public Task {
 public:
  explicit ProgramTask(OwnSettings chosen, std::shared_ptr<const ProgramHost> host = nullptr)
      : settings(std::move(chosen)), host_(std::move(host)) {}

  // own_task.cpp
  std::string kind() const override { return "task"; }
  std::string save() const override;
  std::string identity() const override;
  // program_task.cpp
  std::vector<Text> statement() const override;
  std::vector<KnownProgram> known_programs() const override;
  std::vector<std::string> group_names() const override;
  bool takes_many_cases() const override { return false; }
  std::vector<std::string> file_names() const override { return settings.files; }
  std::string write_input(std::span<const TestCase> cases) const override {
    return cases.front().front();
  }
  void read_input(std::string_view bytes, const std::string& path,
                  const CaseSink& take) const override;
  std::string solve(const TestCase& item) const override;
  Differences check(const Test& test, std::string_view output) const override;
  Shape shape_of(const Test& test, std::string_view output) const override;
  Text describe(const TestCase& item) const override;
  // generating.cpp
  std::vector<Group> generate(std::uint64_t seed) const override;
  bool is_made_afresh(const TestCase& item) const override;
  void simplify(const TestCase& present, const Offer& offer) const override;

  const OwnSettings settings;

 private:
  struct Request {
    std::uint32_t seed;
    std::size_t size;
    std::string group;

    std::vector<std::string> args() const {
      return {std::to_string(seed), std::to_string(size), group};
    }
  };

  const ProgramHost& host() const;
  const std::string& name_of(Role role) const {
    return settings.programs.at(static_cast<std::size_t>(role)).name;
  }
  Text failure_of(Role role, const sandbox::Result& result) const;
  std::optional<Text> rejection_of(const Test& test, std::string_view output) const;

  Request sample_request() const { return {1, 10, settings.groups.front().first}; }
  std::string input_for(const Request& request) const;
  Test test_for(const Request& request) const;
  void require_repetition(const Request& request, const Test& test) const;
  const Cases& inputs_of_size(std::size_t size) const;

  std::shared_ptr<const ProgramHost> host_;
  // What shrinking has made is kept for the next failure, and the next student.
  mutable std::mutex making_;
  mutable std::map<std::size_t, Cases> by_size_;
  mutable std::mutex solving_;
  mutable std::map<std::string, std::string> answers_;  // by small input
};

}  // namespace pedra::judge::own
