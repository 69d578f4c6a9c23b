// Who is in the course.
#pragma once

#include "action.h"
#include "judge/server/course/enrolment.h"

namespace pedra::judge::server {

// "name", "email", "role", "team" and "dropped".
Values values_of(const Person& person);

// Gives those people links, within the action that needs them.
using Invite = std::function<void(Session& transaction, const std::vector<Person>& people)>;

void add_person(Database& database, const Author& author, const Person& person,
                const Invite& invite);

// One who is taken back is invited.
void edit_person(Action& action, Key person, const Edits& edits, const Invite& invite);
void edit_person(Database& database, const Author& author, Key person, const Edits& edits,
                 const Invite& invite);

// Invites one person again, or else every student.
void invite_again(Database& database, const Author& author, std::optional<Key> person,
                  const Invite& invite);

// `check` may refuse it, and invites the new people. Returns the effects, of which the first
// counts the people.
std::vector<Text> enrol_class(Database& database, const Author& author,
                              const std::vector<Enrolled>& list,
                              const std::function<void(Action&, const Enrolment&)>& check);

// Throws BadInput if a student's submission or score would go too.
void remove_a_mistake(Database& database, const Author& author, Subject subject,
                      const std::string& name);

}  // namespace pedra::judge::server
