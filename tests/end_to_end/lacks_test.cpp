// Whether it is the machine or the student who lacks something.
#include "classroom.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/languages/language.h"

namespace pedra::testing {
namespace {

class Lacking : public Classroom {
 protected:
  void SetUp() override { more = only_two_groups; }

  Json check_alone(const std::string& name, const std::string& source) {
    submission = folder.write("alone/" + name, source);
    return check({"--no-counterexamples"});
  }

  const std::string script = program_file("student.py");
};

TEST(Needs, HavePatternsThatCompileAndSignsThatAQuietToolDoesNotGive) {
  for (const judge::ProgrammingLanguage* language : judge::programming_languages()) {
    for (const judge::Need& need : language->needs) {
      EXPECT_EQ(judge::match_across_lines(need.sign, "all is well").empty(), !need.sign.empty());
      EXPECT_NO_THROW(judge::match_across_lines(need.use, ""));
    }
  }
}

TEST_F(Lacking, AWellKnownPackageWithholdsTheScoreWheneverItIsImported) {
  for (const std::string& source :
       {"import ahocorasick\n" + script,
        "import sys\nif len(open(sys.argv[1]).read()) > 500: import ahocorasick\n" + script}) {
    EXPECT_EQ(check_alone("main.py", source)["score"], nullptr);
    EXPECT_THAT(outcome.err, HasSubstr("needs ahocorasick"));
  }
  program += ", deviations: 50%";
  EXPECT_EQ(check_alone("main.py", script + "import ahocorasick\n")["score"], 100);
  EXPECT_THAT(check_alone("main.c", "#include <CUnit/Basic.h>\n" + student())["message"],
              HasSubstr("needs CUnit/Basic.h"));
  EXPECT_THAT(check_alone("main.js", "require('readline-sync')")["message"],
              HasSubstr("needs readline-sync"));
  EXPECT_THAT(check_alone("main.rs", "use proconio::input;\nfn main() {}")["message"],
              HasSubstr("needs proconio"));
  EXPECT_THAT(check_alone("Main.java", "import lombok.Data;\nclass Main {}")["message"],
              HasSubstr("needs lombok"));
}

TEST_F(Lacking, ASlipOrAForgottenFileIsTheStudentsWithAdvice) {
  for (const auto& [name, source, advice] : std::vector<std::array<std::string, 3>>{
           {"main.py", "import maht\n" + script, "no module maht"},
           {"main.py", "from busca import kmp\n" + script, "no module busca"},
           {"main.py",
            "import traceback\ntry: import ahocorasick\nexcept ImportError: "
            "traceback.print_exc()\nslip",
            "NameError"},
           {"main.cpp", "#include <boost/algoritm/string.hpp>", "which is not there"},
           {"main.js", "require('./busca')", "no module ./busca"},
           {"main.c", "#include <studio.h>\n" + student(), "needs studio.h, which is not there"},
           {"main.c", "#include <busca/kmp.h>\n" + student(), "needs busca/kmp.h, which is not"},
           {"main.py", "print(f\"{1\")", "f-string"},
           {"Main.java", "class Main { String s = \"a\".reversed(); }", "cannot find symbol"}}) {
    EXPECT_EQ(check_alone(name, source)["score"], 0) << source;
    EXPECT_THAT(outcome.out, HasSubstr(advice));
  }
}

TEST_F(Lacking, PrintingAToolsWordsGainsNothing) {
  for (const std::string words :
       {"ModuleNotFoundError: No module named 'ahocorasick'", "sh: 1: icc: not found",
        "AttributeError: module 'math' has no attribute 'fma'", "unsupported locale setting"}) {
    const std::string source =
        "import sys  # import ahocorasick, icc, fma, locale 'xx_YY'\nprint(\"" + words +
        "\", file=sys.stderr)\n";
    for (const char* status : {"exit(1)", "exit(127)"})
      EXPECT_EQ(check_alone("main.py", source + status)["score"], 0) << words;
  }
  EXPECT_EQ(
      check_alone("main.c", "#error fatal error: mpi.h: No such file #include <mpi.h>\n")["score"],
      0);
}

TEST_F(Lacking, ANewFeatureWithholdsTheScoreOnlyIfItsProbeFailsToo) {
  const TemporaryFolder tools("/var/tmp");
  program += ", tools: " + tools.path();
  for (const bool probe_works : {false, true}) {
    // It complains of every program, and a probe comes on its standard input.
    const std::string python =
        "#!/bin/sh\n[ $1 != -I ] || exit 0\n[ \"$*\" != - ] || exec " +
        std::string(probe_works ? "true" : "false") +
        "\necho \"AttributeError: module 'itertools' has no attribute 'batched'\" >&2; exit 1\n";
    std::filesystem::permissions(tools.write("bin/python3", python), std::filesystem::perms::all);
    EXPECT_EQ(check_alone("main.py", "import itertools\nitertools.batched")["score"],
              probe_works ? Json(0) : Json());
  }
}

TEST_F(Lacking, ALocaleWithholdsTheScoreOnlyIfTheProgramInsistsOnIt) {
  const std::string includes = "#include <locale.h>\n";
  EXPECT_THAT(
      check_alone(
          "main.c",
          includes + student({"START if (!setlocale(LC_ALL, \"xx_YY\")) return 1"}))["message"],
      HasSubstr("locale xx_YY"));
  EXPECT_EQ(
      check_alone("main.c",
                  includes + student({"START setlocale(LC_ALL, \"xx_YY\"); abort()"}))["score"],
      0);
  EXPECT_THAT(
      check_alone("main.py", "import locale\nlocale.setlocale(locale.LC_ALL, 'xx_YY')")["message"],
      HasSubstr("locale xx_YY"));
}

TEST_F(Lacking, ABuildFileIsForgivenWhatAnotherMachineWouldHaveAndNoSlip) {
  submit("main.c", student());
  program += ", deviations: 10%";
  for (const auto& [command, score] : {std::pair("gcc -std=c2z main.c", 100),
                                       {"gcc main.c -lboost_absent", 100},
                                       {"icc main.c", 100},
                                       {"gcc -std=c9 main.c", 90},
                                       {"gcc main.c -lmath", 90},
                                       {"gccc main.c", 90}}) {
    submit("Makefile", "tp3:\n\t" + std::string(command) + " -o tp3\n");
    EXPECT_EQ(check()["score"], score) << command;
  }
}

// Programs that are right on new tools. On those of this machine each must get full marks or none.
class NewerTools : public Lacking {
 protected:
  static std::string java(const std::string& before, const std::string& main,
                          const std::string& after) {
    return before + main +
           "(String[] a) throws Exception { var in = new java.util.Scanner(new "
           "java.io.File(a[0]));\n"
           "try (var out = new java.io.PrintWriter(\"entrada.out\")) { for (int n = in.nextInt(); "
           "n > 0; n--) {\n"
           "String p = in.next(); int at = in.next().indexOf(p) + 1; out.println(at > 0 ? \"S \" + "
           "at : \"N\"); } } }" +
           after;
  }

