#include "deadline.h"

#include <cmath>

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"

namespace pedra::judge {
namespace {

namespace chrono = std::chrono;

// Of the digits that a pattern has found.
int number_or(const std::string& digits, int absent) {
  return digits.empty() ? absent : std::stoi(digits);
}

std::optional<std::string> zone_in(std::string_view zone) {
  if (zone.empty()) return "";
  if (is_one_of(lower(zone), {"z", "utc", "gmt"})) return "+00:00";
  if (is_one_of(lower(zone.substr(0, 3)), {"utc", "gmt"})) zone = trim(zone.substr(3));
  if (zone.starts_with('+') || zone.starts_with('-')) {
    const auto found = matches_of("^.(1[0-4]|0?[0-9])(:?([0-5][0-9]))?$", zone);
    if (found.empty()) return std::nullopt;
    return formatted("{}{:02}:{:02}", zone[0], std::stoi(found[0][1]), number_or(found[0][3], 0));
  }
  // Abbreviations are refused: CST and IST each name several zones.
  constexpr std::string_view allowed = "abcdefghijklmnopqrstuvwxyz0123456789_+-/";
  if (!contains(zone, "/") || zone[0] == '/' ||
      lower(zone).find_first_not_of(allowed) != std::string::npos)
    return std::nullopt;
  return std::string(zone);
}

}  // namespace

WallTime parse_wall_time(std::string_view text, Moment moment) {
  const Text unreal =
      tr("\"{}\" is not a real date and time, written with the year first and a 24-hour clock, "
         "as in {}",
         text, "2027-03-14 23:59");
  const auto found = matches_of(
      "^([0-9]{4})[-/]([0-9]{1,2})[-/]([0-9]{1,2})[T,]?[[:blank:]]*"
      "(([01]?[0-9]|2[0-3])[:h]([0-5][0-9])(:([0-5][0-9]))?)?",
      trim(text));
  if (found.empty()) throw BadInput(unreal);
  const std::vector<std::string>& part = found.front();
  const std::string_view rest = trim(trim(text).substr(part[0].size()));
  const auto date = chrono::year(std::stoi(part[1])) / std::stoi(part[2]) / std::stoi(part[3]);
  if (!date.ok() || date.year() < chrono::year(1970) ||
      has_match("^([0-9:]|[ap]m( |$))", lower(rest)))
    throw BadInput(unreal);
  const auto zone = zone_in(rest);
  if (!zone) {
    throw BadInput(
        tr("\"{}\" is not a time zone; write one like America/Sao_Paulo or -03:00", rest));
  }
  const bool is_last = moment == Moment::last;
  const auto time = chrono::hours(number_or(part[5], is_last ? 23 : 0)) +
                    chrono::minutes(number_or(part[6], is_last ? 59 : 0)) +
                    chrono::seconds(number_or(part[8], is_last ? 59 : 0));
  return {chrono::sys_days(date).time_since_epoch() + time, *zone};
}

double percent_lost(const LatePenalty& penalty, chrono::microseconds past) {
  if (past.count() < 0) return 0;
  const auto periods = penalty.period.count() == 0 ? 1 : 1 + past / penalty.period;
  return std::min(100.0, penalty.percent * static_cast<double>(periods));
}

double less_percent(double points, double percent) {
  return std::round(points * (100 - percent)) / 100;
}

LatePenalty parse_late_penalty(std::string_view text) {
  const auto sign = text.find('%');
  const std::string rest = sign == std::string_view::npos ? "?" : lower(text.substr(sign + 1));
  auto words = split(rest, " /");
  if (words.size() == 2 && is_one_of(words[0], {"per", "a", "an", "por", "ao"}))
    words.erase(words.begin());
  const std::string_view unit = words.size() == 1 ? words[0] : "";
  LatePenalty penalty;
  if (is_one_of(unit, {"day", "dia"})) {
    penalty.period = chrono::days(1);
  } else if (is_one_of(unit, {"hour", "hora"})) {
    penalty.period = chrono::hours(1);
  } else if (!words.empty()) {
    throw BadInput(
        tr("\"{}\" is not a penalty such as {}", text, "100%, 10% per day, 1% per hour"));
  }
  penalty.percent = parse_percent(text.substr(0, sign + 1));
  return penalty;
}

}  // namespace pedra::judge
