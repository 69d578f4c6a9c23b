#pragma once

#include "judge/report/report.h"

namespace pedra::judge {

// One self-contained file, with no script and nothing about anybody else.
std::string student_page(const Report& report, Language language);

}  // namespace pedra::judge
