#include "first_task.h"

#include "judge/basics/text/printable.h"
#include "judge/server/course/markdown.h"
#include "judge/task/assignment/starter.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge::server {
namespace {

Text quoted_lines(const std::optional<std::string>& lines) {
  return lines ? verbatim('"' + legible(replaced(trim(*lines), "\n", " ⏎ ")) + '"') : tr("nothing");
}

std::string file_from_the_sample(const Visit& visit, Tree& files, std::vector<Text>& remarks) {
  const auto side = [&](const char* name) {
    return as_plain_input({}, {visit.form.fields.at(name)});
  };
  if (visit.field("sample_input").empty() || visit.field("sample_output").empty())
    throw BadInput(tr("Paste both the sample's input and its output."));
  const ScratchFolder folder;
  write_file(folder.file("sample.in"), side("sample_input"));
  write_file(folder.file("sample.out"), side("sample_output"));
  const inference::Sample sample =
      read_sample_files(folder.file("sample.in"), folder.file("sample.out"));
  const inference::Guesses guesses = inference::guess_from(sample);
  if (guesses.fitting.empty()) {
    const inference::Agreement& near = guesses.agreement;
    throw BadInput(tr("No search explains this sample. It needs at least one match.") +
                   (guesses.nearest
                        ? tr("Line {} of its output is {}, where the nearest reading gives {}.",
                             near.line, quoted_lines(near.theirs), quoted_lines(near.ours))
                        : Text()));
  }
  const auto& setup = guesses.fitting.front().setup;
  for (const inference::Doubt& doubt : inference::doubts_about(guesses.fitting))
    remarks.push_back(
        tr("The sample also fits with {}. On the input {} that gives {}, and the reading that was "
           "taken gives {}.",
           doubt.keys, quoted_lines(doubt.input), quoted_lines(doubt.other),
           quoted_lines(doubt.taken)));
  std::ranges::move(inference::cautions_about(setup, sample), std::back_inserter(remarks));
  remarks.push_back(
      tr("A sample does not show the letters and sizes that are allowed. Copy them from the "
         "statement into the assignment file."));
  Tree made = sample_files("search", sample, setup, visit.language);
  std::string yaml = made.extract(assignment_file).mapped().content;
  for (auto& [name, entry] : made) files[name] = std::move(entry);
  return yaml;
}

}  // namespace

std::vector<Field> starting_fields(const Visit& visit) {
  Field builtin{"builtin", tr("Start from a built-in task"), "stones", "select",
                tr("What you write below is added to it. A sample, a package or an assignment file "
                   "takes its place.")};
  for (const std::string& name : builtin_assignments())
    builtin.options.emplace_back(name, verbatim(name + ":") + about_builtin(name));
  return as_typed(visit, {{"name", tr("A short name"), "", "text",
                           tr("For addresses and files, such as tp1. It cannot be changed."),
                           R"(maxlength="100")"},
                          builtin});
}

std::vector<Field> sample_fields(const Visit& visit) {
  constexpr std::string_view attributes = R"(rows="5" spellcheck="false" wrap="off")";
  return as_typed(visit, {{"sample_input", tr("Sample input"), "", "area", {}, attributes},
                          {"sample_output", tr("Sample output"), "", "area", {}, attributes}});
}

std::string with_a_task(const Visit& visit, const std::string& typed, Tree& files,
                        std::vector<Text>& remarks) {
  const Setting file = Setting::parse(typed, assignment_file);
  const bool has_a_task = file.find("extends") || file.find("task") || file.find("exercises");
  if (!visit.field("sample_input").empty() || !visit.field("sample_output").empty()) {
    if (has_a_task)
      throw BadInput(tr("Give a sample or an assignment file with a task, but not both."));
    std::string worked_out = file_from_the_sample(visit, files, remarks);
    if (file.is_blank()) return worked_out + typed;
    files["sample.yaml"].content = std::move(worked_out);
    return "extends: sample.yaml\n" + typed;
  }
  if (has_a_task || !visit.field("is_whole_file").empty()) return typed;
  // Files that nothing else could name are the task: a package, or tests.
  const auto may_be_a_test = [](const auto& one) {
    return media_type_of_picture(one.first).empty() && !may_be_a_statement(one.first);
  };
  if (!package_folders(files).empty() ||
      (file.is_blank() && std::ranges::any_of(files, may_be_a_test)))
    return file_for_a_bundle(files) + typed;
  const std::string name = visit.field("builtin");
  const bool is_chosen = std::ranges::count(builtin_assignments(), name) > 0;
  if (trim(typed).empty()) {
    if (!is_chosen) throw BadInput(tr("Choose a built-in task, or give an assignment file."));
    return with_comments_in(visit.language, starter_file(name));
  }
  return is_chosen && name != "stones" ? "extends: " + name + "\n" + typed : typed;
}

}  // namespace pedra::judge::server
