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

Json action(const Text& label, const std::string& link);

// For field.html.
struct Field {
  std::string name;
  Text label;
  std::string value;
  std::string type = "text";  // an input's, or "area", or "select"
  Text hint;
  std::string_view attributes;  // taken as they are
  std::vector<std::pair<std::string, Text>> options;
  std::optional<std::string> seen;  // the stored value, which the form sends back
  bool is_in_conflict = false;
};

void to_json(Json& json, const Field& field);

Field time_field(const std::string& name, const Text& label, const std::string& value,
                 const Text& hint = {});

// Each that `stored` has is sent back with that value, so that an action knows what its author saw.
// After a form was refused, those that were changed get back what was typed.
std::vector<Field> as_typed(const Visit& visit, std::vector<Field> fields,
                            const Values& stored = {});

// `name` is a template in pages/. `values` needs a "title". With a "problem", the status is 400.
// Every template is also told who the visitor is, as top.html shows.
Response render(const Visit& visit, const std::string& name, Json values);

// Asks before a POST to this same address.
Response render_question(const Visit& visit, const Text& title, const Text& message,
                         const Text& button, const std::string& back);

// Shows the effects, and sends the same form again if they are accepted.
Response render_effects(const Visit& visit, const Unconfirmed& unconfirmed);

// A link that saves the text as a file, for what cannot be asked for again.
Json saving_link(const std::string& name, std::string_view csv);

// Empty unless the proxy has signed in somebody whom the course does not admit.
Text why_not_signed_in(const Visit& visit);

Response render_sign_in(const Visit& visit, const Text& notice, const Text& problem = {});

Response render_json(const Visit& visit, Json values, int status = 200);

Response with_status_of(const Rejection& rejection, Response response);

Response render_rejection(const Visit& visit, const Rejection& rejection);

}  // namespace pedra::judge::server
