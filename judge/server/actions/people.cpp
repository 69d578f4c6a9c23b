#include "people.h"

#include "judge/basics/text/unicode.h"
#include "judge/server/store/assignments.h"
#include "judge/server/store/comparisons.h"
#include "judge/server/store/removal.h"

namespace pedra::judge::server {
namespace {

void watch_all_grades(Action& action) {
  for (const StoredAssignment& stored : all_assignments(action.transaction)) {
    action.watch_grades(stored.key);
    mark_for_comparing(action.transaction, stored.key);
  }
}

}  // namespace

Values values_of(const Person& person) {
  return {{"name", person.name},
          {"email", person.email},
          {"role", role_name(person.role)},
          {"team", person.team},
          {"dropped", person.is_dropped ? "yes" : "no"}};
}

void add_person(Database& database, const Author& author, const Person& person,
                const Invite& invite) {
  if (const Text fault = fault_in(person); !fault.empty()) throw BadInput(fault);
  Action action(database, author);
  for (const Person& other : everyone(action.transaction)) {
    if (folded(other.id) == folded(person.id))
      throw BadInput(tr("{} has the id {} already", other.name, other.id));
  }
  const Person added = person_with_key(action.transaction, save_person(action.transaction, person));
  action.record({0, added.key}, {}, {{"name", added.name}});
  invite(action.transaction, {added});
  action.commit();
}

void edit_person(Action& action, Key person, const Edits& edits, const Invite& invite) {
  Session& transaction = action.transaction;
  transaction.query("lock_everyone");
  const Person before = person_with_key(transaction, person);
  Values values = action.merge({0, person}, values_of(before), edits);
  const Person after{person,
                     before.id,
                     values["name"],
                     values["email"],
                     role_named(values["role"]),
                     values["team"],
                     values["dropped"] == "yes"};
  if (const Text fault = fault_in(after); !fault.empty()) throw BadInput(fault);
  const bool is_moved = after.is_dropped != before.is_dropped || after.role != before.role;
  // So there is always an instructor, even if two do this to each other at once.
  const Person self = person_with_key(transaction, action.author.key);
  if (is_moved && before.role == Role::instructor &&
      (person == self.key || self.is_dropped || self.role != Role::instructor))
    throw BadInput(tr("Only another instructor can take that role from you."));
  if (is_moved) watch_all_grades(action);
  save_person(transaction, after);
  action.record({0, person}, values_of(before), values_of(person_with_key(transaction, person)));
  if (before.is_dropped && !after.is_dropped) invite(transaction, {after});
}

void edit_person(Database& database, const Author& author, Key person, const Edits& edits,
                 const Invite& invite) {
  Action action(database, author);
  edit_person(action, person, edits, invite);
  action.commit();
}

void invite_again(Database& database, const Author& author, std::optional<Key> person,
                  const Invite& invite) {
  Action action(database, author);
  action.transaction.query("lock_everyone");
  invite(action.transaction, person ? std::vector{person_with_key(action.transaction, *person)}
                                    : students_in(action.transaction));
  action.commit();
}

std::vector<Text> enrol_class(Database& database, const Author& author,
                              const std::vector<Enrolled>& list,
                              const std::function<void(Action&, const Enrolment&)>& check) {
  Action action(database, author);
  action.transaction.query("lock_everyone");
  std::map<Key, Values> before;
  for (const Person& person : everyone(action.transaction)) before[person.key] = values_of(person);
  if (std::ranges::any_of(list, &Enrolled::has_role)) watch_all_grades(action);
  const Enrolment enrolment = enrol(action.transaction, list);
  for (const Person& person : everyone(action.transaction)) {
    const bool is_new = !before.contains(person.key);
    action.record({0, person.key}, before[person.key],
                  is_new ? Values{{"name", person.name}} : values_of(person));
  }
  action.tell(tr("Students in the roster: {}. New: {}.", list.size(), enrolment.added.size()));
  for (const Text& remark : enrolment.remarks) action.tell(remark);
  check(action, enrolment);
  return action.commit();
}

void remove_a_mistake(Database& database, const Author& author, Subject subject,
                      const std::string& name) {
  Action action(database, author);
  if (!(subject.person == 0 ? remove_assignment(action.transaction, subject.assignment)
                            : remove_person(action.transaction, subject.person)))
    throw BadInput(tr("{} was not removed: a student's submission or score would be lost", name));
  action.commit();
}

}  // namespace pedra::judge::server
