#include <gmock/gmock.h>

#include <random>

#include "fake_sandbox.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/task/assignment/exam.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using namespace std::chrono_literals;
using sandbox::mebibytes;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

Assignment parsed(std::string_view yaml) { return parse_assignment(yaml, "a.yaml"); }

std::string complaint_about(std::string_view yaml, const std::string& path = "a.yaml") {
  try {
    make_exam(parse_assignment(yaml, path));
  } catch (const BadInput& error) {
    return error.what();
  }
  return "(accepted)";
}

TEST(Assignment, DefaultsToStones) {
  for (const char* yaml : {"", "# nothing\n", "---\nlimits:\n", "format: 1\n---\n"}) {
    const Assignment assignment = parsed(yaml);
    EXPECT_TRUE(matching_in(assignment).rules.cyclic && matching_in(assignment).rules.reversible);
    EXPECT_EQ(matching_in(assignment).bounds.alphabet, "abcdefghijklmnopqrstuvwxyz");
    EXPECT_THAT(assignment.program.strategies, ElementsAre("1", "2", "3"));
    EXPECT_EQ(assignment.program.expand(*assignment.program.output, "1"), "entrada.out");
    EXPECT_EQ(assignment.run_limits.cpu, 2s);
    EXPECT_EQ(assignment.run_limits.memory, mebibytes(256));
  }
}

TEST(Assignment, HasItsBuiltIns) {
  EXPECT_THAT(builtin_assignments(),
              ElementsAre("count", "edits", "find-all", "find", "many-patterns", "melodies",
                          "mismatches", "stones", "wildcards"));
  EXPECT_EQ(matching_in(load_assignment("find")).rules.ties, Ties::first);
  EXPECT_FALSE(matching_in(load_assignment("find")).rules.cyclic);
  EXPECT_EQ(matching_in(load_assignment("count")).rules.answer, AnswerKind::count);
  EXPECT_THROW(load_assignment("stone"), BadInput);
}

TEST(Assignment, ReadsTheSameHoweverItWasSaved) {
  const std::string clean =
      "name: ação\nmatching:\n  cyclic: false\n  max_text: 5000\nlimits:\n  time: 1.5s\n"
      "  memory: 128MiB\n";
  const std::string legacy = replaced(clean, "çã", "\xe7\xe3");
  std::string little = "\xff\xfe";
  std::string big = "\xfe\xff";
  for (const char byte : legacy) {
    little += {byte, '\0'};
    big += {'\0', byte};
  }
  for (const std::string& saved :
       {"\xef\xbb\xbf" + clean, legacy, little, big, replaced(clean, "\n", "\r\n"),
        replaced(clean, "\n", "\r"), replaced(clean, "  ", "\t"), replaced(clean, ": ", ":\t"),
        replaced(clean, "  max", "\tmax"), replaced(clean, " ", "\u00a0"),
        replaced(clean, "\n", "  \n\t\n"), clean.substr(0, clean.size() - 1),
        replaced(clean, "1.5s", "1,5 s"), replaced(clean, "1.5s", "1500ms"),
        replaced(clean, "128MiB", "128MB"), replaced(clean, "128MiB", "0.125 gb"),
        replaced(clean, "5000", "5.000"), replaced(clean, "false", "Não")}) {
    const Assignment read = parsed(saved);
    EXPECT_EQ(std::tie(read.name, matching_in(read).rules.cyclic, matching_in(read).bounds.max_text,
                       read.run_limits.cpu, read.run_limits.memory),
              std::tuple("ação", false, 5000U, 1500ms, mebibytes(128)))
        << saved;
  }
}

