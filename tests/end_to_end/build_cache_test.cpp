// Precompiled libraries. The real ones are slow to make, so these tools have small ones.
#include <cstdlib>

#include "classroom.h"

namespace pedra::testing {
namespace {

const std::string contest_header = "#include <bits/stdc++.h>\n";
const std::string contest_main = R"(
int main(int, char** argv) {
  FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
  int cases = 0;
  if (fscanf(in, "%d", &cases)) while (cases-- > 0) fputs("N\n", out);
}
)";

class BuildCache : public Classroom {
 protected:
  void SetUp() override {
    more = only_two_groups;
    program += ", tools: " + tools.path();
    write_library("");
    // With -H it lists each header that it reads, and a precompiled one after "!".
    tools.write("bin/c++",
                "#!/bin/sh\nexec /usr/bin/c++ -H -isystem " + tools / "include \"$@\"\n");
    ASSERT_EQ(run_shell("chmod -R a+rX .; chmod a+x bin/c++", tools.path()).status, 0);
    submit("main.cpp", "// The stones.\n/* By me. */ " + contest_header + contest_main);
  }

  void write_library(const std::string& more_of_it) const {
    tools.write("include/bits/stdc++.h", "#include <library.h>\n");
    tools.write("include/library.h",
                "#pragma once\n#include <stdio.h>\n"
                "template <class T> int size_of(T all) { return all.size(); }\n"
                "enum { width = sizeof(int) };\n" +
                    more_of_it);
  }

  Json build_report(Words options = {}) {
    options.insert(options.end(), {"--no-counterexamples", "--sandbox", tier});
    return check(options, [&] { ::setenv("XDG_CACHE_HOME", home.path().c_str(), 1); })["build"];
  }

  bool uses_the_cache(const Words& options = {}) {
    return build_report(options)["log"].get<std::string>().starts_with("! ");
  }

  void warm_up() {
    ASSERT_FALSE(uses_the_cache());
    ASSERT_FALSE(uses_the_cache());
    ASSERT_TRUE(uses_the_cache());
  }

  std::string in_cache(const std::string& script) const {
    return run_shell(script, home / "pedra/build").out;
  }

  TemporaryFolder tools{"/var/tmp"};
  TemporaryFolder home;
  std::string tier = "auto";
};

class BuildCacheInTier : public BuildCache, public ::testing::WithParamInterface<const char*> {};

INSTANTIATE_TEST_SUITE_P(Check, BuildCacheInTier, ::testing::Values("namespaces", "landlock"),
                         [](const auto& name) { return name.param; });

TEST_P(BuildCacheInTier, ABuildMayReadItButNotChangeIt) {
  tier = GetParam();
  if (!has_tier(tier)) GTEST_SKIP() << "this machine lacks the tier";
  submit("Makefile",
         "tp3:\n\t@c++ -O2 main.cpp -o tp3\n"
         "\t@(cd $${PEDRA_CACHE%/*} && { chmod -R 777 .; touch new; for file in */*/*; do "
         "echo >>$$file; done; rm -rf ./*; }) >/dev/null 2>&1 || true\n");
  warm_up();
  const std::string listing = in_cache("ls -lR");
  EXPECT_TRUE(uses_the_cache());
  EXPECT_EQ(in_cache("ls -lR"), listing);
}

TEST_F(BuildCache, ALoneCheckMakesNone) {
  EXPECT_FALSE(uses_the_cache());
  EXPECT_EQ(in_cache("find . -type f"), "");
}

TEST_F(BuildCache, IsNotUsedIfItIsRefusedOrOthersCouldWriteToIt) {
  warm_up();
  EXPECT_FALSE(uses_the_cache({"--no-cache"}));
  tier = "none";
  EXPECT_FALSE(uses_the_cache());
  tier = "auto";
  in_cache("chmod o+w .");
  EXPECT_FALSE(uses_the_cache());
}

TEST_F(BuildCache, ChangesNoMessageAndNoMeaning) {
  warm_up();
  for (const std::string& start :
       {contest_header + "int slip = size_of(3);\n",
        "#define int long long\n" + contest_header + "#undef int\nstatic_assert(width == 8);\n",
        "#pragma GCC optimize(\"O3\")\n" + contest_header,
        "// \\\n" + contest_header + "#include <stdio.h>\nint width;\n",
        "/*\n" + contest_header + "*/\n#include <stdio.h>\nint width;\n"}) {
    submit("main.cpp", start + contest_main);
    EXPECT_EQ(build_report(), build_report({"--no-cache"})) << start;
  }
}

TEST_F(BuildCache, ADamagedOrStaleHeaderIsMadeAgain) {
  warm_up();
  in_cache("for file in */*/*.gch; do echo damage 1<>\"$file\"; done");
  warm_up();
  write_library("int added;\n");
  warm_up();
}

TEST_F(BuildCache, NoOtherFlagOfABuildGoesIntoAHeader) {
  submit("Makefile", "tp3:\n\t@c++ -Dwidth=height main.cpp -o tp3\n");
  EXPECT_FALSE(uses_the_cache());
  EXPECT_FALSE(uses_the_cache());
  EXPECT_EQ(in_cache("ls"), "");
}

TEST_F(BuildCache, HoldsFourHeadersUntilTheyGoUnusedForAWeek) {
  for (const std::string flag : {"-O0", "-O1", "-O2", "-O3", "-Os"}) {
    submit("Makefile", "tp3:\n\t@c++ " + flag + " main.cpp -o tp3\n");
    build_report();
    build_report();
  }
  EXPECT_EQ(in_cache("ls */*/*.gch | wc -l"), "4\n");
  in_cache("touch -d '8 days ago' ./*");
  warm_up();
  EXPECT_EQ(in_cache("ls */*/*.gch | wc -l"), "1\n");
}

// This `go` only shows what is in its cache, and builds a program in C.
TEST_F(BuildCache, GoGetsThePackagesThatWereCompiledWithoutAnyStudentsCode) {
  tools.write("bin/go", R"(#!/bin/sh
    if [ "$2" = bufio ]; then mkdir -p "$GOCACHE/00"; echo '! fmt' >"$GOCACHE/00/fmt"; exit; fi
    [ -z "$GOCACHE" ] || { cat "$GOCACHE"/00/*; echo own >"$GOCACHE/00/own"; }
    echo 'int main() {}' | cc -x c - -o tp3)");
  ASSERT_EQ(run_shell("chmod a+rx bin/go", tools.path()).status, 0);
  std::filesystem::remove(folder / "tp/main.cpp");
  submit("main.go", "package main\nfunc main() {}\n");
  warm_up();
  EXPECT_EQ(build_report()["log"], "! fmt\n");
}

}  // namespace
}  // namespace pedra::testing
