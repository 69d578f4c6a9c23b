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

// "per day" or "por hora"; 0 for no words, and absent for any others.
std::optional<chrono::seconds> period_in(std::string_view text) {
  const std::string plain = lower(text);
  auto words = split(plain, " /");
  if (words.empty()) return chrono::seconds();
  if (is_one_of(words[0], {"per", "a", "an", "por", "ao"})) words.erase(words.begin());
  const std::string_view unit = words.size() == 1 ? words[0] : "";
  if (is_one_of(unit, {"day", "dia"})) return chrono::days(1);
  if (is_one_of(unit, {"hour", "hora"})) return chrono::hours(1);
  return std::nullopt;
}

Text in_each(chrono::seconds period, const Text& amount) {
  if (period.count() == 0) return amount;
  return period == chrono::days(1) ? tr("{} per day", amount) : tr("{} per hour", amount);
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
  const auto period =
      sign == std::string_view::npos ? std::nullopt : period_in(text.substr(sign + 1));
  if (!period)
    throw BadInput(
        tr("\"{}\" is not a penalty such as {}", text, "100%, 10% per day, 1% per hour"));
  return {parse_percent(text.substr(0, sign + 1)), *period};
}

AttemptLimit parse_attempts(std::string_view text) {
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  const auto period = period_in(text.substr(digits));
  if (digits == 0 || !period)
    throw BadInput(
        tr("\"{}\" is not a number of attempts such as {}", text, "5, 1 per day, 3 per hour"));
  return {parse_whole(text.substr(0, digits), 1, 1000), *period};
}

Text in_words(const LatePenalty& penalty) {
  return in_each(penalty.period, join(std::vector{decimal(penalty.percent, 6), verbatim("%")}, ""));
}

Text in_words(const AttemptLimit& limit) {
  return limit.count == 0 ? Text() : in_each(limit.period, verbatim(limit.count));
}

}  // namespace pedra::judge
