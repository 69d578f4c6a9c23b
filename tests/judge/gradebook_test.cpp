#include "judge/classroom/gradebook.h"
#include "judge/output/wording.h"

#include <gmock/gmock.h>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/classroom/worksheet.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

ClassReport example_class() {
  return {.strategies = {"1", "2"},
          .rows = {{.id = "11",
                    .name = "Exemplo Um",
                    .verdict = Verdict::wrong_answer,
                    .score = 75.35,
                    .strategy_scores = {100, 50.7},
                    .deviations = {"output_name", "exit_status"},
                    .feedback = tr("Note: {}", "a<b")},
                   {.id = "12", .name = "=cmd|x;@y, \"z\"", .note = verbatim("-10")},
                   {.id = "99",
                    .name = "Os Tres",
                    .verdict = Verdict::accepted,
                    .score = 100,
                    .strategy_scores = {100, 100}}}};
}

FilledWorksheet filled(const std::string& bytes) {
  return Worksheet(bytes, "w.csv").fill(example_class(), 100);
}

TEST(Gradebook, HasARowEachWithNoScoreForAJudgeErrorAndNoFormula) {
  EXPECT_EQ(gradebook_csv(example_class(), {}),
            "\xef\xbb\xbfid,name,score,verdict,strategy_1,strategy_2,deviations,note\r\n"
            "11,Exemplo Um,75.35,wrong_answer,100,50.7,output_name exit_status,\r\n"
            "12,\"'=cmd|x;'@y, \"\"z\"\"\",,judge_error,,,,'-10\r\n"
            "99,Os Tres,100,accepted,100,100,,\r\n");
  EXPECT_THAT(gradebook_csv(example_class(), {10, true}),
              HasSubstr("\n11;Exemplo Um;7,54;wrong_answer;10;5,07;"));
}

TEST(Gradebook, HasColumnsForAStudentsOwnStrategiesAndForAlgorithms) {
  ClassReport report = example_class();
  report.rows[0].own_strategies = {"2", "K", "B"};
  report.rows[0].strategy_scores = {10, 20, 30};
  report.rows[2].algorithms = {"kmp+brute-force", "unknown"};
  const std::string table = gradebook_csv(report, {});
  EXPECT_THAT(table, HasSubstr("strategy_2,strategy_K,strategy_B,deviations,note,algorithms\r\n"
                               "11,Exemplo Um,75.35,wrong_answer,,10,20,30,output_name"));
  EXPECT_THAT(table, HasSubstr(",accepted,100,100,,,,,kmp+brute-force unknown\r\n"));
}

TEST(Gradebook, GivesTheTopMarkOnlyForFullMarks) {
  EXPECT_EQ(scaled(99.99, 10, false), "9.99");
  EXPECT_EQ(scaled(100, 2.5, true), "2,5");
  EXPECT_EQ(scaled(0, 10, false), "0");
}

TEST(Worksheet, GetsGradesAndFeedbackAndKeepsEveryOtherCell) {
  const std::string heading =
      "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Feedback comments\r\n";
  const std::string others =
      "Participant 12,z,=odd,5.00,10.00,Yes,earlier\r\nParticipant 13,Three,,,10.00,Yes,\r\n";
  const FilledWorksheet sheet =
      filled(heading + "Participant 11, Um ,\"a,\n\"\"b\"\"\",,10.00,Yes,\r\n" + others);
  EXPECT_EQ(sheet.csv, heading +
                           "Participant 11, Um ,\"a,\n\"\"b\"\"\",7.54,10.00,Yes,\"Pedra: Note: "
                           "a&lt;b [grade: 7.54]\"\r\n" +
                           others);
  EXPECT_THAT(sheet.left_blank, ElementsAre("z (12)"));
  EXPECT_THAT(sheet.rows_without_submission, ElementsAre("Three (13)"));
  EXPECT_THAT(sheet.submissions_without_row, ElementsAre("Os Tres (99)"));
}

TEST(Worksheet, KeepsTheInstructorsCommentAndReplacesItsOwn) {
  const std::string once =
      filled("Identifier,Grade,Feedback comments\nParticipant 11,,Good report\n").csv;
  EXPECT_THAT(once, HasSubstr("Good report Pedra: Note:"));
  EXPECT_EQ(filled(once).csv, once);
}

