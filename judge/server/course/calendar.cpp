#include "calendar.h"

#include <cctz/civil_time.h>
#include <cctz/time_zone.h>

#include <array>

#include "judge/basics/text/format.h"

namespace pedra::judge::server {
namespace {

using std::chrono::seconds;

std::optional<cctz::time_zone> zone_named(const std::string& name) {
  if (name.empty()) return cctz::local_time_zone();
  if (name[0] == '+' || name[0] == '-') {
    const seconds offset(std::stoi(name.substr(1)) * 3600 + std::stoi(name.substr(4)) * 60);
    return cctz::fixed_time_zone(name[0] == '-' ? -offset : offset);
  }
  cctz::time_zone zone;
  return cctz::load_time_zone(name, &zone) ? std::optional(zone) : std::nullopt;
}

std::string shown_in(const std::string& zone, Instant instant, const char* format) {
  return cctz::format(format, floor<seconds>(instant),
                      zone_named(zone).value_or(cctz::utc_time_zone()));
}

}  // namespace

Instant instant_of(const WallTime& time) {
  const auto zone = zone_named(time.zone);
  if (!zone) {
    throw BadInput(
        tr("\"{}\" is not a time zone; write one like America/Sao_Paulo or -03:00", time.zone));
  }
  const auto found = zone->lookup(cctz::civil_second(1970, 1, 1) + time.shown.count());
  return std::max(found.pre, found.post);
}

std::string zone_of(const Deadline& deadline) { return deadline.due ? deadline.due->zone : ""; }

Text date_in_words(const std::string& zone, Instant instant, bool with_seconds) {
  static const std::array months = {tr("January"), tr("February"), tr("March"),
                                    tr("April"),   tr("May"),      tr("June"),
                                    tr("July"),    tr("August"),   tr("September"),
                                    tr("October"), tr("November"), tr("December")};
  const auto part = [&](const char* format) { return shown_in(zone, instant, format); };
  return tr("{} {} {}, {} (UTC{})", std::stoi(part("%d")), months.at(std::stoul(part("%m")) - 1),
            part("%Y"), part(with_seconds ? "%H:%M:%S" : "%H:%M"), part("%Ez"));
}

std::string picker_value(const std::string& zone, Instant instant, Moment moment) {
  const std::string whole = shown_in(zone, instant, "%Y-%m-%dT%H:%M:%S");
  return whole.ends_with(moment == Moment::last ? ":59" : ":00") ? whole.substr(0, whole.size() - 3)
                                                                 : whole;
}

Text span_in_words(Instant::duration span) {
  const auto minutes = floor<std::chrono::minutes>(span).count();
  const auto hours = minutes / 60;
  if (hours >= 24) return verbatim(formatted("{} d {} h", hours / 24, hours % 24));
  if (hours > 0) return verbatim(formatted("{} h {} min", hours, minutes % 60));
  return verbatim(minutes > 0 ? formatted("{} min", minutes)
                              : formatted("{} s", floor<seconds>(span).count()));
}

std::string in_utc(Instant instant) { return shown_in("+00:00", instant, "%Y-%m-%dT%H:%M:%SZ"); }

}  // namespace pedra::judge::server
