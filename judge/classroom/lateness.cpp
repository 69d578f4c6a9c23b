#include "lateness.h"

#include <ctime>

#include "judge/basics/files/disk.h"
#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

// From 1, by the first three letters in English or Portuguese. 0 if it is none.
std::size_t month_named(std::string_view word) {
  for (const char* months : {"jan feb mar apr may jun jul aug sep oct nov dec",
                             "jan fev mar abr mai jun jul ago set out nov dez"}) {
    const std::size_t at = std::string_view(months).find(word.substr(0, 3));
    if (at != std::string_view::npos && at % 4 == 0) return at / 4 + 1;
  }
  return 0;
}

// "Tuesday, 29 December 2026, 2:01 AM", "December 29, 2026, 2:01 AM" or "29 dez. 2026, 02:01".
// A date in digits alone is not read: a spreadsheet may have put the day or the month first.
std::optional<std::chrono::seconds> moodle_time_in(const std::string& text, Moment moment) {
  const auto found = matches_of(
      "(([0-9]{1,2}) (de )?([a-z]{3,})[.]?|([a-z]{3,})[.]? ([0-9]{1,2})),? (de )?([0-9]{4}),? "
      "(as )?([0-9]{1,2}):([0-9]{2}) ?([ap]m)?",
      text);
  if (found.empty()) return std::nullopt;
  const std::vector<std::string>& part = found.front();
  const std::string day = part[2] + part[6];
  const std::size_t month = month_named(part[4] + part[5]);
  const std::string& half = part[12];
  const int hour =
      half.empty() ? std::stoi(part[10]) : std::stoi(part[10]) % 12 + (half == "pm" ? 12 : 0);
  try {
    return parse_wall_time(formatted("{}-{}-{} {}:{}", part[8], month, day, hour, part[11]), moment)
        .shown;
  } catch (const BadInput&) {
    return std::nullopt;
  }
}

// Seconds east of Greenwich at that instant. Absent if the machine does not know the zone.
std::optional<std::chrono::seconds> offset_of(const std::string& zone,
                                              std::chrono::seconds instant) {
  using namespace std::chrono;
  if (zone[0] == '+' || zone[0] == '-')
    return (hours(std::stoi(zone.substr(1))) + minutes(std::stoi(zone.substr(4)))) *
           (zone[0] == '-' ? -1 : 1);
  if (!read_if_there("/usr/share/zoneinfo/" + zone)) return std::nullopt;
  // The library for zones that the server uses cannot be linked statically.
  ::setenv("TZ", zone.c_str(), 1);
  ::tzset();
  const std::time_t time = instant.count();
  std::tm there{};
  return seconds(::localtime_r(&time, &there)->tm_gmtoff);
}

std::optional<std::chrono::seconds> shown_in_zone(const std::string& time,
                                                  const std::string& zone) try {
  std::string whole_seconds = time;
  if (const auto dot = time.find('.'); dot != std::string::npos)
    whole_seconds.erase(dot, time.find_first_not_of("0123456789", dot + 1) - dot);
  const WallTime sent = parse_wall_time(whole_seconds, Moment::first);
  if (sent.zone.empty()) return sent.shown;
  const auto from = offset_of(sent.zone, sent.shown);
  const auto to = from ? offset_of(zone, sent.shown - *from) : std::nullopt;
  return to ? std::optional(sent.shown - *from + *to) : std::nullopt;
} catch (const BadInput&) {
  return std::nullopt;
}

Lateness late_by(std::chrono::seconds past, const std::string& time, const LatePenalty& penalty) {
  const double percent = percent_lost(penalty, past - std::chrono::seconds(1));
  if (percent == 0) return {0};
  return {percent, tr("Sent on {}, so it loses {}%.", time, decimal(percent))};
}

}  // namespace

Lateness lateness_by_moodle(const std::string& time, const std::string& status,
                            const Deadline& deadline) {
  const std::string words = folded(status);
  const bool is_called_late = has_match("(^| )late( |$)|atras", words);
  if (!deadline.due) return {};
  const auto sent = moodle_time_in(folded(time), Moment::first);
  // The only date that a status holds is that of an extension.
  const bool is_extended = has_match("extension|extensao|prorroga", words);
  const auto extension = is_extended ? moodle_time_in(words, Moment::last) : std::nullopt;
  const auto due = std::max(deadline.due->shown, extension.value_or(deadline.due->shown));
  if (sent && *sent <= due) {
    return {0, is_called_late
                   ? tr("On time by the assignment's deadline, though Moodle says \"{}\".", status)
                   : Text()};
  }
  if (is_one_of(time, {"", "-"})) {
    return {std::nullopt,
            tr("No grade, since the worksheet does not say when it was sent. Download that again, "
               "or say what it costs in an override, as in late: 0%")};
  }
  if (!sent || (is_extended && !extension)) {
    return {std::nullopt,
            tr("No grade, since its lateness cannot be read from \"{}\" and \"{}\". Say what it "
               "costs in an override, as in late: 0%",
               time, status)};
  }
  return late_by(*sent - due, time, deadline.late);
}

Lateness lateness_by_download(const Sending& sending, const Deadline& deadline) {
  if (!deadline.due || sending.is_late == false) return {};
  if (sending.is_late && deadline.late.period.count() == 0) {
    return {deadline.late.percent, tr("{} says that it is late, so it loses {}%.", sending.platform,
                                      decimal(deadline.late.percent))};
  }
  if (const auto sent = shown_in_zone(sending.time, deadline.due->zone))
    return late_by(*sent - deadline.due->shown, sending.time, deadline.late);
  return {std::nullopt,
          (sending.is_late ? tr("No grade, since {} says that it is late, but not by how much.",
                                sending.platform)
                           : tr("No grade, since the download does not say when it was sent.")) +
              tr("Say what it costs in an override, as in late: 0%")};
}

Lateness lateness_under(const Override& decision, Lateness by_the_time) {
  if (decision.late_percent || decision.score) return {decision.late_percent.value_or(0)};
  return by_the_time;
}

Text charge_for(const Lateness& lateness, Row& row, const Rubric& rubric) {
  if (!lateness.remark.empty()) row.concerns.emplace_back(Concern::late, lateness.remark);
  if (lateness.percent == 0) return {};
  for (std::optional<double>* points : {&row.score, &row.grade}) {
    *points = *points && lateness.percent ? std::optional(less_percent(**points, *lateness.percent))
                                          : std::nullopt;
  }
  const std::optional<double> grade = rubric.empty() ? row.score : row.grade;
  if (!grade || !lateness.percent) return tr("It may be late, so its grade is not settled yet.");
  return tr("Late: it loses {}%, which leaves {} of 100.", decimal(*lateness.percent),
            decimal(*grade));
}

}  // namespace pedra::judge
