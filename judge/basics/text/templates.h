// Fills in the HTML templates.
#pragma once

#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace pedra::judge {

// `name` is a mustache template's path below judge/, and so is the name in a {{> partial}}, which
// is how style sheets and scripts get inlined. Values are escaped, but for a picture that another
// template made.
// Null, false, "" and [] skip a section; numbers must be given as the strings to show.
// {{#tr}}Words{{/tr}}, on one line, is translated into the "language" of `values`.
// `more` holds templates that are not among the judge's own.
std::string render_template(std::string_view name, const nlohmann::json& values,
                            const std::map<std::string_view, std::string_view>& more = {});

}  // namespace pedra::judge
