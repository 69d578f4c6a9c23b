#include "rendering.h"

#include "embedded/server_files.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/templates.h"
#include "reference/encoding.h"

namespace pedra::judge {

void to_json(nlohmann::json& json, const Text& text) {
  json = {{tag_of(Language::english), text.english},
          {tag_of(Language::portuguese), text.portuguese}};
}

}  // namespace pedra::judge

namespace pedra::judge::server {
namespace {

void choose_words(Json& values, Language language) {
  if (values.contains(tag_of(Language::portuguese))) {
    values = Json(std::move(values[tag_of(language)]));
  } else if (values.is_structured()) {
    for (Json& item : values) choose_words(item, language);
  }
}

// To this page in the other language.
std::string link_in(Language other, const Visit& visit) {
  std::string query = std::string("?lang=") + tag_of(other);
  if (visit.request.method == "POST") return "/" + query;  // a form's address may take no GET
  for (const auto& [name, value] : visit.target.query) {
    if (name != "lang") query += "&" + percent_encoded(name) + "=" + percent_encoded(value);
  }
  return query;
}

}  // namespace

Json action(const Text& label, const std::string& link) {
  return {{"label", label}, {"link", link}};
}

void to_json(Json& json, const Field& field) {
  json = {{"name", field.name},
          {"label", field.label},
          {"value", field.value},
          {"type", field.type},
          {"hint", field.hint},
          {"attributes", field.attributes},
          {"is_area", field.type == "area"},
          {"is_select", field.type == "select"},
          {"is_box", field.type == "checkbox"},
          {"options", Json::array()},
          {"has_seen", field.seen.has_value()},
          {"seen", field.seen.value_or("")},
          {"is_in_conflict", field.is_in_conflict}};
  json["is_input"] = !is_one_of(field.type, {"area", "select", "checkbox"});
  for (const auto& [value, label] : field.options)
    json["options"].push_back(
        {{"value", value}, {"label", label}, {"selected", value == field.value}});
}

Field time_field(const std::string& name, const Text& label, const std::string& value,
                 const Text& hint) {
  const bool has_seconds = std::ranges::count(value, ':') > 1;
  return {name, label, value, "datetime-local", hint, has_seconds ? R"(step="1")" : ""};
}

std::vector<Field> as_typed(const Visit& visit, std::vector<Field> fields, const Values& stored) {
  const Fields& sent = visit.form.fields;
  for (Field& field : fields) {
    if (stored.contains(field.name)) field.seen = stored.at(field.name);
    if (visit.untouched.contains(field.name)) continue;
    if (sent.contains(field.name)) field.value = to_utf8(sent.at(field.name));
    // Only the refusal that shows somebody else's value lets the next save replace it.
    field.is_in_conflict = visit.conflicts.contains(field.name);
    if (field.is_in_conflict) {
      field.seen = visit.conflicts.at(field.name);
    } else if (sent.contains("was-" + field.name)) {
      field.seen = to_utf8(sent.at("was-" + field.name));
    }
  }
  return fields;
}

Response render(const Visit& visit, const std::string& name, Json values) {
  const bool in_english = visit.language == Language::english;
  values.update(
      {{"served", true},
       {"language", tag_of(visit.language)},
       {"in_english", in_english},
       {"other_language", link_in(in_english ? Language::portuguese : Language::english, visit)},
       {"visitor", visit.person ? visit.person->name : ""},
       {"visitor_id", visit.person ? visit.person->id : ""},
       {"is_staff", visit.is_staff()},
       {"is_instructor", visit.is_instructor()},
       {"has_session", !visit.session_token.empty()},
       {"has_proxy", visit.site.proxy.has_value()},
       {"form_token", visit.form_token()}});
  choose_words(values, visit.language);
  return {values.value("problem", "").empty() ? 200 : 400, "text/html; charset=utf-8",
          render_template("pages/" + name, values, embedded::server_files())};
}

Response render_question(const Visit& visit, const Text& title, const Text& message,
                         const Text& button, const std::string& back) {
  return render(visit, "message.html",
                {{"title", title},
                 {"message", message},
                 {"confirm", button},
                 {"back", action(tr("Cancel"), back)}});
}

Response render_effects(const Visit& visit, const Unconfirmed& unconfirmed) {
  Json values = {{"title", tr("Check the change")},
                 {"about", tr("Nothing has been changed yet.")},
                 {"effects", unconfirmed.effects},
                 {"digest", unconfirmed.digest}};
  for (const auto& [name, value] : visit.form.fields) {
    if (!is_one_of(name, {"confirm", "form_token"}))
      values["sent"].push_back({{"name", to_utf8(name)}, {"value", to_utf8(value)}});
  }
  return render(visit, "effects.html", values);
}

Json saving_link(const std::string& name, std::string_view csv) {
  return {{"name", name}, {"link", "data:text/csv;charset=utf-8," + percent_encoded(csv)}};
}

Text why_not_signed_in(const Visit& visit) {
  if (visit.identity.empty()) return {};
  return tr("This course does not admit the id or the email {}. Ask your instructor for a link.",
            visit.identity.substr(0, 100));
}

Response render_sign_in(const Visit& visit, const Text& notice, const Text& problem) {
  return render(visit, "sign_in.html",
                {{"title", tr("Sign in")},
                 {"notice", notice},
                 {"problem", problem},
                 {"id", visit.field("id")}});
}

Response render_json(const Visit& visit, Json values, int status) {
  choose_words(values, visit.language);
  return {status, "application/json", dumped(values)};
}

Response with_status_of(const Rejection& rejection, Response response) {
  response.status = rejection.status;
  response.headers = rejection.headers;
  return response;
}

Response render_rejection(const Visit& visit, const Rejection& rejection) {
  if (visit.is_api)
    return with_status_of(rejection, render_json(visit, {{"error", rejection.message}}));
  const Text way_back = visit.request.method == "POST" && !visit.target.path.empty() &&
                                visit.target.path[0] != "sign-in"
                            ? tr("Nothing was saved. Sign in, and then send it again.")
                            : Text();
  if (rejection.status == 401 && !visit.person)
    return with_status_of(rejection, render_sign_in(visit, rejection.message + way_back));
  return with_status_of(rejection, render(visit, "message.html",
                                          {{"title", tr("Error {}", rejection.status)},
                                           {"message", rejection.message},
                                           {"back", action(tr("Go to the assignments"), "/")}}));
}

}  // namespace pedra::judge::server
