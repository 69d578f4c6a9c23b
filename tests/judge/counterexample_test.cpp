#include <gmock/gmock.h>

#include <csignal>
#include <random>

#include "fake_sandbox.h"
#include "judge/grading/feedback/lab.h"
#include "judge/program/endings.h"

namespace pedra::judge {
namespace {

using Lines = std::vector<Case>;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

const Exam& stones() {
  static const Exam exam = small_exam();
  return exam;
}

std::vector<Counterexample> found_for(const FakeProgram& program, const Exam& exam = stones()) {
  return grade_fake(program, exam).strategies.at(0).counterexamples;
}

// "diagnosis: input", with slashes for line ends.
std::vector<std::string> lessons(const FakeProgram& program, const Exam& exam = stones()) {
  std::vector<std::string> all;
  for (Counterexample& shown : found_for(program, exam)) {
    std::ranges::replace(shown.input, '\n', '/');
    all.push_back(shown.diagnosis + ": " + shown.input);
  }
  return all;
}

using ring::MatchKind;

bool needs(MatchKind skill, Match match, const Case& item) {
  return (bits_of(skill) & ~bits_of(kind_of(ring::placement_of(match, item)))) == 0;
}

FakeProgram lacking(MatchKind kind) {
  return knowing([=](const Case& item, Match match) { return !needs(kind, match, item); });
}

// Prefers a forward match, and prints a backward one where `place` says.
FakeProgram misplacing(const std::function<long(long at, long m, long n)>& place) {
  const FakeProgram forwards = right_program({.reversible = false});
  return [=](const Lines& cases, std::size_t i) {
    const auto matches = all_matches({}, cases[i].pattern, cases[i].text);
    if (matches.empty() || forwards(cases, i) != "N") return forwards(cases, i);
    return "S " + std::to_string(place(static_cast<long>(matches[0].position),
                                       std::ssize(cases[i].pattern), std::ssize(cases[i].text)));
  };
}

FakeProgram right_unless(const std::function<bool(const Lines&, std::size_t)>& when,
                         const FakeProgram& instead) {
  const FakeProgram right = right_program();
  return [=](const Lines& cases, std::size_t i) {
    return (when(cases, i) ? instead : right)(cases, i);
  };
}

FakeProgram ending(sandbox::Ending how, int code = 0) {
  return [=](const Lines&, std::size_t) -> std::string { throw Ends{how, code}; };
}

FakeProgram printing(const std::string& line) {
  return [=](const Lines&, std::size_t) { return line; };
}

TEST(Counterexample, IsTheSmallestCaseThatNeedsTheMissingSkill) {
  EXPECT_THAT(lessons(lacking(MatchKind::backward)), ElementsAre("backward: 1/ab bac/"));
  EXPECT_THAT(lessons(lacking(MatchKind::seam)), ElementsAre("seam: 1/aa aba/"));
  EXPECT_THAT(lessons(lacking(MatchKind::laps)), ElementsAre("laps: 1/aa a/"));
  EXPECT_THAT(lessons(lacking(MatchKind::backward_laps)),
              ElementsAre("backward_laps: 1/abca acb/"));
}

TEST(Counterexample, SaysWhatWasExpectedWhyAndHowToRepeatIt) {
  const auto found = found_for(lacking(MatchKind::backward_seam));
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].observation.english, "pattern ab, text acb: expected S 1, printed N");
  EXPECT_EQ(found[0].illustration.caption.english,
            "The match starts at 1 and reads backwards, over the end (1, then 3).");
  EXPECT_EQ(found[0].explanation.english,
            "Your program misses matches that go backwards over the end of the text.");
  EXPECT_EQ(found[0].command,
            "printf '1\\nab acb\\n' > entrada.txt; ./tp3 entrada.txt 1; cat entrada.out");
}

