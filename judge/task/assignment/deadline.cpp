#include "deadline.h"

#include <cmath>

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/format.h"

namespace pedra::judge {
namespace {

namespace chrono = std::chrono;

// Takes pieces off the front of a text.
struct Scanner {
  std::string_view rest;

  bool skip(std::string_view any_of) {
    if (rest.empty() || !contains(any_of, rest.substr(0, 1))) return false;
    rest.remove_prefix(1);
    return true;
  }

  // -1 unless there are from `fewest` to `most` digits.
  int number(std::size_t fewest, std::size_t most) {
    int value = 0;
    std::size_t count = 0;
    for (; count < most && !rest.empty() && rest[0] >= '0' && rest[0] <= '9'; ++count) {
      value = value * 10 + (rest[0] - '0');
      rest.remove_prefix(1);
    }
    return count < fewest ? -1 : value;
  }
};

std::optional<chrono::seconds> scan_date(Scanner& text) {
  const int year = text.number(4, 4);
  const int month = text.skip("-/") ? text.number(1, 2) : -1;
  const int day = text.skip("-/") ? text.number(1, 2) : -1;
  if (year < 1970 || month < 0 || day < 0) return std::nullopt;
  const auto date = chrono::year(year) / month / day;
  if (!date.ok()) return std::nullopt;
  return chrono::sys_days(date).time_since_epoch();
}

std::optional<chrono::seconds> scan_time(Scanner& text, Moment moment) {
  const bool is_last = moment == Moment::last;
  text.skip("T,");
  text.rest = trim(text.rest);
  const int hour = text.number(1, 2);
  if (hour < 0) return chrono::seconds(is_last ? 24 * 3600 - 1 : 0);
  const int minute = text.skip(":h") ? text.number(2, 2) : -1;
  const int second = text.skip(":") ? text.number(2, 2) : (is_last ? 59 : 0);
  if (hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59) return std::nullopt;
  return chrono::seconds(hour * 3600 + minute * 60 + second);
}

std::optional<std::string> scan_zone(std::string_view zone) {
  if (zone.empty()) return "";
  if (is_one_of(lower(zone), {"z", "utc", "gmt"})) return "+00:00";
  if (is_one_of(lower(zone.substr(0, 3)), {"utc", "gmt"})) zone = trim(zone.substr(3));
  if (Scanner text{zone}; text.skip("+-")) {
    const int hours = text.number(1, 2);
    const int minutes = text.skip(":") || !text.rest.empty() ? text.number(2, 2) : 0;
    if (hours < 0 || hours > 14 || minutes < 0 || minutes > 59 || !text.rest.empty())
      return std::nullopt;
    return formatted("{}{:02}:{:02}", zone[0], hours, minutes);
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
  Scanner scanner{trim(text)};
  const auto date = scan_date(scanner);
  const auto time = date ? scan_time(scanner, moment) : std::nullopt;
  if (!date || !time ||
      is_one_of(lower(trim(scanner.rest).substr(0, 3)), {"am", "pm", "am ", "pm "})) {
    throw BadInput(
        tr("\"{}\" is not a real date and time, written with the year first and a 24-hour clock, "
           "as in {}",
           text, "2027-03-14 23:59"));
  }
  const auto zone = scan_zone(trim(scanner.rest));
  if (!zone) {
    throw BadInput(tr("\"{}\" is not a time zone; write one like America/Sao_Paulo or -03:00",
                      trim(scanner.rest)));
  }
  return {*date + *time, *zone};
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
