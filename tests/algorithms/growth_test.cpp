#include <gmock/gmock.h>

#include "judge/basics/text/json_text.h"
#include "run_pedra.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Complexity : public ::testing::Test {
 protected:
  nlohmann::json check(const std::string& program, const std::string& base,
                       const std::string& strategies, const std::string& rule,
                       const std::string& more = "") {
    folder.write(
        "tp/" + program,
        pedra::testing::read_file(PEDRA_SOURCE_DIR "/tests/algorithms/growth/programs/" + program));
    folder.write("a.yaml", "extends: " + base + "\nprogram: {strategies: [" + strategies +
                               "]}\ngroups: {combined: 0}\ncode: {complexity: " + rule +
                               ", penalty: 40%}\n" + more);
    shown = pedra::testing::run_pedra({"check", "tp", "--assignment", "a.yaml", "--json", "r.json",
                                       "--no-counterexamples"},
                                      folder.path())
                .out;
    return parsed_json(folder.read("r.json"));
  }

  static std::vector<std::string> too_slow_in(const nlohmann::json& report) {
    std::vector<std::string> names;
    for (const auto& strategy : report["strategies"]) {
      if (strategy.at("growth").at("broken")) names.push_back(strategy["strategy"]);
    }
    return names;
  }

  pedra::testing::TemporaryFolder folder;
  std::string shown;
};

TEST_F(Complexity, WorkInALibraryCountsAndEachSearchMeetsItsWorstCase) {
  const auto report = check("counts.c", "count", "strlen, memcmp, horspool, rabin-karp", "linear");
  EXPECT_THAT(too_slow_in(report), ElementsAre("strlen", "memcmp", "horspool", "rabin-karp"));
  EXPECT_EQ(report["score"], 60);
  const auto largest = report["strategies"][1]["growth"]["counts"].back();
  EXPECT_EQ(largest["pattern_letters"], 100);
  EXPECT_THAT(shown, HasSubstr(largest["steps"].dump()));
}

TEST_F(Complexity, ALogarithmAndAChangeOfMethodAreLinear) {
  const auto report = check("counts.c", "count", "logarithm, two-methods, late", "linear");
  EXPECT_THAT(too_slow_in(report), ElementsAre());
  EXPECT_EQ(report["score"], 100);
  EXPECT_THAT(shown, HasSubstr(report["strategies"][0]["growth"]["counts"][0]["steps"].dump()));
}

TEST_F(Complexity, EachStrategyHasItsOwnRuleAndAFailureIsOnlyListed) {
  const auto report =
      check("counts.c", "count", "memcmp, cubic, crash, horspool",
            "{memcmp: quadratic, cubic: quadratic, crash: linear}", "matching: {max_text: 1000}");
  const auto& strategies = report["strategies"];
  EXPECT_EQ(strategies[0]["growth"]["broken"], false);
  EXPECT_EQ(strategies[1]["growth"]["broken"], true);
  EXPECT_TRUE(strategies[2]["growth"].is_null());
  EXPECT_TRUE(strategies[3]["growth"].is_null());
  ASSERT_EQ(report["code"].size(), 2U);
  EXPECT_EQ(report["code"][1]["broken"], false);
  EXPECT_THAT(report["code"][1]["message"].get<std::string>(), HasSubstr("strategy crash"));
}

TEST_F(Complexity, SlicesInPythonAreQuadratic) {
  EXPECT_THAT(too_slow_in(check("finds.py", "find", "1", "linear")), ElementsAre("1"));
}

}  // namespace
}  // namespace pedra::judge
