#include "judge/task/inference/inference.h"

#include <gmock/gmock.h>

#include <filesystem>

#include "judge/task/assignment/assignment.h"
#include "judge/task/assignment/starter.h"
#include "testsets/generator/random.h"

namespace pedra::judge::inference_tests {
namespace {

using inference::Sample;
using ::testing::HasSubstr;

// As `pedra init` would write it, and `pedra verify` would read it.
void expect_to_load(const Sample& sample, const testsets::Setup& setup) {
  const auto files = sample_files("a", sample, setup, Language::portuguese);
  const SharedTask task = parse_assignment(files.at("assignment.yaml").content, "a.yaml").task;
  Cases cases;
  task->read_input(sample.input, "in", [&](TestCase item) { cases.push_back(std::move(item)); });
  EXPECT_TRUE(task->check(task->with_answers(cases), sample.output).mismatches.empty())
      << files.at("assignment.yaml").content;
}

struct Explained {
  const char* input;
  const char* output;
  std::vector<std::string> lines;  // of the assignment
};

const std::vector<Explained> explained = {
    {"3\nababab ab\naaaaa bbb\nabaa aa\n",
     "3\n1 3 5\n\nNot Found\n\n1\n3\n",
     {R"(case: "{text} {pattern}")", R"(found: "{count}\n{positions}\n")",
      R"(missing: "Not Found\n")"}},
    {"3\nxyz\nab\nababab\nab\naaaa\naa\n",
     "Case 1: 0\nCase 2: 3\nCase 3: 3\n",
     {R"(found: "Case {case}: {count}")", R"(missing: "Case {case}: {count}")"}},
    {"3\nston onest\nrock stone\nhaskell lleksah\n", "S 4\nN\nS 7\n", {"cyclic", "reversible"}},
    {"2\na?c abcaxc\n?? a\n", "1, 4\n-1\n", {R"(wildcard: "?")", R"(separator: ", ")"}},
    {"Text: the cat sat\nPattern: at\n",
     "\"at\" at 5\n\"at\" at 9\n",
     {R"(case: "Text: {text}\nPattern: {pattern}")", "base: 0"}},
    {"ção\na ação e a reação\n", "4 15\n", {"unicode", "positions: letters", "base: 1"}},
    {"ção\na ação e a reação\n", "3 16\n", {"unicode", "positions: bytes", "base: 0"}},
    {"a\naba\nb\nbb\nb\na\na\na\n", "1\n3\n\n\n1\n2\n1\n", {"compare: words"}}};

TEST(Inference, ExplainsTheFormsThatStatementsUse) {
  for (const auto& [input, output, lines] : explained) {
    const Sample sample{{}, input, output};
    const auto fitting = guess_from(sample).fitting;
    ASSERT_FALSE(fitting.empty()) << input;
    for (const std::string& line : lines)
      EXPECT_THAT(inference::sections_of(fitting[0].setup, Language::english), HasSubstr(line));
    expect_to_load(sample, fitting[0].setup);
  }
}

TEST(Inference, FindsTheSearchAndTheCaseOfEachShippedProblem) {
  namespace fs = std::filesystem;
  for (const auto& folder : fs::directory_iterator(PEDRA_SOURCE_DIR "/testsets/problems")) {
    const Assignment shipped = load_assignment(folder.path() / "assignment.yaml");
    if (!shipped.sample || !shipped.task->matching()) continue;
    SCOPED_TRACE(shipped.name);
    const Sample sample = read_sample_files(shipped.sample->input, shipped.sample->output);
    const auto fitting = guess_from(sample).fitting;
    ASSERT_FALSE(fitting.empty());
    const testsets::Setup& found = fitting[0].setup;
    const testsets::Setup& meant = shipped.task->matching()->setup;
    EXPECT_EQ(std::tie(found.rules.answer, found.rules.transposed, found.layout.one_case,
                       found.layout.cases, found.layout.merge),
              std::tie(meant.rules.answer, meant.rules.transposed, meant.layout.one_case,
                       meant.layout.cases, meant.layout.merge));
    expect_to_load(sample, found);
  }
}

TEST(Inference, ShowsTheSmallestInputThatTellsTwoReadingsApart) {
  const auto doubts = doubts_about(guess_from(Sample{{}, "2\nb abc\nca ccca\n", "2\n3\n"}).fitting);
  const auto ties = std::ranges::find(doubts, "matching.ties: any",
                                      [](const auto& doubt) { return doubt.keys.english; });
  ASSERT_NE(ties, doubts.end());
  EXPECT_EQ(std::tie(ties->input, ties->taken, ties->other), std::tuple("1\na aa\n", "1\n", "2\n"));
}

TEST(Inference, SaysWhereTheNearestReadingDiffers) {
  const auto guesses = guess_from(Sample{{}, "4\nab abab\nb abb\nc a\naa aaaa\n", "2\n2\n0\n2\n"});
  EXPECT_TRUE(guesses.fitting.empty());
  ASSERT_TRUE(guesses.nearest);
  EXPECT_EQ(guesses.nearest->setup.rules.answer, AnswerKind::count);
  const auto& [right, wrong, line, theirs, ours] = guesses.agreement;
  EXPECT_EQ(std::tie(right, wrong, line, theirs, ours), std::tuple(3U, 1U, 4U, "2", "3"));
}

TEST(Inference, TakesNoOtherTaskForASearch) {
  for (const auto& [input, output] : {std::pair("abcbcba\n", "7 0 0 0 0 0 1\n"),
                                      {"abcde\nbcd\n", "edcba\n"},
                                      {"3\n1 2\n3 4\n10 20\n", "3\n7\n30\n"}}) {
    EXPECT_TRUE(guess_from(Sample{{}, input, output}).fitting.empty()) << input;
  }
}

TEST(Inference, WhateverItTakesFromASpoiltSampleLoadsAndAgrees) {
  testsets::Random random(1, "samples");
  int taken = 0;
  for (std::size_t turn = 0; turn < 100; ++turn) {
    const Explained& one = explained[turn % explained.size()];
    Sample sample{{}, one.input, one.output};
    std::string& text = random.one_in(3) ? sample.input : sample.output;
    const std::size_t at = random.below(text.size());
    if ((text[at] & 0x80) == 0) text.insert(at, random.word("{}\"\\#:,\t \n-01a", 1));
    const auto fitting = guess_from(sample).fitting;
    if (fitting.empty()) continue;
    ++taken;
    expect_to_load(sample, fitting[0].setup);
  }
  EXPECT_GT(taken, 10);
}

}  // namespace
}  // namespace pedra::judge::inference_tests
