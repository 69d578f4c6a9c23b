// The inputs that Pedra makes for a solution, and how outputs are compared as text.
#include <gmock/gmock.h>

#include <random>

#include "judge/basics/files/record.h"
#include "judge/task/assignment/exam.h"
#include "temporary_folder.h"
#include "testsets/generator/inputs.h"

namespace pedra::judge::own_inputs_tests {
namespace {

using ::testing::HasSubstr;

class OwnInputs : public ::testing::Test {
 protected:
  OwnInputs() { folder.write("s.py", ""); }

  SharedTask task_of(const std::string& rest, const std::string& task = "solution: s.py") const {
    return parse_assignment("task: {" + task + "}\n" + rest, folder.path() + "/a.yaml").task;
  }

  static std::string refusal_by(const std::function<void()>& work) {
    try {
      work();
    } catch (const BadInput& error) {
      return error.message.english;
    }
    return "not refused";
  }

  // What is said of the output; "right" if it passes.
  std::string judged(const std::string& keys, const std::string& answer,
                     const std::string& output) const {
    const auto found = task_of("layout: {" + keys + "}", "solution: s.py, generator: s.py")
                           ->check({{{"1\n"}}, {answer}}, output)
                           .mismatches;
    return found.empty() ? "right" : found.front().remark.english;
  }

  pedra::testing::TemporaryFolder folder;
};

std::string random_keys(std::mt19937& random) {
  const auto any = [&](const std::vector<std::string>& all) { return all[random() % all.size()]; };
  const std::string shape =
      any({"{text}", "{pattern}", "{n} {k}\\n{text}", "{text}\\n{pattern}",
           "{pattern_count}\\n{patterns}", "{text}\\n{pattern_count}\\n{patterns}",
           "{text}\\n{pattern}\\n{interval_count}\\n{intervals}"});
  const bool lists = contains(shape, "{patterns}");
  const bool has_both = contains(shape, "{text}") && contains(shape, "{pattern");
  std::string keys = "matching: {alphabet: " + any({"a", "ab", "ACGT", "a-z", "text", "notes"});
  keys += ", max_text: " + any({"1", "2", "9", "400"});
  keys += ", max_pattern: " + any({"1", "3", "500"});
  keys += ", max_intervals: " + any({"1", "30"});
  keys += lists ? any({", max_patterns: 2", ", max_patterns: 50, max_total: 20"}) : "";
  keys += "}\nlayout: {case: \"" + shape + "\", cases: " + any({"single", "counted", "until a"});
  keys += ", base: " + any({"0", "1"}) + "}\npromises: {" +
          any({"", "text_total: 50, ", "case_total: 7, "});
  keys += has_both ? any({"", "pattern_fits: true, "}) : "";
  return keys + (lists ? any({"}", "prefix_free: true}"}) : "}");
}

TEST_F(OwnInputs, KeepTheirLayoutSizesAndPromisesInTestsAndInShrinking) {
  std::mt19937 random(5);
  std::size_t offers = 0;
  for (std::uint64_t round = 0; round < 40; ++round) {
    const std::string keys = random_keys(random);
    SCOPED_TRACE(keys);
    const SharedTask task = task_of(keys);
    const own::Inputs& inputs = *task->inputs();
    for (const std::string& group : task->group_names()) {
      const auto tests = testsets::generate_inputs(inputs.setup, group, round).tests;
      for (const testsets::Test& test : tests) {
        const std::string input = inputs.write(test.cases);
        ASSERT_EQ(inputs.read(inputs.cleaned(input, group)), test.cases) << input;
      }
      if (tests.empty() || group != "periodic") continue;
      task->simplify({inputs.write({tests.back().cases.front()})}, [&](const Cases& offered) {
        for (const TestCase& input : offered)
          EXPECT_EQ(inputs.cleaned(input[0], "offer"), input[0]);
        offers += offered.size();
        return false;
      });
    }
  }
  EXPECT_GT(offers, 500U);
}

TEST_F(OwnInputs, HoldEverySmallWordAndReachTheLimits) {
  const SharedTask task =
      task_of("matching: {max_text: 5000}\nlayout: {cases: counted, case: '{text}'}");
  const auto words_of = [&](const std::string& group, std::uint64_t seed) {
    std::set<std::string> words;
    for (const auto& test : testsets::generate_inputs(task->inputs()->setup, group, seed).tests) {
      for (const Case& item : test.cases) words.insert(item.text);
    }
    return words;
  };
  const auto of_nine = [](const std::string& word) { return word.size() == 9; };
  EXPECT_EQ(std::ranges::count_if(words_of("small-words", 1), of_nine), 512);
  for (const char* word : {"zbazab", "acbd"})
    EXPECT_TRUE(words_of("small-words", 1).contains(word));
  EXPECT_THAT(words_of("limits", 1),
              ::testing::AllOf(::testing::Each(::testing::SizeIs(5000)),
                               ::testing::Contains(std::string(5000, 'a')),
                               ::testing::Contains(::testing::StartsWith("abaababaabaab"))));
  EXPECT_NE(words_of("periodic", 1), words_of("periodic", 2));
}

TEST_F(OwnInputs, OfTheInstructorAreCleanedOrRefusedWithTheirLine) {
  const SharedTask task = task_of(
      R"(layout: {cases: single, case: "{text} {k}\n{interval_count}\n{intervals}", base: 0})");
  const auto read = [&](const std::string& bytes) { return task->inputs()->cleaned(bytes, "gen"); };
  EXPECT_EQ(read("\xEF\xBB\xBF"
                 "abc  2\r\n\r\n2\r\n 0\t2 \r\n1 1"),
            "abc 2\n2\n0 2\n1 1\n");
  for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
           {"abc 1\n1\n0 3\n", ":3: 0 to 3 is not inside the text, whose positions are 0 to 2"},
           {"abc 1\n1\n2 1\n", ":3: 2 to 1 is not inside"},
           {"abc 1\n2\n0 1\n", ":2: {interval_count} is 2 here, but the case has 1"},
           {"abc 1\n1\n0\n", ":3: {intervals} must be a number"},
           {"abc 4\n1\n0 0\n", "{k} is 4, and not from 1 to 3"}})
    EXPECT_THAT(refusal_by([&, input = bytes] { read(input); }), HasSubstr(cause));
}