TEST(Worksheet, KeepsAGradeAndWordsThatPedraDidNotWrite) {
  const auto row_after = [](const std::string& cells, const GivenGrades& given = {}) {
    const std::string heading = "Identifier,Maximum Grade,Grade,Feedback comments\r\n";
    const FilledWorksheet sheet = Worksheet(heading + "Participant 99,10," + cells, "w.csv")
                                      .fill(example_class(), 100, given);
    EXPECT_EQ(sheet.filled + sheet.kept.size(), 1U);
    return std::string(trim(sheet.csv.substr(sheet.csv.find(",10,") + 4)));
  };
  for (const std::string theirs :
       {"9.50,Pedra: wrong answer. Appeal upheld.", "0,", "9.50,Pedra: wrong [grade: 6.2]"})
    EXPECT_EQ(row_after(theirs), theirs);
  EXPECT_EQ(row_after("6.20,Before. Pedra: wrong [grade: 6.2] After."),
            "10,Before. Pedra:  [grade: 10] After.");
  EXPECT_EQ(row_after("6.20,Pedra: wrong. Words.", {{"99", {62}}}),
            "10,Pedra: wrong. Words. Pedra:  [grade: 10]");
  EXPECT_EQ(row_after("6.20,Pedra: wrong [grade: 5]", {{"99", {62}}}),
            "6.20,Pedra: wrong [grade: 5]");
}

TEST(Worksheet, SaysWhatLatenessCostsOrThatItCannotTell) {
  const Deadline deadline{parse_wall_time("2026-12-27 23:59 America/Sao_Paulo"),
                          parse_late_penalty("10% per day")};
  for (const auto& [time, status, percent] :
       std::vector<std::tuple<std::string, std::string, std::optional<double>>>{
           {"Sunday, 27 December 2026, 11:59 PM", "", 0},
           {"Monday, 28 December 2026, 12:00 AM", "", 10},
           {"Monday, December 28, 2026, 11:59 PM", "", 10},
           {"terça-feira, 29 dez. 2026, 00:00", "", 20},
           {"sexta, 1 de janeiro de 2027, 14:05", "Enviado para avaliação - 4 dias atrasado", 50},
           {"Friday, 1 January 2027, 2:05 PM",
            "Extension granted until: Thursday, 31 December 2026, 11:59 PM", 10},
           {"Friday, 1 January 2027, 2:05 PM", "Extension granted", std::nullopt},
           {"-", "Submitted for grading", std::nullopt},
           {"-", "Submitted for grading - 9 days late", std::nullopt},
           {"01/02/2027 10:00", "", std::nullopt}})
    EXPECT_EQ(lateness_by_moodle(time, status, deadline).percent, percent) << time << status;
  EXPECT_EQ(lateness_by_moodle("-", "9 days late", {}).percent, 0);
}

TEST(Worksheet, InPortugueseReadsTheSameHoweverItWasSaved) {
  const std::string clean =
      "Nota;Identificador;Nota máxima;A nota pode ser alterada;Comentários de feedback\n"
      ";Participante11;100,00;Sim;\n;Participante99;100,00;Não;\n";
  const std::string legacy = replaced(replaced(clean, "á", "\xe1"), "ã", "\xe3");
  std::string wide = "\xff\xfe";
  for (const char byte : replaced(legacy, ";", "\t")) wide += {byte, '\0'};
  for (const std::string& saved :
       {clean, legacy, wide, "\xef\xbb\xbf" + clean, "sep=;\n" + clean, "Turma A\n\n" + clean,
        replaced(clean, "\n", "\r"), replaced(clean, "Sim;", "Sim"), replaced(clean, ";", " ; "),
        replaced(clean, "á", "a\u0301"),
        replaced(replaced(clean, "100,00", "\"100,00\""), ";", ",")}) {
    const FilledWorksheet sheet = filled(saved);
    EXPECT_THAT(sheet.csv,
                ::testing::ContainsRegex("\n\"?75,35\"?. ?Participante11.*Observação: a"))
        << saved;
    EXPECT_EQ(std::pair(sheet.filled, sheet.left_blank.size()), std::pair(1UL, 1UL)) << saved;
  }
}

TEST(Worksheet, GivesATeamsGradeToItsMembersAndNotToTheParticipantWithItsNumber) {
  EXPECT_EQ(filled("Identifier,Group,Grade\nParticipant 1,Os Tres,\nParticipant 2,Os "
                   "Tres,\nParticipant 99,Equipe B,\n")
                .csv,
            "Identifier,Group,Grade\r\nParticipant 1,Os Tres,100\r\nParticipant 2,Os "
            "Tres,100\r\nParticipant 99,Equipe B,\r\n");
}

FilledWorksheet filled_for(const std::vector<std::pair<std::string, std::string>>& folders,
                           const std::string& bytes) {
  ClassReport report;
  for (const auto& [id, name] : folders)
    report.rows.push_back({.id = id, .name = name, .score = std::stod(id)});
  return Worksheet(bytes, "w.csv").fill(report, 100);
}

