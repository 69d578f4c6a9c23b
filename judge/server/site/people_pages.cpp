// Who is in the course.
#include "judge/basics/files/names.h"
#include "judge/basics/files/table.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/server/actions/people.h"
#include "judge/server/store/credentials.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

std::vector<Field> person_fields(const Person& person) {
  Field role{"role", tr("Role"), role_name(person.role), "select",
             tr("An assistant sees the class and marks, but changes no set-up and no score.")};
  for (const Role one : {Role::student, Role::assistant, Role::instructor})
    role.options.emplace_back(role_name(one), role_in_words(one));
  return {{"name", tr("Name"), person.name, "text", {}, "required"},
          {"email", tr("Email"), person.email},
          role,
          {"team", tr("Team"), person.team, "text",
           tr("A submission stays with those who were in the team when it was sent.")}};
}

Edits person_edits(Visit& visit) {
  return visit.edits({{"name", ""}, {"email", ""}, {"role", ""}, {"team", ""}},
                     [](const std::string& name, const std::string& typed) {
                       return name == "email" ? lower(typed) : decoded_name(typed);
                     });
}

Json people_table(const std::vector<Person>& people, bool with_links) {
  if (people.empty()) return nullptr;
  Json table = {
      {"label", tr("People")},
      {"heading", Json::array({tr("Name"), tr("Id"), tr("Email"), tr("Role"), tr("Team")})}};
  for (const Person& person : people) {
    table["rows"].push_back(
        {{"name", person.name},
         {"link", with_links ? "/people/" + percent_encoded(person.id) : ""},
         {"cells", Json::array({person.id, person.email,
                                person.is_dropped ? tr("dropped") : role_in_words(person.role),
                                person.team})}});
  }
  return table;
}

// The links are made from the session's secret and the page's address, and neither is stored. So
// the page can be loaded again, by this session alone.
class NewLinks {
 public:
  explicit NewLinks(Visit& visit) : visit_(visit) {}

  Invite invite() {
    return [this](Session& transaction, const std::vector<Person>& people) {
      // Their own link ends their session.
      is_own_ = std::ranges::count(people, visit_.person->key, &Person::key) > 0;
      if (is_own_) visit_.session_token = new_token();
      any_ = !new_links(transaction, people, "", visit_.form_token() + batch_).empty();
      if (is_own_) open_session(transaction, visit_.person->key, visit_.session_token);
    };
  }

  Response go_to_them() const {
    Response response = redirect_to(any_ ? "/links/" + batch_ : "/people");
    if (is_own_)
      response.headers.push_back(
          visit_.cookie(visit_.session_cookie_name(), visit_.session_token, session_life));
    return response;
  }

 private:
  Visit& visit_;
  std::string batch_ = new_token();
  bool any_ = false;
  bool is_own_ = false;
};

Response show_people(Visit& visit, const Text& import_problem, const Text& adding_problem) {
  Session session = visit.database.session();
  std::vector<Field> fields = person_fields({});
  fields.insert(fields.begin(),
                {"id", tr("Id"), "", "text",
                 tr("Such as the student number. It cannot be changed."), "required"});
  return render(visit, "people.html",
                {{"title", tr("People")},
                 {"problem", import_problem + adding_problem},
                 {"links", Json::array({action(tr("New links for all students"), "/links")})},
                 {"import", {{"problem", import_problem}}},
                 {"add", {{"problem", adding_problem}, {"fields", as_typed(visit, fields)}}},
                 {"people", people_table(everyone(session), true)}});
}

Response show_person(Visit& visit, const Text& problem) {
  Session session = visit.database.session();
  const Person person = visit.student(session);
  Json values = {{"title", person.name},
                 {"about", person.id},
                 {"problem", problem},
                 {"fields", as_typed(visit, person_fields(person), values_of(person))},
                 {"is_dropped", person.is_dropped},
                 {"is_self", person.key == visit.person->key}};
  for (const StoredAssignment& stored : all_assignments(session))
    values["links"].push_back(action(verbatim(stored.title()), link_to(stored, person)));
  values["links"].push_back(action(tr("History"), link_to_history("", person.id)));
  return render(visit, "person.html", values);
}

}  // namespace

