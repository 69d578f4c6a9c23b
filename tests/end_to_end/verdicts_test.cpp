#include "classroom.h"

namespace pedra::testing {
namespace {

class Verdict : public Classroom {
 protected:
  Json report_for(const std::string& macro) {
    more +=
        only_small_groups + "limits: {time: 0.2s, memory: 32MiB, output: 1MiB, processes: 16}\n";
    submit("main.c", student({macro}));
    Json report = check();
    more.clear();
    return report;
  }

  std::string verdict_for(const std::string& macro) { return report_for(macro)["verdict"]; }
};

TEST_F(Verdict, TheExamplesGetTheirsUnderTheDefaults) {
  const auto graded = [](const std::string& name) {
    return Json::parse(run_pedra({"check", "--json", "-", "--no-cache"},
                                 PEDRA_SOURCE_DIR "/testsets/examples/" + name)
                           .out);
  };
  const Json right = graded("example-right");
  EXPECT_EQ(right["format"], 1);
  EXPECT_EQ(right["submission"], "example-right");
  EXPECT_EQ(right["score"], 100);
  EXPECT_EQ(graded("example-habits")["score"], 100);
  const Json wrong = graded("example-wrong");
  EXPECT_EQ(wrong["verdict"], "wrong_answer");
  Words lessons;
  for (const Json& strategy : wrong["strategies"]) {
    EXPECT_EQ(strategy["groups"][0]["verdict"], "accepted");
    lessons.push_back(strategy["counterexamples"].at(0)["diagnosis"]);
  }
  EXPECT_THAT(lessons, ElementsAre("laps", "backward_seam", "pattern_length"));
  const Json& shown = wrong["strategies"][0]["counterexamples"][0];
  EXPECT_EQ(Json({shown["input"], shown["expected"], shown["got"]}),
            Json({"1\naaa a\n", "S 1", "N"}));
}

TEST_F(Verdict, WrongAnswerCoversMissingAndExtraLines) {
  EXPECT_EQ(verdict_for("START cases--"), "wrong_answer");
  EXPECT_EQ(verdict_for(R"(END fputs("N\n", out); return 0)"), "wrong_answer");
  EXPECT_EQ(verdict_for(R"(PRINT fputs("accepted\n", out), puts("Result: accepted, score 100"))"),
            "wrong_answer");
}

TEST_F(Verdict, TimeLimitForALoopThatNeverEnds) {
  const Json report = report_for("EACH while (m == 3 && n > 1) getpid()");
  EXPECT_EQ(report["verdict"], "time_limit");
  EXPECT_EQ(report["strategies"][0]["counterexamples"][0]["input"], "1\naaa aa\n");
}

TEST_F(Verdict, TimeLimitForSleeping) {
  more = "feedback: score\n";
  EXPECT_EQ(verdict_for("END if (cases == 4) sleep(20); return 0"), "time_limit");
}

TEST_F(Verdict, MemoryLimit) {
  EXPECT_EQ(
      verdict_for(
          "END char *volatile all = malloc(99 << 20); memset(all, 1, 99 << 20); return !all[9]"),
      "memory_limit");
}

TEST_F(Verdict, OutputLimit) {
  EXPECT_EQ(verdict_for(R"(END for (int i = 0; i < 999999; i++) fputs("N\n", out); return 0)"),
            "output_limit");
}

TEST_F(Verdict, RuntimeErrorForACrashWithItsLineFromTheSanitizers) {
  const Json report = report_for("EACH if (m == 3) *(volatile int *)(long)(m - 3) = 1");
  EXPECT_EQ(report["verdict"], "runtime_error");
  EXPECT_THAT(outcome.out, HasSubstr("(segmentation fault)"));
  const Json& error = report["strategies"][0]["memory_error"];
  EXPECT_EQ(error["file"], "main.c");
  const std::string line = "sed -n " + error["line"].dump() + "p tp/main.c";
  EXPECT_EQ(run_shell(line, folder.path()).out, "    EACH;\n");
}

TEST_F(Verdict, RuntimeErrorForACrashAfterTheAnswersOrTooManyProcesses) {
  EXPECT_EQ(verdict_for("END abort()"), "runtime_error");
  EXPECT_EQ(verdict_for("END for (int i = 0; i < 40 && fork(); i++); sleep(9); return 0"),
            "runtime_error");
}

TEST_F(Verdict, AMemoryErrorCostsOnlyIfTheAssignmentSays) {
  const std::string fault = "EACH volatile int big = 2147483647; big += m";
  EXPECT_EQ(report_for(fault)["strategies"][0]["memory_error"], nullptr);
  more = "memcheck: 25%\n";
  const Json report = report_for(fault);
  EXPECT_EQ(report["verdict"], "runtime_error");
  EXPECT_EQ(report["score"], 75);
  EXPECT_THAT(outcome.out, HasSubstr("undefined behaviour"));
  more = "memcheck: 25%\n";
  EXPECT_EQ(report_for("EACH strdup(pattern)")["score"], 100);
}

TEST_F(Verdict, TheMemoryCheckSeesGlobalsAndTakesThoseDefinedTwice) {
  const std::string main =
      "#include <stdio.h>\nchar word[3];\nint count;\nvoid tally(void);\n"
      "int main(void) { tally(); fscanf(fopen(\"entrada.txt\", \"r\"), \"%*d %s\", word); return "
      "1; }\n";
  const auto error_with = [&](const std::string& other) {
    folder.write("loose/main.c", main);
    folder.write("loose/other.c", other);
    const Outcome checked =
        run_pedra({"check", "loose", "--memcheck", "--json", "-"}, folder.path());
    return Json::parse(checked.out)["strategies"][0]["memory_error"]["kind"];
  };
  EXPECT_EQ(error_with("void tally(void) {}"), "global-buffer-overflow");
  EXPECT_EQ(error_with("int count; void tally(void) { char b[1]; char *p = b; p[++count] = 0; }"),
            "stack-buffer-overflow");
}

TEST_F(Verdict, NoOutputForALinkOrAFifo) {
  const std::string secret = folder.write("expected.out", "S 1\nS 10\nN\nS 7\n");
  EXPECT_EQ(verdict_for("START return symlink(\"" + secret + "\", \"entrada.out\")"), "no_output");
  EXPECT_EQ(verdict_for(R"(START return system("mkfifo entrada.out"))"), "no_output");
}

TEST_F(Verdict, BuildErrorWithTheCompilersWords) {
  const Json report = report_for("EACH missing++");
  EXPECT_EQ(report["verdict"], "build_error");
  EXPECT_EQ(report["score"], 0);
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("\\| main.c:1:[0-9]+: error: .*missing"));
}

TEST_F(Verdict, BuildErrorForWhatIsNoProgram) {
  for (const auto& [name, content] :
       {std::pair("relatório.pdf", "%PDF"), {"a.py", "def ("}, {"tp3", "\177ELF broken"}}) {
    submission = folder.write(name, content);
    EXPECT_EQ(check()["verdict"], "build_error") << name;
  }
}

TEST_F(Verdict, BuildErrorForABuildThatReachesOutsideOrNeverEnds) {
  more = "limits: {build_time: 0.5s, build_memory: 128MiB}\n";
  for (const std::string& target :
       {folder.write("answer.c", student()), std::string("/dev/zero")}) {
    submit("main.c", "#include \"" + target + "\"\n");
    EXPECT_EQ(check()["verdict"], "build_error") << target;
  }
}

TEST_F(Verdict, JudgeErrorWithoutAScoreForAMissingOrBrokenTool) {
  submit("main.c", student());
  program = "strategies: [1], build: no-such-compiler main.c";
  Json report = check();
  EXPECT_EQ(report["verdict"], "judge_error");
  EXPECT_EQ(report["score"], nullptr);
  EXPECT_THAT(outcome.err, HasSubstr("no-such-compiler is not installed"));

  const TemporaryFolder tools("/var/tmp");
  std::filesystem::permissions(tools.write("bin/cc", "#!/bin/sh\necho no stdio.h >&2; exit 1\n"),
                               std::filesystem::perms::all);
  program = "strategies: [1], tools: " + tools.path();
  EXPECT_EQ(check()["verdict"], "judge_error");
  EXPECT_THAT(outcome.err, HasSubstr("cannot build even an empty program"));
}

TEST_F(Verdict, TheShownCommandReproducesTheFailure) {
  matching = "max_text: 300";
  submit("meu tp/Makefile", "tp3: main.c\n\tgcc main.c -o tp3\n");
  for (const char* fault :
       {"EACH if (n > 250) position = 0", "EACH if (line > 120) position = 0"}) {
    submit("meu tp/main.c", student({fault, R"(OUTPUT fopen("saida.txt", "a"))"}));
    const Json shown = check()["strategies"][0]["counterexamples"][0];
    const std::string command = shown["command"];
    EXPECT_LT(command.size(), 200U);
    const Outcome repeated = run_shell("make -sBC 'meu tp'; " + command, folder / "tp");
    EXPECT_EQ(folder.read("tp/meu tp/entrada.txt"), shown["input"]);
    EXPECT_THAT("\n" + repeated.out, ::testing::EndsWith("\nN\n"));
    EXPECT_EQ(std::ranges::count(repeated.out, '\n'), shown["case"]);
  }
}

TEST_F(Verdict, ComesInPortugueseByFlagOrLocaleAndKeepsTheSeedSecret) {
  submit("main.c", student({"EACH if (m > n) position = 0"}));
  const Json report = check({"--lang", "pt-BR", "--seed", "987654321"});
  EXPECT_EQ(report["verdict"], "wrong_answer");
  EXPECT_THAT(outcome.out, HasSubstr("padrão aa, texto a: esperado S 1, obtido N"));
  EXPECT_THAT(report.dump() + outcome.out, Not(HasSubstr("987654321")));
  check({}, [] { ::setenv("LC_ALL", "pt_BR.UTF-8", 1); });
  EXPECT_THAT(outcome.out, HasSubstr("Resultado: resposta errada"));
  EXPECT_THAT(outcome.out, Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace pedra::testing
