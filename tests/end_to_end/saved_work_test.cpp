// `pedra grade` does no work twice, and its results are none the worse.
#include "classroom.h"

namespace pedra::testing {
namespace {

class SavedWork : public Classroom {
 protected:
  void SetUp() override {
    more = only_two_groups;
    write_assignment();
  }

  std::string grade(const std::string& options = "", int status = 0) {
    outcome = run_shell("pedra grade class -o out --assignment a.yaml " + options, folder.path());
    EXPECT_EQ(outcome.status, status) << outcome.err;
    return outcome.out + outcome.err;
  }

  Json report_of(const std::string& id) const {
    return Json::parse(folder.read("out/staff/" + id + ".json"));
  }

  // No two runs of a program that prints it are alike.
  const std::string the_time = R"(struct timespec now; clock_gettime(CLOCK_REALTIME, &now); )"
                               R"(fprintf(stderr, "at %ld.%ld\n", now.tv_sec, now.tv_nsec))";
  const std::string stamped = "#include <time.h>\n" + student({"START " + the_time, "END abort()"});
};

TEST_F(SavedWork, IdenticalSubmissionsAreGradedOnceEachInItsOwnName) {
  for (const char* path : {"first/a.c", "second/a.c", "third/b.c"})
    folder.write(std::string("class/example-") + path, stamped);
  EXPECT_THAT(grade("--no-counterexamples --no-cache"), HasSubstr("last run: 0."));
  const auto runs_of = [&](const std::string& id) { return report_of(id)["strategies"].dump(); };
  ASSERT_THAT(runs_of("example-first"), HasSubstr("\"at "));
  EXPECT_EQ(runs_of("example-first"), runs_of("example-second"));
  EXPECT_NE(runs_of("example-first"), runs_of("example-third"));
  EXPECT_EQ(report_of("example-second")["submission"], "example-second");
  for (const char* kind : {".json", ".html"}) {
    EXPECT_THAT(folder.read(std::string("out/reports/example-second") + kind),
                Not(HasSubstr("example-first")));
  }
}

TEST_F(SavedWork, AFullReportServesForScoresAloneButNotTheOtherWayRound) {
  folder.write("class/example/a.c", student({"EACH if (m > 3) position = 0"}));
  const auto counterexamples = [&] {
    return report_of("example")["strategies"][0]["counterexamples"].size();
  };
  grade();
  const Json score = report_of("example")["score"];
  EXPECT_GT(counterexamples(), 0U);
  EXPECT_THAT(grade("--no-counterexamples"), HasSubstr("last run: 1."));
  EXPECT_EQ(report_of("example")["score"], score);
  EXPECT_EQ(counterexamples(), 0U);
  grade("--no-counterexamples --seed 5");
  EXPECT_THAT(grade(), HasSubstr("last run: 0."));
  EXPECT_GT(counterexamples(), 0U);
}

TEST_F(SavedWork, AValidatorRunsAgainOnlyWhenAFileOfTheAssignmentChanges) {
  const TemporaryFolder tools("/var/tmp");
  tools.write("is-working", "");
  folder.write("class/example/a.c", student());
  folder.write("legal.c", "#include <unistd.h>\nint main(void) { return access(\"" +
                              tools / "is-working" + "\", F_OK) == 0 ? 42 : 43; }\n");
  program += ", tools: [" + tools.path() + "]";
  more += "promises: {validator: legal.c}\n";
  write_assignment();
  grade("--no-counterexamples");
  const std::string first = folder.read("out/staff/example.json");
  std::filesystem::remove(tools / "is-working");
  EXPECT_THAT(grade("--no-counterexamples"), HasSubstr("last run: 1."));
  EXPECT_EQ(folder.read("out/staff/example.json"), first);
  EXPECT_THAT(grade("--no-cache", 2), HasSubstr("no legal case"));
  more += "# edited\n";
  write_assignment();
  EXPECT_THAT(grade("", 2), HasSubstr("no legal case"));
}

}  // namespace
}  // namespace pedra::testing
