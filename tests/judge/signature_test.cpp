#include <gmock/gmock.h>

#include "judge/program/languages/functions.h"
#include "judge/task/assignment/assignment.h"

namespace pedra::judge {
namespace {

TEST(Signature, ThatCannotWorkIsRefusedWithItsLine) {
  for (const auto& [lines, message] :
       {std::pair("function: search", "a.yaml:3: function: write a name and its parameters"),
        {"function: f(text)", R"(a.yaml:3: function: the function needs the parameter "pattern")"},
        {"function: f(text, word)", R"(a.yaml:3: function: "word" is not one of)"},
        {"function: f(text, text)", "a.yaml:3: function: text appears twice"},
        {"function: f(text, patterns)", R"(a.yaml:3: function: patterns needs "max_patterns")"},
        {"function: match(text, pattern)", "a.yaml:3: function: some languages keep the name"},
        {"function: f(text, pattern) -> list", "a.yaml:3: function: this search returns a number"},
        {"{function: f(text, pattern)}", "a.yaml:3: function: inside braces"},
        {"function: f(text, pattern)\n  input: stdin", "a.yaml:4: input: the driver decides"},
        {"function: f(text, pattern)\nlayout: {found: S}", "a.yaml:4: found: a function reads"}}) {
    try {
      parse_assignment(std::string("extends: find\nprogram:\n  ") + lines, "a.yaml");
      ADD_FAILURE() << lines;
    } catch (const BadInput& error) {
      EXPECT_THAT(error.message.english, ::testing::StartsWith(message));
    }
  }
}

TEST(Signature, ShowsAnInputAsCalls) {
  const std::string input = std::string(90, 'a') + "b\n2\n\"\nab\n7\nc\n";
  EXPECT_THAT(calls_in_words(parse_signature("f(text, patterns, k)"), input, 1, 40),
              ::testing::ElementsAre(R"(f("a" * 90 + "b", ["\"", "ab"], 7))", "..."));
}

TEST(Signature, IsFoundAmongCallsOverloadsAndLifetimes) {
  const auto found_in = [](const std::string& path, const std::string& source) {
    const auto callee =
        callee_in({{path, {.content = source}}}, path, parse_signature("find_all(text, pattern)"));
    if (!callee) return std::string("none");
    std::string words;
    for (const Callee::Scope& scope : callee->scopes) words += scope.name + ".";
    return words + callee->name + "/" + std::to_string(callee->declared.size());
  };
  EXPECT_EQ(found_in("a.c", "int find_all(char *, char *); int main() { if (find_all(a, b)) {} }"),
            "none");
  EXPECT_EQ(found_in("a.go", "func main() { if find_all(a, b) > 0 {} }"), "none");
  EXPECT_EQ(found_in("a.cpp",
                     "int find_all(S a, S b, map<int, int> c) {}\n"
                     "namespace kmp { struct Solution { int find_all(S a, S b) const {} }; }"),
            "kmp.Solution.find_all/2");
  EXPECT_EQ(found_in("a.rs",
                     "impl Solution { fn f() { 'outer: loop {\n} }\n"
                     "fn findAll<'a, 'b>(&self, t: &'a str, p: &'b str) {} }"),
            "Solution.findAll/2");
}

}  // namespace
}  // namespace pedra::judge
