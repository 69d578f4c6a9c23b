// A results folder is the record of one assignment.
#include "classroom.h"
#include "judge/basics/text/ascii.h"

namespace pedra::testing {
namespace {

using ::testing::AllOf;

std::string on_one_line(const std::string& text) {
  std::string line;
  for (const char letter : text) {
    if (letter != ' ' && letter != '\n') {
      line += letter;
    } else if (!line.ends_with(' ')) {
      line += ' ';
    }
  }
  return line;
}

class Results : public Classroom {
 protected:
  void SetUp() override {
    hand_in("Example One_11", student());
    hand_in("Example Two_12", without_laps);
    write_assignment();
  }

  void hand_in(const std::string& who, const std::string& source) const {
    folder.write("class/" + who + "_assignsubmission_file/tp3.c", source);
  }

  void shell(const std::string& script) const {
    const Outcome done = run_shell("set -e; " + script, folder.path());
    ASSERT_EQ(done.status, 0) << done.err;
  }

  // Returns what it said.
  std::string grade(const std::string& options = "", int status = 0) {
    outcome = run_shell("pedra grade class -o out " + options, folder.path());
    EXPECT_EQ(outcome.status, status) << outcome.err;
    return on_one_line(outcome.out + outcome.err);
  }

  // Returns the complaint, and checks that no file of the folder changed.
  std::string refused(const std::string& options = "") {
    const auto contents = [&] {
      return run_shell("find out -type f | sort | xargs -d '\\n' md5sum", folder.path()).out;
    };
    const std::string before = contents();
    std::string said = grade(options, 2);
    EXPECT_EQ(contents(), before);
    return said;
  }

  Json summary() const { return Json::parse(folder.read("out/class.json")); }
  std::string grades() const { return folder.read("out/grades.csv"); }
  std::string worksheet() const { return folder.read("out/worksheet.csv"); }

  void write_sheet(const std::string& rows) const {
    folder.write("sheet.csv",
                 "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (submission),"
                 "Feedback comments\n" +
                     rows);
  }

