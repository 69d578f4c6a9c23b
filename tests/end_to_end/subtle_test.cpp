// Model-written programs with one fault each, which random tests hardly ever show.
#include <filesystem>

#include "classroom.h"

namespace pedra::testing {
namespace {

class SubtleFault : public ::testing::TestWithParam<std::string> {};

TEST_P(SubtleFault, CostsTheMixedGroup) {
  const std::filesystem::path program = GetParam();
  const std::string task = program.parent_path();
  const TemporaryFolder folder;
  folder.write(program.filename(), program_file("subtle/" + GetParam()));
  folder.write("a.yaml", (task == "find-big"
                              ? "extends: find\nmatching: {max_pattern: 100000, max_text: 200000}"
                              : "extends: " + task) +
                             "\nprogram: {args: [], input: stdin, output: stdout}\n");
  const Outcome outcome = run_pedra({"check", program.filename(), "--assignment", "a.yaml",
                                     "--no-counterexamples", "--json", "-"},
                                    folder.path());
  const Json groups = Json::parse(outcome.out)["strategies"][0]["groups"];
  EXPECT_EQ(groups.front()["verdict"], "accepted");
  EXPECT_EQ(groups.back()["name"], "combined");
  EXPECT_NE(groups.back()["verdict"], "accepted");
}

INSTANTIATE_TEST_SUITE_P(
    Each, SubtleFault,
    ::testing::Values("count/periods.py", "count/runs.cpp", "count/stamps.c", "find-all/horspool.c",
                      "find-big/blocks.c", "find-big/kmp.c", "find-big/twoway.cpp", "find/batch.c",
                      "find/dfa.c", "find/djb.c", "find/shifts.c", "find/turbo.c",
                      "many-patterns/aho-shared.c", "many-patterns/aho.c", "many-patterns/trie.py",
                      "mismatches/kangaroo.c", "stones/hybrid.c", "stones/karp.c", "stones/root.py",
                      "wildcards/anchors.py", "wildcards/ntt.cpp"));

}  // namespace
}  // namespace pedra::testing
