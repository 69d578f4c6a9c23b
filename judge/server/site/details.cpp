#include "details.h"

#include "code_view.h"
#include "judge/basics/text/ascii.h"
#include "judge/server/course/calendar.h"
#include "judge/task/input_files.h"

namespace pedra::judge::server {
namespace {

// As the form shows them.
Fields details_of(const Assignment& assignment) {
  const auto& [due, late, counts] = assignment.deadline;
  const Posting& posting = assignment.posting;
  const std::string zone = due ? due->zone : posting.opens.value_or(WallTime()).zone;
  const char* period = late.period == std::chrono::days(1) ? " per day" : " per hour";
  return {
      {"title", posting.title},
      {"statement", std::string(trim(posting.statement))},
      {"opens", posting.opens ? picker_value(zone, instant_of(*posting.opens), Moment::first) : ""},
      {"deadline", due ? picker_value(zone, instant_of(*due), Moment::last) : ""},
      {"zone", zone},
      {"late", decimal(late.percent, 6).english + "%" + (late.period.count() == 0 ? "" : period)},
      {"counts", counts == Counting::best ? "best" : "last"},
      {"teams", posting.teams ? "yes" : "no"}};
}

// A time means nothing without its zone, so the two are compared and taken together.
Fields with_zones(Fields details) {
  for (const char* key : {"opens", "deadline"}) {
    if (!details[key].empty()) details[key] += " " + details["zone"];
  }
  details.erase("zone");
  return details;
}

std::optional<WallTime> time_in(const std::string& text, Moment moment) {
  if (text.empty()) return std::nullopt;
  WallTime time = parse_wall_time(text, moment);
  if (time.zone.empty()) throw BadInput(tr("A date needs a time zone."));
  return time;
}

void apply_details(Fields& details, Assignment& assignment) {
  assignment.posting = {.title = parse_title(details["title"]),
                        .statement = details["statement"],
                        .opens = time_in(details["opens"], Moment::first),
                        .teams = details["teams"] == "yes"};
  assignment.deadline = {
      time_in(details["deadline"], Moment::last),
      details["late"].empty() ? LatePenalty() : parse_late_penalty(details["late"]),
      details["counts"] == "last" ? Counting::last : Counting::best};
}

}  // namespace

std::vector<Field> detail_fields(const Assignment& assignment) {
  Fields now = details_of(assignment);
  return {
      {"title", tr("Title"), now["title"], "text", {}, R"(maxlength="200")"},
      {"statement", tr("The statement, in Markdown"), now["statement"], "area", {}, R"(rows="8")"},
      {"statement_file",
       tr("Or a file with it, PDF or Markdown"),
       "",
       "file",
       {},
       R"(accept=".pdf,.md,.markdown,.txt")"},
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
      {"teams",
       tr("Who works together"),
       now["teams"],
       "select",
       {},
       {},
       {{"no", tr("each student alone")}, {"yes", tr("the teams of the people page")}}}};
}

void settle_details(Draft& draft, const Assignment& before, const Visit& visit) {
  const auto source = draft.files.source.find(assignment_file);
  const Setting file = Setting::parse(
      source == draft.files.source.end() ? "" : source->second.content, assignment_file);
  Fields typed = details_of(before);
  for (auto& [key, value] : typed) {
    if (visit.form.fields.contains(key)) value = trim(as_plain_text(visit.form.fields.at(key)));
  }
  typed = with_zones(typed);
  const Fields from_file = with_zones(details_of(draft.assignment));
  for (const auto& [key, shown] : with_zones(details_of(before))) {
    const bool is_in_file = file.find(key) && !(key == "statement" && from_file.at(key).empty());
    if (typed[key] == shown && is_in_file) typed[key] = from_file.at(key);
  }
  apply_details(typed, draft.assignment);
  if (source != draft.files.source.end())
    source->second.content = without_details(source->second.content);
}

std::string without_details(const std::string& yaml) {
  std::string kept;
  bool is_leaving_out = false;
  for (const std::string_view line : lines_of(yaml)) {
    if (!line.empty() && line[0] != ' ' && line[0] != '\t') {
      is_leaving_out =
          is_one_of(trim(line.substr(0, line.find(':'))),
                    {"name", "title", "statement", "opens", "deadline", "late", "counts", "teams"});
    }
    if (!is_leaving_out) kept.append(line).append("\n");
  }
  return kept;
}

}  // namespace pedra::judge::server
