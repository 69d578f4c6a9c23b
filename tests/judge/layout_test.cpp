#include <gmock/gmock.h>

#include "judge/basics/files/record.h"
#include "judge/basics/text/ascii.h"
#include "judge/task/assignment/exam.h"
#include "judge/task/cases/output_text.h"
#include "temporary_folder.h"

namespace pedra::judge::layout_tests {
namespace {

using ::testing::HasSubstr;

SharedTask laid_out(const std::string& matching, const std::string& layout) {
  return parse_assignment("extends: find\nmatching: {" + matching + "}\nlayout: {" + layout + "}",
                          "a.yaml")
      .task;
}

Cases cases_in(const Task& task, std::string_view input) {
  Cases cases;
  task.read_input(input, "in", [&](TestCase item) { cases.push_back(std::move(item)); });
  return cases;
}

std::string refusal_by(const std::function<void()>& work) {
  try {
    work();
  } catch (const BadInput& error) {
    return error.message.english;
  }
  return "not refused";
}

struct Example {
  const char* matching;
  const char* layout;
  const char* input;
  const char* output;
};

const std::vector<Example> examples = {
    {"alphabet: notes, transposed: true",
     R"(cases: until 0 0, case: "{n} {m}\n{text}\n{pattern}", base: 0)",
     "4 2\nC C Cb E#\nGb F\n2 2\nC D\nC C\n0 0\n", "S 1\nN\n"},
    {"alphabet: text",
     R"(cases: until-end, case: "{pattern}\n{text}", found: "{positions}", missing: "", base: 0)",
     " a\n a a\nb\na\na\naa\n", "0 2\n\n0 1\n"},
    {"answer: all",
     R"(cases: until-end, case: "{m}\n{pattern}\n{text}", found: "{positions}", separator: "\n", omit_missing: true, compare: words)",
     "2\naa\naaa\n1\nb\na\n", "1\n2\n"},
    {"answer: count, max_patterns: 9",
     R"(cases: single, case: "{text}\n{pattern_count}\n{patterns}")", "aba\n3\na\nc\na\n",
     "2\n0\n2\n"},
    {"max_patterns: 9", R"(cases: single, case: "{text}\n{patterns}", merge: pairs)",
     "aba\nba\nc\na\nab\n", "1 3\n1 4\n2 1\n3 3\n"},
    {"max_patterns: 9",
     R"(case: "{pattern_count} {text}\n{patterns}", merge: union, separator: ",")",
     "2\n2 aba\nab\na\n1 a\nb\n", "S 1,3\nN\n"},
    {"wildcard: \"?\"", R"(case: "{text}\n{pattern}\n{wildcard}", found: "at {position}!")",
     "1\nbaba\na$a\n$\n", "at 2!\n"},
    {"mismatches: 2, answer: all", R"(case: "{pattern},{text};{k}", found: "{count}: {positions}")",
     "2\nab,abb;1\nab,abb;0\n", "2: 1 2\n1: 1\n"},
    {"edits: 1, answer: all", R"(found: "{position}")", "1\nabc xacbc\n", "3\n5\n"},
    {"alphabet: text, max_patterns: 5, answer: all",
     R"(files: {t: "{text}", p: "{patterns}"}, found: "{number} {pattern} {positions}", missing: "{number} {pattern}")",
     "==> t <==\na 1 a\n\n==> p <==\na 1\nb\na\n", "1 a 1 1\n2 b\n3 a 1 5\n"},
    {"answer: count", R"(found: "Case {case}: {count}")", "3\na aa\nb a\na a\n",
     "Case 1: 2\nCase 2: 0\nCase 3: 1\n"},
    {"alphabet: unicode", R"(case: "{n}\n{text}\n{pattern}", found: "{pattern} {positions}")",
     "2\n9\nação € çã\nçã\n1\né\ne\n", "çã 2 8\nN\n"},
    {"alphabet: unicode, wildcard: '?'",
     R"(case: "{text}\n{pattern}", found: "{positions}", positions: bytes)", "1\nação € çã\nç?\n",
     "2 12\n"},
    {"cyclic: true, reversible: true, answer: all", "base: 0", "1\nab aab\n", "S 0 1\n"}};

TEST(Layout, ReadsAndAnswersItsExamples) {
  for (const Example& one : examples) {
    const SharedTask task = laid_out(one.matching, one.layout);
    const judge::Test test = task->with_answers(cases_in(*task, one.input));
    EXPECT_EQ(task->write_input(test.cases), one.input);
    EXPECT_EQ(task->write_output(test), one.output);
    EXPECT_EQ(task->shape_of(test, one.output), Shape::all_answers) << one.layout;
    EXPECT_EQ(task->shape_of(test, "user time 0.01 s\n"), Shape::other) << one.layout;
    EXPECT_TRUE(read_record<TaskSettings>(write_record(task->settings)) == task->settings);
  }
}

TEST(Layout, WhatIsWrittenReadsBackAndOnlyTheRightAnswerPasses) {
  for (const Example& one : examples) {
    const SharedTask task =
        laid_out(std::string(one.matching) + ", max_text: 30, max_pattern: 8", one.layout);
    const matching::Matching& search = *task->matching();
    ASSERT_GT(search.tiny_cases().size(), 50U);
    Cases before;
    for (const Case& item : search.tiny_cases()) {
      if (!task->takes_many_cases() || before.size() == 3) before.clear();
      before.push_back(search.fields_of(item));
      const std::string input = task->write_input(before);
      ASSERT_EQ(cases_in(*task, input), before) << input;
      const judge::Test test = task->with_answers(before);
      const std::string output = task->write_output(test);
      ASSERT_TRUE(task->check(test, replaced(output, "\n", " \r\n")).mismatches.empty()) << input;
      ASSERT_FALSE(task->check(test, output + "7\n").mismatches.empty()) << input;
      const std::size_t last = output.find_last_not_of(" \n");
      if (last != std::string::npos)
        ASSERT_FALSE(task->check(test, output.substr(0, last)).mismatches.empty()) << input;
    }
  }
}

TEST(Layout, TakesFilesAsPeopleSaveThem) {
  const SharedTask task = laid_out(examples[0].matching, examples[0].layout);
  const std::string clean = examples[0].input;
  std::string utf16 = "\xff\xfe";
  for (const char letter : clean) utf16 += {letter, '\0'};
  for (const std::string& saved :
       {utf16, "\xef\xbb\xbf" + replaced(clean, "\n", "\r\n") + "\x1a", replaced(clean, "\n", "\r"),
        replaced(clean, "\n", " \n\n "), replaced(clean, " ", "\t\xa0"),
        clean.substr(0, clean.size() - 1)})
    EXPECT_EQ(cases_in(*task, saved), cases_in(*task, clean)) << saved;
}

TEST(Layout, NamesWhatCannotBeSeenInABadInput) {
  using namespace std::string_view_literals;
  const auto refusal_of = [](std::string_view bytes, const SharedTask& task = laid_out("", "")) {
    return refusal_by([&] { cases_in(*task, bytes); });
  };
  using ::testing::ContainsRegex;
  EXPECT_THAT(refusal_of("2\na a\n\uFEFFb b\n"),
              ContainsRegex("in:3: .* column 1 .*byte-order mark"));
  EXPECT_THAT(refusal_of("\uFEFF1\nx\xA0y\n"), ContainsRegex("in:2: .* column 2 .*as UTF-8"));
  for (const std::string_view wide : {"1\0\n\0x\0 \0y\0"sv, "\0001\0\n\0x\0 \0y"sv})
    EXPECT_THAT(refusal_of(wide), ContainsRegex("in:1: .*UTF-16, so save it as UTF-8"));
  const SharedTask prose = laid_out("alphabet: text", R"(case: "{pattern}\n{text}")");
  EXPECT_THAT(refusal_of("1\na\tb\nab\n", prose),
              ContainsRegex("in:2: .* column 2 .*that is a tab"));
  EXPECT_EQ(refusal_of("1\na\t\nab\n", prose), "not refused");
}

TEST(Layout, NamesTheLineAndTheCauseOfABadInput) {
  for (const auto& [example, input, complaint] :
       std::vector<std::tuple<std::size_t, std::string, std::string>>{
           {0, "2 1\nC H\nC\n0 0\n", "in:2: \"H\" in column 3 is not a note"},
           {0, "\n3 1\nC D\nC\n0 0\n", "in:2: {n} is 3 here, but the case has 2"},
           {0, "1 1\nC\nC\n", "in:3: the file must end with the line \"0 0\""},
           {0, "1 1\nC\n", "in:2: the file ends in the middle of a case, before {pattern}"},
           {1, "a\nação\n", "in:2: the letter \"ç\" in column 2 is outside the alphabet"},
           {3, "aba\n2\na\n", "in:2: {pattern_count} is 2 here, but the case has 1"},
           {3, "aba\n1\na\nb\n", "in:4: the layout has one case"},
           {6, "1\nab\na*\n$\n", "in:3: \"*\" is neither in the alphabet nor the wildcard"},
           {7, "1\nab,abb;3\n", "in:2: {k} is 3, but at most 2 is allowed"},
           {7, "2\nab,abb;1\n", "in:1: the first line announces 2 cases, but the file has 1"},
           {8, "1\na ab\n", "in:2: a pattern must be longer than the number of edits"}}) {
    const SharedTask task = laid_out(examples[example].matching, examples[example].layout);
    const std::string& bytes = input;
    EXPECT_THAT(refusal_by([&] { cases_in(*task, bytes); }), HasSubstr(complaint));
  }
}

TEST(Layout, RefusesWhatCouldNotWorkWithItsLine) {
  for (const auto& [yaml, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"extends: find\nmatching:\n  alphabet: text",
            ":3: alphabet: this could not be read back"},
           {"layout:\n  case: \"{pattern} {txt}\"", ":2: case: \"{txt}\" is not one of"},
           {"layout:\n  case: \"{pattern}{text}\"", "could not be told apart"},
           {"layout:\n  case: \"{pattern}\"", "needs {text}"},
           {"layout:\n  case: \"{k} {pattern} {text}\"", "{k} needs"},
           {"matching:\n  edits: 1",
            ":2: edits: \"edits\" is not supported together with \"cyclic\""},
           {"extends: edits\nmatching:\n  wildcard: x",
            ":3: wildcard: \"wildcard\" is not supported together with \"edits\""},
           {"extends: find\nmatching: {transposed: true}", "needs \"alphabet: notes\""},
           {"extends: many-patterns\nlayout: {case: \"{text}\\n{patterns}\"}",
            "nothing says where {patterns} ends"},
           {"matching: {answer: count}\nlayout:\n  found: \"{position}\"",
            ":3: found: \"found\" is written for \"answer: position\""},
           {"layout:\n  found: x\n  missing: \"{position}\"",
            ":3: missing: \"{position}\" is not one of"},
           {"layout: {found: N}", "could be taken for a match"},
           {"layout: {found: '{position}', missing: 0, base: 0}", "could be taken for a match"},
           {"layout:\n  case: '{pattern}\\n{text}'",
            ":2: case: \\n is a line break only inside double quotes"},
           {"extends: find\nlayout: {merge: union}", "\"merge\" needs"},
           {"extends: fnd", ":1: extends: \"fnd\" is not one of"},
           {"base: 0", "it belongs under \"layout\""},
           {"groups: {plain: {tests: 3}}", "only a group from a generator"}}) {
    const std::string& file = yaml;
    EXPECT_THAT(refusal_by([&] { parse_assignment(file, "a.yaml"); }), HasSubstr(complaint));
  }
}

TEST(Layout, NamesTheFirstPositionThatIsMissingOrExtra) {
  const SharedTask task = laid_out("answer: all, max_text: 100000", "base: 0");
  const judge::Test test = task->with_answers({{"a", std::string(50'000, 'a') + "ba"}});
  const auto remark = [&](const char* from, const char* to) {
    return task->check(test, replaced(test.answers[0], from, to)).mismatches.at(0).remark.english;
  };
  EXPECT_EQ(remark(" 40000 ", " "), "position 40000 is missing");
  EXPECT_EQ(remark(" 50001", " 50000 50001"), "position 50000 is extra");
  EXPECT_EQ(remark(" 30000 ", " 30000 30000 "), "position 30000 is there twice");
  EXPECT_EQ(remark(" 7 8 ", " 8 7 "), "position 8 comes too soon");
}

// Each would take hours if a line were read again for every line before it.
TEST(Layout, GetsThroughAFloodOfBlankLines) {
  const std::string flood(1'000'000, '\n');
  for (const Example& one : examples) {
    const SharedTask task = laid_out(one.matching, one.layout);
    const judge::Test test = task->with_answers(cases_in(*task, one.input));
    for (const std::string& output : {flood + "x", "7\n" + flood}) {
      EXPECT_FALSE(task->check(test, output).mismatches.empty());
      EXPECT_FALSE(task->tidied(test, output));
      task->shape_of(test, output);
    }
  }
}

TEST(Layout, AnAnswerOfSpacesAloneMayBeRight) {
  const SharedTask task =
      laid_out("alphabet: text",
               R"(case: "{pattern}\n{text}", found: "{pattern} {position}", missing: "{pattern}")");
  EXPECT_TRUE(task->check(task->with_answers({{" ", "a"}}), " \n").mismatches.empty());
}

TEST(Layout, TakesAnyTruePositionOnlyUnderTiesAny) {
  for (const std::string compare : {"lines", "words"}) {
    for (const std::string ties : {"any", "first"}) {
      const SharedTask task =
          laid_out("max_patterns: 3, ties: " + ties,
                   R"(case: "{text} {pattern_count}\n{patterns}", base: 0, compare: )" + compare);
      const judge::Test test = task->with_answers(cases_in(*task, "2\naba 2\nc\na\nbb 1\nb\n"));
      EXPECT_EQ(task->check(test, "N\nS 2\nS 1\n").mismatches.empty(), ties == "any");
      for (const char* wrong :
           {"N\nS 1\nS 1\n", "N\nS 2\nS 2\n", "N\nS 02\nS 1\n", "S 2\nS 1\n", "N\nS 2\nS -1\n"})
        EXPECT_FALSE(task->check(test, wrong).mismatches.empty()) << wrong;
    }
  }
}

TEST(Layout, DropsOtherLinesOnlyIfThatLeavesOneAnswerForEachCase) {
  const SharedTask task = laid_out("", "base: 0");
  const judge::Test test = task->with_answers({{"a", "ba"}, {"c", "a"}});
  EXPECT_EQ(task->tidied(test, "\n  S 1\nTempo: 0.1\n\tN\nNumero: 3\n"), "S 1\nN\n");
  for (const char* output : {"S 1\nN\n", "S 0\nN\n", "S 1\nnot found\n", "S 1\nx\nN\nN\n"})
    EXPECT_FALSE(task->tidied(test, output)) << output;
}

TEST(Layout, DropsAPromptBeforeAnAnswerOnlyWhileAnswersAreLacking) {
  const SharedTask task = laid_out("", R"(found: "{positions}", missing: "", base: 0)");
  const judge::Test test = task->with_answers({{"a", "aba"}, {"c", "a"}});
  for (const char* output :
       {"pattern: text: 0 2\npattern: text: \n", "How many? > 0 2\n\n", "0 2\nTime: 12\n\n",
        "Search\np = t = 0 2\np = t = \np = ", "Texto:0 2\nTexto:"})
    EXPECT_EQ(task->tidied(test, output), "0 2\n\n") << output;
  for (const char* output : {"2: 0 2\n0:\n", "text: 0 2\ntext: none\n", "a: 0 2\nb: 3\nc: 4\n"})
    EXPECT_FALSE(task->tidied(test, output)) << output;
}

TEST(Layout, DropsIndentsAndAFirstPromptWhereAnswersHaveNoFixedLines) {
  const Cases cases = {{"c", "a"}, {"a", "aba"}};
  const char* const each = R"(found: "{position}", missing: "")";
  const char* const omitted = R"(found: "{pattern} at {position}", omit_missing: true)";
  for (const auto& [layout, output] : std::vector<std::pair<std::string, std::string>>{
           {each, "\n     1\n\t3\n"},
           {each, "How many? \n1\n3\n"},
           {each, "How many?\n\n 1\n 3\n"},
           {R"(found: "{count}\n{positions}", missing: none)", "none\n2\n 1 3\n"},
           {omitted, "  a at 1\n  a at 3\n"},
           {omitted, "n = a at 1\na at 3\n"},
           {"compare: words", "Cases: N S 1 3"}}) {
    const SharedTask task = laid_out("answer: all", layout);
    const judge::Test test = task->with_answers(cases);
    EXPECT_TRUE(task->tidied(test, output)) << output;
    EXPECT_TRUE(task->check_untidy(test, output).mismatches.empty()) << output;
    for (const std::string& wrong : {replaced(output, "3", "2"), output + "Done\n"})
      EXPECT_FALSE(task->check_untidy(test, wrong).mismatches.empty()) << wrong;
    EXPECT_FALSE(task->tidied(test, output + "Done\n")) << output;
  }
  const SharedTask task = laid_out("answer: all", omitted);
  EXPECT_TRUE(task->check_untidy(task->with_answers({cases[0]}), "n = ").mismatches.empty());
}

TEST(Layout, DropsOnlyTheSharedIndentWhereAnAnswerStartsWithASpace) {
  const SharedTask task = laid_out("alphabet: text, answer: count",
                                   R"(case: "{pattern}\n{text}", found: "{pattern}: {count}")");
  const judge::Test test = task->with_answers({{" a", "b a"}, {"a", "aa"}, {"a:", "a"}});
  for (const char* output :
       {"   a: 1\n  a: 2\n  a:: 0\n", "Text?  a: 1\nText? a: 2\nText? a:: 0\n"})
    EXPECT_EQ(task->tidied(test, output), " a: 1\na: 2\na:: 0\n") << output;
  EXPECT_FALSE(task->check_untidy(test, "  a: 1\n  a: 2\n  a:: 0\n").mismatches.empty());
}

TEST(Layout, BlamesTheCaseBeforeOnlyIfThereIsOne) {
  const SharedTask task = laid_out("", "omit_missing: true");
  const judge::Test test = task->with_answers({{"a", "a"}, {"a", "ba"}});
  EXPECT_THAT(task->check(test, "S 2\n").mismatches.at(0).remark.english,
              HasSubstr("a later case"));
  EXPECT_THAT(task->check(test, "S 1\n").mismatches.at(0).remark.english,
              HasSubstr("the case before"));
}

TEST(Layout, PutsItDownToSpacesIfOnlyThoseThatEndATextAreLost) {
  const SharedTask task = laid_out("alphabet: text, answer: count", R"(case: "{pattern}\n{text}")");
  const auto run = [&](const Cases& cases) {
    return Evidence{std::ranges::none_of(cases, [](const TestCase& item) {
      return item[0].ends_with(' ') && item[1].ends_with(item[0]);
    })};
  };
  const auto found = task->diagnose({" ", " "}, {.symptom = matching::missed}, run);
  EXPECT_EQ(found.value_or(Diagnosis()).kind, "spaces");
}

TEST(Layout, TakesANegativeCountForAWrongOne) {
  const SharedTask task = laid_out("answer: count", "");
  EXPECT_EQ(task->check(task->with_answers({{"aaa", "a"}}), "-1\n").mismatches.at(0).symptom,
            matching::wrong_count);
}

TEST(Layout, DropsOtherLinesHoweverManyAndLong) {
  const SharedTask task = laid_out("", "base: 0");
  const judge::Test test = task->with_answers({{"a", "ba"}});
  const std::string letters(1'500'000, 'x');
  EXPECT_EQ(task->tidied(test, letters + "\nS 1\n"), "S 1\n");
  EXPECT_EQ(task->tidied(test, replaced(letters.substr(0, 50'000), "x", "x\n") + "S 1\n"), "S 1\n");
}

TEST(Layout, BlamesNoLineThatItWouldDrop) {
  const SharedTask task = laid_out("", "base: 0");
  const judge::Test test = task->with_answers({{"a", "ba"}, {"c", "a"}});
  EXPECT_TRUE(task->check_untidy(test, "Start\nS 1\nN\n").mismatches.empty());
  EXPECT_EQ(task->check_untidy(test, "Start\nS 1\nN\nN\n").mismatches.at(0).printed, "N");
  const Differences short_of_one = task->check_untidy(test, "Start\nS 1\nnone\n");
  EXPECT_EQ(short_of_one.answers, 1U);
  EXPECT_EQ(short_of_one.mismatches.at(0).index, 1U);
}

TEST(Layout, NamesTheVeryDifferenceInAnAnswersForm) {
  const SharedTask task = laid_out("", R"(found: "{positions}", missing: "-1", separator: ",")");
  for (const auto& [text, printed, remark] : std::vector<std::array<std::string, 3>>{
           {"aaa", "1, 2, 3", R"(a space is extra after ",")"},
           {"aaa", "1,2,3,", R"("," is extra after "3")"},
           {"aaa", "1 2 3", R"(a space stands where "," should be)"},
           {"aaa", "1;2,3", R"(";" stands where "," should be)"},
           {"aaa", "[1,2,3]", R"("[" is extra at the start)"},
           {"aaa", "found at  1,2,3", R"("found at··" is extra at the start)"},
           {"aaa", "1,\t2,3", R"(a tab is extra after ",")"},
           {"aaa", "01,02,03", R"("01" stands where "1" should be)"},
           {"b", "−1", R"("−" stands where "-" should be; "−" is the character U+2212)"},
           {"b", "4294967295", "4294967295 is what -1 becomes in an unsigned type"},
           {"b", "18446744073709551615",
            "18446744073709551615 is what -1 becomes in an unsigned type"},
           {"b", "none", ""}}) {
    const Mismatch wrong =
        task->check(task->with_answers({{"a", text}}), printed + "\n").mismatches.at(0);
    EXPECT_EQ(wrong.symptom, Symptom::malformed) << printed;
    EXPECT_EQ(wrong.remark.english, remark) << printed;
  }
}

TEST(Layout, ReadsAccentsInWindows1252) {
  const SharedTask task = laid_out("", R"(found: "É {position} –", missing: "NÃO")");
  const judge::Test test = task->with_answers({{"a", "ba"}, {"c", "a"}});
  EXPECT_TRUE(task->check(test, "\xc9 2 \x96\nN\xc3O\n").mismatches.empty());
  EXPECT_EQ(task->shape_of(test, "É 2 \x96\nN\xc3O\n"), Shape::all_answers);
  EXPECT_EQ(task->check(test, "É 2 –\nN\xc2O\n").mismatches.at(0).printed, "NÂO");
}

TEST(CaseNumbers, FollowACaseToItsPlaceInAFile) {
  const SharedTask task = laid_out("", R"(found: "#{case} {position}", missing: "#{case} no")");
  judge::Test test = task->with_answers({{"a", "ba"}, {"c", "a"}});
  std::ranges::reverse(test.cases);
  std::ranges::reverse(test.answers);
  EXPECT_TRUE(task->check(test, "#1 no\n#2 2\n").mismatches.empty());
  EXPECT_EQ(task->answer_at(test, 1), "#2 2");
  const Mismatch stuck = task->check(test, "#1 no\n#1 2\n").mismatches.at(0);
  EXPECT_EQ(stuck.index, 1U);
  EXPECT_EQ(stuck.symptom, Symptom::malformed);
  EXPECT_EQ(task->check(test, "#1 no\n#2 1\n").mismatches.at(0).symptom, matching::wrong_position);
}

TEST(Unicode, HoldsEachLetterOfWindows1252AndNamesAnyOther) {
  const SharedTask task = laid_out("alphabet: unicode, ties: any",
                                   R"(cases: single, case: "{text}\n{pattern}", positions: bytes)");
  const std::string letters = task->matching()->bounds.alphabet;
  const Cases all = {{"a", letters}};
  EXPECT_EQ(letters.size(), 95U + 121U);
  EXPECT_EQ(task->write_input(all), decoded_output(letters) + "\na\n");
  EXPECT_EQ(cases_in(*task, task->write_input(all)), all);
  EXPECT_THAT(refusal_by([&] { cases_in(*task, "éж\na\n"); }),
              ::testing::ContainsRegex("in:1: .*\"ж\" in column 2 .*Windows-1252"));

  const judge::Test test = task->with_answers(cases_in(*task, "é€é\né\n"));
  for (int byte = -1; byte < 10; ++byte) {
    EXPECT_EQ(task->check(test, "S " + std::to_string(byte)).mismatches.empty(),
              byte == 1 || byte == 6);
  }
  EXPECT_THAT(refusal_by([] { laid_out("", "positions: bytes"); }),
              HasSubstr("a.yaml:3: positions: \"positions: bytes\" needs"));
}

TEST(Sample, IsTheFirstTestOrNamesTheKeyThatWouldMakeItAgree) {
  const pedra::testing::TemporaryFolder folder;
  folder.write("in", "2\r\nb ab\r\nc a\r\n");
  const auto exam_with = [&](const char* output) {
    folder.write("out", output);
    return make_exam(
        load_assignment(folder.write("a.yaml",
                                     "extends: find\nmatching: {max_text: 9, max_pattern: "
                                     "3}\nsample: {input: in, output: out}")));
  };
  const Exam exam = exam_with("S 2\r\nN");
  EXPECT_EQ(exam.task().write_input(exam.groups[0].tests[0].cases), "2\nb ab\nc a\n");
  EXPECT_EQ(exam.sample.cases, exam.groups[0].tests[0].cases);
  EXPECT_THAT(refusal_by([&] { exam_with("S 1\nN\n"); }),
              ::testing::ContainsRegex("a.yaml:3: .*\"S 1 / N\".*\"S 2 / N\".*layout.base: 0"));
  EXPECT_THAT(refusal_by([&] { exam_with("S 2\n-1\n"); }), HasSubstr("layout.missing: \"-1\""));
  EXPECT_THAT(refusal_by([&] { exam_with("at 1\n-1\n"); }),
              ::testing::EndsWith(
                  R"(layout.base: 0, layout.found: "at {position}", layout.missing: "-1")"));
}

TEST(SearchTests, StayWithinTheirLimitsAndTheirSkills) {
  for (const Example& one : examples) {
    const Exam exam = make_exam(parse_assignment(
        std::string(
            "extends: find\nlimits: {output: 8KiB}\nmatching: {max_text: 1500, max_pattern: 40, ") +
            one.matching + "}\nlayout: {" + one.layout + "}",
        "a.yaml"));
    std::size_t tests = 0;
    for (const Group& group : exam.groups) {
      tests += group.tests.size();
      EXPECT_EQ(group.weight, std::round(group.weight));
      for (const judge::Test& test : group.tests) {
        ASSERT_LE(exam.task().write_output(test).size(), 2048U);
        ASSERT_EQ(cases_in(exam.task(), exam.task().write_input(test.cases)), test.cases);
      }
    }
    if (!exam.task().takes_many_cases()) EXPECT_LE(tests, 350U) << one.layout;
  }
}

TEST(SearchTests, AskForSpeedOnlyOfASingleStrategy) {
  const auto has_speed = [](const std::string& more) {
    const Exam exam = make_exam(parse_assignment("extends: melodies\n" + more, "a.yaml"));
    return std::ranges::count(exam.groups, "speed", &Group::name) == 1;
  };
  EXPECT_FALSE(has_speed(""));
  EXPECT_TRUE(has_speed("groups: {speed: 10}"));
  EXPECT_TRUE(has_speed("program: {args: []}"));
}

}  // namespace
}  // namespace pedra::judge::layout_tests
