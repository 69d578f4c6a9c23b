#include "judge/study/explain/explain.h"

#include "console.h"
#include "shared.h"

namespace pedra::judge {
namespace {

int explain(const Arguments& arguments) {
  const SharedTask task = assignment_from(arguments).task;
  const Case typed{*arguments.get("PATTERN"), *arguments.get("TEXT")};
  Screen screen = screen_for(arguments.language);
  if (const auto name = arguments.get("--algorithm")) {
    const Rules& rules = task->simple_search().rules;
    Spelling spelling = spell(typed.pattern, typed.text);
    spelling.base = static_cast<std::size_t>(task->matching()->form.layout.base);
    if (name == "all") {
      show_counts(rules, spelling, screen);
    } else {
      show_trace(rules, spelling, matching::algorithm_from(*name), screen);
    }
  }
  show_answer(*task, typed, screen);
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
