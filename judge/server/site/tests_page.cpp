// Lets an instructor look at the tests before publishing them.
#include <mutex>

#include "judge/basics/text/printable.h"
#include "judge/task/titles.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// With a few cases of its shortest test, and of its longest.
Json group_values(const Group& group, const Task& task) {
  constexpr std::size_t most_cases = 6;
  constexpr std::size_t most_bytes = 4000;
  const auto letters_of = [](const Test& test) {
    std::size_t letters = 0;
    for (const TestCase& item : test.cases) letters += letters_in(item);
    return letters;
  };
  std::size_t cases = 0;
  for (const Test& test : group.tests) cases += test.cases.size();
  Json values = {{"name", group_in_words(task, group.name).title},
                 {"about", group_in_words(task, group.name).about +
                               tr("Points: {}. Tests: {}. Cases: {}.", decimal(group.weight),
                                  group.tests.size(), cases)}};
  if (group.tests.empty()) return values;
  const auto [shortest, longest] = std::ranges::minmax_element(group.tests, {}, letters_of);
  for (const Test* test : std::set{&*shortest, &*longest}) {
    Test some;
    const std::size_t count = std::min(test->cases.size(), most_cases);
    for (std::size_t i = 0; i < count; ++i) {
      some.cases.push_back(test->cases[i * test->cases.size() / count]);
      some.answers.push_back(test->answers[i * test->cases.size() / count]);
    }
    values["shown"].push_back(
        {{"input", printable_lines(task.write_input(some.cases).substr(0, most_bytes), 20, 120)},
         {"output", printable_lines(task.write_output(some).substr(0, most_bytes), 20, 120)}});
  }
  return values;
}

}  // namespace

Response tests_page(Visit& visit) {
  const Key key = visit.subject().assignment;
  // The tests may take hundreds of megabytes.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  Session session = visit.database.session();
  const StoredAssignment stored = assignment_with_tests(session, key);
  Json values = {
      {"title", tr("The tests of {}", stored.title())},
      {"about", tr("A few cases of each group, with their answers. Students do not see these.")},
      {"link", link_to(stored)},
      {"can_publish", !assignment_with_key(session, key).is_published},
      {"links",
       {action(tr("The task"), link_to(stored)), action(tr("Edit"), link_to(stored, "/edit"))}}};
  for (std::size_t i = 0; i < stored.exam().size(); ++i) {
    const Exam& exam = stored.exam().part(i);
    for (const Group& group : exam.groups)
      values["groups"].emplace_back(group_values(group, exam.task()))["exercise"] =
          stored.exam().name_of_part(i);
  }
  return render(visit, "tests.html", values);
}

}  // namespace pedra::judge::server