TEST(Assignment, NamesTheFileTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"limits:\n\n  memroy: 1GiB", "a.yaml:3: memroy: unknown key; did you mean \"memory\"?"},
      {"time: 2s", "a.yaml:1: time: unknown key here; it belongs under \"limits\""},
      {"name: a\nname: b", "a.yaml:2: name: this key appears twice"},
      {"format: 2\nfuture: 1", "a.yaml:1: format: this file is in format 2"},
      {"name: a\n---\nname: b", "a second YAML document"},
      {"name: [a", "not valid YAML"},
      {"program:\n  output: {stem}.out", "put quotes"},
      {"- a", "key: value"},
      {"limits:\n  time:", "a.yaml:2: time: the value is missing"},
      {"limits:\n  time: 2", "a.yaml:2: time: \"2\" needs a unit"},
      {"limits:\n  time: 1,500s", "can be read in two ways"},
      {"limits:\n  time: -1s", "not a number"},
      {"limits:\n  time: 0s", "out of range"},
      {"limits:\n  memory: 256", "needs a unit"},
      {"matching:\n  max_text: 99999999999999999999999", "out of range"},
      {"matching:\n  max_text: 10.5", "not a whole number"},
      {"matching:\n  ties: last", "not one of: any, first, forward-first"},
      {"matching:\n  cyclic: maybe", "neither true nor false"},
      {"matching:\n  alphabet: z-a", "runs backwards"},
      {"matching:\n  alphabet: a-zç", "ASCII"},
      {"matching:\n  alphabet: A,C,G", "without commas"},
      {"program:\n  input: ../x", "not a plain file name"},
      {"program:\n  args: ['{entrada}']", "\"{entrada}\" is not one of"},
      {"program:\n  input: stdin\n  args: ['{input}']", "\"{input}\" is not one of"},
      {"program:\n  args: ['{input}']\n  strategies: [1, 2]", "no argument says which"},
      {"program:\n  strategies: [1, 1]", "different names"},
      {"program:\n  output: entrada.txt", "same name"},
      {"program:\n  run: java Main < x", "not given to a shell"},
      {"program:\n  deviations: 10", "per cent"},
      {"program:\n  tools: /no/such/folder", "not a folder"},
      {"groups:\n  lap: 5", "a.yaml:2: lap: unknown group; did you mean \"laps\"?"},
      {"groups:\n  ../x: {weight: 1, files: a}", "no slash"},
      {"matching: {cyclic: no, max_text: 9}\ngroups:\n  laps: 5", "a.yaml:3: these rules"},
      {"name: " + std::string(100'000, '['), "nested more than"},
      {std::string("PK\3\4\0\1", 6), "not a text file"}};
  for (const auto& [yaml, expected] : cases) {
    EXPECT_THAT(complaint_about(yaml), HasSubstr(expected)) << yaml.substr(0, 80);
  }
}

TEST(Assignment, IsReadOrRefusedWhateverItsBytes) {
  constexpr std::array pieces = {"limits", "time", "groups", "program", "args", ":", ": ", " ",
                                 "\n",     "\n  ", "[",      "]",       "{",    "}", ",",  "- ",
                                 "&a ",    "*a",   "? ",     "\"",      "2s",   "|", "#",  "---"};
  std::mt19937 dice(1);
  int refused = 0;
  for (int turn = 0; turn < 1500; ++turn) {
    std::string yaml;
    for (auto count = dice() % 12; count > 0; --count) yaml += pieces[dice() % pieces.size()];
    try {
      parsed(yaml);
    } catch (const BadInput& error) {
      EXPECT_THAT(error.what(), ::testing::StartsWith("a.yaml:")) << yaml;
      ++refused;
    }
  }
  EXPECT_GT(refused, 500);
}

TEST(Assignment, TakesCommandsAsLinesOrLists) {
  const Conventions line =
      parsed("program:\n  run: java -cp 'my dir' Main {strategy} {input}").program;
  EXPECT_THAT(line.run, ElementsAre("java", "-cp", "my dir", "Main"));
  EXPECT_THAT(line.args, ElementsAre("{strategy}", "{input}"));
  const Conventions list =
      parsed("program:\n  build: [javac, '*.java']\n  args: [{input}]").program;
  EXPECT_EQ(list.build, "javac *.java");
  EXPECT_THAT(list.args, ElementsAre("{input}"));
  EXPECT_THAT(list.strategies, ElementsAre("1"));
  EXPECT_THAT(parsed("program:\n  input: stdin").program.args, ElementsAre("{strategy}"));
}

TEST(Alphabet, TakesRangesAndLetters) {
  EXPECT_EQ(parse_alphabet("TGCA A"), "ACGT");
  EXPECT_EQ(parse_alphabet("a-c0-2_-"), "-012_abc");
  EXPECT_EQ(parse_alphabet("!-~").size(), 94U);
}

TEST(Exam, IsTheSameWithADefaultSpeltOut) {
  const auto digest = [](const std::string& yaml) { return make_exam(parsed(yaml)).digest; };
  const std::string stones = digest("name: a");
  for (const char* same :
       {R"(layout: {cases: counted, case: "{pattern} {text}", base: 1})",
        R"(layout: {found: "S {position}", missing: "N"})",
        "matching: {max_patterns: 1, mismatches: 0, alphabet: a-z}", "program: {strategies: [1]}"})
    EXPECT_EQ(digest(same), stones) << same;
  EXPECT_EQ(digest("extends: count\nlayout: {found: \"{count}\", missing: \"{count}\"}"),
            digest("extends: count"));
}

TEST(Exam, HasTheSameCasesUnderAnotherWording) {
  EXPECT_EQ(make_exam(parsed(R"(layout: {found: "at {position}", missing: "no"})")).group_digests,
            make_exam(parsed("name: a")).group_digests);
}

TEST(Exam, ReweightsDropsAndAddsGroups) {
  const testing::TemporaryFolder folder;
  folder.write("own/a.txt",
               "\xef\xbb\xbf"
               "2\r\nab\tacb\r\n\r\nc ab");
  const std::string yaml =
      "matching: {max_text: 40}\ngroups:\n  sample: 0\n  near-misses: drop\n  laps: 30\n"
      "  exam: {weight: 15, files: [own/a.txt]}\n";
  const Exam exam = make_exam(parse_assignment(yaml, folder / "a.yaml"));
  std::map<std::string, double> weights;
  double total = 0;
  for (const auto& group : exam.groups) total += weights[group.name] = group.weight;
  EXPECT_NEAR(total, 100, 1e-9);
  EXPECT_FALSE(weights.contains("sample") || weights.contains("near-misses"));
  EXPECT_NEAR(weights["laps"], 2 * weights["exam"], 1e-9);
  EXPECT_THAT(exam.groups.back().tests.at(0).answers, ElementsAre("S 1", "N"));
  EXPECT_THAT(exam.sample.cases.at(0), ElementsAre("ava", "av"));

  const auto digest_of_tests = [&](const std::string& text) {
    return make_exam(parse_assignment(text, folder / "a.yaml")).digest;
  };
  EXPECT_EQ(digest_of_tests(replaced(yaml, "30", "5")), exam.digest);
  EXPECT_NE(digest_of_tests(yaml + "seed: 2"), exam.digest);
  folder.write("own/a.txt", "2\nab acb\nc aB\n");
  EXPECT_THAT(complaint_about(yaml, folder / "a.yaml"), HasSubstr("own/a.txt:3: the letter \"B\""));
}

}  // namespace
}  // namespace pedra::judge
