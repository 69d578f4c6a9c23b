// Tests that the instructor has as files.
#pragma once

#include "judge/basics/files/bundle.h"
#include "judge/basics/text/text.h"

namespace pedra::judge {

using SharedBundle = std::shared_ptr<const Bundle>;

struct GivenTest {
  SharedBundle bundle;
  std::string input;   // the files' names in it
  std::string answer;  // empty if Pedra is to compute it
};
using GivenTests = std::vector<GivenTest>;

struct GivenGroup {
  std::string name;
  double weight = 0;
  GivenTests tests;
  std::size_t samples = 0;  // as in Group
};

enum class Answers { required, optional };  // optional for all the inputs, and not for some

// pairing.cpp

// Finds each input's answer among these files, by their names, and puts numbers in their order.
// Throws BadInput, which names any that is left alone. What is neither goes to `unused`.
GivenTests paired_tests(const SharedBundle& bundle, std::vector<std::string> files, Answers answers,
                        std::vector<std::string>& unused);

// The folders above a test and then its own name, without the words that tell its input from its
// answer.
std::vector<std::string> names_of_test(const std::string& input, const std::string& answer);

// given_tests.cpp

// All those of a folder or an archive. Throws BadInput, also if there is none.
GivenTests tests_in(const SharedBundle& bundle, Answers answers, std::vector<Text>& remarks);

// Each sub-folder is a group, and so is each test beside them. Every test has the weight 1.
std::vector<GivenGroup> groups_by_folder(const GivenTests& tests);

// A group for each test, with the weight 1. Very many share their groups with their neighbours.
std::vector<GivenGroup> group_for_each(const GivenTests& tests);

// Makes the names short enough for a table, and distinct.
void fit_names(std::vector<GivenGroup>& groups);

// The first few, and how many more there are.
Text some_of(std::vector<std::string> names);

}  // namespace pedra::judge
