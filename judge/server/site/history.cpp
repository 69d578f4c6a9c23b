#include "history.h"

#include "judge/server/course/calendar.h"

namespace pedra::judge::server {
namespace {

Json history_row(const Seat& seat, const Received& one) {
  const double late = seat.terms.late_percent(one.at);
  const Standing& standing = seat.standing;
  Json values = {{"link", link_to(one)},
                 {"number", one.key},
                 {"file", one.file_name},
                 {"time", shown_in(zone_of(seat.terms.deadline), one.at)},
                 {"late", late > 0 ? tr("late, -{}%", decimal(late)) : Text()},
                 {"worth", one.score ? decimal(*seat.terms.worth(one)) : verbatim("-")},
                 {"counts", late < 100 && standing.score && !seat.terms.decision.score &&
                                    standing.counted->key == one.key
                                ? tr("counts")
                                : Text()},
                 {"outcome", one.status == Status::queued ? tr("queued") : tr("being graded")},
                 {"tone", "faint"}};
  if (one.status != Status::graded) return values;
  const Verdict verdict = read_summary(one.summary).verdict;
  values["outcome"] = in_words(verdict);
  values["tone"] = verdict == Verdict::accepted ? "good" : (one.score == 0 ? "bad" : "partly");
  return values;
}

}  // namespace

Text grade_in_words(const Seat& seat) {
  const Standing& standing = seat.standing;
  if (standing.score) return decimal(*standing.score) + verbatim("/ 100");
  if (!standing.counted) return tr("no submission");
  return standing.counted->status == Status::graded ? tr("waiting for the instructor")
                                                    : tr("being graded");
}

Json history_values(const Seat& seat) {
  Json values = {{"title", tr("Submissions")},
                 {"grade", tr("Grade: {}", grade_in_words(seat))},
                 {"remarks", remarks_on(seat)},
                 {"heading", Json::array({tr("submission"), tr("verdict"), tr("score")})},
                 {"any", !seat.submissions.empty()},
                 {"waiting", false},
                 {"rows", Json::array()}};
  for (auto one = seat.submissions.rbegin(); one != seat.submissions.rend(); ++one) {
    values["rows"].push_back(history_row(seat, *one));
    if (one->status != Status::graded) values["waiting"] = true;
  }
  return values;
}

}  // namespace pedra::judge::server
