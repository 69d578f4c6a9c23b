// Data files that were handed in, and that a run gets only if it needs them.
#include "classroom.h"

namespace pedra::testing {
namespace {

class SpareData : public Classroom {
 protected:
  void SetUp() override {
    more = only_two_groups;
    for (int number = 0; number < 40; ++number)
      submit("data/" + std::to_string(number) + ".fasta", "acgt");
  }

  // A right program that does this first.
  void submit_python(const std::string& start) const {
    submit("main.py", "import os, sys\n" + start + "\n" + program_file("student.py"));
  }
};

TEST_F(SpareData, IsLeftOutOfTheTestsButForWhatTheCodeNames) {
  submit("data/table.fasta", "acgt");
  submit_python(
      "if os.path.getsize(sys.argv[1]) > 200: assert os.listdir('data') == ['table.fasta']");
  EXPECT_EQ(deviations_when_accepted(), Words());
}

TEST_F(SpareData, IsThereForAProgramThatReadsItUnderANameThatItComputes) {
  submit_python("open('data/%d.fasta' % 7)");
  EXPECT_EQ(deviations_when_accepted(), Words());
}

TEST_F(SpareData, IsThereForAProgramThatNeedsItOnlyForLargerInputs) {
  submit_python("if os.path.getsize(sys.argv[1]) > 200: os.listdir('data')[39]");
  EXPECT_EQ(deviations_when_accepted(), Words());
}

}  // namespace
}  // namespace pedra::testing
