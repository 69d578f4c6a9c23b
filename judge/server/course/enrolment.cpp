#include "enrolment.h"

#include <algorithm>
#include <map>

#include "judge/basics/files/table.h"
#include "judge/program/intake/names.h"
#include "judge/server/store/credentials.h"
#include "recognition.h"

namespace pedra::judge::server {
namespace {

using Lookup = std::map<std::string, const Person*>;

const Person* person_under(const Lookup& lookup, const std::string& key) {
  const auto found = lookup.find(folded(key));
  return found == lookup.end() ? nullptr : found->second;
}

[[noreturn]] void refuse_to_hand_over(const Person& owner, const Person& row) {
  throw BadInput(tr("the id {} is {}'s, but this roster gives it to {}; nothing was changed",
                    owner.id, owner.name, row.name));
}

Text update(Session& transaction, const Recognised& known, const Enrolled& row) {
  const Person& before = *known.person;
  if (before.role == Role::instructor) {
    return row.person.role == Role::instructor
               ? Text()
               : tr("Warning: {} is an instructor's id, so that row was left out.", before.id);
  }
  Person after = before;
  after.name = row.person.name;
  if (!row.person.email.empty()) after.email = row.person.email;
  if (row.has_role) after.role = row.person.role;
  if (row.has_team) after.team = row.person.team;
  save_person(transaction, after);
  Text remarks;
  if (known.by_name_alone) {
    remarks = tr("Taken by name alone for {}: {}.", before.id, after.name);
  } else if (before.name != after.name) {
    remarks = tr("Renamed {} from {} to {}.", before.id, before.name, after.name);
  }
  if (before.role != after.role)
    remarks = remarks + tr("The role of {} is now: {}.", before.id, role_in_words(after.role));
  if (before.team != after.team)
    remarks = remarks +
              tr("{} moves from the team \"{}\" to \"{}\".", before.id, before.team, after.team);
  return before.is_dropped ? remarks + tr("{} stays dropped.", before.id) : remarks;
}

}  // namespace

Enrolment enrol(Session& transaction, const std::vector<Enrolled>& list) {
  transaction.query("lock_everyone");
  const std::vector<Person> people = everyone(transaction);
  const std::vector<Recognised> known = recognise(list, people);
  Lookup by_id;
  Lookup by_name;
  for (const Person& person : people)
    by_id[folded(person.id)] = by_name[folded(person.name)] = &person;
  Enrolment result;
  for (std::size_t i = 0; i < list.size(); ++i) {
    Person row = list[i].person;
    const Person* namesake = person_under(by_name, row.name);
    if (const Person* before = known[i].person) {
      // As when the ids are row numbers, and a row was put in.
      if (namesake != nullptr && folded(before->name) != folded(row.name))
        refuse_to_hand_over(*before, row);
      result.remarks.push_back(update(transaction, known[i], list[i]));
      continue;
    }
    if (const Person* owner = person_under(by_id, row.id)) refuse_to_hand_over(*owner, row);
    if (namesake != nullptr)
      result.remarks.push_back(tr("Warning: {} is new as {}, and was already here as {}.", row.name,
                                  row.id, namesake->id));
    row.key = save_person(transaction, row);
    result.added.push_back(std::move(row));
  }
  std::erase(result.remarks, Text());
  return result;
}

std::optional<Person> first_instructor(Session& transaction, Language language) {
  const std::vector<Person> people = everyone(transaction);
  Person first{0, "instructor", tr("Instructor").in(language), "", Role::instructor};
  if (std::ranges::count(people, Role::instructor, &Person::role) > 0 ||
      find_person(transaction, first.id))
    return std::nullopt;
  first.key = save_person(transaction, first);
  return first;
}

std::vector<PersonalLink> new_links(Session& transaction, const std::vector<Person>& people,
                                    const std::string& site) {
  std::vector<PersonalLink> links;
  links.reserve(people.size());
  for (const Person& person : people)
    links.push_back({person, site + "/sign-in/" + new_link(transaction, person.key)});
  return links;
}

std::string links_csv(const std::vector<PersonalLink>& links) {
  std::string text = csv_line({"id", "name", "email", "role", "link"});
  for (const auto& [owner, address] : links) {
    text += csv_line({inert_cell(owner.id), inert_cell(owner.name), inert_cell(owner.email),
                      role_name(owner.role), address});
  }
  return text;
}

}  // namespace pedra::judge::server
