#include "tiers.h"

#include <sys/stat.h>
#include <unistd.h>

#include <array>

#include "embedded/programs.h"

namespace pedra::sandbox {
namespace {

constexpr uid_t ordinary_user = 54321;
constexpr uid_t nobody = 65534;
const bool started_as_root = ::geteuid() == 0;

}  // namespace

void PrintTo(const Setup& setup, std::ostream* out) { *out << setup.name; }

void PrintTo(Ending ending, std::ostream* out) {
  constexpr std::array names = {"exited",     "signalled",    "not_started",  "cpu_limit",
                                "wall_limit", "memory_limit", "output_limit", "process_limit"};
  *out << names.at(static_cast<std::size_t>(ending));
}

const std::vector<Setup>& setups() {
  static const std::vector<Setup> all = {
      {"NamespacesAsRoot", Tier::namespaces, true},
      {"NamespacesAsUser", Tier::namespaces, false},
      {"LandlockAsRoot", Tier::landlock, true},
      {"LandlockAsUser", Tier::landlock, false},
      {"OldestLandlockAsUser", Tier::landlock, false, 1},
  };
  return all;
}

Command test_program(const std::string& name, std::vector<std::string> arguments) {
  static const std::map<std::string, Tree> trees = [] {
    std::map<std::string, Tree> made;
    for (const auto& [path, bytes] : embedded::programs()) {
      made[std::string(path)][std::string(path)] = {Entry::Kind::executable, std::string(bytes)};
    }
    return made;
  }();
  arguments.insert(arguments.begin(), "./" + name);
  return {.arguments = std::move(arguments),
          .files = {&trees.at(name)},
          .limits = {.memory = mebibytes(64), .output = mebibytes(4), .processes = 32}};
}

Command shell(const std::string& script, const Tree* files) {
  Command command{.arguments = {"sh", "-c", script}, .limits = {.cpu = 20s, .wall = 30s}};
  if (files != nullptr) command.files = {files};
  return command;
}

void UnderEveryTier::SetUp() {
  if (GetParam().as_root && !started_as_root) GTEST_SKIP() << "needs the tests to run as root";
  if (!GetParam().as_root && started_as_root) {
    // Root is kept as the saved id, which exec drops, for the sake of the next test.
    ASSERT_EQ(::setresgid(ordinary_user, ordinary_user, 0), 0);
    ASSERT_EQ(::setresuid(ordinary_user, ordinary_user, 0), 0);
  }
  ::setenv("TMPDIR", scratch.emplace().path().c_str(), 1);
  try {
    pool.emplace(settings());
  } catch (const Error& error) {
    // Ubuntu 24.04 and Docker refuse a tier by design. Our own CI must have both.
    ASSERT_EQ(std::getenv("PEDRA_TEST_SKIP_NOTHING"), nullptr) << error.what();
    GTEST_SKIP() << "this machine lacks the tier: " << error.what();
  }
}

void UnderEveryTier::TearDown() {
  pool.reset();
  if (scratch) EXPECT_TRUE(scratch->empty()) << "a run left files behind";
  scratch.reset();
  ::unsetenv("TMPDIR");
  if (started_as_root) {
    ASSERT_EQ(::setresuid(0, 0, 0), 0);
    ASSERT_EQ(::setresgid(0, 0, 0), 0);
  }
}

Result UnderEveryTier::run_unconfined(const Command& command) {
  return Pool({Tier::none}).run(command);
}

void UnderEveryTier::become_the_programs_user() {
  const uid_t user = ::geteuid() == 0 ? nobody : ::geteuid();
  const gid_t group = ::geteuid() == 0 ? nobody : ::getegid();
  if (::setresgid(group, group, group) != 0 || ::setresuid(user, user, user) != 0) ::_exit(1);
}

std::string UnderEveryTier::own_file(const testing::TemporaryFolder& folder,
                                     const std::string& content) {
  std::string path = folder.write("secret", content);
  if (::geteuid() == 0) EXPECT_EQ(::chown(path.c_str(), nobody, nobody), 0);
  return path;
}

}  // namespace pedra::sandbox
