#pragma once

#include "judge/classroom/class_report.h"

namespace pedra::judge {

// For the instructor. It links to reports/<id>.html and needs nothing else.
std::string class_page(const ClassReport& report, Language language);

}  // namespace pedra::judge
