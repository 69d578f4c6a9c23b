#include "records.h"

namespace pedra::judge::server {
namespace {

template <class Value>
using ForEachTest = std::vector<std::vector<Value>>;  // by group, one exercise after another

template <class Write>
std::string write_each(const ExamList& exams, Write write) {
  ForEachTest<std::invoke_result_t<Write, const Task&, Test>> all;
  for (const Exam* exam : exams.parts()) {
    for (const Group& group : exam->groups) {
      all.emplace_back();
      for (const Test& test : group.tests) all.back().push_back(write(exam->task(), test));
    }
  }
  return write_record(all);
}

// Gives `read` each group with what is stored for its tests.
template <class Value>
void read_each(std::string_view bytes, ExamList& exams,
               const std::function<void(const Task&, Group&, std::vector<Value>&)>& read) {
  auto stored = read_record<ForEachTest<Value>>(bytes);
  for (std::size_t i = 0; Exam * exam : exams.parts()) {
    for (Group& group : exam->groups) read(exam->task(), group, stored.at(i++));
  }
}

void read_inputs(std::string_view bytes, ExamList& exams) {
  read_each<std::string>(bytes, exams, [](const Task& task, Group& group, const auto& inputs) {
    for (const std::string& input : inputs) {
      Cases& cases = group.tests.emplace_back().cases;
      task.read_input(input, group.name, [&](TestCase item) { cases.push_back(std::move(item)); });
    }
  });
}

}  // namespace

std::string write_settings(ExamList exam) {
  for (Exam* part : exam.parts()) {
    for (Group& group : part->groups) group.tests.clear();
  }
  return write_record(exam);
}

std::string write_inputs(const ExamList& exam) {
  return write_each(
      exam, [](const Task& task, const Test& test) { return task.write_input(test.cases); });
}

std::string write_answers(const ExamList& exam) {
  return write_each(exam, [](const Task&, const Test& test) { return test.answers; });
}

void read_tests(std::string_view inputs, std::string_view answers, ExamList& exam) {
  read_inputs(inputs, exam);
  read_each<std::vector<std::string>>(answers, exam, [](const Task&, Group& group, auto& stored) {
    for (std::size_t i = 0; Test & test : group.tests) {
      test.answers = std::move(stored.at(i++));
      if (test.answers.size() != test.cases.size())
        throw JudgeFault(tr("a stored record is damaged: {}", group.name));
    }
  });
}

std::string answers_to(std::string_view inputs, ExamList exam) {
  read_inputs(inputs, exam);
  return write_each(exam, [](const Task& task, const Test& test) {
    return task.with_answers(test.cases).answers;
  });
}

}  // namespace pedra::judge::server