  void SetUp() override { more = "extends: find\n"; }

  const std::string in_python =
      "def main():\n    words = open(sys.argv[1]).read().split()[1:]\n"
      "    found = [t.find(p) + 1 for p, t in zip(words[::2], words[1::2])]\n"
      "    open('entrada.out', 'w').write(''.join(f'S {at}\\n' if at else 'N\\n' for at in "
      "found))\n";
  const std::string in_c =
      "char p[999], t[999]; FILE *in = fopen(argv[1], \"r\"), *out = fopen(\"entrada.out\", "
      "\"w\");\n"
      "fscanf(in, \"%s\", p); int n = atoi(p); while (n--) { fscanf(in, \"%s %s\", p, t);\n"
      "bool found = strstr(t, p); fprintf(out, found ? \"S %d\\n\" : \"N\\n\", (int)(strstr(t, p) "
      "- t) + 1); }\n"
      "return 0; }\n";
  const std::vector<std::array<std::string, 2>> programs = {
      {"main.c",
       "#include <stdio.h>\n#include <string.h>\nint getline(char s[], int most) { return 0; }\n"
       "main(int argc, char **argv) {\n" +
           in_c},
      {"main.cpp",
       "#include <bits/stdc++.h>\nauto one = std::format(\"{}\", 1);\nint main(int, char **argv) "
       "{\n" +
           in_c},
      {"Main.java", java("class Other {}\ninterface Main {", "static void main", "}")},
      {"Main.java", java("class Other {}\n", "void main", "")},
      {"Main.java", java("import module java.base;\nclass Main {", "public static void main", "}")},
      {"main.py",
       "import sys\nclass Node:\n    def copy(self) -> Node: pass\n" + in_python + "main()"},
      {"main.py", "import sys\nf\"{\"a\"}\"\n" + in_python + "main()"},
      {"main.py", "import multiprocessing, sys\n" + in_python +
                      "if __name__ == '__main__': multiprocessing.Process(target=main).start()"},
      {"main.mjs",
       "import fs from 'fs';\nif (import.meta.main) { const lines = "
       "fs.readFileSync(process.argv[2], 'utf8').trim().split('\\n');\n"
       "fs.writeFileSync('entrada.out', lines.slice(1).map(line => { const [p, t] = line.split(' "
       "');\n"
       "return t.includes(p) ? `S ${t.indexOf(p) + 1}\\n` : 'N\\n'; }).join('')); }"},
      {"main.rs",
       "fn main() { let all = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();\n"
       "let mut words = all.split_whitespace().skip(1); let mut out = String::new();\n"
       "while let Some(p) = words.next() && let Some(t) = words.next() {\n"
       "out += &t.find(p).map_or(\"N\\n\".into(), |at| format!(\"S {}\\n\", at + 1)); }\n"
       "std::fs::write(\"entrada.out\", out).unwrap(); }"}};
};

TEST_F(NewerTools, AreNamedWhereTheyAreMissing) {
  for (const auto& [name, source] : programs) {
    const Json report = check_alone(name, source);
    if (report["score"] != 100)
      EXPECT_THAT(outcome.err, HasSubstr("needs a newer")) << source << outcome.out;
  }
}

TEST_F(NewerTools, GiveFullMarksWhereTheyAreInstalled) {
  const char* folders = std::getenv("PEDRA_TEST_NEWER_TOOLS");
  if (folders == nullptr)
    GTEST_SKIP() << "PEDRA_TEST_NEWER_TOOLS names no folders of GCC 15, Java 25, Node 24, Python "
                    "3.14 and Rust 1.88";
  program += ", tools: [" + judge::replaced(folders, ":", ", ") + "]";
  for (const auto& [name, source] : programs)
    EXPECT_EQ(check_alone(name, source)["score"], 100) << source << outcome.out << outcome.err;
  EXPECT_EQ(check_alone("Main.java", "class Main { String s = \"a\".reversed(); }")["score"], 0);
  EXPECT_EQ(check_alone("main.py", "import math\nmath.sumprod\nmath.batched")["score"], 0);
}

}  // namespace
}  // namespace pedra::testing