TEST_F(OwnInputs, ThatCannotWorkAreRefusedAtTheirKey) {
  for (const auto& [keys, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", ":1: task: it needs a \"generator\", or a layout"},
           {"layout: {case: '{text}'}", ":2: layout: say in \"layout.cases\""},
           {"layout: {case: '{k}'}", "needs {text}"},
           {"layout: {case: '{text} {m}'}", "needs {pattern}"},
           {R"(layout: {case: "{text}\n{intervals}"})", "nothing says where {intervals} ends"},
           {R"(layout: {case: "{interval_count}\n{intervals}\n{text}"})", "must come after {text}"},
           {"layout: {cases: counted, case: '{text}',\n found: x}",
            ":3: found: your solution decides"},
           {"layout: {cases: counted, case: '{text}'}\nmatching: {cyclic: true}",
            ":3: cyclic: your solution decides"},
           {"layout: {cases: counted, case: '{text}'}\npromises: {pattern_fits: true}",
            "needs a pattern and a text"},
           {"layout: {cases: counted, case: '{text}', answer: last-line}", "set \"cases: single\""},
           {"layout: {cases: counted, case: '{text}', tolerance: nan}", "between 0 and 1"},
           {"layout: {cases: counted, case: '{text}', tolerance: 0.1, compare: unordered}",
            "does not go with"},
           {"layout: {cases: counted, case: '{text}'}\ngroups: {random: {tests: 3}}",
            "only a group from a generator"}})
    EXPECT_THAT(refusal_by([&, rest = keys] { task_of(rest); }), HasSubstr(cause)) << keys;
}

TEST_F(OwnInputs, AreStoredWithTheirComparison) {
  const TaskSettings settings =
      task_of(
          R"(layout: {cases: single, case: "{text}\n{intervals}", tolerance: 1e-3, answer: last-line})"
          "\nmatching: {max_intervals: 7}")
          ->settings;
  EXPECT_EQ(read_record<TaskSettings>(write_record(settings)), settings);
}

