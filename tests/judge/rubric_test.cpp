#include <gmock/gmock.h>

#include "judge/classroom/marks.h"

namespace pedra::judge {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

Rubric rubric_of(const std::string& yaml) {
  return parse_assignment("rubric: " + yaml, "a.yaml").rubric;
}

const std::string of_the_course =
    "{mean: harmonic, parts: {execution: {parts: {tests: 80, structure: 10, readability: 10}}, "
    "report: 1}}";

TEST(Rubric, GivesTheMeanThatItNames) {
  const Rubric rubric = rubric_of(of_the_course);
  EXPECT_EQ(grade_by(rubric, 100, {{"structure", 50}, {"readability", 50}, {"report", 60}}), 72);
  EXPECT_EQ(grade_by(rubric, 100, {{"structure", 50}, {"readability", 50}, {"report", 0}}), 0);
  EXPECT_EQ(grade_by(rubric, 99.99, {{"structure", 100}, {"readability", 100}, {"report", 100}}),
            99.99);
  EXPECT_EQ(grade_by(rubric_of("{parts: {Tests: 70%, a: {weight: 30, parts: {b: 1, c: 0}}}}"), 50,
                     {{"b", 100}}),
            65);
  EXPECT_FALSE(grade_by(rubric, 100, {{"structure", 50}, {"report", 60}}));
  EXPECT_FALSE(grade_by(rubric_of("{parts: {tests: 1}}"), std::nullopt, {}));
}

TEST(Rubric, IsRefusedWithItsCause) {
  for (const auto& [yaml, cause] : std::map<std::string, std::string>{
           {"{parts: {testes: 1}}", "must be called \"tests\""},
           {"{mean: geometric, parts: {tests: 1}}", "harmonic"},
           {"{parts: {tests: 1, a: {parts: {A: 1}}}}", "another part"},
           {"{parts: {tests: 1, id: 1}}", "cannot have this name"},
           {"{parts: {tests: -1}}", "zero or more"},
           {"{parts: {tests: 0}}", "above 0"},
           {"{parts: {tests: {parts: {a: 1}}}}", "has no parts"},
           {"{parts: {tests: 1, a: {b: 1}}}", "a.yaml:1"},
           {"3", "needs \"parts\""}}) {
    EXPECT_THAT([&text = yaml] { rubric_of(text); }, ThrowsMessage<BadInput>(HasSubstr(cause)));
  }
}

class MarksFile : public ::testing::Test {
 protected:
  ClassMarks read(const std::string& bytes) const {
    return read_marks(bytes, "m.csv", students, rubric);
  }

  Rubric rubric = rubric_of("{parts: {tests: 1, relatório: 1, style: 1}}");
  std::vector<Student> students = {
      {"007", "Example One"}, {"202700000123", "Example Two"}, {"_=x", "=x"}};
};

TEST_F(MarksFile, IsReadAsSpreadsheetsSaveIt) {
  EXPECT_TRUE(read(blank_marks_csv(students, rubric, ';')).empty());
  const ClassMarks expected = {{"007", {{"relatório", 85.5}, {"style", 0}}},
                               {"202700000123", {{"style", 33.33}}}};
  for (const char* saved :
       {"id,name,relatório,style\n007,,85.5,0\n202700000123,,,33.333\n_=x,'=x,,\n",
        "id,relatório/10,style / 3\n007,8.55,0\n202700000123,,1\n",
        "id,relatório,style\n007,17.1/20,0\n202700000123,,1/3\n",
        "Turma A\r\nID;Nome;STYLE;obs;Relat\xf3rio\r\n7;;0;x;85,5%\r\n"
        "2,027E+11;Example Two;33,3333333;;\r\n;Média;16,7;;85,5\r\n"})
    EXPECT_EQ(read(saved), expected);
}

TEST_F(MarksFile, IsRefusedWithTheRowAndTheCause) {
  for (const auto& [rows, cause] : std::map<std::string, std::string>{
           {"007,,101,", "row 2: relatório: \"101\" is out of range"},
           {"007,,8.5,\n_=x,,10,", "no mark in \"relatório\" is above 10"},
           {"007,Example Two,50,", "is Example One's, not Example Two's"},
           {"007,,,good", "row 2: style:"},
           {"007,,85,5,1", "more cells"},
           {"8,Example One,1,", "no submission has the id \"8\""},
           {",Example One,1,", "no submission has the id"},
           {"007,,1,\n7,,,2", "row 3: 007 has marks in an earlier row"}}) {
    const std::string bytes = "id,name,relatório,style\n" + rows;
    EXPECT_THAT([&] { read(bytes); }, ThrowsMessage<BadInput>(HasSubstr(cause)));
  }
  EXPECT_THAT([&] { read("id,style\n"); }, ThrowsMessage<BadInput>(HasSubstr("relatório")));
}

}  // namespace
}  // namespace pedra::judge
