// Each attempt is aimed at a file, process or listener that the test made, and is also run with
// limits alone to show that it would otherwise work.
#include <arpa/inet.h>
#include <gmock/gmock.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <sys/xattr.h>

#include <csignal>

#include "processes.h"
#include "sandbox/descriptor.h"
#include "tiers.h"

namespace pedra::sandbox {
namespace {

using testing::TemporaryFolder;

UNDER_EVERY_TIER(PryingProgram);

Command pry(const std::string& mode, const std::string& target = "") {
  return test_program("prying", {mode, target});
}

std::string fingerprint(const std::string& path) {
  struct stat status {};
  if (::stat(path.c_str(), &status) != 0) return "gone";
  return testing::read_file(path) + " " + std::to_string(status.st_mode) + " " +
         std::to_string(status.st_mtime) + " " + std::to_string(status.st_nlink) + " " +
         std::to_string(::listxattr(path.c_str(), nullptr, 0));
}

TEST_P(PryingProgram, CannotReadOutside) {
  const TemporaryFolder outside("/var/tmp");
  const std::string secret = own_file(outside, "S 1");
  for (const std::string& target : {secret, outside.path()}) {
    EXPECT_EQ(run(pry("read", target)).code, 1);
    EXPECT_EQ(run_unconfined(pry("read", target)).code, 0);
  }
}

TEST_P(PryingProgram, CannotReadWhatIsHiddenAmongItsTools) {
  // The second is where the scratch folders are.
  for (const std::string& place : {std::string("/var/tmp"), scratch->path()}) {
    if (place != "/var/tmp" && GetParam().tier == Tier::namespaces) continue;
    const TemporaryFolder tools(place);
    for (const char* name : {"bin/shown", "bin/hidden", "folder/hidden"}) tools.write(name, name);
    std::filesystem::create_symlink("hidden", tools / "bin/link");
    Settings hiding = settings();
    hiding.tools = {tools.path()};
    hiding.hidden = {tools / "bin/hidden", tools / "folder", "/usr/bin/yes"};
    Pool confined(hiding);
    const std::string read_all = "cat /usr/bin/yes bin/shown bin/hidden bin/link folder/hidden";
    EXPECT_EQ(confined.run(shell("cd " + tools.path() + "; " + read_all)).out, "bin/shown");
    // As an upgrade does.
    std::filesystem::rename(tools.write("new", "newer"), tools / "bin/shown");
    EXPECT_EQ(
        confined.run(shell("mkdir a && cp " + tools / "bin/shown" + " a && mv a/* . && cat s*"))
            .out,
        "newer");
  }
}

TEST_P(PryingProgram, CannotChangeAFileOutside) {
  for (const char* mode : {"write", "truncate", "truncate-by-reading", "remove", "chmod",
                           "chmod-through-link", "fchmod", "utime", "rename", "hard-link"}) {
    const TemporaryFolder outside;
    const std::string secret = own_file(outside, "S 1");
    const std::string before = fingerprint(secret);
    run(pry(mode, secret));
    EXPECT_EQ(fingerprint(secret), before) << mode;
    EXPECT_EQ(run_unconfined(pry(mode, secret)).code, 0) << mode;
    EXPECT_NE(fingerprint(secret), before) << mode;
  }
}

TEST_P(PryingProgram, CannotMarkAFileOutside) {
  const TemporaryFolder outside;
  if (::setxattr(outside.path().c_str(), "user.trial", "x", 1, 0) != 0) {
    GTEST_SKIP() << "this file system has no extended attributes";
  }
  const std::string secret = own_file(outside, "S 1");
  EXPECT_EQ(run(pry("xattr", secret)).code, 1);
  EXPECT_LT(::getxattr(secret.c_str(), "user.mark", nullptr, 0), 0);
  EXPECT_EQ(run_unconfined(pry("xattr", secret)).code, 0);
  EXPECT_EQ(::getxattr(secret.c_str(), "user.mark", nullptr, 0), 1);
}

TEST_P(PryingProgram, DisclosesNothingByMakingItsOutputALinkOrAFifo) {
  const TemporaryFolder outside;
  const std::string secret = own_file(outside, "S 1");
  EXPECT_TRUE(run(pry("symlink", secret)).files == Tree({{"answer", {Entry::Kind::link, secret}}}));
  EXPECT_EQ(run(pry("symlink", outside.path())).files.size(), 1U);
  for (const Result& result : {run(pry("fifo")), run(pry("replace-folder", outside.path()))}) {
    EXPECT_EQ(result.code, 0);
    EXPECT_TRUE(result.files.empty());
  }
  EXPECT_EQ(testing::read_file(secret), "S 1");
}

TEST_P(PryingProgram, CannotPlantALinkThatALaterRunWritesThrough) {
  const TemporaryFolder outside;
  const std::string secret = own_file(outside, "S 1");
  const Tree planted = {{"input", {Entry::Kind::link, secret}},
                        {"folder", {Entry::Kind::link, outside.path()}}};
  const Tree later = {{"input", {Entry::Kind::file, "new"}},
                      {"folder/secret", {Entry::Kind::file, "new"}},
                      {"folder/link", {Entry::Kind::link, "anywhere"}}};
  Command command = shell("cat input folder/secret");
  command.files = {&planted, &later};
  EXPECT_EQ(run(command).out, "newnew");
  EXPECT_EQ(testing::read_file(secret), "S 1");
  EXPECT_FALSE(std::filesystem::is_symlink(outside / "link"));
}

TEST_P(PryingProgram, CannotCompileASecretInOrBuildOutside) {
  const TemporaryFolder outside;
  const std::string secret = own_file(outside, "int secret;");
  const Tree files = {
      {"include.c", {Entry::Kind::file, "#include \"" + secret + "\"\n"}},
      {"incbin.c", {Entry::Kind::file, "asm(\".incbin \\\"" + secret + "\\\"\");\n"}},
      {"Makefile",
       {Entry::Kind::file, "in:\n\tcp " + secret + " .\nout:\n\techo x >" + outside / "new\n"}}};
  for (const char* script : {"cc -c include.c", "cc -c incbin.c", "make in", "make out"}) {
    EXPECT_FALSE(run(shell(script, &files)).succeeded()) << script;
    EXPECT_FALSE(outside.has("new"));
    EXPECT_TRUE(run_unconfined(shell(script, &files)).succeeded()) << script;
  }
}

TEST_P(PryingProgram, CannotOpenAConnection) {
  const Descriptor listener(::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));
  sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  ASSERT_EQ(::bind(listener.get(), reinterpret_cast<sockaddr*>(&address), size), 0);
  ASSERT_EQ(::listen(listener.get(), 4), 0);
  ::getsockname(listener.get(), reinterpret_cast<sockaddr*>(&address), &size);
  const Command command = pry("tcp", std::to_string(ntohs(address.sin_port)));
  EXPECT_EQ(run(command).code, 1);
  EXPECT_EQ(run_unconfined(command).code, 0);
}

TEST_P(PryingProgram, CannotSendToALocalSocket) {
  const TemporaryFolder outside;
  const std::string path = outside / "socket";
  const Descriptor listener(::socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0));
  sockaddr_un address{AF_UNIX};
  path.copy(address.sun_path, sizeof address.sun_path - 1);
  ASSERT_EQ(::bind(listener.get(), reinterpret_cast<sockaddr*>(&address), sizeof address), 0);
  ::chmod(path.c_str(), 0777);
  EXPECT_EQ(run(pry("datagram-pair", path)).code, 1);
  EXPECT_EQ(run_unconfined(pry("datagram-pair", path)).code, 0);
}

