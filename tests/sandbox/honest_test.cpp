#include <gmock/gmock.h>
#include <sys/syscall.h>

#include <csignal>

#include "processes.h"
#include "tiers.h"

namespace pedra::sandbox {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

UNDER_EVERY_TIER(HonestProgram);

Entry file(std::string content) { return {Entry::Kind::file, std::move(content)}; }

TEST_P(HonestProgram, HasItsExitStatusToldFromASignal) {
  const Result exited = run(test_program("honest", {"exit", "11"}));
  const Result crashed = run(test_program("honest", {"raise", "11"}));
  EXPECT_EQ(std::pair(exited.ending, exited.code), std::pair(Ending::exited, 11));
  EXPECT_EQ(std::pair(crashed.ending, crashed.code), std::pair(Ending::signalled, SIGSEGV));
  EXPECT_EQ(run(test_program("honest", {"abort-in-child"})).out, std::to_string(SIGABRT));
}

TEST_P(HonestProgram, ThatIsMissingOrNotAProgramIsNotStarted) {
  const Tree files = {{"junk", {Entry::Kind::executable, "MZ"}}};
  const Result missing = run({.arguments = {"no-such-program"}});
  const Result junk = run({.arguments = {"./junk"}, .files = {&files}});
  EXPECT_EQ(std::pair(missing.ending, missing.code), std::pair(Ending::not_started, ENOENT));
  EXPECT_EQ(std::pair(junk.ending, junk.code), std::pair(Ending::not_started, ENOEXEC));
}

TEST_P(HonestProgram, ReturnsOnlyTheFilesItWrote) {
  const std::string large(300'000, 'a');
  const Tree files = {{"sub/in", file(large)}, {"sub/same", file("old")}, {"kept", file("k")}};
  Command command = shell("cp in out && printf new >same && mkdir made", &files);
  command.folder = "sub";
  const Tree expected = {{"sub", {Entry::Kind::folder}},
                         {"sub/made", {Entry::Kind::folder}},
                         {"sub/out", file(large)},
                         {"sub/same", file("new")}};
  EXPECT_TRUE(run(command).files == expected);
}

TEST_P(HonestProgram, ReturnsFilesThatItOnlyRenamedOrMadeExecutable) {
  const Tree files = {{"a", file("1")}, {"b", file("2")}};
  EXPECT_TRUE(run(shell("mv a moved; chmod +x b", &files)).files ==
              Tree({{"moved", file("1")}, {"b", {Entry::Kind::executable, "2"}}}));
}

TEST_P(HonestProgram, GetsItsInputEvenWhereTheBuildMadeAFolder) {
  const Tree built = {{"input", {Entry::Kind::folder}}, {"input/x", file("")}};
  const Tree input = {{"input", file("S 1")}};
  EXPECT_EQ(run({.arguments = {"cat", "input"}, .files = {&built, &input}}).out, "S 1");
}

TEST_P(HonestProgram, MayOpenItsStreamsByName) {
  Command command = test_program("honest", {"copy", "/dev/stdin", "/dev/stdout"});
  command.input = "2\nab ba\n";
  EXPECT_EQ(run(command).out, command.input);
}

TEST_P(HonestProgram, IsReadEvenIfItsFileHasNoPermissions) {
  EXPECT_EQ(run(test_program("honest", {"no-permissions"})).files["answer"].content, "S 1\n");
}

TEST_P(HonestProgram, MayWriteExactlyTheOutputLimit) {
  Command command = test_program("honest", {"write", "100001"});
  command.limits.output = {100'001};
  EXPECT_EQ(run(command).files["answer"].content.size(), 100'001U);
  command.limits.output = {100'000};
  EXPECT_EQ(run(command).ending, Ending::output_limit);
}

TEST_P(HonestProgram, MayUseThreadsRecursionLargeArraysForkAndGetrusage) {
  for (const char* mode : {"threads", "thread-per-case", "recursion", "static-array", "fork-shared",
                           "slow-vfork", "getrusage"}) {
    const Result result = run(test_program("honest", {mode}));
    EXPECT_EQ(std::pair(result.ending, result.code), std::pair(Ending::exited, 0)) << mode;
  }
}

TEST_P(HonestProgram, MayKeepAThreadForEachOfTwoThousandCases) {
  Command command = test_program("honest", {"threads-at-once"});
  command.limits.memory = mebibytes(256);
  EXPECT_EQ(run(command).ending, Ending::process_limit);
  command.limits.processes = Limits().processes;
  EXPECT_TRUE(run(command).succeeded());
}

TEST_P(HonestProgram, HasARefusedCallNamed) {
  for (const auto& [number, name] :
       {std::pair(SYS_memfd_create, "memfd_create"), {SYS_socket, "socket"}, {SYS_getpid, ""}}) {
    EXPECT_EQ(run(test_program("honest", {"call", std::to_string(number)})).refused_call, name);
  }
  EXPECT_EQ(run(shell("id; ls -l")).refused_call, "");
}

TEST_P(HonestProgram, GetsTheSharedFoldersOrHasThemNamed) {
  const auto refused_to = [&](const std::string& script) {
    Command command = shell(script);
    command.finds_refused_folder = true;
    const Result result = run(command);
    EXPECT_EQ(result.succeeded(), result.refused_folder.empty()) << script << result.err;
    return result.refused_folder;
  };
  const bool lacks_them = GetParam().tier == Tier::landlock;
  const std::string name = "pedra-test-" + testing::unique_name();
  for (const std::string shared : {"/tmp", "/dev/shm"}) {
    const std::string path = shared + "/" + name;
    for (const std::string& script : {"echo >" + path, "mkdir " + path + "/", "mkfifo " + path,
                                      "ln -s a " + path, "cd " + shared + " && echo >" + name})
      EXPECT_EQ(refused_to(script), lacks_them ? shared : "") << script;
  }
  EXPECT_EQ(refused_to("mktemp && mkdir -p $PWD/a && echo >a/b >/dev/null && mv a/b c"), "");
}

TEST_P(HonestProgram, HasTheEndOfALongOutputKept) {
  const Result result = run(shell("seq 100000; echo x >&2"));
  EXPECT_THAT(result.end_of_out, ::testing::EndsWith("99999\n100000\n"));
  EXPECT_EQ(result.usage.printed.count, 588'895U + 2);
}

TEST_P(HonestProgram, IsChargedForItsOwnUseAlone) {
  const Tree ballast = {{"ballast", file(std::string(mebibytes(40).count, 'x'))}};
  ASSERT_TRUE(run(shell("true", &ballast)).succeeded());
  EXPECT_LT(run(test_program("honest", {"exit", "0"})).usage.memory, mebibytes(8));
  EXPECT_GE(run(test_program("honest", {"static-array"})).usage.memory, mebibytes(47));
  EXPECT_GE(run(test_program("honest", {"burn", "50"})).usage.cpu, 49ms);
}

TEST_P(HonestProgram, SeesNoneOfTheJudgesEnvironment) {
  ::setenv("CI_JOB_TOKEN", "secret", 1);
  const Result result = Pool(settings()).run(shell("env; cat /proc/*/environ"));
  EXPECT_THAT(result.out, HasSubstr("PATH=/usr/local/bin:/usr/bin:/bin"));
  EXPECT_THAT(result.out, Not(HasSubstr("secret")));
}

TEST_P(HonestProgram, CanBeCompiledAndRunByMake) {
  const Tree files = {
      {"main.c", file("int main(void) { return 0; }")},
      {"Makefile", file("all:\n\tcc main.c -o a\n\t./a\n\tcp -p a b\n\ttouch b stamp\n"
                        "\techo '#!/bin/sh' >script\n\tchmod +x script\n\t./script\n")}};
  Result result = run(shell("make", &files));
  EXPECT_TRUE(result.succeeded()) << result.err;
  EXPECT_EQ(result.files["b"].kind, Entry::Kind::executable);
}

TEST_P(HonestProgram, MayBePython) {
  const Result result =
      run({.arguments = {"python3", "-c",
                         "import resource, shutil, subprocess, tempfile, threading\n"
                         "subprocess.run(['true'], check=True)\n"
                         "tempfile.TemporaryFile().close()\n"
                         "shutil.copy2('/bin/true', 'copy')\n"
                         "threading.Thread(target=print, args=['olá']).start()"}});
  EXPECT_EQ(result.out, "olá\n") << result.err;
}

TEST_P(HonestProgram, MayBeJava) {
  const Tree files = {{"Main.java", file("import java.nio.file.*;\n"
                                         "class Main { public static void main(String[] a) "
                                         "throws Exception { System.out.print(Files.readString("
                                         "Path.of(\"in\"))); } }")},
                      {"in", file("S 1")}};
  Command command = shell("java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 Main.java", &files);
  command.limits.memory = mebibytes(1024);
  const Result result = run(command);
  EXPECT_EQ(result.out, "S 1") << result.err;
}

TEST_P(HonestProgram, FindsExtraToolsButCannotChangeThem) {
  const testing::TemporaryFolder tools("/var/tmp");
  std::filesystem::permissions(tools.write("bin/greet", "#!/bin/sh\necho hello\n"),
                               std::filesystem::perms::all);
  const std::string mine = own_file(tools, "kept");
  Settings with_tools = settings();
  with_tools.tools = {tools.path()};
  Pool confined(with_tools);
  EXPECT_EQ(confined.run({.arguments = {"greet"}}).out, "hello\n");
  EXPECT_EQ(confined.run(test_program("prying", {"read", mine})).code, 0);
  EXPECT_EQ(confined.run(test_program("prying", {"write", mine})).code, 1);
  EXPECT_EQ(confined.run(test_program("prying", {"fchmod", mine})).code, 1);
  EXPECT_EQ(confined.run(test_program("prying", {"truncate-by-reading", mine})).code, 1);
  EXPECT_EQ(testing::read_file(mine), "kept");
}

}  // namespace
}  // namespace pedra::sandbox
