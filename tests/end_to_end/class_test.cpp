#include <sched.h>
#include <sys/mount.h>

#include "classroom.h"
#include "packing.h"
#include "processes.h"

namespace pedra::testing {
namespace {

class Class : public Classroom {
 protected:
  void SetUp() override {
    folder.write("class/right/main.c", student());
    folder.write("class/laps.c", student({"EACH if (m > n) position = 0"}));
    folder.write("class/report.pdf", "%PDF");
  }

  Words command(const Words& options, const std::string& results = "out") const {
    write_assignment();
    Words line = {"grade", source, "-o", results, "--assignment", "a.yaml"};
    line.insert(line.end(), options.begin(), options.end());
    // A wrong program's score depends on the seed.
    if (std::ranges::count(options, "--seed") == 0)
      line.insert(line.end(), {"--seed", "8306418219"});
    return line;
  }

  // Returns grades.csv.
  std::string grade(const Words& options = {}, int status = 0) {
    outcome = run_pedra(command(options), folder.path());
    EXPECT_EQ(outcome.status, status) << outcome.err;
    return folder.read("out/grades.csv");
  }

  Json report(const std::string& id) const {
    return Json::parse(folder.read("out/staff/" + id + ".json"));
  }

  std::string source = "class";
};

TEST_F(Class, FromMoodleGetsARowEachAndAFilledWorksheet) {
  source = folder.write(
      "moodle.zip",
      pack(".zip",
           {{"Exemplo Um_1_assignsubmission_file/tp.rar", pack(".rar", {{"tp/a.c", student()}})},
            {"Exemplo Um_2_assignsubmission_file/tp.zip", "damaged"},
            {"Exemplo Três_3_assignsubmission_file/a.c", folder.read("class/laps.c")},
            {"Exemplo Quatro_4_assignsubmission_file/r.pdf", "%PDF"}}));
  const std::string sheet =
      "Identificador,Nota,Nota máxima,Comentários de feedback\n"
      "Participante1,,\"25,00\",\nParticipante3,,\"25,00\",\nParticipante7,,\"25,00\",\n";
  folder.write("notas.csv", sheet);
  const std::string grades =
      grade({"--worksheet", "notas.csv", "--scale", "10", "--semicolons", "--seed", "987654321"});
  EXPECT_THAT(
      grades,
      ::testing::ContainsRegex(
          "\n4;Exemplo Quatro;0;build_error;0;;;\r\n3;Exemplo Três;6,[0-9]+;wrong_answer;.*\r\n"
          "1;Exemplo Um;10;accepted;10;;;brute-force\r\n2;Exemplo Um;0;build_error;0;;;\r\n$"));
  EXPECT_THAT(report("2")["message"], HasSubstr("tp.zip is damaged"));
  EXPECT_THAT(folder.read("out/worksheet.csv"),
              HasSubstr("\nParticipante1,25,\"25,00\",Pedra: estratégia 1: aceito [nota: 25]\r\n"));
  EXPECT_THAT(folder.read("out/worksheet.csv"), HasSubstr("padrão aa, texto a: esperado S 1"));
  EXPECT_EQ(folder.read("notas.csv"), sheet);
  EXPECT_THAT(outcome.out, HasSubstr("Rows without a submission: (7)"));
  EXPECT_THAT(outcome.out,
              HasSubstr("Submissions without a row: Exemplo Quatro (4), Exemplo Um (2)"));

  const Json third = report("3");
  EXPECT_EQ(third["seed"], "987654321");
  for (const char* field : {"version", "assignment", "submission_hash", "sandbox"})
    EXPECT_TRUE(third[field].is_string());
  EXPECT_THAT(folder.read("out/reports/3.html") + folder.read("out/worksheet.csv"),
              Not(HasSubstr("987654321")));
  EXPECT_THAT(folder.read("out/reports/3.html"), Not(HasSubstr("Exemplo Um")));
}

TEST_F(Class, WithARubricHasNoGradeUntilItIsMarked) {
  more = "rubric: {mean: harmonic, parts: {tests: 1, report: 1}}";
  EXPECT_THAT(grade(), HasSubstr("\nright,right,100,accepted,100,,,,,brute-force\r\n"));
  EXPECT_THAT(outcome.out, HasSubstr("Waiting for marks: 3"));
  folder.write("class/late.c", student());
  grade();
  EXPECT_THAT(folder.read("out/marks.csv"),
              HasSubstr("id,name,report\r\nlaps,laps,\r\nlate,late,"));

  const std::string edited = "id;report\nright;60\n";
  folder.write("out/marks.csv", edited);
  EXPECT_THAT(grade(), HasSubstr("\nright,right,100,accepted,100,,,60,75,brute-force\r\n"));
  EXPECT_THAT(outcome.out, HasSubstr("Waiting for marks: 3 (laps, late, report)"));
  EXPECT_THAT(folder.read("out/reports/right.html"), HasSubstr("Grade: 75 of 100"));
  EXPECT_EQ(folder.read("out/marks.csv"), edited);
}

TEST_F(Class, PutsTheWholeGradeInTheWorksheetAndLinksTheFiles) {
  source = folder.write(
      "moodle.zip",
      pack(".zip", {{"Um_1_assignsubmission_file/tp.zip",
                     pack(".zip", {{"a.c", student() + "// </pre><b>"}, {"r.PDF", "%PDF in"}})},
                    {"Dois_2_assignsubmission_file/a.c", student()},
                    {"Dois_2_assignsubmission_file/r.pdf", "%PDF beside"}}));
  more = "rubric: {parts: {tests: 1, report: 1}}";
  folder.write("sheet.csv", "Identifier,Grade\nParticipant 1,\nParticipant 2,\n");
  folder.write("mine.csv", "id,report\n1,50\n");
  grade({"--marks", "mine.csv"});
  grade({"--worksheet", "sheet.csv"});
  EXPECT_EQ(folder.read("out/worksheet.csv"),
            "Identifier,Grade\r\nParticipant 1,75\r\nParticipant 2,\r\n");
  EXPECT_THAT(folder.read("out/index.html"), HasSubstr("href=\"files/1.html\""));
  EXPECT_THAT(folder.read("out/files/1.html"), HasSubstr("// &lt;/pre&gt;&lt;b&gt;"));
  EXPECT_THAT(folder.read("out/files/1.html"), HasSubstr("href=\"./1.1.pdf\""));
  EXPECT_EQ(folder.read("out/files/1.1.pdf") + folder.read("out/files/2.1.pdf"),
            "%PDF in%PDF beside");
}

TEST_F(Class, AndCheckAgreeOnAnArchive) {
  submission =
      folder.write("class/packed.7z", pack(".7z", {{"tp/a.c", folder.read("class/laps.c")}}));
  grade();
  const Json alone = check();
  EXPECT_EQ(alone["verdict"], "wrong_answer");
  EXPECT_EQ(alone["score"], report("packed")["score"]);
  EXPECT_EQ(alone["submission_hash"], report("packed")["submission_hash"]);
}

TEST_F(Class, IsRegradedOnlyWhereItChanged) {
  const std::string first = grade();
  EXPECT_EQ(grade(), first);
  EXPECT_THAT(outcome.out, HasSubstr("last run: 3."));
  folder.write("class/late.c", student({"END return 0"}));
  more = "groups: {laps: 50}";
  const std::string reweighted = grade();
  EXPECT_THAT(outcome.out, HasSubstr("last run: 3."));
  EXPECT_LT(report("laps")["score"], 50);
  EXPECT_EQ(grade({"--no-cache"}), reweighted);
  EXPECT_THAT(outcome.out, HasSubstr("last run: 0."));
}

TEST_F(Class, KeepsOverridesThroughARegrade) {
  folder.write("class/odd/old/a.c", "broken");
  folder.write("class/odd/new/a.c", student({R"(INPUT fopen(argv[2], "r"))", "STRATEGY 1"}));
  folder.write(
      "mine.yaml",
      "students:\n  odd:\n    folder: new/\n    program: {args: '-f {input} {strategy}'}\n"
      "  right: {adjust: '-12,5', note: Atraso}\n  report: {score: 40, note: Arguição oral}\n");
  const std::string grades = grade({"--overrides", "mine.yaml"});
  EXPECT_THAT(grades, HasSubstr("\nodd,odd,100,accepted,100,,,brute-force\r\n"
                                "report,report,40,build_error,0,,Arguição oral,\r\n"
                                "right,right,87.5,accepted,100,,Atraso,brute-force\r\n"));
  EXPECT_THAT(folder.read("out/reports/right.html"),
              HasSubstr("The tests alone gave 100. From the instructor: Atraso"));
  EXPECT_EQ(grade(), grades);

  for (const auto& [yaml, cause] :
       {std::pair("students: {rihgt: {score: 1, note: x}}", "the nearest is \"right\""),
        {"students: {right: {score: 1}}", "needs a \"note\""},
        {"students: {right: {score: 101, note: x}}", "out of range"}}) {
    folder.write("mine.yaml", yaml);
    EXPECT_EQ(grade({}, 2), grades);
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST_F(Class, HasNoScoreForAJudgeErrorAndGoesOn) {
  folder.write("out/overrides.yaml", "students: {right: {program: {build: no-such-compiler}}}");
  for (int turn = 0; turn < 2; ++turn) {
    EXPECT_THAT(grade({}, 3), HasSubstr("\nright,right,,judge_error,,,,\r\n"));
  }
  EXPECT_THAT(outcome.out, HasSubstr("last run: 2."));
  EXPECT_THAT(outcome.err, HasSubstr("right has no score: no-such-compiler is not installed"));
  EXPECT_EQ(report("laps")["verdict"], "wrong_answer");
}

TEST_F(Class, AsksForALookAtEveryZero) {
  folder.write("class/silent.c", "int main(void) { return 0; }");
  grade();
  EXPECT_THAT(outcome.out, HasSubstr("Scores of zero: 1 (silent)"));
}

TEST_F(Class, NeverOverwritesSomebodyElsesFilesOrGradesItsOwn) {
  folder.write("out/grades.csv", "mine");
  EXPECT_EQ(grade({}, 2), "mine");
  EXPECT_EQ(run_pedra(command({}, "class/."), folder.path()).status, 2);
  for (int turn = 0; turn < 2; ++turn) {
    EXPECT_THAT(run_pedra(command({}, "class/results"), folder.path()).out,
                HasSubstr("Submissions: 3."));
  }
}

TEST_F(Class, GivesNoRowToTheAssignmentsOwnInputs) {
  folder.write("class/exam.txt", "1\nab ba\n");
  more = "groups: {exam: {weight: 5, files: [class/exam.txt]}}\n";
  EXPECT_THAT(grade(), ::testing::AllOf(HasSubstr("\nright,"), Not(HasSubstr("\nexam"))));
}

TEST_F(Class, FinishesWithTheSameGradesAfterBeingKilledAtAnyMoment) {
  for (int i = 0; i < 5; ++i)
    folder.write("class/s" + std::to_string(i) + ".c",
                 student({"EACH if (m == " + std::to_string(i) + ") position = 0"}));
  const std::string expected = grade();
  const std::string listing = "cd out; find . -type f | sort";
  const std::string files = run_shell(listing, folder.path()).out;
  std::filesystem::remove_all(folder / "out");
  for (const useconds_t delay : {0, 30'000, 150'000, 300'000, 450'000, 600'000}) {
    const Child killed(pedra_command(command({})), folder.path());
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "out/reports"); }));
    ::usleep(delay);
  }
  folder.write("out/reports/.pedra-1-1.tmp", "half");
  EXPECT_EQ(grade(), expected);
  EXPECT_EQ(run_shell(listing, folder.path()).out, files);
}

TEST_F(Class, FinishesWithTheSameGradesAfterAFullDisk) {
  if (::geteuid() != 0) GTEST_SKIP() << "only root can mount a small disk";
  const std::string expected = grade();
  const std::string disk = folder / "out";
  ASSERT_EQ(::unshare(CLONE_NEWNS), 0);
  ASSERT_EQ(::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr), 0);
  ASSERT_EQ(::mount("none", disk.c_str(), "tmpfs", 0, "size=32k"), 0);
  EXPECT_EQ(grade({}, 3), "");
  EXPECT_THAT(outcome.err, HasSubstr("the disk is full"));
  EXPECT_EQ(::mount("none", disk.c_str(), "tmpfs", MS_REMOUNT, "size=8m"), 0);
  EXPECT_EQ(grade(), expected);
  EXPECT_EQ(::umount2(disk.c_str(), MNT_DETACH), 0);
}

}  // namespace
}  // namespace pedra::testing
