#include "details.h"

#include "judge/basics/text/ascii.h"

namespace pedra::judge::server {
namespace {

std::string time_as_value(const std::optional<WallTime>& time, Moment moment) {
  return time ? picker_value(time->zone, instant_of(*time), moment) + " " + time->zone : "";
}

std::optional<WallTime> time_in(const std::string& text, Moment moment) {
  if (text.empty()) return std::nullopt;
  WallTime time = parse_wall_time(text, moment);
  if (time.zone.empty()) throw BadInput(tr("A date needs a time zone."));
  return time;
}

}  // namespace

Values details_of(const Assignment& assignment) {
  const auto& [due, late, counts] = assignment.deadline;
  const Posting& posting = assignment.posting;
  return {{"title", posting.title},
          {"statement", std::string(trim(posting.statement))},
          {"opens", time_as_value(posting.opens, Moment::first)},
          {"deadline", time_as_value(due, Moment::last)},
          {"late", in_words(late).english},
          {"counts", counts == Counting::best ? "best" : "last"},
          {"attempts", in_words(posting.attempts).english},
          {"teams", posting.teams ? "yes" : "no"}};
}

void apply_details(Values details, Assignment& assignment) {
  assignment.posting = {.title = parse_title(details["title"]),
                        .statement = details["statement"],
                        .opens = time_in(details["opens"], Moment::first),
                        .teams = details["teams"] == "yes",
                        .attempts = details["attempts"].empty()
                                        ? AttemptLimit()
                                        : parse_attempts(details["attempts"])};
  assignment.deadline = {
      time_in(details["deadline"], Moment::last),
      details["late"].empty() ? LatePenalty() : parse_late_penalty(details["late"]),
      details["counts"] == "last" ? Counting::last : Counting::best};
}

std::string without_details(const std::string& yaml) {
  const Values details = details_of({});
  std::string kept;
  bool is_leaving_out = false;
  for (std::string_view rest = yaml; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    if (!line.empty() && line[0] != ' ' && line[0] != '\t') {
      const std::string key(trim(line.substr(0, line.find(':'))));
      is_leaving_out = key == "name" || details.contains(key);
    }
    if (!is_leaving_out) kept.append(line).append("\n");
  }
  return kept;
}

}  // namespace pedra::judge::server
