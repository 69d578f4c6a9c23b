// The commands about who may sign in.
#include <sys/stat.h>

#include <filesystem>
#include <set>

#include "judge/cli/console.h"
#include "judge/files/disk.h"
#include "judge/files/table.h"
#include "judge/intake/names.h"
#include "judge/server/course/class_list.h"
#include "judge/text/ascii.h"
#include "options.h"

namespace pedra::judge::server {
namespace {

std::string sign_in_prefix(const Arguments& arguments, Session& session) {
  const std::string fallback = "http://127.0.0.1:" + std::to_string(default_port);
  return url_from(arguments).value_or(site_url(session).value_or(fallback)) + "/sign-in/";
}

Person person_called(const std::string& id, Session& session) {
  if (auto person = find_person(session, id)) return std::move(*person);
  std::vector<std::string> ids;
  for (const Person& person : everyone(session)) {
    if (folded(person.name) == folded(id))
      throw BadInput(tr("use the student's id, \"{}\", not the name", person.id));
    ids.push_back(person.id);
  }
  throw BadInput(ids.empty()
                     ? tr("nobody has the id \"{}\"", id)
                     : tr("nobody has the id \"{}\"; did you mean \"{}\"?", id, nearest(id, ids)));
}

// Saves everybody in the list, and returns those who are new.
std::vector<Person> enrol(const Arguments& arguments, const std::vector<Enrolled>& list,
                          Session& transaction) {
  std::map<std::string, Person> by_id;
  std::map<std::string, std::string> ids_by_name;
  bool has_instructor = false;
  for (const Person& person : everyone(transaction)) {
    by_id[folded(person.id)] = person;
    ids_by_name[folded(person.name)] = person.id;
    has_instructor |= person.role == Role::instructor;
  }
  std::vector<Person> added;
  if (!has_instructor && !by_id.contains("instructor")) {
    Person first{0, "instructor", tr("Instructor").in(arguments.language), "", Role::instructor};
    first.key = save_person(transaction, first);
    added.push_back(by_id[first.id] = first);
  }
  for (Enrolled one : list) {
    Person& person = one.person;
    if (const auto known = by_id.find(folded(person.id)); known != by_id.end()) {
      if (known->second.role == Role::instructor) {
        remark(arguments,
               tr("Warning: {} is an instructor's id, so that row was left out.", person.id));
        continue;
      }
      person.id = known->second.id;
      if (person.email.empty()) person.email = known->second.email;
      save_person(transaction, person);
      continue;
    }
    if (const auto twin = ids_by_name.find(folded(person.name)); twin != ids_by_name.end())
      remark(arguments, tr("Warning: {} is new as {}, and was already here as {}.", person.name,
                           person.id, twin->second));
    person.key = save_person(transaction, person);
    added.push_back(person);
  }
  return added;
}

int import_roster(const Arguments& arguments) {
  const std::string path = *arguments.get("ROSTER");
  const std::vector<Enrolled> list = read_class_list(read_file(path, sandbox::mebibytes(32)), path);
  const std::string output = arguments.get("--output").value_or("-");
  if (std::error_code absent; output != "-" && std::filesystem::is_regular_file(output, absent))
    throw BadInput(
        tr("{} exists, and may hold links that cannot be had again; name a new file", output));
  url_from(arguments);
  ::umask(077);
  OutputFile links(output);
  const auto database = database_from(arguments, IfAbsent::create);
  Session transaction = database->transaction();
  transaction.query("lock_everyone");
  const std::string prefix = sign_in_prefix(arguments, transaction);
  const std::vector<Person> added = enrol(arguments, list, transaction);
  if (output != "-") links.write(byte_order_mark);
  links.write(csv_line({"id", "name", "email", "role", "link"}));
  for (const Person& person : added) {
    links.write(csv_line({inert_cell(person.id), inert_cell(person.name), inert_cell(person.email),
                          person.role == Role::student ? "student" : "instructor",
                          prefix + new_link(transaction, person.key)}));
  }
  // In this order, so that nobody is enrolled whose link was lost.
  links.commit();
  transaction.commit();
  remark(arguments, tr("Students in the roster: {}. New: {}. Each link is shown only once; send it "
                       "to its owner alone.",
                       list.size(), std::ranges::count(added, Role::student, &Person::role)));
  return exit_status::done;
}

int renew_link(const Arguments& arguments) {
  const std::string id = decoded_name(*arguments.get("ID"));
  const bool is_instructor = arguments.has("--instructor");
  const auto database =
      database_from(arguments, is_instructor ? IfAbsent::create : IfAbsent::refuse);
  Session transaction = database->transaction();
  if (is_instructor && is_fit_name(id) && !find_person(transaction, id))
    save_person(transaction, {0, id, id, "", Role::instructor});
  const Person person = person_called(id, transaction);
  if (is_instructor && person.role != Role::instructor)
    throw BadInput(tr("{} is a student's id", id));
  const std::string prefix = sign_in_prefix(arguments, transaction);
  print(prefix + new_link(transaction, person.key) + "\n");
  transaction.commit();
  return exit_status::done;
}

int revoke_link(const Arguments& arguments) {
  const auto database = database_from(arguments, IfAbsent::refuse);
  Session session = database->session();
  const Person person = person_called(decoded_name(*arguments.get("ID")), session);
  revoke(session, person.key);
  say(arguments,
      {tr("{} is signed out, and has no link. Their submissions are kept.", person.name)});
  return exit_status::done;
}

Parameter id_parameter() { return {"ID", "", tr("A person's id, as in the roster"), true}; }

}  // namespace

Command import_command() {
  return {"import",
          tr("Enrol a class, and write the new people's links"),
          {{"ROSTER", "", tr("A CSV file, or Moodle's grading worksheet"), true},
           {"-o,--output", "FILE", tr("In place of standard output")}},
          {"--data", "--database", "--url"},
          import_roster};
}

Command link_command() {
  return {"link",
          tr("Print a new link for one person, ending the old one"),
          {id_parameter(), {"--instructor", "", tr("Add an instructor with this id")}},
          {"--data", "--database", "--url"},
          renew_link};
}

Command revoke_command() {
  return {"revoke",
          tr("End one person's link and sessions"),
          {id_parameter()},
          storage_options,
          revoke_link};
}

}  // namespace pedra::judge::server
