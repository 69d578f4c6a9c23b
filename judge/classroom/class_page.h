#pragma once

#include <functional>
#include <nlohmann/json_fwd.hpp>

#include "class_report.h"

namespace pedra::judge {

using LinkOf = std::function<std::string(const Row&)>;

// For overview.html, and for the page around it.
nlohmann::json overview_values(const ClassReport& report, Language language, const LinkOf& link_of,
                               const LinkOf& files_of = {});

// Sorts and searches the grid in overview.html.
std::string_view grid_script();

// For the instructor. It links to reports/<id>.html and files/<id>.html, and needs nothing else.
std::string class_page(const ClassReport& report, Language language);

}  // namespace pedra::judge
