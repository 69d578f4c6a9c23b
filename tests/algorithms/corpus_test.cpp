// The first line of each file in programs/ is its assignment, its optimisation, and a label for
// each strategy: "kmp+brute-force" for one in each direction, "kmp=1" for the code of strategy 1.
// The programs are model-written and model-labelled.
#include <gmock/gmock.h>

#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/grading/code/recognition.h"
#include "judge/program/tiers.h"

namespace pedra::judge {
namespace {

struct Tally {
  std::size_t strategies = 0;
  std::size_t named = 0;
  std::size_t confirmed = 0;  // at larger sizes
};

// Whether it was named.
bool compare(const std::string& label, const Recognition& found,
             const std::vector<std::string>& twins) {
  const auto names = split(std::string_view(label).substr(0, label.find('=')), "+");
  if (found.name == "unknown") {
    std::cout << "  not named: " << label << ": " << found.evidence.english << '\n';
    EXPECT_THAT(found.same_as, ::testing::IsSubsetOf(twins));
    return false;
  }
  std::vector<std::string> said = found.also;
  said.push_back(found.name);
  EXPECT_THAT(said, ::testing::UnorderedElementsAreArray(
                        std::vector<std::string>(names.begin(), names.end())))
      << found.evidence.english;
  EXPECT_EQ(found.same_as, twins) << label;
  return true;
}

void recognise(const std::filesystem::path& file, sandbox::Sandbox& sandbox, Tally& tally) {
  SCOPED_TRACE(file.filename().string());
  std::cout << file.filename().string() << '\n';
  const std::string source = read_file(file, sandbox::mebibytes(1));
  const auto words = split(std::string_view(source).substr(0, source.find('\n')), " ");
  const std::vector<std::string> labels(words.begin() + 3, words.end());
  static std::map<std::string, Exam> exams;
  const std::string name(words[1]);
  if (!exams.contains(name)) exams.emplace(name, make_exam(load_assignment(name)));
  Exam& exam = exams.at(name);
  exam.assignment.code.distinct = true;  // so that both experiments are made
  exam.assignment.program.strategies.clear();
  for (std::size_t i = 1; i <= labels.size(); ++i)
    exam.assignment.program.strategies.push_back(std::to_string(i));
  const std::string main = "main" + file.extension().string();
  Submission submission{"example", {{main, {.content = source}}}};
  if (main != "main.py") {
    submission.files["Makefile"].content =
        std::string("tp3:\n\t") + (main == "main.c" ? "cc " : "c++ ") + std::string(words[2]) +
        " " + main + " -pthread -lm -o tp3\n";
  }
  const Prepared prepared = prepare(submission, exam, sandbox, 2);
  ASSERT_EQ(prepared.verdict, Verdict::accepted) << prepared.build.log;
  Inspector inspector(prepared, exam.assignment, sandbox);
  const auto found = inspector.recognise_algorithms(2);
  const auto code_of = [&](std::size_t i) {
    return contains(labels[i], "=") ? labels[i].substr(labels[i].find('=') + 1)
                                    : std::to_string(i + 1);
  };
  for (std::size_t i = 0; i < labels.size(); ++i) {
    std::vector<std::string> twins;
    for (std::size_t other = 0; other < labels.size(); ++other) {
      if (other != i && code_of(other) == code_of(i)) twins.push_back(std::to_string(other + 1));
    }
    ++tally.strategies;
    if (!compare(labels[i], found.at(i), twins)) continue;
    ++tally.named;
    if (compare(labels[i], inspector.second_experiment().at(i), twins)) ++tally.confirmed;
  }
}

// Of the programs whose names end so.
void expect_nine_in_ten(sandbox::Sandbox& sandbox, std::string_view ending) {
  Tally tally;
  for (const auto& entry :
       std::filesystem::directory_iterator(PEDRA_SOURCE_DIR "/tests/algorithms/programs")) {
    if (entry.path().string().ends_with(ending)) recognise(entry.path(), sandbox, tally);
  }
  std::cout << tally.named << " of " << tally.strategies << " named, and " << tally.confirmed
            << " again at larger sizes\n";
  EXPECT_GT(tally.strategies, 0U);
  EXPECT_GE(10 * tally.confirmed, 9 * tally.strategies);
}

TEST(AlgorithmCorpus, HasNoWrongNameAndNineInTenAreNamed) {
  expect_nine_in_ten(*open_sandbox("auto", {}), "");
}

TEST(AlgorithmTiers, NameTheSameUnderLandlock) {
  std::unique_ptr<sandbox::Sandbox> sandbox;
  try {
    sandbox = open_sandbox("landlock", {});
  } catch (const std::exception& error) {
    if (std::getenv("PEDRA_TEST_SKIP_NOTHING") == nullptr) GTEST_SKIP() << error.what();
    throw;
  }
  expect_nine_in_ten(*sandbox, "three-hashes.c");
  expect_nine_in_ten(*sandbox, "three-hashes.py");
}

TEST(AlgorithmNewerTools, NameTheSameOnEachPython) {
  const char* const folders = std::getenv("PEDRA_TEST_NEWER_PYTHONS");
  if (folders == nullptr || *folders == 0) GTEST_SKIP() << "PEDRA_TEST_NEWER_PYTHONS is not set";
  for (const std::string_view folder : split(folders, ":")) {
    SCOPED_TRACE(folder);
    expect_nine_in_ten(*open_sandbox("auto", {std::string(folder)}), ".py");
  }
}

}  // namespace
}  // namespace pedra::judge
