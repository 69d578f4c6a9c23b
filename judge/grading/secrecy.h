// What a student may see of a report. Every page, file and answer that reaches one is made from
// for_students().
#pragma once

#include "list_report.h"

namespace pedra::judge {

// Whether an input gives away no hidden test: it is public, or it was shrunk until next to nothing
// of the hidden test is left.
bool may_be_shown(Origin origin, std::string_view input);

ReportList for_students(ReportList report, Feedback level);

}  // namespace pedra::judge