  const std::string without_laps = student({"EACH if (m > n) position = 0"});
  const std::string two_rows =
      "Participant 11,Example One,,,10.00,-,\nParticipant 12,Example Two,,,10.00,-,\n";
};

TEST_F(Results, DrawsASecretSeedThatNoTableFromGenCanAnswer) {
  shell(
      "pedra gen -o tests --assignment a.yaml; mkdir class/table; cd tests; "
      "{ echo '#!/bin/sh'; echo 'case $(cksum < $1) in'; for t in */*/; do "
      "echo \"'$(cksum < $t/entrada.txt)') echo '$(cat $t/expected.out)';;\"; done; "
      "echo 'esac > entrada.out'; } > ../class/table/tp3; chmod +x ../class/table/tp3");
  submission = "class/table";
  ASSERT_EQ(check()["score"], 100);
  EXPECT_THAT(grade("--assignment a.yaml --no-counterexamples"), Not(HasSubstr("seed")));
  EXPECT_LT(summary()["students"][2]["score"], 10);
  const std::string seed = summary()["seed"];
  EXPECT_GT(std::stoull(seed), UINT32_MAX);
  grade("--no-counterexamples");
  EXPECT_EQ(summary()["seed"], seed);
}

TEST_F(Results, TakesTheSeedFromTheOptionOrALargeOneInTheFile) {
  const auto seed_after = [&](const std::string& in_file, const std::string& options) {
    more = "seed: " + in_file;
    write_assignment();
    grade("--assignment a.yaml --no-counterexamples " + options);
    return summary()["seed"].get<std::string>();
  };
  EXPECT_GT(std::stoull(seed_after("7", "")), UINT32_MAX);
  EXPECT_EQ(seed_after("50000000001", ""), "50000000001");
  EXPECT_EQ(seed_after("50000000001", "--seed 60000000002"), "60000000002");
  EXPECT_EQ(seed_after("50000000001", ""), "60000000002");
}

TEST_F(Results, RemembersEveryOptionEvenOnceTheFilesAreGone) {
  folder.write("exam/one.txt", "1\nab ba\n");
  more = "groups: {exam: {weight: 5, files: [exam/one.txt]}}\n";
  write_assignment();
  write_sheet(two_rows);
  grade("--assignment a.yaml --scale 10 --semicolons --worksheet sheet.csv");
  const std::string first = grades() + worksheet();
  EXPECT_THAT(first, AllOf(HasSubstr("11;Example One;10;"), HasSubstr("Example One,,10,")));
  EXPECT_THAT(grade(), AllOf(HasSubstr("last run: 2."), HasSubstr("own, from a.yaml")));
  EXPECT_EQ(grades() + worksheet(), first);

  shell("rm -r a.yaml exam sheet.csv; mv out elsewhere; mv elsewhere out");
  hand_in("Example Two_12", student({"END return 0"}));
  EXPECT_THAT(grade(), AllOf(HasSubstr("copy of it was used"), HasSubstr("last run: 1.")));
  EXPECT_THAT(worksheet(), HasSubstr("Example Two,,10,"));
  grade("--semicolons=no");
  EXPECT_THAT(grades(), HasSubstr("12,Example Two,10,"));
}

TEST_F(Results, KeepsItsTestsAndDoesNotRunTheGeneratorAgain) {
  // The generator needs a file that is removed between the two runs.
  shell("mkdir tools; touch tools/works; chmod -R a+rX tools");
  folder.write("gen.py",
               "import sys\nopen('" + folder / "tools/works" + "')\nprint(sys.argv[1])\n");
  folder.write("right.py", "print(input())\n");
  folder.write("own.yaml",
               "task: {generator: gen.py, solution: right.py}\ngroups: {all: {tests: 2}}\n"
               "program: {args: [], input: stdin, output: stdout, tools: [" +
                   folder / "tools" + "]}\n");
  shell("rm -r class; mkdir class; cp right.py class/one.py");
  grade("--assignment own.yaml");
  shell("rm tools/works; cp right.py class/two.py; rm gen.py right.py own.yaml");
  grade();
  EXPECT_THAT(grades(), HasSubstr("two,two,100,"));
}

TEST_F(Results, SaysWhoseGradeChangedAndWhy) {
  more = "rubric: {parts: {tests: 1, report: 1}}\n";
  write_assignment();
  folder.write("out/marks.csv", "id,report\n11,50\n12,50\n");
  EXPECT_THAT(grade("--assignment a.yaml"), Not(HasSubstr("Changed")));
  folder.write("out/marks.csv", "id,report\n11,70\n12,50\n");
  hand_in("Example Two_12", student({"END return 0"}));
  EXPECT_THAT(grade(), AllOf(HasSubstr("11: from 75 to 85; the marks changed"),
                             HasSubstr("to 75; the submission changed")));
  folder.write("out/overrides.yaml", "students: {12: {score: 20, note: Copied}}");
  EXPECT_THAT(grade(),
              AllOf(HasSubstr("12: from 75 to 35; an override changed"), Not(HasSubstr("11: "))));
  EXPECT_EQ(summary()["changes"][0]["after"], 35);
  matching += ", ties: forward-first";
  write_assignment();
  EXPECT_THAT(grade(),
              AllOf(HasSubstr("; the assignment changed"), HasSubstr("the override stands")));
  EXPECT_THAT(grade(), Not(HasSubstr("Changed")));
}

TEST_F(Results, RefusesAnotherAssignmentAndTakesAnEditedOrMovedOne) {
  grade("--assignment a.yaml --no-counterexamples");
  folder.write("out/overrides.yaml", "students: {11: {score: 0, note: Copied TP1}}");
  const std::string another = "this is another assignment";
  EXPECT_THAT(refused("--assignment find"), HasSubstr(another));
  folder.write("b.yaml", "name: tp2\n" + folder.read("a.yaml"));
  EXPECT_THAT(refused("--assignment b.yaml"), HasSubstr(another));
  shell("cp a.yaml kept.yaml; pedra init --assignment count; mv assignment.yaml a.yaml");
  EXPECT_THAT(refused(), HasSubstr(another));
  shell("cp kept.yaml a.yaml; cp -r class next; for f in next/*/tp3.c; do echo >> \"$f\"; done");
  EXPECT_THAT(run_shell("pedra grade next -o out", folder.path()).err,
              HasSubstr("other submissions"));

  shell("cp b.yaml a.yaml");
  grade("--no-counterexamples");
  shell("mv a.yaml moved.yaml; echo 'limits: {time: 3s}' >> moved.yaml");
  grade("--assignment moved.yaml --no-counterexamples");
  EXPECT_THAT(grades(), HasSubstr("11,Example One,0,accepted,100,,Copied TP1"));
}

TEST_F(Results, RefusesToOverwriteAnEditedGradeUntilAnOverrideSaysTheSame) {
  write_sheet(two_rows);
  grade("--assignment a.yaml --scale 10 --worksheet sheet.csv");
  shell(
      "sed -i 's/One,10,/One,8.5,/' out/grades.csv; sed -i 's/One,,10,/One,,8.50,/' "
      "out/worksheet.csv");
  EXPECT_THAT(refused(), HasSubstr("grades.csv was edited"));
  const std::size_t line = outcome.err.find("\n  \"11\": {score: 8.5/10, note: ");
  ASSERT_NE(line, std::string::npos) << outcome.err;
  folder.write("out/overrides.yaml", "students:" + outcome.err.substr(line));
  EXPECT_THAT(grade(), HasSubstr("11: from 10 to 8.5"));

  shell("sed -i '/Example Two/s/,[0-9.]*,10.00/,9,10.00/' out/worksheet.csv");
  EXPECT_THAT(refused(),
              AllOf(HasSubstr("worksheet.csv was edited"), HasSubstr("\"12\": {score: 9/10")));
  grade("--worksheet out/worksheet.csv");
  EXPECT_THAT(grade(), HasSubstr("Example Two (12) keeps the grade 9,"));
  EXPECT_THAT(worksheet(), HasSubstr("Example Two,,9,10.00"));
}

TEST_F(Results, TellsAnEditFromATableThatWasOnlySavedAgain) {
  grade("--assignment a.yaml");
  const std::string written = grades();
  shell(
      "{ head -n 1 out/grades.csv; tail -n +2 out/grades.csv | sort -r; } | "
      "sed 's/,/;/g; s/;100;/;100,00;/' > saved; mv saved out/grades.csv");
  grade();
  EXPECT_EQ(grades(), written);
  for (const char* edit :
       {"sed -i '1s/\\r/,mine/; 2s/\\r/,x/'", "sed -i 2d", "echo ,total,5 >>", "echo nothing >"}) {
    shell(std::string(edit) + " out/grades.csv");
    EXPECT_THAT(refused(), HasSubstr("was edited")) << edit;
    folder.write("out/grades.csv", written);
  }
}

TEST_F(Results, NeverPassesOverEditedOverridesOrMarks) {
  more = "rubric: {parts: {tests: 1, report: 1}}\n";
  write_assignment();
  grade("--assignment a.yaml");
  folder.write("out/overrides.yaml", "students: {11: {score: 50, note: Oral}}");
  folder.write("mine.yaml", "students: {12: {score: 50, note: Oral}}");
  EXPECT_THAT(refused("--overrides mine.yaml"), HasSubstr("out/overrides.yaml was edited"));
  folder.write("out/marks.csv", "id,report\n11,50\n");
  folder.write("mine.csv", "id,report\n12,50\n");
  EXPECT_THAT(refused("--marks mine.csv"), HasSubstr("out/marks.csv was edited"));
  more = "";
  write_assignment();
  EXPECT_THAT(refused(), HasSubstr("no rubric"));
}

TEST_F(Results, UnderstandsAScoreOnTheScaleAndRefusesOneThatMayBe) {
  grade("--assignment a.yaml --scale 10");
  for (const auto& [words, cell] : {std::pair("score: 8.5/10", "8.5"),
                                    {"score: 85", "8.5"},
                                    {"score: 0", "0"},
                                    {"score: 5/100", "0.5"},
                                    {"adjust: -1/10", "9"},
                                    {"adjust: -10", "9"}}) {
    folder.write("out/overrides.yaml", std::string("students: {11: {note: x, ") + words + "}}");
    grade();
    EXPECT_THAT(grades(), HasSubstr(std::string("11,Example One,") + cell + ",")) << words;
  }
  for (const std::string words : {"score: 8.5", "score: 10", "adjust: -1"}) {
    folder.write("out/overrides.yaml", "students: {11: {note: x, " + words + "}}");
    EXPECT_THAT(refused(), HasSubstr("may be out of 10 or out of 100"));
  }
  write_sheet(two_rows);
  EXPECT_THAT(refused("--scale 100 --worksheet sheet.csv"), HasSubstr("may be out of 10 or"));
}

TEST_F(Results, TakesLatenessOffTheWholeGrade) {
  more =
      "deadline: 2026-12-27 23:59 America/Sao_Paulo\nlate: 10% per day\n"
      "rubric: {parts: {tests: 1, report: 1}}\n";
  write_assignment();
  folder.write("out/marks.csv", "id,report\n11,50\n12,50\n");
  write_sheet(
      "Participant 11,Example One,2 days late,,10.00,\"Tuesday, 29 December 2026, 2:01 AM\",\n"
      "Participant 12,Example Two,9 days late,,10.00,-,\n");
  EXPECT_THAT(grade("--assignment a.yaml"), HasSubstr("The deadline was not applied"));
  EXPECT_THAT(grade("--worksheet sheet.csv"),
              AllOf(HasSubstr("Late work: 2 (11, 12)"),
                    HasSubstr("11: from 75 to 60; its lateness changed")));
  EXPECT_THAT(worksheet(), AllOf(HasSubstr("2 days late,6,"), HasSubstr("9 days late,,")));
  EXPECT_THAT(folder.read("out/reports/11.html"),
              HasSubstr("it loses 20%, which leaves 60 of 100"));
  folder.write("out/overrides.yaml", "students: {11: {late: 0%}, 12: {late: 100%}}");
  grade();
  EXPECT_THAT(worksheet(), AllOf(HasSubstr("2 days late,7.5,"), HasSubstr("9 days late,0,")));

  // A download that lacks somebody does not make them punctual.
  shell("rm out/overrides.yaml");
  write_sheet("Participant 12,Example Two,No submission,,10.00,-,\n");
  EXPECT_THAT(grade(), AllOf(HasSubstr("Late work: 2 (11, 12)"), HasSubstr("11: from 75 to no")));
}

TEST_F(Results, TakesAnAssignmentFileThatIsWrittenAfterTheFirstRun) {
  shell("rm -r class/*Two*");
  grade("--no-counterexamples");
  folder.write("assignment.yaml", "name: stones\nmatching: {cyclic: false, max_text: 50}\n");
  EXPECT_THAT(refused(), HasSubstr("add --same-assignment"));
  EXPECT_THAT(grade("--no-counterexamples --same-assignment"), HasSubstr("11: from 100 to "));
}

TEST_F(Results, NeverReadsTheChangedAssignmentOfTheCourseThatItWasCopiedFrom) {
  shell(
      "mkdir first; mv a.yaml first; pedra grade class -o first/out --assignment first/a.yaml; cp "
      "-a first/out out");
  shell("echo 'scoring: cases' >> first/a.yaml");
  EXPECT_THAT(refused(), HasSubstr("was moved or copied away from"));
}

TEST_F(Results, ListsAnOverrideWhoseSubmissionHasChanged) {
  folder.write("out/overrides.yaml", "students: {11: {score: 95, note: Oral}}");
  grade("--assignment a.yaml --no-counterexamples");
  hand_in("Example One_11", student() + "// again\n");
  EXPECT_THAT(grade("--no-counterexamples"),
              HasSubstr("the submission changed, but the override stands"));
}

TEST_F(Results, GuardsAnEditThatWasCarriedOverInItsOwnWorksheet) {
  write_sheet(two_rows);
  grade("--assignment a.yaml --no-counterexamples --worksheet sheet.csv");
  shell("sed -i 's/One,,10,/One,,7,/' out/worksheet.csv");
  grade("--no-counterexamples --worksheet out/worksheet.csv");
  EXPECT_THAT(refused("--worksheet sheet.csv"), HasSubstr("\"11\": {score: 7/10"));
}

TEST_F(Results, GivesNoGradeOrOverrideToSomebodyElseWithTheSameNumber) {
  grade("--assignment a.yaml --no-counterexamples");
  folder.write("out/overrides.yaml", "students: {12: {score: 0, note: Copied}}");
  shell("mv class/Example\\ Two* 'class/Somebody Else_12_assignsubmission_file'");
  EXPECT_THAT(refused(), HasSubstr("was Example Two and is now Somebody Else"));
  shell("rm out/overrides.yaml");
  hand_in("Example Two_12", student({"END return 0"}));
  grade("--no-counterexamples");
  EXPECT_THAT(grades(), AllOf(HasSubstr("\n12 Example Two,Example Two,100,"),
                              HasSubstr("\n12 Somebody Else,Somebody Else,")));
}

TEST_F(Results, IsItsOwnersAlone) {
  std::filesystem::create_directory(folder / "out");
  grade("--assignment a.yaml --json all.json --no-counterexamples");
  EXPECT_EQ(run_shell("stat -c %a out all.json", folder.path()).out, "700\n600\n");
}

TEST_F(Results, UsesTheAssignmentOfTheCurrentFolderUnlessAStudentCouldHaveWrittenIt) {
  shell("pedra init --assignment find");
  outcome = run_shell("pedra check class/*One* --no-counterexamples", folder.path());
  EXPECT_THAT(outcome.out, HasSubstr("assignment find"));
  EXPECT_THAT(outcome.err, HasSubstr("using assignment.yaml"));
  EXPECT_THAT(grade("--no-counterexamples"),
              AllOf(HasSubstr("Assignment find"), HasSubstr("using assignment.yaml")));
  for (const char* command :
       {"pedra check", "pedra check \"$PWD\"", "pedra grade . -o ../never",
        "cp assignment.yaml class/*One*; cd class/*One*; pedra grade .. -o ../../never"}) {
    outcome = run_shell(command, folder.path());
    EXPECT_EQ(outcome.status, 2) << command;
    EXPECT_THAT(outcome.err, HasSubstr("Give --assignment"));
  }
}

class Released : public Results, public ::testing::WithParamInterface<std::string> {
 protected:
  void SetUp() override {
    shell("tar -xf " PEDRA_SOURCE_DIR "/tests/end_to_end/released/results-" + GetParam() +
          ".tar.xz");
  }
};

TEST_P(Released, FolderIsTakenOverWithItsSeedScaleMarksAndOverrides) {
  const std::string before = grades();
  EXPECT_THAT(refused(), HasSubstr("Give it once more with --assignment"));
  EXPECT_THAT(refused("--assignment find"), HasSubstr("another assignment"));
  EXPECT_THAT(grade("--assignment tp1.yaml"), Not(HasSubstr("Changed")));
  EXPECT_THAT(grade(), HasSubstr("Worksheet rows filled in: 3"));
  // There is one more column now, at the end.
  EXPECT_EQ(
      judge::replaced(judge::replaced(grades(), ";algorithms\r", "\r"), ";brute-force\r", "\r"),
      before);
  EXPECT_EQ(summary()["seed"], "70368744177777");
  EXPECT_THAT(worksheet(), HasSubstr("Good report. Pedra: "));
  EXPECT_EQ(run_shell("grep -rl 70368744177777 out/reports; ls out/reports | wc -l; stat -c %a out",
                      folder.path())
                .out,
            "6\n700\n");
}

TEST_P(Released, FolderKeepsEditsFromBeforeTheUpgrade) {
  shell("cp out/grades.csv .; sed -i 's/One;10;/One;9,5;/' out/grades.csv");
  EXPECT_THAT(refused("--assignment tp1.yaml"), HasSubstr("\"11\": {score: 9.5/10,"));
  shell("mv grades.csv out; sed -i -E 's/One,[0-9.]+,/One,7,/' out/worksheet.csv");
  EXPECT_THAT(refused("--assignment tp1.yaml --worksheet sheet.csv"),
              HasSubstr("worksheet.csv was edited"));
  EXPECT_THAT(grade("--assignment tp1.yaml"), HasSubstr("Example One (11) keeps the grade 7,"));
}

INSTANTIATE_TEST_SUITE_P(Commit, Released, ::testing::Values("6d70a71", "9df6d4c"));

}  // namespace
}  // namespace pedra::testing
