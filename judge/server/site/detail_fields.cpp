#include "detail_fields.h"

namespace pedra::judge::server {

std::vector<Field> detail_fields(const Visit& visit, const Assignment& assignment) {
  const std::optional<WallTime>& opens = assignment.posting.opens;
  const std::optional<WallTime>& due = assignment.deadline.due;
  Values now = details_of(assignment);
  now["zone"] = due ? due->zone : opens.value_or(WallTime()).zone;
  if (opens) now["opens"] = picker_value(now["zone"], instant_of(*opens), Moment::first);
  if (due) now["deadline"] = picker_value(now["zone"], instant_of(*due), Moment::last);
  now["late"] = in_words(assignment.deadline.late).in(visit.language);
  now["attempts"] = in_words(assignment.posting.attempts).in(visit.language);
  return {
      {"title", tr("Title"), now["title"], "text", {}, R"(maxlength="200")"},
      {"statement", tr("The statement, in Markdown"), now["statement"], "area",
       tr("Formulas go between dollars, as in $O(n+m)$."), R"(rows="8")"},
      {"statement_file",
       tr("Or a file with it, PDF or Markdown; and any pictures that it names"),
       "",
       "file",
       {},
       R"(accept=".pdf,.md,.markdown,.txt,image/*" multiple)"},
      time_field(
          "opens", tr("Opens"), now["opens"],
          tr("Until then only staff see it. Without a date, it opens when it is published.")),
      time_field("deadline", tr("Deadline"), now["deadline"]),
      {"zone", tr("Time zone"), now["zone"], "text", tr("Such as America/Sao_Paulo or -03:00.")},
      {"late", tr("Late work loses"), now["late"], "text",
       tr("Such as 20% or 10% per day. With 100% it does not count.")},
      {"counts",
       tr("The submission that counts"),
       now["counts"],
       "select",
       {},
       {},
       {{"best", tr("the best")}, {"last", tr("the last")}}},
      {"attempts", tr("Attempts"), now["attempts"], "text",
       tr("Such as 5, or 1 per day. Empty for any number.")},
      {"teams",
       tr("Who works together"),
       now["teams"],
       "select",
       {},
       {},
       {{"no", tr("each student alone")}, {"yes", tr("the teams of the people page")}}}};
}

Edits detail_edits(Visit& visit) {
  Edits edits = visit.edits(details_of({}), [&](const std::string& name, const std::string& typed) {
    const bool needs_the_zone =
        (name == "opens" || name == "deadline") && parse_wall_time(typed).zone.empty();
    Assignment only_this;
    apply_details(
        {{name, needs_the_zone ? std::string(trim(typed + " " + visit.field("zone"))) : typed}},
        only_this);
    return details_of(only_this).at(name);
  });
  if (edits.contains("late") && edits["late"].value.empty())
    edits["late"].value = details_of({}).at("late");
  // The dates are shown again with the zone that was typed, so they must be the typed ones too.
  visit.untouched.erase("opens");
  visit.untouched.erase("deadline");
  return edits;
}

}  // namespace pedra::judge::server
