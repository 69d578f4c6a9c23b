// Cases and answers as the judge handles them. Only a Task looks inside either.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace pedra::judge {

// Its fields, as the task defines them.
using TestCase = std::vector<std::string>;
using Cases = std::vector<TestCase>;

// One input file.
struct Test {
  Cases cases;
  std::vector<std::string> answers;  // one right answer for each case, without a line end
};

struct Group {
  std::string name;
  double weight = 0;   // relative to the other groups
  bool mixed = false;  // needs several skills at once
  std::vector<Test> tests;
  std::size_t samples = 0;  // so many of its first tests are the instructor's public ones
};

using CaseSink = std::function<void(TestCase)>;

inline std::size_t letters_in(const TestCase& item) {
  std::size_t letters = 0;
  for (const std::string& field : item) letters += field.size();
  return letters;
}

}  // namespace pedra::judge