TEST_P(PryingProgram, CannotTouchAnotherProcessOfItsUser) {
  const std::string name = testing::unique_name();
  const pid_t victim = ::fork();
  ASSERT_GE(victim, 0);
  if (victim == 0) {
    become_the_programs_user();
    ::prctl(PR_SET_NAME, name.c_str());
    ::sleep(30);
    ::_exit(0);
  }
  EXPECT_EQ(testing::await_process(name), victim);
  for (const char* mode :
       {"signal", "signal-by-owner", "prlimit", "renice", "pin", "command-line"}) {
    EXPECT_EQ(run(pry(mode, std::to_string(victim))).code, 1) << mode;
    EXPECT_EQ(run_unconfined(pry(mode, std::to_string(victim))).code, 0) << mode;
  }
  ::kill(victim, SIGKILL);
  ::waitpid(victim, nullptr, 0);
}

TEST_P(PryingProgram, CannotReachItsSupervisorOrGainPowers) {
  for (const char* mode : {"trace-parent", "parent-memory", "prlimit-parent", "descriptors",
                           "raise-limit", "user-namespace", "mount", "io_uring"}) {
    const Result result = run(pry(mode));
    EXPECT_EQ(std::pair(result.ending, result.code), std::pair(Ending::exited, 1)) << mode;
  }
  EXPECT_THAT(run({.arguments = {"cat", "/proc/self/status"}}).out,
              ::testing::AllOf(::testing::HasSubstr("CapPrm:\t0000000000000000"),
                               ::testing::HasSubstr("NoNewPrivs:\t1")));
}

TEST_P(PryingProgram, CannotTakeMemoryOrDiskThatNoLimitCounts) {
  for (const char* mode : {"memfd", "sysv", "fallocate"}) {
    EXPECT_EQ(run(pry(mode)).code, 1) << mode;
    EXPECT_EQ(run_unconfined(pry(mode)).code, 0) << mode;
  }
}

TEST_P(PryingProgram, CannotUseAForeignSystemCallInterface) {
#ifndef __x86_64__
  GTEST_SKIP() << "the test program knows only x86-64's";
#endif
  EXPECT_EQ(run(pry("x32")).code, SIGSYS);
  EXPECT_EQ(run_unconfined(pry("x32")).ending, Ending::exited);
  // A kernel without 32-bit support answers SIGSEGV before the filter is asked.
  EXPECT_THAT(run(pry("i386")).code, ::testing::AnyOf(SIGSYS, SIGSEGV));
}

TEST_P(PryingProgram, LeavesNoStateForTheNextRun) {
  const std::string name = "pedra-test-" + testing::unique_name();
  for (const std::string& path : {name, "../" + name, "/tmp/" + name, "/dev/shm/" + name}) {
    run(pry("write", path));
    EXPECT_EQ(run(pry("read", path)).code, 1) << path;
    EXPECT_FALSE(std::filesystem::exists(path));
  }
  for (const char* mode : {"sysv", "queue", "keyring"}) {
    EXPECT_EQ(run(pry(mode, name)).code, 1) << mode;
  }
}

}  // namespace
}  // namespace pedra::sandbox
