// Between instants and what clocks show.
#pragma once

#include "judge/server/sql/connection.h"
#include "judge/task/assignment/deadline.h"

namespace pedra::judge::server {

// A time that clocks show twice, or skip, is taken as the later instant. Throws BadInput for a
// zone that this machine does not know.
Instant instant_of(const WallTime& time);

// The deadline's; empty, which means this machine's, if there is none.
std::string zone_of(const Deadline& deadline);

// "14 March 2027, 23:59 (UTC-03:00)".
Text date_in_words(const std::string& zone, Instant instant, bool with_seconds = false);

// "2027-03-14T23:59", for a date picker. It has seconds only if `moment` would not give them back.
std::string picker_value(const std::string& zone, Instant instant, Moment moment);

// "3 d 4 h", "2 h 5 min" or "1 min".
Text span_in_words(Instant::duration span);

// "2027-03-15T02:59:59Z".
std::string in_utc(Instant instant);

}  // namespace pedra::judge::server
