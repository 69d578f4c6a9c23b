#include "program_task.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/task/input_files.h"

namespace pedra::judge::own {
namespace {

constexpr std::string_view blanks = " \t\r\n";

std::string joined_lines(std::string_view text) { return replaced(trim(text), "\n", " / "); }

std::optional<Text> difference_in_words(std::string_view answer, std::string_view output) {
  const std::vector<std::string_view> due = split(answer, blanks);
  const std::vector<std::string_view> words = split(output, blanks);
  const auto [wanted, printed] = std::ranges::mismatch(due, words);
  const auto shown = [](std::string_view word) {
    return abridge(printable(word.substr(0, 200)), 30);
  };
  const auto number = wanted - due.begin() + 1;
  if (wanted == due.end() && printed == words.end()) return std::nullopt;
  if (wanted == due.end()) return tr("word {}, \"{}\", is extra", number, shown(*printed));
  if (printed == words.end()) return tr("word {}, \"{}\", is missing", number, shown(*wanted));
  return due.size() == 1
             ? Text()
             : tr("word {} should be \"{}\", not \"{}\"", number, shown(*wanted), shown(*printed));
}

}  // namespace

const ProgramHost& ProgramTask::host() const {
  if (!host_) throw std::logic_error("the task's programs have no host");
  return *host_;
}

Text ProgramTask::failure_of(Role role, const sandbox::Result& result) const {
  const auto lines = split(result.err, "\r\n");
  const Text ending = tr("{} {}.", name_of(role), host().ending_of(result));
  return lines.empty() ? ending
                       : ending + tr("Its last words: {}", abridge(printable(lines.back()), 300));
}

std::vector<Text> ProgramTask::statement() const {
  return {tr("The task is the one in your instructor's statement."),
          settings.programs.size() > 2
              ? tr("A program of your instructor's decides whether an output is right.")
              : tr("Any blanks and line breaks may stand between the words.")};
}

// The wrong one shows that the tests differ, and that the checker can say no.
std::vector<KnownProgram> ProgramTask::known_programs() const {
  std::string bytes;
  const Test sample = test_for(sample_request());
  for (const char letter : sample.answers.front())
    bytes += formatted("{},", static_cast<int>(letter));
  KnownProgram constant{"constant", {}, {{"always-the-sample", false}}};
  constant.files["main.c"].content =
      "#include <stdio.h>\nconst char answer[] = {" + bytes +
      "10,0};\nint main(void) { return fputs(answer, fopen(\"entrada.out\", \"w\")) < 0; }\n";
  return {{.name = name_of(Role::solution),
           .files = settings.programs[1].files,
           .is_a_submission = true},
          std::move(constant)};
}

std::vector<std::string> ProgramTask::group_names() const {
  std::vector<std::string> names;
  for (const auto& [name, tests] : settings.groups) names.push_back(name);
  return names;
}

void ProgramTask::read_input(std::string_view bytes, const std::string& /*path*/,
                             const CaseSink& take) const {
  std::vector<std::string> contents;
  for (const std::string_view file : unbundle(settings.files, bytes)) {
    std::string& text = contents.emplace_back(as_plain_text(file));
    if (!text.empty() && !text.ends_with('\n')) text += '\n';
  }
  take({bundle(settings.files, std::move(contents))});
}

std::string ProgramTask::solve(const TestCase& item) const {
  const std::string& input = item.front();
  if (const std::lock_guard lock(solving_); answers_.contains(input)) return answers_.at(input);
  sandbox::Result result = host().solve(input);
  if (!result.succeeded()) throw BadInput(failure_of(Role::solution, result));
  if (result.out.ends_with('\n')) result.out.pop_back();
  constexpr std::size_t most_remembered = 20'000;
  if (const std::lock_guard lock(solving_); input.size() + result.out.size() <= most_remembered)
    answers_.emplace(input, result.out);
  return std::move(result.out);
}

// Absent if the output is right. Otherwise what there is to say, which may be nothing.
std::optional<Text> ProgramTask::rejection_of(const Test& test, std::string_view output) const {
  if (settings.programs.size() <= 2) return difference_in_words(test.answers.front(), output);
  sandbox::Tree files = {{"pedra-answer", {.content = write_output(test)}},
                         {"pedra-feedback", {sandbox::Entry::Kind::folder}}};
  const std::vector<std::string> names =
      settings.files.empty() ? std::vector<std::string>{"pedra-input"} : settings.files;
  for (std::size_t i = 0;
       const std::string_view content : unbundle(settings.files, test.cases.front().front()))
    files[names[i++]].content = content;
  sandbox::Result result =
      host().run(Role::checker, {names.front(), "pedra-answer", "pedra-feedback/"}, files, output);
  if (result.ending != sandbox::Ending::exited || (result.code != 42 && result.code != 43)) {
    // What it said could quote a hidden test, and students read this.
    throw JudgeFault(tr("the checker {} {}; it must end with 42 or 43", name_of(Role::checker),
                        host().ending_of(result)));
  }
  if (result.code == 42) return std::nullopt;
  return verbatim(abridge(
      printable(joined_lines(result.files["pedra-feedback/teammessage.txt"].content)), 500));
}

Differences ProgramTask::check(const Test& test, std::string_view output) const {
  if (output.starts_with("\xef\xbb\xbf")) output.remove_prefix(3);
  if (trim(output).empty() && !trim(test.answers.front()).empty()) return {0, {{0}}};
  const std::optional<Text> rejection = rejection_of(test, output);
  if (!rejection) return {1};
  return {.answers = 1,
          .mismatches = {{0, start_of_output(output), Symptom::wrong, false, *rejection}},
          .may_be_cut = true};
}

// Numbers, and words that the right answer has too, look like answers.
Shape ProgramTask::shape_of(const Test& test, std::string_view output) const {
  std::vector<std::string_view> due = split(test.answers.front(), blanks);
  const std::vector<std::string_view> words = split(output, blanks);
  const bool is_as_long = words.size() == due.size();
  std::ranges::sort(due);
  const auto likely = std::ranges::count_if(words, [&](std::string_view word) {
    return word.find_first_not_of("-.0123456789") == std::string_view::npos ||
           std::ranges::binary_search(due, word);
  });
  if (words.empty() || 2 * likely < std::ssize(words)) return Shape::other;
  return is_as_long ? Shape::all_answers : Shape::some_answers;
}

Text ProgramTask::describe(const TestCase& item) const {
  return tr("input \"{}\"", abridge(printable(joined_lines(item.front().substr(0, 400))), 48));
}

}  // namespace pedra::judge::own
