#include "judge/program/choose/contenders.h"
#include "judge/program/choose/windows_names.h"
#include "judge/program/compile/sources.h"

#include <gmock/gmock.h>

#include "judge/grading/feedback/sanitizer_log.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Key;

const std::string c_main = "int main(void) { return 0; }";

Tree tree_of(const std::map<std::string, std::string>& files) {
  Tree tree;
  for (const auto& [path, content] : files) tree[path].content = content;
  return tree;
}

std::vector<Recipe> recipes_for(const std::map<std::string, std::string>& files) {
  const Conventions conventions = load_assignment("stones").program;
  const Tree sources = clean_sources(tree_of(files), conventions);
  std::vector<Recipe> recipes;
  for (const Contender& contender : contenders_in(sources, conventions))
    recipes.push_back(contender.recipe());
  return recipes;
}

std::vector<std::string> labels_for(const std::map<std::string, std::string>& files) {
  std::vector<std::string> labels;
  for (const Recipe& recipe : recipes_for(files))
    labels.push_back(recipe.method() + " " + recipe.label);
  return labels;
}

TEST(Languages, AreThoseThatAnAssignmentMayAskFor) {
  std::vector<std::string> names;
  for (const ProgrammingLanguage* language : programming_languages())
    names.push_back(language->name);
  EXPECT_EQ(names, language_names());
}

TEST(Languages, EachBuildItsOwnMainFile) {
  for (const ProgrammingLanguage* language : programming_languages()) {
    EXPECT_THAT(labels_for({{language->main_file, language->trivial_program}}),
                ElementsAre(language->name + " " + language->main_file));
  }
}

TEST(Contenders, StartWithTheShallowestBuildFileThatCompiles) {
  EXPECT_THAT(
      labels_for(
          {{"Makefile", ""}, {"CMakeLists.txt", ""}, {"src/Makefile", ""}, {"src/main.c", c_main}}),
      ElementsAre("make Makefile", "cmake CMakeLists.txt", "make src/Makefile", "c src/main.c"));
  EXPECT_THAT(labels_for({{"Makefile", "all:\n\tpdflatex a"}, {"src/makefile", ""}}),
              ElementsAre("make src/makefile"));
  EXPECT_THAT(labels_for({{"Makefile", "# CMAKE generated file"}, {"CMakeLists.txt", ""}}),
              ElementsAre("cmake CMakeLists.txt"));
  EXPECT_THAT(labels_for({{"v1/Makefile", ""}, {"v2/Makefile", ""}}),
              ElementsAre("make v2/Makefile", "make v1/Makefile"));
}

TEST(Contenders, AmongLooseFilesGoByNameAndPlace) {
  EXPECT_THAT(labels_for({{"a.c", c_main},
                          {"a_v1.c", c_main},
                          {"a_v9.c", c_main},
                          {"a_v10.c", c_main},
                          {"a_Final.c", c_main}}),
              ElementsAre("c a_Final.c", "c a_v10.c", "c a_v9.c", "c a.c", "c a_v1.c"));
  EXPECT_THAT(labels_for({{"a.c", "#include <iostream>\n" + c_main}}), ElementsAre("c++ a.c"));
  EXPECT_THAT(labels_for({{"gen.c", c_main}, {"tp3.c", c_main}, {"z.c", c_main}, {"plot.py", ""}}),
              ElementsAre("c tp3.c", "c z.c", "c gen.c", "python plot.py"));
  EXPECT_THAT(
      labels_for({{"a.cpp", c_main}, {"b.c", "/* int main() {} */ char *s = \"main() {\";"}}),
      ElementsAre("c++ a.cpp"));
  EXPECT_THAT(labels_for({{"busca.py", "import kmp"}, {"kmp.py", ""}}),
              ElementsAre("python busca.py"));
  EXPECT_THAT(labels_for({{"a.py", "import kmp"}, {"kmp.py", "if __name__ == '__main__': go()"}}),
              ElementsAre("python a.py", "python kmp.py"));
  EXPECT_THAT(labels_for({{"pedras.c", c_main},
                          {"entrega/pedras.c", c_main},
                          {"entrega/Makefile", ""},
                          {"pedras - Cópia (2).c", c_main}}),
              ElementsAre("c pedras.c", "make entrega/Makefile", "c entrega/pedras.c",
                          "c pedras - Cópia (2).c"));
}

TEST(Recipe, CompilesNeitherIncludedFilesNorNamesThatLookLikeOptions) {
  const auto recipes =
      recipes_for({{"-o x.c", "#include \"kmp.c\"\n" + c_main}, {"kmp.c", ""}, {"$(b).c", ""}});
  EXPECT_THAT(recipes.at(0).scripts.at(0).command, HasSubstr("-x c './-o x.c' '$(b).c' -lm"));
}

