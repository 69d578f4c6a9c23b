#include "observation.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/parallel.h"

namespace pedra::judge {
namespace {

// By shape, never by being right: a wrong program's answers must be found too.
Shape find_answers(const sandbox::Result& result, const Task& task, const Test& test,
                   Observation& seen) {
  std::optional<std::string>& chosen = seen.invocation.answer_file;
  // Plain answers come before those that must be picked out, as "12" can be from "Time: 12".
  const auto shapes_of = [&](std::string_view output) {
    const Shape plain = task.shape_of(test, output);
    return std::pair(task.tidied(test, output) ? Shape::all_answers : plain, plain);
  };
  const std::string_view asked = answers_in(result, seen.invocation);
  auto best = shapes_of(asked);
  if (!trim(asked).empty() || (!chosen && trim(task.write_output(test)).empty())) return best.first;
  for (const auto& [path, entry] : result.files) {
    if (!entry.is_regular()) continue;
    const auto shapes = shapes_of(entry.content);
    if (shapes > best) {
      best = shapes;
      chosen = path;
      seen.rivals = seen.copies = {};
    } else if (shapes == best && best.first != Shape::other) {
      const bool same = entry.content == result.files.at(*chosen).content;
      (same ? seen.copies : seen.rivals).push_back(path);
    }
  }
  const auto on_screen = shapes_of(result.out);
  if (on_screen.first != Shape::all_answers || on_screen <= best) return best.first;
  chosen.reset();
  seen.rivals = seen.copies = {};
  return Shape::all_answers;
}

Observation observe_one(const Runner& runner, const Test& test) {
  Observation seen{runner.invocation};
  const sandbox::Result result = runner.execute(runner.task().write_input(test.cases));
  seen.timed_out = is_time_out(result.ending);
  seen.errors = end_of_errors(result);
  seen.code = result.code;
  Pace& pace = seen.invocation.pace;
  pace = {.stalls = seen.timed_out, .sleeps = slept(result.ending, result.usage)};
  if (!seen.timed_out) pace.start_up = pace.sleeps ? result.usage.wall : result.usage.cpu;
  seen.wall = result.usage.wall;
  if (result.ending == sandbox::Ending::not_started) seen.not_started = result;
  for (const auto& [path, entry] : result.files) {
    if (entry.is_regular() && runner.program.files.contains(path)) seen.overwritten.push_back(path);
  }
  const Shape on_screen = runner.task().shape_of(test, result.out);
  // What a function prints or writes is never its answer.
  const bool is_a_function = runner.assignment.program.function.has_value();
  const Shape shape = is_a_function
                          ? runner.task().shape_of(test, answers_in(result, seen.invocation))
                          : find_answers(result, runner.task(), test, seen);
  const std::string_view answers = answers_in(result, seen.invocation);
  seen.invocation.is_untidy = !is_a_function && runner.task().tidied(test, answers).has_value();
  seen.answers_hash = std::hash<std::string_view>()(answers);
  seen.answers = shape != Shape::other;
  seen.finished =
      seen.answers && (result.succeeded() ||
                       (result.ending == sandbox::Ending::exited && shape == Shape::all_answers));
  if (seen.finished && !result.succeeded()) seen.invocation.usual_complaint = complaint_in(result);
  seen.fails = !seen.finished && (!result.succeeded() || on_screen != Shape::other);
  return seen;
}

// Keeps what either run showed of the pace.
void keep_the_better(Observation& seen, Observation other) {
  Pace pace = seen.timed_out ? other.invocation.pace : seen.invocation.pace;
  pace.stalls = seen.invocation.pace.stalls || other.timed_out;
  pace.sleeps = seen.invocation.pace.sleeps || other.invocation.pace.sleeps;
  const bool timed_out = other.timed_out;
  if (std::pair(other.finished, other.answers) > std::pair(seen.finished, seen.answers) ||
      (seen.timed_out && !seen.answers))
    seen = std::move(other);
  seen.invocation.pace = pace;
  seen.timed_out = timed_out;
}

}  // namespace

Invocation asked_invocation(const Program& program, const Conventions& conventions,
                            const std::vector<std::string>& args, const std::string& strategy) {
  Invocation invocation{strategy};
  const std::string output = conventions.expand(conventions.output.value_or(""), strategy);
  for (const std::string& word : args) {
    invocation.args.push_back(replaced(conventions.expand(word, strategy), "{output}", output));
  }
  if (conventions.output) invocation.answer_file = path_in(program.folder, output);
  return invocation;
}

Duration glance_time(const Program& program) {
  using namespace std::chrono_literals;
  return is_native(program) ? 125ms : 500ms;
}

Test easy_test_of(const Exam& exam) {
  Cases cases = exam.task().easy_cases();
  return cases.empty() ? exam.sample : exam.task().with_answers(std::move(cases));
}

std::vector<Observation> Observer::look_at_each(Program& program,
                                                const std::vector<std::string>& args,
                                                const std::vector<Observation>& before,
                                                unsigned jobs, const Look& look) const {
  const Conventions& conventions = exam_.assignment.program;
  std::vector<Observation> all;
  for (int round = 0; round < 2; ++round) {
    all = before;
    in_parallel(all.size(), jobs, [&](std::size_t i) {
      look({exam_.assignment, program,
            asked_invocation(program, conventions, args, conventions.strategies[i]), sandbox_},
           all[i]);
    });
    std::size_t erased = 0;
    for (const Observation& seen : all) {
      for (const std::string& path : seen.overwritten) erased += program.files.erase(path);
    }
    if (erased == 0) break;
  }
  return all;
}

std::vector<Observation> Observer::glance(Program& program,
                                          const std::vector<std::string>& args) const {
  const std::vector<Observation> none(exam_.assignment.program.strategies.size());
  return look_at_each(program, args, none, jobs_, [&](const Runner& runner, Observation& seen) {
    const Runner hurried = runner.within(glance_time(program));
    seen = observe_one(hurried, exam_.sample);
    if (!seen.finished) keep_the_better(seen, observe_one(hurried, easy_test_of(exam_)));
  });
}

bool Observer::follows_its_input(const Program& program,
                                 const std::vector<std::string>& args) const {
  const Conventions& conventions = exam_.assignment.program;
  const Runner runner{exam_.assignment, program,
                      asked_invocation(program, conventions, args, conventions.strategies.front()),
                      sandbox_};
  const Test easy = easy_test_of(exam_);
  std::vector<const Test*> others = {&easy};
  for (const Test& test : exam_.groups.front().tests) others.push_back(&test);
  const auto other = std::ranges::find_if(
      others, [&](const Test* test) { return test->answers != exam_.sample.answers; });
  const Runner hurried = runner.within(4 * glance_time(program));
  const Observation first = observe_one(hurried, exam_.sample);
  return first.answers && (other == others.end() ||
                           first.answers_hash != observe_one(hurried, **other).answers_hash);
}

std::vector<Observation> Observer::wait(Program& program, const std::vector<std::string>& args,
                                        const std::vector<Observation>& seen) const {
  const bool sleeps =
      std::ranges::any_of(seen, [](const Observation& any) { return any.invocation.pace.sleeps; });
  return look_at_each(program, args, seen,
                      jobs_for_strategies(jobs_, sleeps, exam_.assignment.run_limits),
                      [&](const Runner& runner, Observation& one) {
                        if (!one.timed_out || one.finished) return;
                        keep_the_better(one, observe_one(runner, easy_test_of(exam_)));
                        one.invocation.pace.hangs = one.timed_out;
                      });
}

}  // namespace pedra::judge
