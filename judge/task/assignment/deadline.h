// When work is due, and what it costs to be late.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include "judge/basics/text/text.h"

namespace pedra::judge {

// What a clock on the wall shows.
struct WallTime {
  std::chrono::seconds shown{};  // since it showed 1970-01-01 00:00
  std::string zone;              // "America/Sao_Paulo" or "-03:00"; empty if none was given
};

struct LatePenalty {
  double percent = 100;           // of the score
  std::chrono::seconds period{};  // it is charged for each one begun; only once if this is 0
};

// For work that comes so long after the last second that is on time has ended.
double percent_lost(const LatePenalty& penalty, std::chrono::microseconds past);

// What is left of a score or a grade, to hundredths.
double less_percent(double points, double percent);

struct AttemptLimit {
  std::size_t count = 0;          // 0 for any number
  std::chrono::seconds period{};  // in any stretch of this length; in all if it is 0
};

enum class Counting { best, last };

struct Deadline {
  std::optional<WallTime> due;  // the last second that is on time
  LatePenalty late;
  Counting counts = Counting::best;
};

// Which second of the minute or the day is meant, if nothing finer is named.
enum class Moment { first, last };

// "2027-03-14 23:59 America/Sao_Paulo" or "2027-03-14T23:59:00-03:00". A zone's name is not looked
// up. Throws BadInput.
WallTime parse_wall_time(std::string_view text, Moment moment = Moment::last);

// "20%", "10% per day" or "1% per hour". Throws BadInput.
LatePenalty parse_late_penalty(std::string_view text);

// "5", "1 per day" or "3 per hour". Throws BadInput.
AttemptLimit parse_attempts(std::string_view text);

// As those two read them, in either language.
Text in_words(const LatePenalty& penalty);
Text in_words(const AttemptLimit& limit);

}  // namespace pedra::judge
