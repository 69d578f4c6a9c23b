#include "classroom.h"
#include "packing.h"

namespace pedra::testing {
namespace {

// Which of a submission's files are graded, and how they are built.
class Choosing : public Classroom {
 protected:
  void SetUp() override { more = only_two_groups; }

  Words sources() const { return Json::parse(folder.read("report.json"))["build"]["sources"]; }

  const std::string silent = "int main(void) { return 0; }";
  const std::string wrong = student({"EACH position = 0"});
  const std::string plain = "tp3: main.c\n\tgcc main.c -o tp3\n";
};

TEST_F(Choosing, OfSeveralExecutablesTheOneThatAnswersIsGraded) {
  submit("main.c", student());
  submit("gerador.c", silent);
  submit("Makefile", "all:\n\tgcc gerador.c -o gerador\n\tmkdir bin\n\tgcc main.c -o bin/busca\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("executable_name"));
  EXPECT_THAT(sources(), ElementsAre("Makefile", "main.c"));
}

TEST_F(Choosing, AScriptIsGradedBesideAGeneratorButNotBesideCThatIsBroken) {
  submit("pedras.py", program_file("student.py"));
  submit("gerador.c", silent);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("second_program"));
  submit("busca.c", "int main(void) { broken }");
  EXPECT_THAT(check()["message"], HasSubstr("busca.c:1:18: error"));
}

TEST_F(Choosing, ProgramsThatAnswerAreAllNamedAndTheChoiceIgnoresTheirScores) {
  for (const bool first_is_right : {true, false}) {
    submit("tp3.c", first_is_right ? student() : wrong);
    submit("tp3_final.c", first_is_right ? wrong : student());
    const Json report = check();
    EXPECT_EQ(report["verdict"] == "accepted", first_is_right);
    EXPECT_EQ(report["build"]["program"], "tp3.c");
    EXPECT_EQ(report["build"]["other_programs"], Json({"tp3_final.c"}));
  }
  folder.write("class/example-1/tp3.c", wrong);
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

TEST_F(Choosing, BetweenEqualsIsADeviationUnlessTheyAreTheSame) {
  submit("v1/main.c", student());
  submit("v2/main.c", student());
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("v1/main.c", wrong);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("several_programs"));
  EXPECT_THAT(outcome.out, HasSubstr("v2/main.c was chosen"));
  submit("v1/main.c", student());
  submit("v2/main.c", student({"EACH oops"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("second_program"));
  EXPECT_THAT(outcome.out, HasSubstr("since v2/main.c does not build"));
}

TEST_F(Choosing, AnOldCopyNeitherHidesTheProgramNorPassesInItsPlace) {
  submit("main.c", student());
  submit("antigo/Makefile", plain);
  submit("antigo/main.c", wrong);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
  submit("antigo/main.c", student());
  submit("entrega1/main.c", student());
  submit("main (1).c", student());
  submit("main.zip", pack(".zip", {{"main.c", student()}}));
  for (const std::string& broken :
       {student({"EACH oops"}), student({"START abort()"}), student({"START return 0"})}) {
    submit("main.c", broken);
    EXPECT_EQ(check()["score"], 0);
    EXPECT_THAT(sources(), ElementsAre("main.c"));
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

  submission = "tp/main.py";
  for (const std::string& script :
       {"import absent_module\n" + program_file("student.py"),
        "import sys\nif len(open(sys.argv[1]).read()) > 500: import absent_module\n" +
            program_file("student.py"),
        program_file("student.py") + "import absent_module\n"}) {
    submit("main.py", script);
    EXPECT_EQ(check()["score"], nullptr);
    EXPECT_THAT(outcome.err, HasSubstr("needs absent_module"));
  }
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
