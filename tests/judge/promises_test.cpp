// Generated tests and smaller cases keep the promises, and lack the features of dropped groups.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "judge/basics/text/errors.h"
#include "judge/task/assignment/exam.h"

namespace pedra::judge {
namespace {

// An assignment, and what its keys mean, written out with no help from the generator.
struct Statement {
  std::string yaml;
  std::set<std::string> dropped;
  testsets::Promises promises;
  Rules rules;

  bool lacks(const std::string& group) const { return dropped.contains(group); }

  // The starts of the matches that read in this direction.
  std::vector<long> starts(const std::string& pattern, const std::string& text, long step) const {
    std::vector<long> all;
    const long n = std::ssize(text);
    for (long i = 0; i < n && (step == 1 || rules.reversible); ++i) {
      std::size_t errors = 0;
      for (long j = 0, at = i; j < std::ssize(pattern) && errors <= rules.mismatches;
           ++j, at += step) {
        if (!rules.cyclic && (at < 0 || at >= n)) errors = rules.mismatches + 1;
        errors += pattern[std::size_t(j)] == text[std::size_t((at % n + n) % n)] ? 0U : 1U;
      }
      if (errors <= rules.mismatches) all.push_back(i);
    }
    return all;
  }

  std::string clash_in(const std::vector<std::string>& patterns) const {
    for (const std::string& one : patterns) {
      for (const std::string& other : patterns) {
        if (&one == &other) continue;
        if (promises.prefix_free && other.starts_with(one)) return "a prefix";
        if (lacks("repeated-patterns") && one == other) return "a repeat";
        if (lacks("nested-patterns") && one != other && other.find(one) != std::string::npos)
          return "a nested pattern";
      }
    }
    return "";
  }

  std::string broken_promise(const std::vector<Case>& file) const {
    std::size_t texts = 0;
    std::size_t patterns = 0;
    std::size_t matched = 0;
    for (const Case& item : file) {
      if (std::string clash = clash_in(item.patterns()); !clash.empty()) return clash;
      texts += item.text.size();
      for (const std::string& pattern : item.patterns()) {
        if ((promises.pattern_fits || lacks("laps") || lacks("longer-patterns")) &&
            pattern.size() > item.text.size())
          return "a longer pattern";
        std::set<long> both;
        for (const long step : {1, -1}) {
          for (const long start : starts(pattern, item.text, step)) both.insert(start);
        }
        patterns += pattern.size();
        matched += both.size() * pattern.size();
      }
    }
    const auto passes = [](std::size_t total, std::size_t most) {
      return most > 0 && total > most;
    };
    return passes(file.size(), promises.case_total) || passes(texts, promises.text_total) ||
                   passes(patterns, promises.pattern_total) ||
                   passes(matched, promises.matched_total)
               ? "a total"
               : "";
  }

