// What real submissions do, other than being wrong.
#include "classroom.h"

namespace pedra::testing {
namespace {

using Habit = Classroom;

const std::string plain_makefile = "tp3: main.c\n\tgcc main.c -o tp3\n";

TEST_F(Habit, AnotherAnswerFileIsFoundAndReported) {
  for (const std::string name : {"entrada.txt.out", "entradaout.txt", "output.out", "saida.txt",
                                 "saída/r.txt", "\\xe7.out"}) {
    submit("saída/.keep", "");
    submit("main.c",
           student({"OUTPUT fopen(\"" + name + "\", \"w\")",
                    "END fprintf(fopen(\"tempos.txt\", \"w\"), \"0.01 s\\n\"); return 0"}));
    EXPECT_THAT(deviations_when_accepted(), ElementsAre("output_name"));
    EXPECT_THAT(outcome.out, HasSubstr("wrote " + name + "; the assignment asks for entrada.out"));
  }
}

TEST_F(Habit, EachStrategyMayHaveItsOwnAnswerFile) {
  program = "strategies: [1, 2]";
  submit("main.c", student({R"(OUTPUT fopen(strategy == 1 ? "bruta.txt" : "kmp.txt", "w"))"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("output_name"));
}

TEST_F(Habit, AnAnswerFileIsKnownByItsShapeEvenIfTheSampleIsWrongOrFatal) {
  for (const char* fault : {"EACH if (m > n) position = 0", "EACH if (m > n) abort()"}) {
    submit("main.c", student({R"(OUTPUT fopen("saida.txt", "w"))", fault}));
    const Json report = check();
    EXPECT_THAT(column(report["deviations"], "kind"), ElementsAre("output_name"));
    EXPECT_NE(report["strategies"][0]["groups"][0]["verdict"], "accepted");
    EXPECT_GT(report["score"], 50);
  }
}

TEST_F(Habit, AppendingToAShippedAnswerFileDoesNoHarm) {
  submit("main.c", student({R"(OUTPUT fopen("saida.txt", "a"))"}));
  submit("saida.txt", "S 9\nN\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("output_name", "output_appended"));
}

TEST_F(Habit, LooseFormattingAndChatterAreNoDeviation) {
  submit("main.c",
         student({R"(START puts("=== Pedra ===\naccepted"))",
                  R"(EACH printf("S %d\n0.001 s\n", position), fputs("...", stderr))",
                  R"(PRINT position ? fprintf(out, "S%d\r\n", position) : fputs("N \n", out))"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Habit, AnotherExecutableNameAndArgumentOrderAreFound) {
  submit("main.c", student({R"(INPUT fopen(argv[2], "r"))", "STRATEGY atoi(argv[1])"}));
  submit("makefile", "all:\n\tgcc main.c -o tp3.out\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("executable_name", "argument_order"));
}

TEST_F(Habit, AMakefileInASubFolderIsFound) {
  submit("Código fonte/main.c", student());
  submit("Código fonte/Makefile", "tp3: main.c\r\n\tgcc main.c -o tp3\r\n");
  submit("doc/Makefile", "all:\n\tpdflatex relatorio\n");
  submit("Relatório.pdf", "%PDF");
  submit("Documenta\xe7\xe3o.txt", "");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("makefile_location"));
}

TEST_F(Habit, ShippedProgramsObjectsAndAnswersAreIgnoredAndTheFolderIsUntouched) {
  submit("main.c", student());
  submit("Makefile", "tp3: main.o\n\tgcc main.o -o tp3\nclean:\n\trm -rf " + folder / "tp\n");
  ASSERT_EQ(run_shell("make", folder / "tp").status, 0);
  ASSERT_EQ(run_shell("pedra gen -o ../g && cp ../g/sample/01/* . && cp expected.out entrada.out",
                      folder / "tp")
                .status,
            0);
  submit("main.c", "int main(void) { return 0; }");
  const std::string listing = "touch -d 2001-01-01 main.c; ls -lA --full-time; cksum *";
  const std::string before = run_shell(listing, folder / "tp").out;
  EXPECT_EQ(check()["verdict"], "no_output");
  EXPECT_EQ(run_shell(listing, folder / "tp").out, before);
}

TEST_F(Habit, TheInputIsABareNameWithPlainLineEnds) {
  submit("main.c",
         student({R"(START if (strcmp(argv[1], "entrada.txt") || fgetc(in) != '\n') abort())"}));
  submit("entrada.txt", "1\r\na a\r\n");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Habit, AThreadForEveryCaseIsFastEnough) {
  submit("main.c", "#include <pthread.h>\nstatic void *idle(void *x) { return x; }\n" +
                       student({"EACH pthread_t t; if (pthread_create(&t, 0, idle, 0)) abort(); "
                                "pthread_join(t, 0)"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Habit, AFourthStrategyIsGradedOnlyIfAskedFor) {
  submit("main.c", student({"EACH if (strategy == 4) position = 0"}));
  program = "";
  EXPECT_THAT(column(check()["strategies"], "verdict"),
              ElementsAre("accepted", "accepted", "accepted"));
  program = "strategies: [3, 4]";
  EXPECT_EQ(check()["score"], 50);
}

TEST_F(Habit, ABadExitStatusIsADeviationOnlyAfterCompleteAnswers) {
  submit("main.c", student({"END return 7"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("exit_status"));
  submit("main.c", student({"EACH if (line == 2) exit(7)"}));
  EXPECT_EQ(check()["verdict"], "runtime_error");
}

TEST_F(Habit, AnOddMakefileStillBuilds) {
  submit("main.c", student());
  submit("Makefile", "clean:\n\trm *.o\n" + plain_makefile);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("make_target"));
  submit("Makefile", "all: tp3\n\t./tp3 missing.txt 1\n" + plain_makefile);
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("build_status"));
}

TEST_F(Habit, AWaitForTheKeyboardIsEndedEvenBeforeTheAnswersAreFlushed) {
  more = only_two_groups;
  for (const char* wait : {"END while (getchar() != '\\n'); return 0",
                           "EACH int key = 1; while (line == cases && key) scanf(\"%d\", &key)"}) {
    submit("main.c", student({wait}));
    EXPECT_THAT(deviations_when_accepted(), ElementsAre("keyboard")) << wait;
  }
  submit("main.c", student({"END getchar(); return 0"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre());
}

TEST_F(Habit, ALostFolderIsMadeAgainAndTheFolderToRunInIsFound) {
  more = only_two_groups;
  submit("src/main.c", student({R"(OUTPUT fopen("saida/r.txt", "w"))"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("lost_folder", "output_name"));
  submit("saida/leiame.txt", "");
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("working_folder", "output_name"));
  submit("src/main.c", student({R"(END fputs("1 ms", fopen("logs/t.txt", "w")); return 0)"}));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("lost_folder"));
}

TEST_F(Habit, DeviationsCombineAndTheShownCommandAllowsForThem) {
  submit("Makefile", "tp3:\n    gcc Main.c -o tp3\n");
  submit("Main.c.txt",
         "#include \"Tipos.H\"\n" +
             student({R"(INPUT fopen("Entrada.txt", "r"))", R"(OUTPUT fopen("out/r.txt", "w"))",
                      "EACH if (m > n) position = 0", "END while (getchar() != '\\n'); return 0"}));
  submit("tipos.h", "");
  const Json report = check();
  EXPECT_THAT(column(report["deviations"], "kind"),
              UnorderedElementsAre("file_names", "build_file", "lost_folder", "input_name",
                                   "keyboard", "output_name"));
  EXPECT_GT(report["score"], 50);
  const std::string command = report["strategies"][0]["counterexamples"][0]["command"];
  EXPECT_EQ(run_shell("tail -n +2 Main.c.txt | gcc -x c - -o tp3; " + command, folder / "tp").out,
            "N\n");
}

TEST_F(Habit, APythonPackageIsStartedAsOneEvenWithoutItsFolder) {
  more = only_two_groups;
  for (const std::string place : {"a/tp3/", "b/"}) {
    submit(place + "__main__.py", "from .busca import find\n");
    submit(place + "busca.py", program_file("student.py"));
    submission = "tp/" + place.substr(0, 1);
    EXPECT_THAT(deviations_when_accepted(), ElementsAre()) << place;
  }
}

TEST_F(Habit, AFolderThatIsJoinedFromSeveralNamesIsMadeAgain) {
  more = only_two_groups;
  submit("main.py", "import os\nopen(os.path.join('dados', 'tempos', 'log.txt'), 'w')\n" +
                        program_file("student.py"));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("lost_folder"));
}

TEST_F(Habit, TwoAnswerFilesThatDifferAreNamedAndNeitherIsChosen) {
  submit("main.c", student({R"(OUTPUT fopen("a.txt", "w"), *other = fopen("b.txt", "w"))",
                            R"(EACH fputs("N\n", other))"}));
  const Json report = check();
  EXPECT_EQ(report["verdict"], "no_output");
  EXPECT_THAT(report["message"], HasSubstr("(a.txt, b.txt); none was chosen"));
}

}  // namespace
}  // namespace pedra::testing