TEST_F(OwnInputs, MayHaveTheirLinesAnsweredInAnyOrder) {
  EXPECT_EQ(judged("compare: unordered", "a 1\nb 2\nb 2", "b  2\r\n\nb 2\na 1 \n"), "right");
  EXPECT_EQ(judged("compare: unordered", "a 1\nb 2\nb 2", "b 2\na 1\n"),
            "the line \"b 2\" is missing");
  EXPECT_EQ(judged("compare: unordered", "a 1\nb 2", "b 2\na 1\na 1\n"),
            "the line \"a 1\" is extra");
  EXPECT_NE(judged("compare: unordered", "a 1\nb 2", "a 2\nb 1\n"), "right");
}

TEST_F(OwnInputs, WithSpacesAreAnsweredWithTheirBlanks) {
  const auto passes = [&](const std::string& keys, const char* output) {
    return task_of("matching: {alphabet: text}\nlayout: {cases: single, case: '{text}'" + keys +
                   "}")
        ->check({{{"b  a\n"}}, {"a  b"}}, output)
        .mismatches.empty();
  };
  EXPECT_TRUE(passes("", "a  b \r\n"));
  EXPECT_FALSE(passes("", "a b\n"));
  EXPECT_FALSE(passes("", " a  b\n"));
  EXPECT_TRUE(passes(", compare: words", "a b\n"));
}

TEST_F(OwnInputs, MayBeAnsweredWithinATolerance) {
  EXPECT_EQ(judged("tolerance: 1e-3", "p=0.000000%", "p=0.0001%"), "right");
  EXPECT_NE(judged("tolerance: 1e-3", "p=0.000000%", "p=0.0001"), "right");
  for (const char* output : {"x 0.501 1001", "x 4.99e-1 +999.0", "x .5\n1000"})
    EXPECT_EQ(judged("tolerance: 1e-3", "x 0.5 1000", output), "right") << output;
  for (const char* output :
       {"x 0.502 1000", "x 0.5 1002", "y 0.5 1000", "x nan 1000", "x 0.5 inf", "x 0.5x 1000"})
    EXPECT_NE(judged("tolerance: 1e-3", "x 0.5 1000", output), "right") << output;
}

TEST_F(OwnInputs, MayBeAnsweredInTheLastLineAfterPromptsAndTraces) {
  for (const char* output : {"i=1\ni=2\nn = 3\n\n", "Text: Pattern? n = 3"})
    EXPECT_EQ(judged("answer: last-line", "n = 3", output), "right") << output;
  for (const char* output : {"n = 3\ndone\n", "n = 13\n", "3\n"})
    EXPECT_NE(judged("answer: last-line", "n = 3", output), "right") << output;
}

TEST(SearchAnswers, MayComeInAnyOrderWithinTheirOwnCase) {
  const SharedTask task =
      parse_assignment("extends: find-all\nlayout: {found: '{position}', compare: unordered}",
                       "a.yaml")
          .task;
  const judge::Test test = task->with_answers({TestCase{"a", "aba"}, TestCase{"b", "ab"}});
  EXPECT_TRUE(task->check(test, "3\n1\n2").mismatches.empty());
  for (const char* output : {"1\n2\n3\n", "3\n3\n2\n", "3\n1\n2\n2\n", "3\n1\n"})
    EXPECT_FALSE(task->check(test, output).mismatches.empty()) << output;
}

TEST(SearchAnswers, MayBeTheLastLineAlone) {
  const SharedTask task =
      parse_assignment(
          "extends: find\nmatching: {ties: any}\nlayout: {cases: single, answer: last-line}",
          "a.yaml")
          .task;
  const judge::Test test = task->with_answers({TestCase{"a", "aba"}});
  EXPECT_TRUE(task->check(test, "S 2\nPattern: S 3\n").mismatches.empty());
  EXPECT_FALSE(task->check(test, "S 3\nS 2\n").mismatches.empty());
}

}  // namespace
}  // namespace pedra::judge::own_inputs_tests
