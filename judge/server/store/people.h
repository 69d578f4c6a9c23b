// Students and staff.
#pragma once

#include <map>

#include "judge/server/sql/database.h"

namespace pedra::judge::server {

enum class Role { student, instructor, assistant };

std::string role_name(Role role);
Role role_named(const std::string& name);  // a student's, if it is no other's
Text role_in_words(Role role);

struct Person {
  Key key = 0;
  std::string id;  // as in the roster
  std::string name;
  std::string email;
  Role role = Role::student;
  std::string team;         // may be empty
  bool is_dropped = false;  // has left the course; their work is kept
};

// Of a row with the columns of people.sql's queries.
std::optional<Person> person_if(const std::optional<Record>& record);

// False for what rosters say in place of a team, such as "N/A" and "sem grupo".
bool names_a_team(std::string_view cell);
bool is_in_a_team(const Person& person);

// Students whose teams have the same name, whatever its case and accents.
bool are_teammates(const Person& one, const Person& other);

// Whether a person's id or an assignment's name can stand in an address and name a folder.
bool is_fit_name(std::string_view name);

std::optional<Person> find_person(Session& session, const std::string& id);
Person person_with_key(Session& session, Key key);

// By an id, or else an email, that only one person has, in either letter case.
std::optional<Person> person_known_as(Session& session, const std::string& identity);

// In the order of their names.
std::vector<Person> everyone(Session& session);
std::vector<Person> students_in(Session& session);  // likewise, without those who were dropped

// Of the submissions with those keys and all between, by their own keys.
std::map<Key, Person> senders_between(Session& session, Key first, Key last);

enum class Dropped { left_out, included };
std::vector<Person> teammates_of(Session& session, const Person& person,
                                 Dropped dropped = Dropped::left_out);

// Adds the person, or changes the one who has that id. One who is dropped is revoked.
// Returns the key.
Key save_person(Session& session, const Person& person);

// Where the server was last reached, for making links.
std::optional<std::string> site_url(Session& session);
void set_site_url(Session& session, const std::string& url);

}  // namespace pedra::judge::server
