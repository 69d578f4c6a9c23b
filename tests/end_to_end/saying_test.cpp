#include "classroom.h"

namespace pedra::testing {
namespace {

// What a report says of a failure, and what it must not.
class Saying : public Classroom {
 protected:
  Json first_counterexample(const Words& macros) {
    submit("main.c", student(macros));
    return check()["strategies"][0]["counterexamples"].at(0);
  }

  // Of the command, outside the sandbox.
  int status_of(const Json& shown) const {
    return run_shell("gcc main.c -o tp3 || exit 0; " + shown["command"].get<std::string>(),
                     folder / "tp")
        .status;
  }
};

TEST_F(Saying, WhatWasPrintedBeforeAFailureAsFarAsFeedbackAllows) {
  more = only_two_groups;
  EXPECT_THAT(first_counterexample({R"(START puts("Erro ao abrir"); return 1)"})["stdout"],
              HasSubstr("Erro ao abrir"));
  EXPECT_THAT(first_counterexample({R"(START puts("Erro ao abrir"); abort())"})["stdout"],
              HasSubstr("Erro ao abrir"));
  EXPECT_THAT(outcome.out, HasSubstr("| Erro ao abrir"));
  submit("main.c", student({R"(EACH printf("<%s>", text); if (cases > 50) position = 0)"}));
  for (const std::string level : {"full", "counterexample", "score"}) {
    more = only_two_groups + "feedback: " + level;
    const Json failure = check()["strategies"][0]["groups"][1]["failure"];
    EXPECT_EQ(failure.is_null(), level != "full");
    EXPECT_EQ(outcome.out.find('<') == std::string::npos, level == "score");
  }
}

TEST_F(Saying, NoCauseThatTheRunsDoNotSupport) {
  more = "limits: {output: 64KiB}\n";
  const Json chatty = first_counterexample({R"(EACH printf("%999d\n", position))"});
  EXPECT_EQ(chatty["diagnosis"], "flood");
  EXPECT_THAT(chatty["message"], HasSubstr("debugging output"));
  EXPECT_NE(status_of(chatty), 0);
  EXPECT_EQ(first_counterexample({"START return 0"})["explanation"], nullptr);
  EXPECT_EQ(first_counterexample({R"(INPUT fmemopen("1\na a\n", 6, "r"))"})["diagnosis"],
            "same_output");
}

TEST_F(Saying, EachDiagnosisInEveryLayoutWhereItApplies) {
  const auto diagnosis_of = [&](const std::string& answer) {
    submit("main.py",
           "import sys\nwords = open(sys.argv[1]).read().split()[1:]\n"
           "with open('entrada.out', 'w') as out:\n"
           "  for p, t in zip(words[::2], words[1::2]):\n"
           "    at = (t * (len(p) // len(t) + 2)).find(p)\n"
           "    back = (t[::-1] * (len(p) // len(t) + 2)).find(p)\n"
           "    print(" +
               answer + ", file=out)\n");
    return check()["strategies"][0]["counterexamples"].at(0)["diagnosis"];
  };
  more = "layout: {found: 'at {position}', missing: none}";
  EXPECT_EQ(diagnosis_of("f'at {at + 1}' if at >= 0 else f'at {(-back - len(p)) % len(t) + 1}' if "
                         "back >= 0 else 'none'"),
            "wrong_end");
  more = "extends: count";
  EXPECT_EQ(diagnosis_of("t.count(p)"), "overlaps");
}

TEST_F(Saying, IndentedAnswersOnTheStonesAreADeviation) {
  submit("main.c",
         "#include <stdio.h>\n#define fprintf(file, ...) (fputs(\"  \", file), fprintf(file, "
         "__VA_ARGS__))\n" +
             student());
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("output_untidy"));
}

TEST_F(Saying, TheLimitThatRefusedSomething) {
  const Json leak = first_counterexample({R"(EACH if (!fopen(argv[1], "r")) position = -1)"});
  EXPECT_EQ(leak["diagnosis"], "descriptors");
  EXPECT_THAT(Json::parse(folder.read("report.json"))["notes"][0],
              HasSubstr("limit of 1024 open files"));
  EXPECT_THAT(leak["command"], HasSubstr("ulimit -n 1024"));

  more = only_two_groups + "feedback: score\n";
  submit("main.c",
         "#include <sys/shm.h>\n" + student({"EACH if (shmget(0, 0, 0) < 0) position = 0"}));
  EXPECT_THAT(check()["notes"][0], HasSubstr("refused the system call shmget"));

  more = only_two_groups + "limits: {processes: 16}\n";
  submit("main.c",
         "#include <pthread.h>\n#include <unistd.h>\nstatic void *nap(void *x) { sleep(20); return "
         "x; }\n" +
             student({"EACH pthread_t t; if (pthread_create(&t, 0, nap, 0)) position = 0",
                      "END usleep(200000); return 0"}));
  EXPECT_THAT(check()["strategies"][0]["groups"][1]["failure"]["message"],
              HasSubstr("more than 16 processes or threads"));
}

TEST_F(Saying, ACommandThatSetsTheLimitThatWasPassed) {
  more = only_small_groups + "limits: {time: 0.2s, memory: 32MiB}\n";
  EXPECT_NE(
      status_of(first_counterexample(
          {"END char *volatile all = malloc(99 << 20); memset(all, 1, 99 << 20); return !all[9]"})),
      0);
  EXPECT_EQ(status_of(first_counterexample({"EACH while (m > n) getpid()"})), 124);
}

TEST_F(Saying, TheTableOnceAndBeforeShrinkingOnATerminal) {
  submit("main.c", student({"EACH if (m > n) position = 0"}));
  write_assignment();
  const std::string screen =
      run_shell("TERM=xterm script -qec 'pedra check tp --assignment a.yaml' /dev/null",
                folder.path())
          .out;
  ASSERT_THAT(screen, HasSubstr("shrinking failures"));
  EXPECT_LT(screen.find("many-cases"), screen.find("shrinking failures"));
  EXPECT_EQ(screen.find("many-cases"), screen.rfind("many-cases"));
}

}  // namespace

}  // namespace pedra::testing
