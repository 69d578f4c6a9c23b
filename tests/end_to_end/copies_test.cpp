#include "classroom.h"

namespace pedra::testing {
namespace {

// Functions that differ from those of any other number in the order of their operators.
std::string code_of(unsigned number) {
  std::string code;
  for (unsigned function = 0, state = number + 1; function < 12; ++function) {
    code += "int f" + std::to_string(function) + "(int a, int b) { return a";
    for (int term = 0; term < 24; ++term) {
      state = state * 1103515245U + 12345U;
      code +=
          std::string(" ") + "+-*|&^"[(state >> 16) % 6] + ((state >> 20) % 2 == 0 ? " a" : " b");
    }
    code += "; }\n";
  }
  return code;
}

class Copies : public Classroom {
 protected:
  void hand_in(const std::string& who, const std::string& code) const {
    folder.write(who + "/main.c", code + student());
  }

  Json graded(const std::string& yaml, Words options) {
    more = only_two_groups + yaml;
    write_assignment();
    options.insert(options.begin(), {"grade", "class", "-o", "out", "--assignment", "a.yaml",
                                     "--no-counterexamples", "--json", "-"});
    outcome = run_pedra(options, folder.path());
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return Json::parse(outcome.out);
  }
};

TEST_F(Copies, AreListedHoweverManyThereAre) {
  for (unsigned i = 0; i < 10; ++i)
    hand_in("class/example-" + std::to_string(i), code_of(i < 6 ? 0 : i));
  folder.write("class/example-1/unused/table.c", code_of(20) + code_of(21) + code_of(22));
  hand_in("class/example-2", "#include \"parts/all.inc\"\n");
  folder.write("class/example-2/parts/all.inc", code_of(0));
  folder.write("class/example-1/Makefile", "tp3: main.c\n\tcc main.c -o tp3\n");
  EXPECT_EQ(
      graded("", {})["clusters"],
      Json::parse(
          R"([["example-0", "example-1", "example-2", "example-3", "example-4", "example-5"]])"));
  EXPECT_THAT(folder.read("out/index.html"), HasSubstr("Identical or nearly so"));
  EXPECT_TRUE(Json::parse(folder.read("out/reports/example-0.json"))["strategies"][0]["algorithm"]
                  .is_null());
}

TEST_F(Copies, StarterCodeCountsForNothingAndEarlierTermsAreCompared) {
  folder.write("given.c", code_of(0) + student());
  for (const char* who : {"class/example-a", "class/example-b"}) hand_in(who, code_of(0));
  for (const char* who : {"class/example-c", "old/example-x"}) hand_in(who, code_of(1));
  for (const char* who : {"old/example-y", "old/example-z"}) hand_in(who, code_of(2));
  const Json results =
      graded("starter: [given.c]\n", {"--previous", "old", "--seed", "8306418219"});
  EXPECT_EQ(results["clusters"], Json::parse(R"([["example-c", "previous/example-x"]])"));
  EXPECT_THAT(column(results["similar_pairs"], "second"), ElementsAre("previous/example-x"));
  EXPECT_EQ(results["students"].size(), 3U);

  ASSERT_EQ(run_shell("mkdir base && tar -czf base/given.tgz given.c", folder.path()).status, 0);
  EXPECT_EQ(graded("starter: base/\n", {})["clusters"], results["clusters"]);
}

}  // namespace
}  // namespace pedra::testing
