#include "recognition.h"

#include <map>
#include <set>

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/classroom/joining.h"

namespace pedra::judge::server {
namespace {

// A spreadsheet takes the leading zeros off an id.
std::string plain_form(const std::string& field) {
  const bool is_a_number = field.find_first_not_of("0123456789") == std::string::npos;
  return is_a_number ? field.substr(std::min(field.find_first_not_of('0'), field.size()))
                     : folded(field);
}

// People by one of their fields. What two of them share finds neither.
class Index {
 public:
  Index(const std::vector<Person>& people, std::string Person::*field) : field_(field) {
    for (const Person& person : people) {
      for (const std::string& key : {folded(person.*field), " " + plain_form(person.*field)}) {
        const auto [entry, is_new] = people_.try_emplace(key, &person);
        if (!is_new) entry->second = nullptr;
      }
    }
  }

  const Person* like(const Person& sought) const {
    auto found = people_.find(folded(sought.*field_));
    if (found == people_.end()) found = people_.find(" " + plain_form(sought.*field_));
    return found == people_.end() ? nullptr : found->second;
  }

 private:
  std::string Person::*field_;
  std::map<std::string, const Person*> people_;
};

bool has_email(const Person& person) { return contains(person.email, "@"); }

// Whether the rest of a row agrees with the person whom its id or its email has found.
class Agreement {
 public:
  explicit Agreement(const std::vector<Person>& people) : emails_(people, &Person::email) {
    for (const Person& person : people) names_.insert(folded(person.name));
  }

  bool holds(const Enrolled& one, const Person& person) const {
    const Person& row = one.person;
    const Person* emails_owner = has_email(row) ? emails_.like(row) : nullptr;
    if (emails_owner != nullptr && emails_owner != &person) return false;
    if (folded(row.name) == folded(person.name)) return true;
    if (names_.contains(folded(row.name))) return false;
    const bool has_another_id =
        one.known == Enrolled::Known::by_id && plain_form(row.id) != plain_form(person.id);
    if (emails_owner == &person && !has_another_id) return true;
    const bool has_another_email = has_email(row) && has_email(person) && row.email != person.email;
    return !has_another_email && names_agree(row.name, person.name);
  }

 private:
  Index emails_;
  std::set<std::string> names_;
};

Text in_full(const Person& person) {
  const bool adds_email = !person.email.empty() && person.email != person.id;
  return verbatim(person.name) + tr("({})", person.id + (adds_email ? ", " + person.email : ""));
}

}  // namespace

std::vector<Recognised> recognise(const std::vector<Enrolled>& list,
                                  const std::vector<Person>& people) {
  using enum Enrolled::Known;
  std::vector<Person> rows;
  rows.reserve(list.size());
  for (const Enrolled& one : list) rows.push_back(one.person);
  std::vector<Recognised> found(list.size());
  std::set<const Person*> taken;
  const Agreement agreement(people);
  // Matches the rows that are still nobody's on a field that is unique on both sides.
  const auto match_on = [&](std::string Person::*field, const auto& may_be) {
    const Index among_people(people, field);
    const Index among_rows(rows, field);
    for (std::size_t i = 0; i < list.size(); ++i) {
      const Person* person = among_people.like(rows[i]);
      const bool is_settled = found[i].person != nullptr || found[i].disputed != nullptr;
      if (is_settled || person == nullptr || among_rows.like(rows[i]) == nullptr ||
          !may_be(list[i], *person))
        continue;
      if (!agreement.holds(list[i], *person)) {
        found[i].disputed = person;
      } else if (taken.insert(person).second) {
        found[i] = {person, field == &Person::name};
      }
    }
  };
  match_on(&Person::id, [](const Enrolled& row, const Person& person) {
    const bool is_its_id = row.known != by_number && folded(row.person.id) == folded(person.id);
    return is_its_id || folded(row.person.name) == folded(person.name);
  });
  match_on(&Person::email, [](const Enrolled&, const Person& person) { return has_email(person); });
  match_on(&Person::name, [](const Enrolled& row, const Person& person) {
    return row.known != by_id && !(has_email(row.person) && has_email(person));
  });
  return found;
}

Text dispute_in_words(const Enrolled& row, const Person& disputed) {
  if (folded(row.person.id) == folded(disputed.id))
    return tr("row {}: the id {} is {}'s, but this file gives it to {}", row.row, disputed.id,
              disputed.name, in_full(row.person));
  return tr("row {}: {} agrees only in part with {}", row.row, in_full(row.person),
            in_full(disputed));
}

}  // namespace pedra::judge::server
