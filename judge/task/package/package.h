// A problem that was made for another judge, or a bare folder of tests, in Pedra's terms.
#pragma once

#include "given_tests.h"
#include "judge/basics/text/units.h"
#include "judge/task/own/settings.h"
#include "judge/task/verdict.h"

namespace pedra::judge {

// A program that comes with the package, to prove its tests.
struct ExampleProgram {
  own::OwnProgram program;     // its name starts with its folder's
  std::vector<Verdict> fails;  // in one of these ways; none if it is right
};

struct InputValidator {
  own::OwnProgram program;
  std::vector<std::pair<GivenTest, std::vector<std::string>>> calls;  // with their arguments
};

struct Package {
  SharedBundle bundle;
  std::vector<std::string> files;  // that it is made of, but for its tests
  std::string title;
  std::string statement;  // Markdown
  std::string pdf;
  std::vector<GivenGroup> groups;
  GivenTests samples;
  own::Settings task{.has_given_tests = true};
  std::vector<Text> remarks;  // on what was not used

  std::optional<Duration> time;
  std::optional<Bytes> memory;
  std::optional<Bytes> output;
  std::optional<Duration> build_time;
  std::optional<Bytes> build_memory;

  // What only runs can tell.
  std::vector<InputValidator> validators;
  std::vector<ExampleProgram> examples;
  // Without a `time`, the limit is so many times the slowest right example, rounded up.
  double time_multiplier = 0;
  Duration time_step = std::chrono::seconds(1);
  // BOCA's, by language. They give what is not set.
  std::multimap<std::string, own::OwnProgram> limit_scripts;
};

// Of a folder or an archive. Throws BadInput, which names whatever Pedra cannot do.
Package read_package(const std::string& path);

// Likewise, for what must be no more than tests.
Package read_tests_alone(const std::string& path);

// The folder in which each package among these files starts, but for those inside another.
std::vector<std::string> package_folders(const sandbox::Tree& files);

// For the readers of the formats.

void read_kattis(Bundle bundle, Package& package);
void read_boca(Bundle bundle, Package& package);

// Returns the arguments for the comparison of outputs.
std::vector<std::string> read_kattis_tests(Package& package, bool is_scored, bool is_legacy);

// A file or a folder of the package.
own::OwnProgram program_in(const Bundle& bundle, const std::string& path);

// A PDF, or else text, Markdown or LaTeX.
void take_statement_from(const std::string& path, Package& package);

// Words with blanks between them, or a list.
std::vector<std::string> flags_in(const Setting& value);

// As programs write it, from 0 to `most`.
double plain_number(std::string_view word, double most);

}  // namespace pedra::judge
