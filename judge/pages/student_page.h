#pragma once

#include <nlohmann/json_fwd.hpp>

#include "judge/report/report.h"

namespace pedra::judge {

// For report.html, and for the page around it.
nlohmann::json report_values(const Report& report, Language language);

// One self-contained file, with no script and nothing about anybody else.
std::string student_page(const Report& report, Language language);

}  // namespace pedra::judge
