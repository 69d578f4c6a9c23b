#include "records.h"

namespace pedra::judge::server {
namespace {

template <class Value>
using ForEachTest = std::vector<std::vector<Value>>;  // by group

template <class Part>
std::string write_each(const Exam& exam, Part part_of) {
  ForEachTest<std::invoke_result_t<Part, Test>> parts;
  for (const Group& group : exam.groups) {
    parts.emplace_back();
    for (const Test& test : group.tests) parts.back().push_back(part_of(test));
  }
  return write_record(parts);
}

void read_inputs(std::string_view bytes, Exam& exam) {
  const auto inputs = read_record<ForEachTest<std::string>>(bytes);
  for (std::size_t i = 0; i < exam.groups.size(); ++i) {
    for (const std::string& input : inputs.at(i)) {
      Cases& cases = exam.groups[i].tests.emplace_back().cases;
      exam.task().read_input(input, exam.groups[i].name,
                             [&](TestCase item) { cases.push_back(std::move(item)); });
    }
  }
}

}  // namespace

std::string write_settings(Exam exam) {
  for (Group& group : exam.groups) group.tests.clear();
  return write_record(exam);
}

std::string write_inputs(const Exam& exam) {
  return write_each(exam, [&](const Test& test) { return exam.task().write_input(test.cases); });
}

std::string write_answers(const Exam& exam) {
  return write_each(exam, [](const Test& test) { return test.answers; });
}

void read_tests(std::string_view inputs, std::string_view answers, Exam& exam) {
  read_inputs(inputs, exam);
  auto stored = read_record<ForEachTest<std::vector<std::string>>>(answers);
  for (std::size_t i = 0; i < exam.groups.size(); ++i) {
    for (std::size_t j = 0; Test & test : exam.groups[i].tests) {
      test.answers = std::move(stored.at(i).at(j++));
      if (test.answers.size() != test.cases.size())
        throw JudgeFault(tr("a stored record is damaged: {}", exam.groups[i].name));
    }
  }
}

std::string answers_to(std::string_view inputs, Exam exam) {
  read_inputs(inputs, exam);
  return write_each(exam,
                    [&](const Test& test) { return exam.task().with_answers(test.cases).answers; });
}

}  // namespace pedra::judge::server
