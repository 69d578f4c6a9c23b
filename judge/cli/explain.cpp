#include "judge/study/explain/explain.h"

#include "console.h"
#include "judge/basics/text/ascii.h"
#include "judge/task/matching/settings.h"
#include "judge/task/search/settings.h"
#include "shared.h"

namespace pedra::judge {
namespace {

// As the assignment would write it.
void show_laid_out_answer(const search::SearchTask& task, const Arguments& arguments,
                          Screen& screen) {
  const search::SearchTask one_case(
      {task.question,
       {.cases = layout::CaseList::single,
        .one_case = task.question.max_patterns > 1 ? "{text}\n{patterns}" : "{text}\n{pattern}"}});
  one_case.read_input(*arguments.get("TEXT") + "\n" + *arguments.get("PATTERN"), "TEXT, PATTERN",
                      [&](const TestCase& item) {
                        screen.paragraph(tr("Answer: {}", replaced(task.solve(item), "\n", " / ")),
                                         0, Tone::strong);
                        const Illustration drawn = task.illustrate(item, Symptom::wrong);
                        screen.paragraph(drawn.caption, 2);
                        screen.blank_line();
                        for (const Text& line : drawn.lines)
                          screen.line(line.in(screen.language()), 2);
                      });
}

int explain(const Arguments& arguments) {
  const SharedTask task = assignment_from(arguments).task;
  const auto* laid_out = dynamic_cast<const search::SearchTask*>(task.get());
  const auto rules = [&] { return search::as_matching(*task).rules; };
  const Spelling spelling = spell(*arguments.get("PATTERN"), *arguments.get("TEXT"));
  Screen screen = screen_for(arguments.language);
  if (const auto name = arguments.get("--algorithm"); name == "all") {
    show_counts(rules(), spelling, screen);
  } else if (name) {
    show_trace(rules(), spelling, matching::algorithm_from(*name), screen);
  }
  if (laid_out != nullptr) {
    show_laid_out_answer(*laid_out, arguments, screen);
  } else {
    show_answer(rules(), spelling, screen);
  }
  print(screen.text());
  return exit_status::done;
}

}  // namespace

Command explain_command() {
  return {"explain",
          tr("Draw a match, and each step of an algorithm"),
          {{"PATTERN", "", tr("Any letters; quote it if it has blanks"), true},
           {"TEXT", "", tr("The text to search"), true},
           {"--algorithm", "NAME", tr("Show its tables and windows; all compares the counts")}},
          {"--assignment"},
          explain};
}

}  // namespace pedra::judge