TEST(Counterexample, ComesOncePerFaultUpToThree) {
  const auto faulty = knowing([](const Case& item, Match match) {
    return !needs(MatchKind::laps, match, item) && !needs(MatchKind::backward, match, item) &&
           item.pattern.size() <= 40;
  });
  std::vector<std::string> kinds;
  for (const Counterexample& shown : found_for(faulty)) kinds.push_back(shown.diagnosis);
  EXPECT_THAT(kinds, ::testing::UnorderedElementsAre("pattern_length", "backward", "laps"));
}

TEST(Diagnosis, NamesARuleForPositionsOnlyIfItExplainsThemAll) {
  const auto kind = [](const FakeProgram& program) { return found_for(program).at(0).diagnosis; };
  EXPECT_EQ(kind(misplacing([](long at, long, long) { return at - 1; })), "off_by_one");
  EXPECT_EQ(kind(misplacing([](long at, long, long n) { return n + 1 - at; })), "wrong_end");
  EXPECT_EQ(kind(misplacing([](long at, long m, long) { return at - m + 1; })), "wrong_end");
  EXPECT_EQ(kind(misplacing([](long at, long, long n) { return at + n; })), "position_range");
  // On the smallest case this one looks like an off-by-one.
  EXPECT_EQ(kind(misplacing([](long at, long m, long) { return at + m - 1; })), "wrong_position");
}

TEST(Diagnosis, GivesTheExactThreshold) {
  const auto threshold = [](const FakeProgram& program) {
    const auto found = found_for(program);
    EXPECT_EQ(found.size(), 1U);
    return std::pair(found.at(0).diagnosis, found.at(0).threshold.value_or(0));
  };
  using Found = std::pair<std::string, std::size_t>;
  EXPECT_EQ(threshold(knowing([](const Case& item, Match) { return item.pattern.size() <= 32; })),
            Found("pattern_length", 32));
  EXPECT_EQ(
      threshold(right_unless([](const Lines& all, auto i) { return all[i].text.size() > 217; },
                             ending(sandbox::Ending::signalled, SIGABRT))),
      Found("text_length", 217));
  EXPECT_EQ(threshold(right_unless([](const Lines&, auto i) { return i >= 500; },
                                   ending(sandbox::Ending::signalled, SIGSEGV))),
            Found("case_count", 500));
}

TEST(Diagnosis, ClaimsNoThresholdForAFaultOnOneRarePattern) {
  const auto rare = knowing([](const Case& item, Match) {
    const std::string& p = item.pattern;
    return p.size() < 12 || p.substr(0, 5) != p.substr(p.size() - 5) || p[0] == p[1];
  });
  EXPECT_EQ(found_for(rare).at(0).diagnosis, "missed_match");
}

TEST(Diagnosis, TellsFalseMatchesTiesAndBadFormats) {
  const auto longer = [](const Lines& all, auto i) {
    return all[i].pattern.size() > all[i].text.size();
  };
  EXPECT_EQ(lessons(right_unless(longer, printing("S 1"))).at(0), "false_match: 1/aa b/");
  EXPECT_THAT(lessons(printing("Sim")), ElementsAre("format: 1/a a/"));
  EXPECT_THAT(lessons(printing("N\nN")), ElementsAre("extra_answers: 1/a a/"));
  EXPECT_THAT(lessons(right_program(), small_exam("matching: {ties: forward-first, max_text: 50}")),
              ElementsAre("ties: 1/aa aba/"));
}

TEST(Counterexample, ShrinksCrashesAndHangs) {
  const auto has_bb = [](const Lines& all, auto i) {
    return all[i].text.find("bb") != std::string::npos && all[i].pattern.size() > 2;
  };
  const auto crash = found_for(right_unless(has_bb, ending(sandbox::Ending::signalled, SIGFPE)));
  EXPECT_EQ(crash.at(0).input, "1\naaa bb\n");
  EXPECT_THAT(crash.at(0).observation.english, HasSubstr("divided by zero"));
  EXPECT_THAT(lessons(right_unless(has_bb, ending(sandbox::Ending::cpu_limit))),
              ElementsAre("hang: 1/aaa bb/"));
}

