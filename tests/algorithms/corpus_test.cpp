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
};

void compare(const std::string& label, const Recognition& found,
             const std::vector<std::string>& twins, Tally& tally) {
  ++tally.strategies;
  const auto names = split(std::string_view(label).substr(0, label.find('=')), "+");
  if (found.name == "unknown") {
    std::cout << "  not named: " << label << ": " << found.evidence.english << '\n';
    EXPECT_THAT(found.same_as, ::testing::IsSubsetOf(twins));
    return;
  }
  ++tally.named;
  std::vector<std::string> said = found.also;
  said.push_back(found.name);
  EXPECT_THAT(said, ::testing::UnorderedElementsAreArray(
                        std::vector<std::string>(names.begin(), names.end())))
      << found.evidence.english;
  EXPECT_EQ(found.same_as, twins) << label;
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
  const std::string main = "main" + file.extension().string();
  Submission submission{"example", {{main, {.content = source}}}};
  if (main != "main.py") {
    submission.files["Makefile"].content =
        std::string("tp3:\n\t") + (main == "main.c" ? "cc " : "c++ ") + std::string(words[2]) +
        " " + main + " -pthread -lm -o tp3\n";
  }
  const Prepared prepared = prepare(submission, exams.at(name), sandbox, 2);
  ASSERT_EQ(prepared.verdict, Verdict::accepted) << prepared.build.log;
  const auto found =
      Inspector(prepared, exams.at(name).assignment, sandbox).recognise_algorithms(2);
  const auto code_of = [&](std::size_t i) {
    return contains(labels[i], "=") ? labels[i].substr(labels[i].find('=') + 1)
                                    : std::to_string(i + 1);
  };
  for (std::size_t i = 0; i < labels.size(); ++i) {
    std::vector<std::string> twins;
    for (std::size_t other = 0; other < labels.size(); ++other) {
      if (other != i && code_of(other) == code_of(i)) twins.push_back(std::to_string(other + 1));
    }
    compare(labels[i], found.at(i), twins, tally);
  }
}

TEST(AlgorithmCorpus, HasNoWrongNameAndNineInTenAreNamed) {
  const auto sandbox = open_sandbox("auto", {});
  Tally tally;
  for (const auto& entry :
       std::filesystem::directory_iterator(PEDRA_SOURCE_DIR "/tests/algorithms/programs"))
    recognise(entry.path(), *sandbox, tally);
  std::cout << tally.named << " of " << tally.strategies << " named\n";
  EXPECT_GE(tally.strategies, 60U);
  EXPECT_GE(10 * tally.named, 9 * tally.strategies);
}

}  // namespace
}  // namespace pedra::judge
