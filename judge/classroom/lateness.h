// What lateness costs in a class that was downloaded, whose times are in the download or in
// Moodle's worksheet.
#pragma once

#include "class_report.h"
#include "judge/program/intake/roster.h"
#include "overrides.h"

namespace pedra::judge {

struct Lateness {
  std::optional<double> percent = 0;  // of the grade; absent if the time cannot be read
  Text remark;                        // for the instructor; empty if the work is plainly on time
};

// From the cells "Last modified (submission)" and "Status". Moodle writes no zone, so its times are
// taken to be in the deadline's.
Lateness lateness_by_moodle(const std::string& time, const std::string& status,
                            const Deadline& deadline);

// A time with no zone is taken to be in the deadline's. Call it before any thread is started.
Lateness lateness_by_download(const Sending& sending, const Deadline& deadline);

// The instructor may say what it costs. A score that they set loses nothing otherwise.
Lateness lateness_under(const Override& decision, Lateness by_the_time);

// Takes it off the score and off the whole grade, and lists the row. Returns what to tell the
// student.
Text charge_for(const Lateness& lateness, Row& row, const Rubric& rubric);

}  // namespace pedra::judge
