// Who is in the course.
#include "judge/basics/files/names.h"
#include "judge/basics/files/table.h"
#include "judge/basics/text/ascii.h"
#include "judge/server/course/enrolment.h"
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

Person person_typed(const Visit& visit, Person person) {
  person.name = decoded_name(visit.field("name"));
  person.email = lower(visit.field("email"));
  person.team = decoded_name(visit.field("team"));
  for (const Role role : {Role::student, Role::assistant, Role::instructor}) {
    if (visit.field("role") == role_name(role)) person.role = role;
  }
  if (const Text fault = fault_in(person); !fault.empty()) throw BadInput(fault);
  return person;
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

// Commits. The page is the only place where the links are ever shown.
Response give_links(Visit& visit, Session& transaction, const std::vector<Person>& people) {
  const std::vector<PersonalLink> links =
      new_links(transaction, people, site_url(transaction).value_or(""));
  Json values = {
      {"title", tr("New links")},
      {"about", tr("Each link is shown only once; send it to its owner alone.")},
      {"saving", saving_link("links.csv", std::string(byte_order_mark) + links_csv(links))}};
  std::optional<std::string> own_session;
  for (const auto& [owner, address] : links) {
    values["people"].push_back({{"name", owner.name}, {"address", address}});
    if (owner.key == visit.person->key) own_session = open_session(transaction, owner.key);
  }
  if (own_session) visit.session_token = *own_session;
  Response response = links.empty() ? redirect_to("/people") : render(visit, "links.html", values);
  if (own_session)
    response.headers.push_back(
        visit.cookie(visit.session_cookie_name(), *own_session, session_life));
  transaction.commit();
  return response;
}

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
                 {"fields", as_typed(visit, person_fields(person))},
                 {"is_dropped", person.is_dropped},
                 {"is_self", person.key == visit.person->key}};
  for (const StoredAssignment& stored : all_assignments(session))
    values["links"].push_back(action(verbatim(stored.title()), link_to(stored, person)));
  return render(visit, "person.html", values);
}

}  // namespace

Response people_page(Visit& visit) { return show_people(visit, {}, {}); }

Response add_person(Visit& visit) try {
  const Person person = person_typed(visit, {.id = decoded_name(visit.field("id"))});
  Session transaction = visit.database.transaction();
  transaction.query("lock_everyone");
  for (const Person& other : everyone(transaction)) {
    if (folded(other.id) == folded(person.id))
      throw BadInput(tr("{} has the id {} already", other.name, other.id));
  }
  return give_links(visit, transaction,
                    {person_with_key(transaction, save_person(transaction, person))});
} catch (const BadInput& error) {
  return show_people(visit, {}, tr("Nothing was saved: {}", error.message));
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
  Session transaction = visit.database.transaction();
  const Enrolment enrolment = enrol(transaction, list);
  const bool is_doubted = !enrolment.doubtful_teams.empty() && visit.field("confirm_teams").empty();
  if (!is_preview && !is_doubted) return give_links(visit, transaction, enrolment.added);
  return render(visit, "roster.html",
                {{"title", tr("Check the import")},
                 {"about", tr("Nothing has been changed yet. People in {}: {}. New: {}.", name,
                              list.size(), enrolment.added.size())},
                 {"problem", is_preview ? Text() : tr("Confirm the teams, or correct the roster.")},
                 {"is_doubted", is_doubted},
                 {"doubts", enrolment.doubtful_teams},
                 {"remarks", enrolment.remarks},
                 {"people", people_table(enrolment.added, false)},
                 {"seen", as_field(bytes)},
                 {"file_name", name}});
} catch (const BadInput& error) {
  return show_people(visit, tr("Nothing was saved: {}", error.message), {});
}

Response person_page(Visit& visit) { return show_person(visit, {}); }

Response change_person(Visit& visit) try {
  Session transaction = visit.database.transaction();
  transaction.query("lock_everyone");
  const Person before = visit.student(transaction);
  const std::string change = visit.field("change");
  if (change == "link") return give_links(visit, transaction, {before});
  Person after = change.empty() ? person_typed(visit, before) : before;
  if (!change.empty()) after.is_dropped = change == "drop";
  const bool steps_down =
      before.role == Role::instructor && (after.is_dropped || after.role != before.role);
  // So there is always an instructor, even if two do this to each other at once.
  const Person self = person_with_key(transaction, visit.person->key);
  if (steps_down && (before.key == self.key || self.is_dropped || self.role != Role::instructor))
    throw BadInput(tr("Only another instructor can take that role from you."));
  save_person(transaction, after);
  if (before.is_dropped && !after.is_dropped) return give_links(visit, transaction, {after});
  transaction.commit();
  return redirect_to("/people");
} catch (const BadInput& error) {
  return show_person(visit, tr("Nothing was saved: {}", error.message));
}

Response links_question(Visit& visit) {
  return render_question(visit, tr("New links for all students"),
                         tr("Every student's link, password and API tokens stop working, and they "
                            "are signed out. You get a file of new links to send them."),
                         tr("New links for all students"), "/people");
}

Response renew_links(Visit& visit) {
  Session transaction = visit.database.transaction();
  transaction.query("lock_everyone");
  return give_links(visit, transaction, students_in(transaction));
}

}  // namespace pedra::judge::server