Response people_page(Visit& visit) { return show_people(visit, {}, {}); }

Response add_person(Visit& visit) try {
  Edits typed = person_edits(visit);
  NewLinks links(visit);
  add_person(visit.database, visit.author(),
             {0, decoded_name(visit.field("id")), typed["name"].value, typed["email"].value,
              role_named(typed["role"].value), typed["team"].value},
             links.invite());
  return links.go_to_them();
} catch (const BadInput& error) {
  return show_people(visit, {}, visit.refusal(error));
}

// With a file it only shows what would change. That page sends the same bytes back to apply them.
Response import_people(Visit& visit) try {
  const bool is_preview = !visit.form.fields.contains("seen");
  if (is_preview && visit.form.files.empty()) throw BadInput(tr("Choose a file."));
  const std::string name =
      plain_file_name(is_preview ? visit.form.files[0].name : visit.field("file_name"));
  const std::string bytes =
      is_preview ? visit.form.files[0].content : from_field(visit.field("seen"));
  const std::vector<Enrolled> list = read_class_list(bytes, name);
  NewLinks links(visit);
  Enrolment enrolment;
  try {
    enrol_class(visit.database, visit.author(), list, [&](Action& action, const Enrolment& found) {
      enrolment = found;
      if (!found.doubtful_teams.empty() && visit.field("confirm_teams").empty())
        action.author.confirmed.clear();
      links.invite()(action.transaction, found.added);
    });
  } catch (const Unconfirmed& preview) {
    const bool is_the_same = visit.field("confirm") == preview.digest;
    const Text problem = is_the_same
                             ? tr("Confirm the teams, or correct the roster.")
                             : tr("The course has changed since, so check the import again.");
    return render(visit, "roster.html",
                  {{"title", tr("Check the import")},
                   {"about", tr("Nothing has been changed yet.")},
                   {"problem", is_preview ? Text() : problem},
                   {"is_doubted", !enrolment.doubtful_teams.empty()},
                   {"doubts", enrolment.doubtful_teams},
                   {"remarks", preview.effects},
                   {"digest", preview.digest},
                   {"people", people_table(enrolment.added, false)},
                   {"seen", as_field(bytes)},
                   {"file_name", name}});
  }
  return links.go_to_them();
} catch (const BadInput& error) {
  return show_people(visit, visit.refusal(error), {});
}

Response person_page(Visit& visit) { return show_person(visit, {}); }

Response change_person(Visit& visit) try {
  const Key person = visit.subject().person;
  const std::string change = visit.field("change");
  NewLinks links(visit);
  if (change == "link") {
    invite_again(visit.database, visit.author(), person, links.invite());
  } else {
    edit_person(visit.database, visit.author(), person,
                change.empty() ? person_edits(visit)
                               : Edits{{"dropped", {change == "drop" ? "yes" : "no"}}},
                links.invite());
  }
  return links.go_to_them();
} catch (const BadInput& error) {
  return show_person(visit, visit.refusal(error));
}

Response links_question(Visit& visit) {
  return render_question(visit, tr("New links for all students"),
                         tr("Every student's link, password and API tokens stop working, and they "
                            "are signed out. You get a file of new links to send them."),
                         tr("New links for all students"), "/people");
}

Response renew_links(Visit& visit) {
  NewLinks links(visit);
  invite_again(visit.database, visit.author(), std::nullopt, links.invite());
  return links.go_to_them();
}

Response links_page(Visit& visit) {
  Session session = visit.database.snapshot();
  const std::vector<PersonalLink> links = unspent_links(session, site_url(session).value_or(""),
                                                        visit.form_token() + visit.field("batch"));
  Json values = {{"title", tr("New links")},
                 {"about", tr("Send each link to its owner alone. Only this page shows them, until "
                              "they are used or you sign out.")},
                 {"saving", links.empty() ? Json()
                                          : saving_link("links.csv", std::string(byte_order_mark) +
                                                                         links_csv(links))}};
  for (const auto& [owner, address] : links)
    values["people"].push_back(
        {{"name", label_of(owner)}, {"email", owner.email}, {"address", address}});
  return render(visit, "links.html", values);
}

}  // namespace pedra::judge::server
