#include "enrolment.h"

#include <algorithm>
#include <map>
#include <set>

#include "judge/basics/files/names.h"
#include "judge/basics/files/table.h"
#include "judge/server/store/credentials.h"
#include "judge/server/store/people.h"
#include "recognition.h"

namespace pedra::judge::server {
namespace {

using Teams = std::map<std::string, std::vector<Person>>;  // by folded name

Teams teams_among(const std::vector<Person>& people) {
  Teams teams;
  for (const Person& person : people) {
    if (is_in_a_team(person)) teams[folded(person.team)].push_back(person);
  }
  return teams;
}

// The median of the other teams, but from 2 to 4: they may be single people, or whole sections.
std::size_t usual_size(const Teams& teams, const std::string& apart_from) {
  std::vector<std::size_t> sizes;
  for (const auto& [name, members] : teams) {
    if (name != apart_from) sizes.push_back(members.size());
  }
  std::ranges::sort(sizes);
  return std::clamp<std::size_t>(sizes.empty() ? 0 : sizes[(sizes.size() - 1) / 2], 2, 4);
}

// Whether most teams are named alike, as "Group 7" or "12" are, and this one is not.
bool is_named_oddly(const Teams& teams, const std::string& name) {
  const auto start_of = [](const std::string& one) {
    return one.substr(0, one.find_first_of(" 0123456789"));
  };
  std::map<std::string, std::size_t> uses;
  for (const auto& [other, members] : teams) ++uses[start_of(other)];
  return name == "0" || (uses[start_of(name)] == 1 && uses.size() <= 1 + teams.size() / 3);
}

// The teams that may be no teams at all: one that grows much larger than the others, one named
// unlike them, and one that several join while the list names none of its members, as another
// section's team would. `listed` has the keys of the list's people.
std::vector<Text> doubtful_teams(const std::vector<Person>& before,
                                 const std::vector<Person>& after, const std::set<Key>& listed) {
  Teams earlier = teams_among(before);
  const Teams teams = teams_among(after);
  std::vector<Text> doubts;
  for (const auto& [name, members] : teams) {
    const std::vector<Person>& old = earlier[name];
    const auto joining = std::ranges::count_if(members, [&](const Person& member) {
      return std::ranges::count(old, member.key, &Person::key) == 0;
    });
    const bool is_anothers = !old.empty() && std::ranges::none_of(old, [&](const Person& member) {
      return listed.contains(member.key);
    });
    if (joining > 0 && members.size() > 2 * usual_size(teams, name)) {
      doubts.push_back(
          tr("The team \"{}\" would have {} members.", members[0].team, members.size()));
    } else if (joining > 0 && members.size() > 1 && teams.size() > 2 &&
               is_named_oddly(teams, name)) {
      doubts.push_back(tr("The team \"{}\" is not named as the others are.", members[0].team));
    } else if (joining > 1 && is_anothers) {
      doubts.push_back(tr("The team \"{}\" is already that of {}, whom this roster does not list.",
                          old[0].team, old[0].name));
    }
  }
  return doubts;
}

using Lookup = std::map<std::string, const Person*>;

const Person* person_under(const Lookup& lookup, const std::string& key) {
  const auto found = lookup.find(folded(key));
  return found == lookup.end() ? nullptr : found->second;
}

void refuse_disputes(const std::vector<Enrolled>& list, const std::vector<Recognised>& known,
                     const Lookup& by_id) {
  std::vector<Text> disputes;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (known[i].person != nullptr) continue;
    const Person* owner = known[i].disputed;
    if (owner == nullptr) owner = person_under(by_id, list[i].person.id);
    if (owner != nullptr) disputes.push_back(dispute_in_words(list[i], *owner));
  }
  if (disputes.empty()) return;
  throw BadInput(
      tr("{}. Give new people ids of their own. If it is the same person, correct the "
         "name or the email under \"People\" first.",
         join(disputes, "; ")));
}

Text no_teams_in_words(const std::vector<Enrolled>& list) {
  std::set<std::string> cells;
  for (const Enrolled& one : list) {
    if (!one.in_place_of_team.empty()) cells.insert('"' + one.in_place_of_team + '"');
  }
  return cells.empty() ? Text()
                       : tr("Taken to mean no team: {}.", join({cells.begin(), cells.end()}));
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
  if (before.email.empty() && !after.email.empty())
    remarks = remarks + tr("The email of {} is now {}.", before.id, after.email);
  if (!before.email.empty() && before.email != after.email)
    remarks = remarks +
              tr("The email of {} is now {}, and not {}.", before.id, after.email, before.email);
  if (before.role != after.role)
    remarks = remarks + tr("The role of {} is now: {}.", before.id, role_in_words(after.role));
  if (before.team != after.team)
    remarks = remarks +
              tr("{} moves from the team \"{}\" to \"{}\".", before.id, before.team, after.team);
  return before.is_dropped ? remarks + tr("{} stays dropped.", before.id) : remarks;
}

std::string token_from(const std::string& secret, const Person& person) {
  constexpr std::size_t digits = 48;
  return digest_of_token(secret + " " + std::to_string(person.key)).substr(0, digits);
}

}  // namespace

Enrolment enrol(Session& transaction, const std::vector<Enrolled>& list) {
  transaction.query("lock_everyone");
  const std::vector<Person> people = everyone(transaction);
  std::vector<Recognised> known = recognise(list, people);
  for (Recognised& one : known) {
    // No row changes an instructor, so there is no account to hand over.
    if (one.disputed != nullptr && one.disputed->role == Role::instructor) one = {one.disputed};
  }
  Lookup by_id;
  Lookup by_name;
  for (const Person& person : people)
    by_id[folded(person.id)] = by_name[folded(person.name)] = &person;
  refuse_disputes(list, known, by_id);
  Enrolment result{.remarks = {list.front().remark, no_teams_in_words(list)}};
  std::set<Key> listed;
  for (std::size_t i = 0; i < list.size(); ++i) {
    if (known[i].person != nullptr) {
      listed.insert(known[i].person->key);
      result.remarks.push_back(update(transaction, known[i], list[i]));
      continue;
    }
    Person row = list[i].person;
    if (const Person* namesake = person_under(by_name, row.name))
      result.remarks.push_back(tr("Warning: {} is new as {}, and was already here as {}.", row.name,
                                  row.id, namesake->id));
    row.key = save_person(transaction, row);
    result.added.push_back(std::move(row));
  }
  std::erase(result.remarks, Text());
  result.doubtful_teams = doubtful_teams(people, everyone(transaction), listed);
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
                                    const std::string& site, const std::string& secret) {
  std::vector<PersonalLink> links;
  links.reserve(people.size());
  for (const Person& person : people)
    links.push_back({person, site + "/sign-in/" +
                                 new_link(transaction, person.key, token_from(secret, person))});
  return links;
}

std::vector<PersonalLink> unspent_links(Session& session, const std::string& site,
                                        const std::string& secret) {
  std::vector<PersonalLink> links;
  for (const Person& person : everyone(session)) {
    const std::string token = token_from(secret, person);
    if (owner_of_link(session, token)) links.push_back({person, site + "/sign-in/" + token});
  }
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
