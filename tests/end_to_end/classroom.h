// A submission on disk, and `pedra check` run on it.
#pragma once

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "run_pedra.h"

namespace pedra::testing {

using Json = nlohmann::json;
using Words = std::vector<std::string>;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::UnorderedElementsAre;

// A file from programs/.
std::string program_file(const std::string& name);

// programs/student.c with these macros, each given as "NAME value".
std::string student(const Words& macros = {});

// One field of each item in a list.
Words column(const Json& list, const std::string& field);

// Our own CI must have both, so there a missing one fails the test.
bool has_tier(const std::string& tier);

class Classroom : public ::testing::Test {
 protected:
  void submit(const std::string& name, const std::string& content) const {
    folder.write("tp/" + name, content);
  }

  // Of `submission`, under `matching`, `program` and `more`. Also checks the exit status.
  Json check(const Words& options = {}, const std::function<void()>& prepare = {});

  void write_assignment() const;

  // Checks, expects full marks, and returns the kinds of deviation.
  Words deviations_when_accepted(const Words& options = {});

  TemporaryFolder folder;
  Outcome outcome;
  std::string submission = "tp";
  // Few tests keep a run short, and few groups keep few the limits that are waited for.
  std::string matching = "max_text: 60, max_pattern: 40";
  std::string program = "strategies: [1]";
  std::string more;
  const std::string only_two_groups =
      "groups: {seam: 0, backward: 0, backward-seam: 0, laps: 0, long-patterns: 0, limits: 0, "
      "overlaps: 0, near-misses: 0, many-cases: 0, combined: 0}\n";
  // These keep every kind of match, and so the stones' own sample.
  const std::string only_small_groups =
      "groups: {long-patterns: 0, limits: 0, near-misses: 0, many-cases: 0, combined: 0}\n";
};

}  // namespace pedra::testing
