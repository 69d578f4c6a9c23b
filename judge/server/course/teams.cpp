#include "teams.h"

#include <algorithm>
#include <map>

#include "judge/program/intake/names.h"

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

}  // namespace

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
    } else if (joining > 1 && is_anothers) {
      doubts.push_back(tr("The team \"{}\" is already that of {}, whom this roster does not list.",
                          old[0].team, old[0].name));
    }
  }
  return doubts;
}

}  // namespace pedra::judge::server