TEST(Counterexample, ShowsAHangBesideWrongAnswersOfEveryKind) {
  const FakeProgram wrong = knowing([](const Case& item, Match match) {
    return !needs(MatchKind::seam, match, item) && !needs(MatchKind::backward, match, item) &&
           item.pattern.size() <= 40;
  });
  // Each hang uses all the time that it is given.
  FakeSandbox sandbox(wrong);
  sandbox.time_for = [](const Lines& all) {
    const auto is_longer = [](const Case& one) { return one.pattern.size() > one.text.size(); };
    return std::ranges::any_of(all, is_longer) ? std::chrono::hours(1) : Duration();
  };
  const auto found = grade(fake_submission(), stones(), sandbox, {}).strategies[0].counterexamples;
  ASSERT_EQ(found.size(), 3U);
  for (const Counterexample& wrong_answer : {found[0], found[1]})
    EXPECT_THAT(wrong_answer.diagnosis, ::testing::AnyOf("pattern_length", "backward", "seam"));
  EXPECT_EQ(found[2].diagnosis, "hang");
  EXPECT_EQ(found[2].input, "1\naa a\n");
}

TEST(Diagnosis, ClaimsNothingAboutTheSearchOfAProgramThatNeverFindsAMatch) {
  const Exam presence = small_exam("extends: find\nmatching: {answer: presence, max_text: 50}\n");
  EXPECT_THAT(lessons(printing("N"), presence), ElementsAre("sample: 1/a a/"));
  EXPECT_THAT(lessons(printing("N")), ElementsAre("sample: 1/a a/"));
}

TEST(Diagnosis, FindsNoMistakeInPositionsThatAreReallyCounts) {
  const FakeProgram counting = [](const Lines& cases, std::size_t i) {
    const auto count = all_matches({false, false}, cases[i].pattern, cases[i].text).size();
    return count == 0 ? "N" : "S " + std::to_string(count);
  };
  EXPECT_THAT(lessons(counting, small_exam("extends: find\nmatching: {max_text: 50}\n")),
              ElementsAre(::testing::StartsWith("sample: ")));
}

TEST(Diagnosis, TellsTheEndOfAMatchFromAWrongBase) {
  const FakeProgram by_ends = [](const Lines& cases, std::size_t i) {
    const std::size_t at = cases[i].text.find(cases[i].pattern);
    return at == std::string::npos ? "N" : "S " + std::to_string(at + cases[i].pattern.size());
  };
  const Exam find = small_exam("extends: find\nmatching: {max_text: 50}\n");
  EXPECT_THAT(lessons(by_ends, find), ElementsAre("wrong_end: 1/aa aa/"));
}

TEST(Diagnosis, TellsARingFromReadingBackwards) {
  const Exam find = small_exam("extends: find\nmatching: {answer: presence, max_text: 50}\n");
  const auto advice = [&](bool cyclic, bool reversible) {
    const FakeProgram lax = [=](const Lines& cases, std::size_t i) {
      return all_matches({cyclic, reversible}, cases[i].pattern, cases[i].text).empty() ? "N" : "S";
    };
    return found_for(lax, find).at(0).explanation.english;
  };
  EXPECT_THAT(advice(true, false), HasSubstr("past the end of the text"));
  EXPECT_THAT(advice(false, true), HasSubstr("backwards"));
  const FakeProgram by_letters = [](const Lines& cases, std::size_t i) {
    return cases[i].pattern.find_first_not_of(cases[i].text) == std::string::npos ? "S" : "N";
  };
  EXPECT_EQ(found_for(by_letters, find).at(0).explanation.english,
            "Your program reports a match where there is none.");
}