TEST(Worksheet, MatchesATeamsNameAsMoodleCleansIt) {
  const std::string heading = "Identifier,Full name,Group,Grade\r\n";
  const FilledWorksheet sheet =
      filled_for({{"7", "Grupo 1 Example A e B"}, {"1", "Grupo 2 CD"}},
                 heading +
                     "Participant 1,Example A,Grupo 1: Example_A e B,\nParticipant 3,Example "
                     "C,Grupo 2 C&D,\nParticipant 7,Example G,Grupo 3,\n");
  EXPECT_EQ(sheet.csv, heading +
                           "Participant 1,Example A,Grupo 1: Example_A e B,7\r\nParticipant "
                           "3,Example C,Grupo 2 C&D,1\r\nParticipant 7,Example G,Grupo 3,\r\n");
}

TEST(Worksheet, TakesScalesGroupsAndCommentsAsARealMoodleWritesThem) {
  EXPECT_THAT(
      filled(
          "Identifier,Grade,Scale\nParticipant 11,,Fraco    Regular    Bom    Muito bom    Ótimo\n")
          .csv,
      HasSubstr("Participant 11,Muito bom,"));
  EXPECT_EQ(
      filled_for({{"1", "Grupo 1 A amp; B"}},
                 "Identifier,Full name,Group,Grade\nParticipant 4,Example A,Grupo 1: A & B,\n")
          .filled,
      1U);
  const std::string once = filled(
                               "Identifier,Grade,Feedback comments\nParticipant 11,,<stdio.h> & "
                               "i<n\nParticipant 50,3,<b>\n")
                               .csv;
  EXPECT_THAT(once, HasSubstr("&lt;stdio.h&gt; &amp; i&lt;n Pedra:"));
  EXPECT_THAT(once, HasSubstr("&lt;b&gt;"));
  EXPECT_EQ(filled(once).csv, once);
}

TEST(Worksheet, KnowsItsOwnGradeAfterMoodleHasRoundedIt) {
  const auto row_after = [](const std::string& cells) {
    return filled("Identifier,Grade,Maximum Grade,Feedback comments\nParticipant 11," + cells).csv;
  };
  EXPECT_THAT(row_after("8,10,Pedra: x [grade: 7.54]"), HasSubstr("11,,10,"));
  EXPECT_THAT(row_after("6,10,Pedra: x [grade: 6.2]"), HasSubstr("11,7.54,10,"));
  EXPECT_THAT(row_after("6.00,10.00,Pedra: x [grade: 6.2]"), HasSubstr("11,6.00,10.00,"));
  EXPECT_THAT(row_after("9,10,Pedra: x [grade: 6.2]"), HasSubstr("11,9,10,"));
}

TEST(Worksheet, TakesTheNearestValueOfAScaleOfNumbers) {
  EXPECT_THAT(
      filled("Identifier,Grade,Scale\nParticipant 11,,0    5    6    7    8    9    10").csv,
      HasSubstr("11,8,"));
}

TEST(Worksheet, FromCanvasGetsOnlyThisAssignmentsColumn) {
  const std::string gradebook =
      "Student,ID,Section,TP2 (71),TP3 (72),Current Score\n,,,,Manual Posting,\n"
      "    Points Possible,,,5.00,20.00,(read only)\n\"One, Example\",11,A,4.00,,80\n\"Three, "
      "Example\",99,A,,EX,\n";
  const FilledWorksheet sheet = Worksheet(gradebook, "g.csv", {"tp3"}).fill(example_class(), 100);
  EXPECT_EQ(sheet.csv,
            "Student,ID,Section,TP3 (72)\r\n,,,Manual Posting\r\n    Points Possible,,,20.00\r\n"
            "\"One, Example\",11,A,15.07\r\n\"Three, Example\",99,A,EX\r\n");
  EXPECT_EQ(filled(sheet.csv).csv, sheet.csv);
  EXPECT_THAT([&] { filled(gradebook); },
              ThrowsMessage<BadInput>(HasSubstr("several assignments: TP2, TP3")));
}