  std::string dropped_feature(const Case& item) const {
    if (lacks("limits") && item.text.size() > 100) return "a long text";
    for (const std::string& pattern : item.patterns()) {
      const long m = std::ssize(pattern);
      if (lacks("long-patterns") && m > 30) return "a long pattern";
      if (lacks("backward") &&
          std::ranges::any_of(starts(pattern, item.text, -1), [&](long at) { return at + 1 >= m; }))
        return "a backward match";
      const std::vector<long> found = starts(pattern, item.text, 1);
      if (lacks("overlaps") && std::ranges::adjacent_find(
                                   found, [&](long a, long b) { return b - a < m; }) != found.end())
        return "an overlap";
    }
    return "";
  }
};

Statement random_statement(unsigned seed) {
  std::mt19937 random(seed);
  const auto one_in = [&](unsigned odds) { return random() % odds == 0; };
  const auto total = [&](std::size_t least) { return one_in(2) ? 0 : least << random() % 7; };
  const std::vector<std::string> kinds = {"stones", "find-all", "many-patterns", "mismatches",
                                          "count"};
  const std::string& kind = kinds[seed % kinds.size()];
  const bool has_many = kind == "many-patterns";
  Statement made{.promises = {one_in(2), has_many && one_in(2), total(40), total(20), total(60),
                              one_in(3) ? total(1) : 0}};
  std::vector<std::string> groups = {"limits", "long-patterns", "many-cases", "longer-patterns"};
  if (kind == "stones") groups = {"limits", "long-patterns", "many-cases", "laps", "backward"};
  if (kind != "mismatches") groups.emplace_back("overlaps");
  if (has_many) groups.insert(groups.end(), {"nested-patterns", "repeated-patterns"});
  made.yaml =
      "extends: " + kind + "\nseed: " + std::to_string(seed) +
      "\nmatching: {max_text: 300, max_pattern: 40, alphabet: " + (one_in(2) ? "a-z" : "ACGT") +
      (has_many ? ", max_patterns: 40" : "") +
      "}\nlayout: {cases: " + (one_in(3) ? "single" : "counted") + "}\ngroups:\n";
  for (const std::string& group : groups) {
    if (!one_in(3)) continue;
    made.dropped.insert(group);
    made.yaml += "  " + group + ": 0\n";
  }
  made.yaml += "promises:\n";
  const auto promise = [&](const std::string& key, bool is_made, const std::string& value) {
    if (is_made) made.yaml += "  " + key + ": " + value + "\n";
  };
  const auto [fits, is_prefix_free, texts, patterns, matched, cases] = made.promises;
  promise("pattern_fits", fits, "true");
  promise("prefix_free", is_prefix_free, "true");
  promise("case_total", cases > 0, std::to_string(cases));
  promise("text_total", texts > 0, std::to_string(texts));
  promise("pattern_total", patterns > 0, std::to_string(patterns));
  promise("matched_total", matched > 0, std::to_string(matched));
  return made;
}

std::vector<Case> as_read(const Task& task, const Cases& cases) {
  std::vector<Case> file;
  for (const TestCase& item : cases) file.push_back(task.matching()->case_in(item));
  return file;
}

void expect_legal_smaller_cases(const Statement& statement, const Task& task, const Test& test) {
  const auto offer = [&](const Cases& cases) {
    for (const Cases& file : task.legal_files(cases))
      EXPECT_EQ(statement.broken_promise(as_read(task, file)), "");
    for (const Case& item : as_read(task, cases))
      EXPECT_EQ(statement.broken_promise({item}) + statement.dropped_feature(item), "");
    return false;
  };
  offer(task.plain_cases(test.cases.back()));
  task.simplify(test.cases.back(), offer);
}

class RandomPromises : public ::testing::TestWithParam<unsigned> {};

TEST_P(RandomPromises, AreKeptByEveryTestAndEverySmallerCase) {
  Statement statement = random_statement(GetParam());
  SCOPED_TRACE(statement.yaml);
  const Exam exam = make_exam(parse_assignment(statement.yaml, "a.yaml"));
  statement.rules = exam.task().matching()->rules;
  EXPECT_GE(exam.groups.size(), 5U);
  EXPECT_EQ(exam.groups.back().name, "combined");
  for (const Group& group : exam.groups) {
    SCOPED_TRACE(group.name);
    for (const judge::Test& test : group.tests) {
      const std::vector<Case> file = as_read(exam.task(), test.cases);
      ASSERT_EQ(statement.broken_promise(file), "");
      ASSERT_LE(file.size(), statement.lacks("many-cases") ? 100U : 2000U);
      for (const Case& item : file) ASSERT_EQ(statement.dropped_feature(item), "");
    }
    expect_legal_smaller_cases(statement, exam.task(), group.tests.back());
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomPromises, ::testing::Range(0U, 15U));

TEST(Promises, AreStatedOnTheTaskPage) {
  const Assignment assignment = parse_assignment(
      "extends: many-patterns\npromises: {pattern_fits: true, prefix_free: true, text_total: "
      "5000, matched_total: 70000}",
      "a.yaml");
  EXPECT_THAT(join(assignment.task->statement(), " ").english,
              ::testing::AllOf(::testing::HasSubstr("a text up to 5000."),
                               ::testing::HasSubstr("No pattern is longer than its text."),
                               ::testing::HasSubstr("No pattern is given twice."),
                               ::testing::HasSubstr("None is a prefix of another."),
                               ::testing::HasSubstr("add up to at most 70000.")));
}

TEST(Promises, APrefixFreeListStillReachesTheMostPatterns) {
  const Exam exam = make_exam(
      parse_assignment("extends: many-patterns\npromises: {prefix_free: true}", "a.yaml"));
  std::size_t most = 0;
  for (const judge::Test& test :
       std::ranges::find(exam.groups, "many-patterns", &Group::name)->tests) {
    for (const Case& item : as_read(exam.task(), test.cases))
      most = std::max(most, item.pattern_count());
  }
  EXPECT_EQ(most, 1000U);
}

TEST(Promises, OneThatCannotApplyIsRefusedAtItsLine) {
  try {
    parse_assignment("extends: find\npromises:\n  prefix_free: true", "a.yaml");
    FAIL();
  } catch (const BadInput& error) {
    EXPECT_THAT(error.message.english, ::testing::ContainsRegex("^a.yaml:3: .*only one pattern"));
  }
}

}  // namespace
}  // namespace pedra::judge