TEST(Diagnosis, GivesTheCountAtWhichACounterOverflows) {
  const FakeProgram in_a_byte = [](const Lines& cases, std::size_t i) {
    return std::to_string(all_matches({false, false}, cases[i].pattern, cases[i].text).size() %
                          256);
  };
  const auto found =
      found_for(in_a_byte, small_exam("extends: count\nmatching: {max_text: 1000}\n"));
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].diagnosis, "match_count");
  EXPECT_EQ(found[0].threshold, 255U);
}

TEST(Diagnosis, NamesTheSymptomWhereOneWrongAnswerShiftsTheRest) {
  const FakeProgram never_first = [](const Lines& cases, std::size_t i) {
    const std::size_t at = cases[i].text.find(cases[i].pattern);
    return at == std::string::npos || at == 0 ? "" : "S " + std::to_string(at + 1);
  };
  const Exam omitting = small_exam(
      "extends: find\nmatching: {max_text: 50}\nlayout: {omit_missing: true, compare: words}\n");
  EXPECT_THAT(lessons(never_first, omitting), ElementsAre("missed_match: 1/a a/"));
}

TEST(Diagnosis, KnowsHowEachRuntimeStopsARecursion) {
  for (const char* errors :
       {"Exception in thread \"main\" java.lang.StackOverflowError\n\tat Main.f(Main.java:1)",
        "RangeError: Maximum call stack size exceeded", "thread 'main' has overflowed its stack",
        "runtime: goroutine stack exceeds 1000000000-byte limit"})
    EXPECT_TRUE(tells_of_deep_recursion(errors)) << errors;
  EXPECT_FALSE(tells_of_deep_recursion("ERROR: AddressSanitizer: stack-buffer-overflow"));
  EXPECT_TRUE(tells_of_calls_filling_the_heap("  [Previous line repeated 997 more times]\n"));
  EXPECT_FALSE(tells_of_calls_filling_the_heap("  [Previous line repeated 120 more times]\n"));
}

TEST(Counterexample, KeepsTheEarlierLineThatAFaultNeeds) {
  const FakeProgram stale = [right = right_program()](const Lines& cases, std::size_t i) {
    Case item = cases[i];
    if (i > 0)
      item.text += cases[i - 1].text.substr(std::min(item.text.size(), cases[i - 1].text.size()));
    return right({item}, 0);
  };
  const auto found = found_for(stale);
  EXPECT_EQ(found.at(0).diagnosis, "earlier_lines");
  EXPECT_EQ(found.at(0).number, 2U);
  EXPECT_LE(found.at(0).input.size(), std::string("2\na aa\naa b\n").size());
}

TEST(Counterexample, SaysSoWhenItFailsOnlyNowAndThen) {
  std::mt19937 dice(1);
  const auto sometimes = [&](const Lines&, std::size_t i) { return i == 0 && dice() % 4 == 0; };
  const auto found =
      found_for(right_unless(sometimes, ending(sandbox::Ending::signalled, SIGSEGV)));
  EXPECT_EQ(found.at(0).diagnosis, "intermittent");
  EXPECT_LT(found.at(0).failures, found.at(0).runs);
}

TEST(Counterexample, CostsABoundedNumberOfRunsAndNoPoints) {
  // Fails on one long case in eight, for no reason that shrinking could use.
  const FakeProgram chaotic = right_unless(
      [](const Lines& all, auto i) {
        return all[i].text.size() > 150 && std::hash<std::string>()(all[i].text) % 8 == 0;
      },
      ending(sandbox::Ending::signalled, SIGSEGV));
  FakeSandbox plain(chaotic);
  FakeSandbox shrinking(chaotic);
  EXPECT_EQ(grade(fake_submission(), stones(), plain, {.counterexamples = false}).score,
            grade(fake_submission(), stones(), shrinking, {}).score);
  EXPECT_GT(shrinking.runs, plain.runs);
  EXPECT_LE(shrinking.runs - plain.runs, Lab::most_runs + 50);
}

}  // namespace
}  // namespace pedra::judge
