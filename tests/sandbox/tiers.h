// Runs a suite under both tiers, as root and as an ordinary user.
#pragma once

#include <gtest/gtest.h>

#include <optional>
#include <ostream>

#include "sandbox/pool.h"
#include "temporary_folder.h"

namespace pedra::sandbox {

using namespace std::chrono_literals;

struct Setup {
  const char* name;
  Tier tier;
  bool as_root;
  int landlock_abi = Settings().landlock_abi;
};

void PrintTo(const Setup& setup, std::ostream* out);
void PrintTo(Ending ending, std::ostream* out);

const std::vector<Setup>& setups();

// Runs one of the programs in programs/, under small limits.
Command test_program(const std::string& name, std::vector<std::string> arguments);

Command shell(const std::string& script, const Tree* files = nullptr);

class UnderEveryTier : public ::testing::TestWithParam<Setup> {
 protected:
  void SetUp() override;
  void TearDown() override;

  Settings settings() const { return {GetParam().tier, {}, GetParam().landlock_abi}; }
  Result run(const Command& command) { return pool->run(command); }

  // The same command with limits alone, to show that the test can fail.
  static Result run_unconfined(const Command& command);

  // Makes this the user that programs run as. Only for a child process.
  static void become_the_programs_user();

  // A file outside the sandbox that the program's user owns.
  static std::string own_file(const testing::TemporaryFolder& folder, const std::string& content);

  std::optional<testing::TemporaryFolder> scratch;  // the helpers' TMPDIR
  std::optional<Pool> pool;
};

// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a class
#define UNDER_EVERY_TIER(suite)                                           \
  class suite : public UnderEveryTier {};                                 \
  INSTANTIATE_TEST_SUITE_P(Sandbox, suite, ::testing::ValuesIn(setups()), \
                           ::testing::PrintToStringParamName())
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace pedra::sandbox