TEST(Recipe, InPlaceOfAMakefileTakesItsFlagsAndOptimisesNoFurther) {
  const auto command = [](const std::string& makefile) {
    return recipes_for({{"Makefile", makefile}, {"main.c", c_main}}).at(1).scripts.at(0).command;
  };
  EXPECT_EQ(
      command("CFLAGS=-DSIZE=9 -Werror # -O3\ndebug: CFLAGS += -DDEBUG -D$(X)\nLIBS = -lrt\n"),
      "cc -DSIZE=9 -pthread -fcommon -x c main.c -lrt -lm -o tp3");
  EXPECT_THAT(command("MAX = 7\nCFLAGS = -DMAX=$(MAX)\n"), HasSubstr(" -DMAX=7 "));
  EXPECT_THAT(
      recipes_for({{"CMakeLists.txt", "add_compile_definitions(MAX=7)"}, {"main.c", c_main}})
          .at(1)
          .scripts.at(0)
          .command,
      HasSubstr(" -DMAX=7 "));
  EXPECT_THAT(command("\tgcc -O1 main.c"), HasSubstr("cc -O1 "));
}

TEST(Recipe, StaysSmallHoweverManyFilesThereAre) {
  std::map<std::string, std::string> files = {{"main.c", c_main}};
  for (int i = 0; i < 1000; ++i)
    files[std::to_string(i) + "/a.c"] = files[std::to_string(i) + "/a.h"] = "";
  const std::vector<Recipe> recipes = recipes_for(files);
  for (const Script& script : recipes.at(0).scripts) EXPECT_LT(script.command.size(), 200'000U);
}

TEST(Recipe, ForJavaNamesTheClassAndCompilesOnlyWhatItUses) {
  const Recipe recipe =
      recipes_for(
          {{"src/br/tp/App.java",
            "package br.tp; class A {} class App { void main(String[] a) { new Ring(); } }"},
           {"src/br/tp/Kinds.java", "class Ring {}"},
           {"old/br/tp/Kinds.java", "class Ring {}"},
           {"test/AppTest.java", "import org.junit.*; class AppTest { App app; }"}})
          .at(0);
  EXPECT_EQ(recipe.folder, "src");
  EXPECT_EQ(recipe.launch.back(), "br.tp.App");
  EXPECT_THAT(recipe.sources, ElementsAre("src/br/tp/App.java", "src/br/tp/Kinds.java"));
}

TEST(WindowsNames, AreRespelledAndNoOthers) {
  const Respelled changed = respell(tree_of(
      {{"src\\main.c.txt", "#include \"Inc\\BUSCA.h\"\n#include <Stdio.h>\n#include <string.h>\n"},
       {"inc/busca.h", ""},
       {"inc/String.h", ""},
       {"..\\out.c", ""},
       {"notes.txt", ""}}));
  EXPECT_THAT(changed.files, ElementsAre(Key("..\\out.c"), Key("inc/String.h"), Key("inc/busca.h"),
                                         Key("notes.txt"), Key("src/main.c")));
  EXPECT_EQ(changed.files.at("src/main.c").content,
            "#include \"../inc/busca.h\"\n#include <stdio.h>\n#include <string.h>\n");
  EXPECT_TRUE(respell(changed.files).first_change.empty());
}

TEST(Sources, LoseWhatWasBuiltOrWrittenBeforeUnlessThereIsNothingElse) {
  const Conventions conventions = load_assignment("stones").program;
  EXPECT_THAT(clean_sources(tree_of({{"a.c", ""},
                                     {"tp3", "#!/bin/sh"},
                                     {"old", "\177ELF"},
                                     {"a.o", ""},
                                     {"a.d", "a.o: a.c"},
                                     {"entrada.out", "S 1"}}),
                            conventions),
              ElementsAre(Key("a.c")));
  EXPECT_THAT(labels_for({{"tp3", "\177ELF"}, {"gen", "\177ELF"}}), ElementsAre("executable tp3"));
}

TEST(SanitizerLog, PointsAtTheInnermostLineOfTheStudents) {
  const auto error = read_sanitizer_log(
      "chatter\n==2==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60\n"
      "WRITE of size 5 at 0x60 thread T0\n"
      "    #0 0x7f in __interceptor_strcpy ../../../src/libsanitizer/asan/interceptors.cpp:425\n"
      "    #1 0x55 in copia(char*, int) /tmp/pedra-run-abc/work/meu tp/lib/a.cpp:17:3\n"
      "    #2 0x55 in main /tmp/pedra-run-abc/work/meu tp/main.cpp:4\n",
      "/tmp/work", "meu tp", tree_of({{"meu tp/lib/a.cpp", ""}, {"meu tp/main.cpp", ""}}));
  ASSERT_TRUE(error);
  EXPECT_EQ(std::tie(error->file, error->line), std::tuple("meu tp/lib/a.cpp", 17U));
  EXPECT_EQ(error->message.english, "a write outside a block from malloc or new");
  EXPECT_FALSE(read_sanitizer_log("Segmentation fault\n", "/tmp/work", "", {}));
}

}  // namespace
}  // namespace pedra::judge