TEST(Lateness, ComesFromADownloadsTimeInTheDeadlinesZoneOrFromItsMark) {
  const auto lost = [](const Sending& sending, const char* penalty,
                       const char* zone = "America/Sao_Paulo") {
    return lateness_by_download(sending, {parse_wall_time(std::string("2026-11-02 23:59 ") + zone),
                                          parse_late_penalty(penalty)})
        .percent;
  };
  EXPECT_EQ(lost({"Blackboard", "2026-11-02 23:59:59"}, "10% per day"), 0);
  EXPECT_EQ(lost({"Blackboard", "2026-11-04 00:00:00"}, "10% per day"), 20);
  for (const char* zone : {"America/Sao_Paulo", "-03:00"}) {
    EXPECT_EQ(lost({"Gradescope", "2026-11-03 02:59:59.500000000 Z"}, "20%", zone), 0);
    EXPECT_EQ(lost({"Gradescope", "2026-11-02 19:00:00.000000000 -08:00"}, "20%", zone), 20);
  }
  EXPECT_EQ(lost({"Gradescope", "2026-11-03 02:00:00 Z"}, "20%", "No/Where"), std::nullopt);
  EXPECT_EQ(lost({"Canvas", "", false}, "10% per day"), 0);
  EXPECT_EQ(lost({"Canvas", "", true}, "20%"), 20);
  EXPECT_EQ(lost({"Canvas", "", true}, "10% per day"), std::nullopt);
}

TEST(Worksheet, FillsInNothingWhereAJoinIsInDoubt) {
  const std::string rows =
      "Identifier,Full name,Group,Grade\nParticipant 1,Example A,A/B,\nParticipant 2,Example "
      "B,AB,\nParticipant 7,Example G,G,\n";
  for (const auto& folders : std::vector<std::vector<std::pair<std::string, std::string>>>{
           {{"7", "Renamed since"}},
           {{"5", "AB"}},
           {{"5", "G"}, {"6", "G"}},
           {{"5", "G"}, {"7", "Example G"}}}) {
    const FilledWorksheet sheet = filled_for(folders, rows);
    EXPECT_EQ(std::pair(sheet.filled, sheet.doubts.size()), std::pair(0UL, 1UL))
        << folders[0].second;
  }
  EXPECT_EQ(filled_for({{"7", "G-Example G"}, {"1", "Participant"}}, rows).filled, 2U);
  EXPECT_EQ(filled_for({{"7", "Grupo 4"}}, "Identifier,Full name,Grade\nParticipant 7,Example G,\n")
                .filled,
            0U);
}

TEST(Worksheet, FillsInNoRowWhoseNumberHasAnotherName) {
  const std::string rows = "Identifier,Full name,Grade\nParticipant 11,Ana D'Ávila,\n";
  for (const char* name : {"Bruno Example", "Mariana DÁvila"})
    EXPECT_THAT(join(summary_of(filled_for({{"11", name}}, rows)), " ").english,
                ::testing::AllOf(HasSubstr("filled in: 0"), HasSubstr("participant 11 is Ana")));
  for (const char* name : {"Ana DAVILA", "DÁvila, Ana", "Turma B-Ana DÁvila", "11"})
    EXPECT_EQ(filled_for({{"11", name}}, rows).filled, 1U) << name;
}

TEST(Worksheet, IsWrittenAsMoodleTakesItOrSaysWhatItLacks) {
  const FilledWorksheet sheet = filled(
      "Class A\nidentifier : GRADE:Scale:Last modified (grade)\nParticipant "
      "11::\"Poor\nFair\nGood\nGreat\":-\n");
  EXPECT_EQ(sheet.csv,
            "Identifier:Grade:Scale:Last modified (grade)\r\nParticipant "
            "11:Good:\"Poor\nFair\nGood\nGreat\":-\r\n");
  EXPECT_THAT(join(summary_of(sheet), " ").english,
              ::testing::AllOf(HasSubstr("tick the box"), ::testing::Not(HasSubstr("refuse"))));
  EXPECT_THAT(join(summary_of(filled("Identifier,Grade\n")), " ").english,
              HasSubstr("lacks the column \"Last modified (grade)\""));
}

TEST(Worksheet, ThatCannotBeTrustedIsRefusedWithTheCause) {
  for (const auto& [bytes, cause] :
       {std::pair<std::string, std::string>("name,score\n", "not Moodle's grading worksheet"),
        {"PK\3\4", "save it as CSV"},
        {"Identifier,Grade\n\"Participant 11,\n", "row 2: a quote is not closed"},
        {"Identifier,Grade,Maximum Grade\nParticipant 11,,100,00\n", "row 2 has more cells"},
        {"Identifier,Grade,Maximum Grade\nParticipant 11,,Pass\n", "the maximum grade in row 2"}}) {
    EXPECT_THAT([&text = bytes] { filled(text); }, ThrowsMessage<BadInput>(HasSubstr(cause)));
  }
}

}  // namespace
}  // namespace pedra::judge
