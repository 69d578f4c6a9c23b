#include "classroom.h"

namespace pedra::testing {
namespace {

// Each way of building works under each tier, since their compilers need different things.
class Building : public Classroom, public ::testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    if (!has_tier(GetParam())) GTEST_SKIP() << "this machine lacks the tier";
    more = only_two_groups;
  }

  std::string method() {
    const Json report = check({"--sandbox", GetParam()});
    EXPECT_EQ(report["verdict"], "accepted") << outcome.out;
    EXPECT_EQ(report["deviations"], Json::array());
    EXPECT_EQ(report["sandbox"], GetParam());
    return report["build"]["method"];
  }
};

INSTANTIATE_TEST_SUITE_P(Check, Building, ::testing::Values("namespaces", "landlock"),
                         [](const auto& tier) { return tier.param; });

TEST_P(Building, LooseCFiles) {
  submit("src/busca.c",
         "#include \"raiz.h\"\n" + student({"START if (raiz(argc + 1) != 2) abort()"}));
  submit("src/raiz.c", "#include <math.h>\nint raiz(int x) { return sqrt(x); }");
  submit("include/raiz.h", "int raiz(int);");
  EXPECT_EQ(method(), "c");
}

TEST_P(Building, OneCppFile) {
  submit("trabalho.cpp", "#include <cstddef>\nstd::byte unused;\n" + student());
  submission = "tp/trabalho.cpp";
  EXPECT_EQ(method(), "c++");
}

TEST_P(Building, CMake) {
  submit("main.c", student());
  submit("CMakeLists.txt",
         "cmake_minimum_required(VERSION 3.10)\nproject(tp C)\nadd_executable(tp3 main.c)\n");
  submit("build/CMakeCache.txt", "CMAKE_HOME_DIRECTORY:INTERNAL=/elsewhere");
  EXPECT_EQ(method(), "cmake");
}

TEST_P(Building, Python) {
  submit("busca.py", program_file("student.py"));
  EXPECT_EQ(method(), "python");
}

TEST_P(Building, JavaInAPackageAndInWindows1252) {
  submit("src/br/tp/Main.java", "package br.tp; // Solu\xe7\xe3o\r\n" + program_file("Main.java"));
  EXPECT_EQ(method(), "java");
}

TEST_P(Building, JavaScript) {
  submit("busca.js", program_file("student.js"));
  EXPECT_EQ(method(), "javascript");
}

TEST_P(Building, Rust) {
  submit("Cargo.toml", "[package]\nname = \"tp-3\"\n");
  submit("src/lib.rs", "pub mod anel;");
  submit("src/anel.rs", "pub const N: usize = 1;");
  submit("src/main.rs", "use tp_3::anel::N;\n" + program_file("student.rs"));
  EXPECT_EQ(method(), "rust");
}

TEST_P(Building, GoWhoseModuleAsksForALaterVersion) {
  submit("go.mod", "module tp3\n\ngo 1.99.1\n");
  submit("main.go", program_file("student.go"));
  EXPECT_EQ(method(), "go");
}

TEST_P(Building, AMakefileThatAsksForASanitizer) {
  submit("main.c", student({"EACH strdup(pattern)"}));
  submit("Makefile", "tp3:\n\tgcc -fsanitize=address main.c -o tp3\n");
  EXPECT_EQ(method(), "make");
}

TEST_P(Building, TwoThousandThreadsAtOnce) {
  submit("main.c",
         "#include <pthread.h>\n#include <unistd.h>\nstatic void *nap(void *x) { sleep(20); return "
         "x; }\n" +
             student({"START for (int i = 0; i < 2000; i++) { pthread_t t; if (pthread_create(&t, "
                      "0, nap, 0)) return 1; }"}));
  EXPECT_EQ(method(), "c");
}

TEST_P(Building, JavaByTheAssignmentsCommands) {
  submit("Main.java", program_file("Main.java"));
  submit("Main.class", "stale");
  program += ", build: javac *.java, run: java Main";
  EXPECT_EQ(method(), "command");
}

TEST_P(Building, AReadyExecutable) {
  folder.write("main.c", student());
  ASSERT_EQ(run_shell("cc main.c -o tp3", folder.path()).status, 0);
  submission = "tp3";
  EXPECT_EQ(method(), "executable");
}

TEST_P(Building, StandardInputAndOutput) {
  submit("main.c", student({"INPUT stdin", "OUTPUT stdout", "STRATEGY atoi(argv[1])"}));
  program += ", input: stdin, output: stdout";
  EXPECT_EQ(method(), "c");
}

TEST_P(Building, WithSanitizersThroughAMakefileThatNamesItsCompiler) {
  submit("main.c", "#include \"lib/copia.h\"\n" + student({"EACH free(copia(pattern, m))"}));
  submit("lib/copia.h",
         "#include <stdlib.h>\n#include <string.h>\n"
         "char *copia(char *s, int m) { return strcpy(malloc(m), s); }\n");
  submit("Makefile", "tp3:\n\t/usr/bin/gcc -c main.c\n\tgcc -s -static main.o -o tp3\n");
  matching = "max_pattern: 20";  // malloc's least size hides the fault from a plain run
  const Json report = check({"--sandbox", GetParam(), "--memcheck"});
  EXPECT_EQ(report["score"], 100);
  const Json& error = report["strategies"][0]["memory_error"];
  EXPECT_EQ(error["kind"], "heap-buffer-overflow") << outcome.out;
  EXPECT_THAT(outcome.out,
              ::testing::ContainsRegex("at lib/copia.h:3: a write outside a[ \n]+block"));
}

using Commands = Classroom;

TEST_F(Commands, FindSourcesInASubFolder) {
  submit("src/Main.java", program_file("Main.java"));
  program += ", build: javac *.java, run: java Main";
  more = only_two_groups;
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("source_location"));
}

TEST_F(Commands, AreAskedForWhenTheLanguageNeedsThem) {
  submit("main.pas", "begin end.");
  EXPECT_THAT(check()["message"], HasSubstr("no build and run commands"));
}

TEST_F(Commands, NeedNotKnowTheStudentsPackageButKeepToTheirLanguage) {
  program += ", build: javac *.java, run: java Main";
  more = only_two_groups;
  submit("main.py", program_file("student.py"));
  EXPECT_EQ(check()["verdict"], "build_error");
  submit("Main.java", "package tp3;\n" + program_file("Main.java"));
  EXPECT_THAT(deviations_when_accepted(), ElementsAre("entry_point"));
}

}  // namespace
}  // namespace pedra::testing
