#include "people.h"

#include <array>
#include <functional>
#include <map>

#include "credentials.h"
#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge::server {
namespace {

Person person_in(const Record& record) {
  const Role staff = record[5].integer == 0 ? Role::instructor : Role::assistant;
  return {record[0].integer,
          record[1].bytes,
          record[2].bytes,
          record[3].bytes,
          record[4].bytes == "student" ? Role::student : staff,
          record[7].bytes,
          record[6].integer != 0};
}

bool takes_part(const Person& person) { return person.role == Role::student && !person.is_dropped; }

}  // namespace

std::optional<Person> person_if(const std::optional<Record>& record) {
  return record ? std::optional(person_in(*record)) : std::nullopt;
}

std::string role_name(Role role) { return role_in_words(role).english; }

Role role_named(const std::string& name) {
  if (name == role_name(Role::instructor)) return Role::instructor;
  return name == role_name(Role::assistant) ? Role::assistant : Role::student;
}

Text role_in_words(Role role) {
  if (role == Role::student) return tr("student");
  return role == Role::instructor ? tr("instructor") : tr("assistant");
}

bool names_a_team(std::string_view cell) {
  std::string plain = folded(cell);
  for (const char* dash : {"‐", "–", "—", "−"}) plain = replaced(plain, dash, " ");
  const auto words = split(plain, " \t\r\n-_/\\.,;:?!#*()[]<>\"'");
  const std::string text = joined({words.begin(), words.end()}, " ");
  const auto starts = [&](const char* start) { return (text + " ").starts_with(start); };
  return !is_one_of(text, {"",
                           "n a",
                           "na",
                           "n d",
                           "nd",
                           "no",
                           "none",
                           "null",
                           "nil",
                           "tbd",
                           "tba",
                           "unassigned",
                           "not assigned",
                           "not applicable",
                           "ungrouped",
                           "alone",
                           "solo",
                           "individual",
                           "individually",
                           "default group",
                           "grupo padrao",
                           "nao",
                           "nao tem",
                           "nao se aplica",
                           "nenhum",
                           "nenhuma",
                           "sem",
                           "sozinho",
                           "sozinha",
                           "sozinho a",
                           "a definir",
                           "indefinido",
                           "s grupo",
                           "s g",
                           "avulso",
                           "avulsa",
                           "nan",
                           "false",
                           "falso",
                           "ref",
                           "value",
                           "valor"}) &&
         std::ranges::none_of(
             std::array{"no group ", "no groups ", "no team ", "no partner ", "not in a ",
                        "not in any ", "without a ", "without group ", "without team ",
                        "sem grupo ", "sem grupos ", "sem equipe ", "sem dupla ", "sem time ",
                        "nenhum grupo ", "nenhuma equipe ",
                        // Moodle's sentences.
                        "not a member of any group ", "member of more than one group ",
                        "nao e membro de nenhum grupo ", "membro de mais de um grupo "},
             starts);
}

bool is_in_a_team(const Person& person) { return takes_part(person) && names_a_team(person.team); }

bool are_teammates(const Person& one, const Person& other) {
  return folded(one.team) == folded(other.team) && is_in_a_team(one) && is_in_a_team(other);
}

bool is_fit_name(std::string_view name) {
  return !name.empty() && name.size() <= 100 && printable(name) == name && !name.starts_with('.') &&
         name.find_first_of("/\\") == std::string_view::npos;
}

std::optional<Person> find_person(Session& session, const std::string& id) {
  return is_fit_name(id) ? person_if(session.first("find_person", {id})) : std::nullopt;
}

Person person_with_key(Session& session, Key key) {
  return person_in(session.query("person_with_key", {key}).at(0));
}

std::optional<Person> person_known_as(Session& session, const std::string& identity) {
  if (identity.empty() || printable(identity) != identity) return std::nullopt;
  const Records records = session.query("people_known_as", {identity});
  for (const Record& record : records) {
    if (Person person = person_in(record); person.id == identity) return person;
  }
  return records.size() == 1 ? std::optional(person_in(records[0])) : std::nullopt;
}

std::vector<Person> everyone(Session& session) {
  std::map<std::pair<std::string, std::string>, Person> sorted;
  for (const Record& record : session.query("everyone"))
    sorted[{folded(record[2].bytes), record[1].bytes}] = person_in(record);
  std::vector<Person> people;
  people.reserve(sorted.size());
  for (auto& [order, person] : sorted) people.push_back(std::move(person));
  return people;
}

std::vector<Person> students_in(Session& session) {
  std::vector<Person> people = everyone(session);
  std::erase_if(people, std::not_fn(takes_part));
  return people;
}

std::map<Key, Person> senders_between(Session& session, Key first, Key last) {
  std::map<Key, Person> people;
  for (const Record& record : session.query("senders_between", {first, last}))
    people[record[0].integer] = person_in(record);
  return people;
}

std::vector<Person> teammates_of(Session& session, const Person& person, Dropped dropped) {
  std::vector<Person> others;
  for (const Record& record : person.team.empty() ? Records() : session.query("people_in_teams")) {
    Person other = person_in(record);
    if (dropped == Dropped::included) other.is_dropped = false;
    if (other.key != person.key && are_teammates(person, other)) others.push_back(std::move(other));
  }
  return others;
}

Key save_person(Session& session, const Person& person) {
  const Key key =
      session
          .query("save_person",
                 {person.id, printable(person.name), printable(person.email),
                  role_name(person.role == Role::student ? Role::student : Role::instructor),
                  person.role == Role::assistant, person.is_dropped, printable(person.team)})
          .at(0)[0]
          .integer;
  if (person.is_dropped) revoke(session, key);
  return key;
}

std::optional<std::string> site_url(Session& session) {
  const auto record = session.first("site_url");
  return record ? std::optional((*record)[0].bytes) : std::nullopt;
}

void set_site_url(Session& session, const std::string& url) {
  session.query("set_site_url", {url});
}

}  // namespace pedra::judge::server
