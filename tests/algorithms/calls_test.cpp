#include "judge/program/trace/calls.h"

#include <gmock/gmock.h>

#include "judge/basics/text/ascii.h"
#include "judge/program/tiers.h"
#include "judge/program/trace/listing.h"

namespace pedra::judge {
namespace {

// Each is names that a rule may give, with spaces between them.
struct Expected {
  std::string called;
  std::string not_called;
  std::string in_doubt;
};

void expect_calls(const Tree& files, const Expected& expected,
                  const std::vector<std::string>& tools = {}) {
  static const Exam exam = make_exam(parse_assignment(
      "extends: find\nmatching: {max_text: 200}\nprogram: {args: [], input: stdin, output: stdout}",
      "a.yaml"));
  const auto sandbox = open_sandbox("auto", tools);
  const Prepared prepared = prepare({"example", files}, exam, *sandbox, 2);
  ASSERT_EQ(prepared.verdict, Verdict::accepted) << prepared.build.log;
  std::vector<std::string> names;
  std::vector<Certainty> wanted;
  for (const auto& [words, certainty] : {std::pair(expected.called, Certainty::yes),
                                         {expected.not_called, Certainty::no},
                                         {expected.in_doubt, Certainty::perhaps}}) {
    for (const std::string_view name : split(words, " ")) {
      names.emplace_back(name);
      wanted.push_back(certainty);
    }
  }
  const auto calls = calls_in(prepared, names, exam.assignment, *sandbox).value();
  for (std::size_t i = 0; i < names.size(); ++i) {
    Certainty best = Certainty::no;
    for (const LibraryCall& call : calls) best = std::max(best, is_meant(call, names[i]));
    EXPECT_EQ(best, wanted[i]) << names[i];
  }
}

TEST(Calls, OfCAreWhatTheMacrosExpandTo) {
  const std::string source = R"c(#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#define GLUE(a, b) a##b
#define LETTER(c) isalpha(c)
#define strchr(s, c) mine(s, c)
static int mine(const char *s, int c) { return *s == c; }
static int strspn_(int n, ...) { va_list all; va_start(all, n); va_end(all); return n; }
int memmem(void) { return 0; }
char *(*const table[])(const char *, const char *) = {strpbrk};
int main(void) {
  static char p[101], t[201];
  struct timeval now;
  gettimeofday(&now, 0);
  int time = scanf("%*d") + memmem() + strchr(p, 'a') + strspn_(0);
#if 0
  strcmp(p, t);
#endif
  while (scanf("%s %s", p, t) == 2) {
    assert(LETTER(*p));
    const char *at = GLUE(str, str)(t, p);
    if (at) printf("S %d\n", (int)(at - t) + 1); else printf("N\n");
  }
})c";
  expect_calls({{"main.c", {.content = source}}},
               {.called = "strstr std::strstr string.h cstring assert assert.h isalpha ctype.h "
                          "scanf printf sys/time.h",
                .not_called = "strchr memmem mine puts time time.h math.h stdlib.h",
                .in_doubt = "va_start strcmp strpbrk"});
}

TEST(Calls, OfCppAreToldApartByTheirClass) {
  const std::string source = R"c(#include <algorithm>
#include <iostream>
#include <map>
#include <string_view>
struct Mine { int search() const { return 0; } };
int main() {
  std::string p, t;
  std::map<char, int> seen;
  for (std::cin >> p; std::cin >> p >> t;) {
    if (seen.find(p[0]) != seen.end() || std::string_view(t).rfind(p) == 999) return Mine().search();
    const auto at = std::ranges::search(t, p);
    if (at.empty()) std::cout << "N\n"; else std::cout << "S " << at.begin() - t.begin() + 1 << "\n";
  }
})c";
  expect_calls({{"main.cpp", {.content = source}}},
               {.called = "std::map::find map::find std::map std::search std::ranges::search "
                          "algorithm std::string::rfind std::string_view::rfind",
                .not_called = "std::string::find std::find Mine::search memcmp string.h regex",
                .in_doubt = "find iostream"});
}

void expect_pythons_calls(const std::vector<std::string>& tools) {
  const std::string main = R"(from __future__ import annotations
import bisect
import re as patterns
from time import time as now
from mine import find, sorted
now()  # p.count(t)
def never(p): return p.rfind("a")
for _ in range(int(input())):
    p, t = input().split()
    list(p).index(p[0]), sorted(p), getattr(p, "part" + "ition")("a")
    patterns.compile(p).match(t), list(map(t.encode().startswith, [b"a"]))
    print(f"S {find(p, t) + 1}" if p in t else "N")
)";
  const std::string mine = R"(class Text(str): pass
def sorted(p): return p
def find(p, t): return Text(t).find(p)
)";
  expect_calls({{"main.py", {.content = main}}, {"mine.py", {.content = mine}}},
               {.called = "str.find find time.time time re re.compile re.match list.index "
                          "str.partition str.startswith",
                .not_called = "str.index str.count re.search sorted mine bisect now",
                .in_doubt = "str.rfind index"},
               tools);
}

TEST(Calls, OfPythonComeFromItsImportsAndFromARun) { expect_pythons_calls({}); }

TEST(CallsNewerTools, AreTheSameOnEachPython) {
  const char* const folders = std::getenv("PEDRA_TEST_NEWER_PYTHONS");
  if (folders == nullptr || *folders == 0) GTEST_SKIP() << "PEDRA_TEST_NEWER_PYTHONS is not set";
  for (const std::string_view folder : split(folders, ":"))
    expect_pythons_calls({std::string(folder)});
}

TEST(Calls, HaveTheNamesThatAProgrammerWrites) {
  EXPECT_EQ(plain_name("std::__cxx11::basic_string<char, std::char_traits<char> >::find(char "
                       "const*, unsigned long) const"),
            "std::string::find");
  EXPECT_EQ(plain_name("bool std::operator< <int>(std::pair<int, int> const&)"), "std::operator");
  EXPECT_EQ(plain_name("std::vector<int> kmp[abi:cxx11]<char>(char const*)"), "kmp");
  EXPECT_EQ(plain_name("std::string Kmp::run() const::{lambda(int)#1}::operator()(int) const"),
            "Kmp::run::{lambda#1}::operator");
  EXPECT_EQ(plain_name("__isoc99_scanf"), "scanf");
}

}  // namespace
}  // namespace pedra::judge
