#include "classroom.h"
#include "packing.h"

namespace pedra::testing {
namespace {

// Which of a submission's files are graded, and how they are built.
class Choosing : public Classroom {
 protected:
  void SetUp() override { more = only_small_groups; }

  Words sources() const { return Json::parse(folder.read("report.json"))["build"]["sources"]; }

  Words others() const {
    return Json::parse(folder.read("report.json"))["build"]["other_programs"];
  }

  const std::string silent = "int main(void) { return 0; }";
  const std::string wrong = student({"EACH position = 0"});
  const std::string other_exercise = student({"EACH position = n - m > 0 ? n - m : 0"});
  const std::string fails_the_sample = student({"EACH if (position + m > n + 1) position = 0"});
  const std::string passes_only_the_sample = student({"EACH if (cases > 50) position = 0"});
  const std::string plain = "tp3: main.c\n\tgcc main.c -o tp3\n";
};

TEST_F(Choosing, OfSeveralExecutablesTheOneThatAnswersIsGraded) {
  submit("main.c", student());
  submit("gerador.c", silent);
  submit("Makefile", "all:\n\tgcc gerador.c -o gerador\n\tmkdir bin\n\tgcc main.c -o bin/busca\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("executable_name"));
  EXPECT_THAT(sources(), ElementsAre("Makefile", "main.c"));
}

TEST_F(Choosing, TheExerciseThatPassesTheSampleIsGradedAtNoCostWhateverItsNameOrLanguage) {
  program += ", deviations: reject";
  submit("main.c", other_exercise);
  submit("ex1.c", student());
  submit("gerador.c", silent);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(sources(), ElementsAre("ex1.c"));
  EXPECT_THAT(others(), ElementsAre());
  std::filesystem::remove(folder / "tp/ex1.c");
  for (const char* name : {"tp3_teste.py", "busca (2).py", "busca.py.txt"}) {
    submit(name, program_file("student.py"));
    EXPECT_EQ(check()["verdict"], name == std::string("busca.py.txt") ? "build_error" : "accepted");
    EXPECT_THAT(sources(), ElementsAre(HasSubstr(".py")));
    std::filesystem::remove(folder / ("tp/" + std::string(name)));
  }
}

TEST_F(Choosing, IfNonePassesTheSampleTheOneThatFollowsTheTaskIsGraded) {
  submit("main.c", other_exercise);
  submit("ex1.c", fails_the_sample);
  EXPECT_GT(check()["score"], 0);
  EXPECT_THAT(sources(), ElementsAre("ex1.c"));
  submit("ex1.c", student({"PRINT fprintf(out, position ? \"S: %d;\\n\" : \"N;\\n\", position)"}));
  EXPECT_EQ(check()["build"]["program"], "ex1.c");
}

TEST_F(Choosing, AProgramThatDoesNotBuildIsNotHiddenByAnotherExercise) {
  submit("ex2.c", other_exercise);
  submit("ex1.c", "int main(void) { broken }");
  EXPECT_THAT(check()["message"], HasSubstr("ex1.c:1:18: error"));
  EXPECT_THAT(others(), ElementsAre("ex2.c"));
  submit("pedras.py", program_file("student.py"));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(others(), ElementsAre("ex1.c"));
  EXPECT_THAT(outcome.out, HasSubstr("ex1.c could not be tried"));
}

TEST_F(Choosing, WhatTheTopBuildFileMakesUnderTheAskedNameIsTheProgram) {
  submit("Makefile", plain);
  submit("busca.c", student());
  submit("busca.py", program_file("student.py"));
  submit("main.c", fails_the_sample);
  EXPECT_EQ(check()["verdict"], "wrong_answer");
  EXPECT_THAT(sources(), ElementsAre("Makefile", "main.c"));
  submit("main.c", student({"EACH oops"}));
  EXPECT_EQ(check()["verdict"], "build_error");
  submit("Makefile", "ex2: main.c\n\tgcc main.c -o ex2\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(sources(), ElementsAre("busca.c"));
}

TEST_F(Choosing, OnlyTheFilesThatTheAssignmentNamesAreItsProgram) {
  submit("Makefile", "all:\n\tgcc ex1.c -o tp3\n\tgcc Ex2.c um.c -o second\n");
  submit("ex1.c", student());
  submit("Ex2.c", "#include \"um.h\"\n" + student({"EACH if (cases > 50) position *= um()"}));
  submit("um.h", "int um(void);");
  submit("um.c", "int um(void) { return 0; }");
  program = "strategies: [1], files: ex2*";
  EXPECT_EQ(check()["verdict"], "wrong_answer");
  EXPECT_THAT(sources(), ElementsAre("Makefile", "Ex2.c", "um.c", "um.h"));
  submit("lista/ex3/main.py", program_file("student.py"));
  program = "strategies: [1], files: [ex3/], deviations: reject";
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(sources(), ElementsAre("lista/ex3/main.py"));
  program = "strategies: [1], files: ex4*";
  EXPECT_THAT(check()["message"], HasSubstr("no program has a file called ex4*"));
}

TEST_F(Choosing, ANameCostsPointsOnlyIfTheInstructorChoseIt) {
  submit("main.c", student());
  submit("Makefile", "kmp: main.c\n\tgcc main.c -o kmp\n");
  for (const char* policy : {"10%", "reject"}) {
    program = "strategies: [1], deviations: " + std::string(policy);
    EXPECT_THAT(deviations_when_accepted(), ElementsAre("executable_name"));
  }
  program = "strategies: [1], deviations: 10%, executable: tp3";
  EXPECT_EQ(check()["score"], 90);
}

TEST_F(Choosing, OfTwoModulesAlikeTheOneWhoseHeaderIsIncludedIsLinked) {
  program += ", deviations: reject";
  submit("main.c", "#include \"um.h\"\n" + student({"EACH position *= factor()"}));
  for (const std::string name : {"dois", "um", "zero"}) {
    submit(name + ".h", "int factor(void);");
    submit(name + ".c", "int factor(void) { return " + std::to_string(name == "um") + "; }");
  }
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(sources(), ElementsAre("main.c", "um.c", "um.h"));
}

TEST_F(Choosing, TheSourcesAreThoseThatWereBuiltThoughTheyShareANameAndAreStripped) {
  submit("a/main.c", silent);
  submit("b/main.c", student());
  submit("c/main.c", wrong);
  submit("Makefile",
         "tp3:\n\t@for d in a b c; do (cd $$d; gcc -c main.c); done; gcc -s b/main.o -o tp3\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(sources(), ElementsAre("Makefile", "b/main.c"));
}

TEST_F(Choosing, OnlyTheProgramsOwnBuildFileIsBlamed) {
  for (const std::string part : {"part1", "part2"}) {
    submit(part + "/Makefile", "prog:\n\tgcc -c main.c -o build/main.o\n");
    submit(part + "/main.c", part == "part1" ? student() : other_exercise);
  }
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("build_file"));
  EXPECT_THAT(outcome.out, ::testing::AllOf(HasSubstr("part1/Makefile"), Not(HasSubstr("part2"))));
}

TEST_F(Choosing, ABuildFileThatAnotherExerciseBreaksCostsNothing) {
  program += ", deviations: reject";
  submit("ex1/main.c", "int main(void) { broken }");
  submit("ex2/main.c", student());
  for (const char* folder : {"ex1", "ex2"}) submit(folder + std::string("/Makefile"), plain);
  submit("Makefile", "all:\n\t$(MAKE) -C ex1\n\t$(MAKE) -C ex2\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("build_file", "makefile_location"));
  submit("ex1/main.c", other_exercise);
  submit("Makefile", "all:\n\tcc ex1/main.c -o one\n\tcc ex2/main.c -o two\n\t./one missing 1\n");
  EXPECT_THAT(deviations_when_accepted(), ::testing::Contains("build_status"));
}

TEST_F(Choosing, OfTwoVersionsOfAModuleTheLaterIsLinked) {
  submit("main.c", "int um(void);\n" + student({"EACH position *= um()"}));
  submit("um_v1.c", "int um(void) { return 0; }");
  submit("um_v2.c", "int um(void) { return 1; }");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("extra_sources"));
  EXPECT_THAT(sources(), ElementsAre("main.c", "um_v2.c"));
}

TEST_F(Choosing, AnObjectWithNoSourceIsLinkedAndNamedButAStaleOneIsNot) {
  submit("main.c", "int um(void);\n" + student({"EACH position *= um()"}));
  folder.write("dado.c", "int um(void) { return 1; }");
  ASSERT_EQ(run_shell("cc -c dado.c -o tp/given.o", folder.path()).status, 0);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("Makefile", "tp3: main.c given.o\n\tgcc $^ -o tp3\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(outcome.out, HasSubstr("given.o was handed in compiled, with no source"));
  submit("dado.c", "int um(void) { return 0; }");
  EXPECT_EQ(check()["verdict"], "wrong_answer");
}

TEST_F(Choosing, ProgramsThatPassTheSampleAreAllNamedAndTheChoiceIgnoresTheirScores) {
  for (const bool first_is_right : {true, false}) {
    submit("tp3.c", first_is_right ? student() : passes_only_the_sample);
    submit("tp3_final.c", first_is_right ? passes_only_the_sample : student());
    const Json report = check();
    EXPECT_EQ(report["verdict"] == "accepted", first_is_right);
    EXPECT_EQ(report["build"]["program"], "tp3.c");
    EXPECT_THAT(others(), ElementsAre("tp3_final.c"));
  }
  folder.write("class/example-1/tp3.c", passes_only_the_sample);
  folder.write("class/example-1/tp3_final.c", student());
  folder.write("class/example-2/main.c", "#include <conio.h>\n" + student());
  run_pedra({"grade", "class", "-o", "results", "--assignment", "a.yaml", "--no-counterexamples"},
            folder.path());
  EXPECT_THAT(
      column(Json::parse(folder.read("results/class.json"))["students"][0]["concerns"], "kind"),
      ::testing::Contains("several_programs"));
  EXPECT_THAT(folder.read("results/index.html"), HasSubstr("Not graded: tp3_final.c"));
  EXPECT_THAT(
      folder.read("results/index.html"),
      HasSubstr("fatal error: conio.h: No such file or directory. conio.h exists only on Windows"));
}

TEST_F(Choosing, ATieIsListedUnlessTheProgramsAreTheSame) {
  program += ", deviations: reject";
  submit("v1/main.c", student());
  submit("v2/main.c", student());
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(others(), ElementsAre());
  submit("v1/main.c", passes_only_the_sample);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(others(), ElementsAre("v1/main.c"));
  submit("v1/main.c", student());
  submit("v2/main.c", fails_the_sample);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(others(), ElementsAre("v2/main.c"));
}

TEST_F(Choosing, AnOldCopyNeitherHidesTheProgramNorPassesInItsPlace) {
  submit("main.c", student());
  submit("antigo/Makefile", plain);
  submit("antigo/main.c", wrong);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("antigo/main.c", student());
  submit("main (1).c", student());
  submit("main.zip", pack(".zip", {{"main.c", student()}}));
  for (const std::string& broken :
       {student({"EACH oops"}), student({"START abort()"}), student({"START return 0"})}) {
    submit("main.c", broken);
    EXPECT_EQ(check()["score"], 0);
    EXPECT_THAT(sources(), ElementsAre("main.c"));
    EXPECT_THAT(others(), ::testing::Contains("main (1).c"));
  }
}

TEST_F(Choosing, LitterAndSpareModulesAreLeftOutButNotAModuleThatIsBroken) {
  submit("main.c", "#include \"um.h\"\n" + student({"EACH position *= um()"}));
  submit("um.h", "int um(void);");
  submit("um.c", "int um(void) { return 1; }");
  submit("um2.c", "int um(void) { return 2; }");
  submit("tempCodeRunnerFile.c", "if (at)");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("extra_sources"));
  EXPECT_THAT(sources(), ElementsAre("main.c", "um.c", "um.h"));
  submit("um.c", "int um(void) { return 1 }");
  submit("um2.c", "int um(void) { return 1; }");
  EXPECT_EQ(check()["verdict"], "build_error");
}

TEST_F(Choosing, AnArchiveBesideAGeneratorIsOpened) {
  submit("gerador.c", silent);
  submit("tp.zip", pack(".zip", {{"tp/main.c", student()}}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Choosing, GoodSourcesOutliveTheirBuildFileUnlessDeviationsAreRejected) {
  submit("main.c", "#include <math.h>\n" + student({"START if (pow(argc, ROOT) < 1) abort()"}));
  submit("tp3/relatorio.pdf", "");
  for (const char* commands : {"    gcc -DROOT=.5 main.c", "\tgcc -DROOT=.5 -lm main.c",
                               "\tgcc -DROOT=.5 -c main.c -o obj/main.o"}) {
    submit("Makefile", "all:\n" + std::string(commands) + "\n");
    EXPECT_THAT(deviations_when_accepted(), ElementsAre("build_file")) << commands;
  }
  program += ", deviations: reject";
  const Json report = check();
  EXPECT_EQ(report["verdict"], "build_error");
  EXPECT_EQ(report["score"], 0);
}

TEST_F(Choosing, AProgramMadeUnderAnotherNameBeforeMakeFailsIsGraded) {
  submit("main.c", student());
  submit("Makefile", "all:\n\tgcc main.c -o tp3.exe\n\tdel *.o\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("executable_name", "build_status"));
}

TEST_F(Choosing, WhatThisMachineLacksNeverCostsPoints) {
  submit("main.c", student());
  submit("Makefile", "tp3:\n\tgcc-99 main.c -o tp3\n");
  program = "strategies: [1], deviations: 10%";
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("build_file"));
  program = "strategies: [1], deviations: reject";
  EXPECT_EQ(check()["score"], nullptr);
  EXPECT_THAT(outcome.err, HasSubstr("gcc-99 is not installed"));
}

TEST_F(Choosing, CMakeKeepsAssertsAndMayBeTooOld) {
  submit("main.c", "#include <assert.h>\n" +
                       student({"START int set = 0; assert(set = 1); if (!set) return 1"}));
  submit("CMakeLists.txt",
         "cmake_minimum_required(VERSION 2.8)\nproject(tp C)\nadd_executable(tp3 main.c)\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("CMakeLists.txt",
         "cmake_minimum_required(VERSION 99.0)\nproject(tp C)\nadd_executable(tp3 main.c)\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("build_file"));
  EXPECT_THAT(outcome.out, HasSubstr("newer CMake"));
}

TEST_F(Choosing, OurOptimisationIsDroppedIfOnlyItBreaksTheProgram) {
  // On every input, and on one that is not in the sample.
  for (const std::string fault : {"EACH abort()", "EACH if (cases > 50) position = 0"}) {
    submit("main.c", "#ifdef __OPTIMIZE__\n#define " + fault + "\n#endif\n" + student());
    EXPECT_THAT(deviations_when_accepted(), ElementsAre()) << fault;
    EXPECT_THAT(outcome.out, HasSubstr("graded without optimisation"));
  }
  submit("main.cpp", "int unreturned() {}\n" + student({"EACH unreturned()"}));
  submission = "tp/main.cpp";
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  EXPECT_THAT(outcome.out, HasSubstr("main.cpp:1: undefined behaviour"));
  submission = "tp";
  submit("Makefile", "tp3:\n\tgcc -O2 main.c -o tp3\n");
  EXPECT_EQ(check()["verdict"], "wrong_answer");
}

TEST_F(Choosing, OldCAndNewCBothBuildWithoutADeviation) {
  // A compiler as strict as GCC 15, whichever is installed.
  const TemporaryFolder tools("/var/tmp");
  for (const std::string name : {"cc", "gcc"}) {
    std::filesystem::permissions(
        tools.write("bin/" + name,
                    "#!/bin/sh\ncase \"$*\" in *-std=gnu17*) ;; *) set -- -include stdbool.h "
                    "\"$@\";; esac\nexec /usr/bin/gcc \"$@\"\n"),
        std::filesystem::perms::all);
  }
  submit("Makefile", plain);
  submit("main.c", student({"START bool done = false"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  program += ", tools: " + tools.path();
  submit("main.c", "typedef enum {false, true} bool;\nint um();\n" +
                       student({"EACH position *= toupper(um(1))"}) + "um(x) { return x; }\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submission = "tp/main.c";
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

}  // namespace

}  // namespace pedra::testing
