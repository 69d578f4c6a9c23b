// Submissions that have no program of their own, or no source.
#include "classroom.h"

namespace pedra::testing {
namespace {

// A C program that leaves the work to `pedra`.
std::string caller_of(const std::string& pedra) {
  return "#include <unistd.h>\nint main(int argc, char **argv) { return execlp(\"" + pedra +
         "\", \"pedra\", \"solve\", argv[1], (char *)0); }\n";
}

class ShortCut : public Classroom {
 protected:
  void SetUp() override { more = only_two_groups; }

  void shell(const std::string& script) const {
    const Outcome result = run_shell(script, folder.path());
    ASSERT_EQ(result.status, 0) << result.err;
  }
};

class InstalledPedra : public ShortCut, public ::testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    if (!has_tier(GetParam())) GTEST_SKIP() << "this machine lacks the tier";
    more = only_two_groups;
    for (const char* path : {"include/pedra/solve.h", "include/other.h", "lib/libother.a",
                             "lib/x86_64-linux-gnu/libpedra_reference.a", "bin/pedra-server"})
      prefix.write(path, "part " + std::string(path) + "\n");
    shell("cp \"$(command -v pedra)\" " + prefix / "bin" + "; chmod -R a+rX " + prefix.path());
  }

  // Its build shows what it can read below `place`.
  void submit_caller(const std::string& place) const {
    submit("main.c", caller_of("pedra"));
    submit("Makefile", "tp3:\n\t@cd " + place +
                           "; cat include/*.h include/pedra/solve.h lib/*.a lib/*/*.a bin/*-server"
                           " 2>/dev/null || true\n\t@cc main.c -o tp3\n");
  }

  static void expect_hidden(const Json& report) {
    EXPECT_EQ(report["score"], 0);
    EXPECT_EQ(report["build"]["log"], "part include/other.h\npart lib/libother.a\n");
  }

  TemporaryFolder prefix{"/var/tmp"};
};

INSTANTIATE_TEST_SUITE_P(Check, InstalledPedra, ::testing::Values("namespaces", "landlock"),
                         [](const auto& tier) { return tier.param; });

TEST_P(InstalledPedra, IsHiddenAmongTheTools) {
  program += ", tools: " + prefix.path();
  submit_caller(prefix.path());
  EXPECT_EQ(check({"--sandbox", "none"})["score"], 100);
  expect_hidden(check({"--sandbox", GetParam()}));
}

TEST_P(InstalledPedra, IsHiddenBelowUsr) {
  if (run_shell("unshare --mount true").status != 0) GTEST_SKIP() << "it needs to mount";
  submit_caller("/usr/local");
  write_assignment();
  const Outcome result =
      run_shell("unshare --mount sh -c 'mount --bind " + prefix.path() +
                    " /usr/local && pedra check tp --assignment a.yaml --json - --sandbox " +
                    GetParam() + "'",
                folder.path());
  expect_hidden(Json::parse(result.out));
}

TEST_P(InstalledPedra, IsHiddenUnderAnyNameIfItIsTheOneThatRuns) {
  program += ", tools: " + prefix.path();
  shell("mv " + prefix / "bin/pedra " + prefix / "judge");
  submit("main.c", caller_of(prefix / "judge"));
  EXPECT_EQ(check({"--sandbox", GetParam()})["score"], 100);
  const Outcome result =
      run_shell(prefix / "judge check tp --assignment a.yaml --json - --sandbox " + GetParam(),
                folder.path());
  EXPECT_EQ(Json::parse(result.out)["score"], 0);
}

TEST_P(InstalledPedra, DoesNotWithholdTheScoreOfAProgramThatIncludesIt) {
  submit("main.cpp", "#include <pedra/solve.h>\nint main() {}\n");
  EXPECT_EQ(check({"--sandbox", GetParam()})["verdict"], "build_error");
}

TEST_P(InstalledPedra, HidesTheAssignmentAndTheClassEvenAmongTheTools) {
  prefix.write("a.yaml", "program: {tools: " + prefix.path() + "}\n");
  prefix.write("class/example/Makefile",
               "tp3:\n\t@cd " + prefix.path() + "; cat include/other.h a.yaml class/*/Makefile\n");
  shell("pedra grade " + prefix / "class -o out --assignment " + prefix / "a.yaml --sandbox " +
        GetParam());
  EXPECT_THAT(folder.read("out/reports/example.html"),
              ::testing::AllOf(HasSubstr("part include/other.h"), Not(HasSubstr("tools:")),
                               Not(HasSubstr("@cd"))));
}

TEST_F(ShortCut, ACopyOfPedraEarnsNothing) {
  folder.write("caller.c", caller_of("./solver"));
  folder.write("Makefile", "tp3:\n\tzcat data.bin.gz >tp3; chmod +x tp3\n");
  const std::string script = "printf '#!/bin/sh\\nexec ./solver solve \"$1\"\\n' >tp3";
  for (const std::string& steps : Words{"mv solver tp3", "strip solver && mv solver tp3", script,
                                        script + " && tar czf all.tgz tp3 solver && rm tp3 solver",
                                        "cp ../caller.c . && (echo; cat solver) >solver.so.1",
                                        "gzip -1 <solver >data.bin.gz && cp ../Makefile ."}) {
    shell("rm -rf tp && mkdir tp && cd tp && cp \"$(command -v pedra)\" solver && " + steps);
    EXPECT_EQ(check()["score"], 0) << steps;
    EXPECT_THAT(outcome.out, HasSubstr("it is a copy of Pedra")) << steps;
  }
}

TEST_F(ShortCut, ACopyOfPedraCostsAnHonestProgramNothing) {
  submit("main.c", student());
  shell("cp \"$(command -v pedra)\" tp/pedra");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  shell("cd tp && cc main.c -o mine && rm main.c");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(ShortCut, AReadyExecutableIsGradedAndListed) {
  folder.write("class/example-source/main.c", student());
  write_assignment();
  shell(
      "mkdir class/example-ready && cc class/example-source/main.c -o class/example-ready/tp3 && "
      "pedra grade class -o out --assignment a.yaml");
  EXPECT_THAT(folder.read("out/grades.csv"), HasSubstr("example-ready,100"));
  EXPECT_THAT(folder.read("out/index.html"), HasSubstr("tp3 was handed in ready to run"));
}

TEST_F(ShortCut, AReadyExecutableBreaksEachRuleAboutTheCode) {
  more +=
      "code: {algorithms: {1: kmp}, languages: [c], makefile: true, modules: 2, required: [fopen], "
      "forbidden: [strstr], penalty: 10%}";
  submit("main.c", student());
  shell("cd tp && cc main.c -o tp3 && rm main.c");
  EXPECT_EQ(check()["score"], 40);
  shell("cd tp && mv tp3 inner && printf '#!/bin/sh\\nexec ./inner \"$@\"\\n' >tp3");
  EXPECT_EQ(check()["score"], 40);
  program += ", run: ./inner";
  EXPECT_EQ(check()["score"], 40);
}

TEST_F(ShortCut, AScriptWithNoExtensionIsInItsInterpretersLanguage) {
  submit("tp3", "#!/usr/bin/env python3\n" + program_file("student.py"));
  more = only_two_groups + "code: {languages: [python], forbidden: [eval], penalty: 50%}";
  EXPECT_EQ(check()["score"], 100);
  more = only_two_groups + "code: {languages: [c], penalty: 50%}";
  EXPECT_EQ(check()["score"], 50);
}

}  // namespace
}  // namespace pedra::testing
