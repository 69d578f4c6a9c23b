#include "observation.h"

#include "judge/basics/files/paths.h"

namespace pedra::judge {
namespace {

// An empty path is the screen.
Text names(const Program& program, const std::vector<std::string>& paths) {
  std::vector<Text> shown;
  for (const std::string& path : paths) {
    const Text name =
        path.empty() ? tr("standard output") : verbatim(seen_from(program.folder, path));
    if (std::ranges::count(shown, name) == 0) shown.push_back(name);
  }
  return join(shown, ", ");
}

bool appends(const Runner& runner, const Test& test) {
  const std::string& path = *runner.invocation.answer_file;
  const std::string earlier = "answers of an earlier run\n";
  sandbox::Result result =
      runner.execute(runner.task().write_input(test.cases), {{path, {Entry::Kind::file, earlier}}});
  return result.files[path].content.starts_with(earlier);
}

}  // namespace

void settle_answer_files(std::vector<Observation> observations, const Exam& exam,
                         sandbox::Sandbox& sandbox, Discovery& found) {
  Program& program = found.program;
  const auto model = std::ranges::find_if(observations, &Observation::answers);
  const auto asked_file = [&](const Observation& seen) {
    return asked_invocation(program, exam.assignment.program, {}, seen.invocation.strategy)
        .answer_file;
  };
  std::vector<std::string> written;
  std::vector<std::string> asked;
  for (Observation& seen : observations) {
    std::optional<std::string>& file = seen.invocation.answer_file;
    // A strategy that wrote nothing here probably shares the others' habit.
    if (!seen.answers && found.answers && model->invocation.answer_file != asked_file(*model)) {
      file = model->invocation.answer_file;
    }
    if (!seen.answers && found.answers) seen.invocation.is_untidy = model->invocation.is_untidy;
    found.invocations.push_back(seen.invocation);
    if (file == asked_file(seen)) continue;
    asked.push_back(asked_file(seen).value_or(""));
    written.push_back(file.value_or(""));
    written.insert(written.end(), seen.copies.begin(), seen.copies.end());
    if (seen.rivals.empty()) continue;
    seen.rivals.insert(seen.rivals.begin(), *file);
    found.ambiguity =
        tr("the program does not write {}, and several files that differ could "
           "be its answers ({}); none was chosen",
           names(program, {asked.back()}), names(program, seen.rivals));
  }
  if (!found.answers || !found.ambiguity.empty()) return;
  if (!written.empty()) {
    program.deviations.push_back(
        {"output_name",
         tr("wrote {}; the assignment asks for {}", names(program, written), names(program, asked)),
         Verdict::no_output});
  }
  if (std::ranges::any_of(found.invocations, &Invocation::is_untidy)) {
    program.deviations.push_back(
        {"output_untidy",
         tr("writes more than the answers, such as other lines or indents; those were left out"),
         Verdict::wrong_answer});
  }
  const std::optional<std::string>& file = model->invocation.answer_file;
  if (file && !model->timed_out &&
      appends({exam.assignment, program, model->invocation, sandbox},
              model->invocation.pace.stalls ? easy_test_of(exam) : exam.sample)) {
    program.deviations.push_back({"output_appended",
                                  tr("adds to {} instead of replacing it", names(program, {*file})),
                                  Verdict::wrong_answer});
  }
}

}  // namespace pedra::judge
