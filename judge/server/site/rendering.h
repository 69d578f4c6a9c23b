// From values to a page or to JSON, in the visitor's language.
#pragma once

#include <nlohmann/json.hpp>

#include "visit.h"

namespace pedra::judge {

// Lets a Text stand among the values. Rendering picks its language.
void to_json(nlohmann::json& json, const Text& text);

}  // namespace pedra::judge

namespace pedra::judge::server {

using Json = nlohmann::json;

// `name` is a template in site/. `values` needs a "title".
Response render(const Visit& visit, const std::string& name, Json values);

Response render_json(const Visit& visit, Json values, int status = 200);

Response render_rejection(const Visit& visit, const Rejection& rejection);

}  // namespace pedra::judge::server
