#pragma once

#include <string>

#include "judge/basics/text/json_text.h"
#include "judge/grading/list_report.h"

namespace pedra::judge {

// The public form, described in docs/report.md. Fields may be added; none may change.
std::string json_of(const ReportList& report, Language language);

OrderedJson json_of(const Recognition& algorithm, Language language);

}  // namespace pedra::judge
