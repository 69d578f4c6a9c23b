#include "joining.h"

#include <set>

#include "judge/basics/text/ascii.h"
#include "judge/program/intake/names.h"

namespace pedra::judge {
namespace {

std::string label_for(const Row& row) {
  return row.id == row.name ? row.id : row.name + " (" + row.id + ")";
}

// As Moodle cleans a name for a folder.
std::string as_a_folder(const std::string& name) {
  std::string kept = replaced(name, "_", " ");
  std::erase_if(kept, [](char letter) { return contains("&<>\"`|':\\/", {&letter, 1}); });
  const std::string plain = folded(kept);
  const auto words = split(plain, " ");
  return joined({words.begin(), words.end()}, " ");
}

bool starts_like(const std::string& name, std::initializer_list<std::string_view> words) {
  return is_one_of(std::string_view(name).substr(0, name.find_first_of(" -0123456789")), words);
}

class Joiner {
 public:
  Joiner(const ClassReport& report, const std::vector<Participant>& participants)
      : participants_(participants), has_sure_numbers_(report.is_enrolment) {
    for (std::size_t i = 0; i < participants.size(); ++i) {
      by_number_[participants[i].number] = i;
      if (const std::string team = as_a_folder(participants[i].team); !team.empty())
        by_team_[team].push_back(i);
    }
  }

  std::vector<std::size_t> owners_of(const Row& row, Text& doubt) const {
    const std::string name = as_a_folder(row.name);
    if (const auto team = by_team_.find(name); team != by_team_.end() && !has_sure_numbers_) {
      std::set<std::string> spellings;
      for (const std::size_t member : team->second) spellings.insert(participants_[member].team);
      if (spellings.size() == 1) return team->second;
      doubt = tr("the groups {} get the same name in a folder",
                 join({spellings.begin(), spellings.end()}));
      return {};
    }
    const auto numbered = by_number_.find(row.id);
    if (numbered == by_number_.end()) return {};
    const std::string own_name = as_a_folder(participants_[numbered->second].name);
    // Blind marking hides the name, and some sites put more round it.
    const bool is_theirs = has_sure_numbers_ || row.name == row.id ||
                           starts_like(name, {"participant", "participante"}) ||
                           (!own_name.empty() && contains(name, own_name));
    if (is_theirs ||
        (by_team_.empty() && !starts_like(name, {"group", "grupo", "team", "equipe", "dupla"})))
      return {numbered->second};
    doubt = tr("it may be a team's, but no group has that name, and participant {} has another",
               row.id);
    return {};
  }

 private:
  const std::vector<Participant>& participants_;
  bool has_sure_numbers_;  // a server has found each student's row by their id or email
  std::map<std::string, std::size_t> by_number_;
  std::map<std::string, std::vector<std::size_t>> by_team_;
};

}  // namespace

Joining join_to_participants(const ClassReport& report,
                             const std::vector<Participant>& participants) {
  const Joiner joiner(report, participants);
  Joining result{std::vector<const Row*>(participants.size())};
  std::vector<std::vector<const Row*>> claims(participants.size());
  for (const Row& row : report.rows) {
    Text doubt;
    const std::vector<std::size_t> owners = joiner.owners_of(row, doubt);
    for (const std::size_t owner : owners) claims[owner].push_back(&row);
    if (!doubt.empty()) result.doubts.push_back(tr("{}: {}", label_for(row), doubt));
    if (doubt.empty() && owners.empty()) result.strays.push_back(label_for(row));
  }
  for (std::size_t i = 0; i < claims.size(); ++i) {
    if (claims[i].size() == 1) result.submissions[i] = claims[i].front();
    if (claims[i].size() > 1) {
      result.doubts.push_back(tr("{} and {} both fit participant {}", label_for(*claims[i][0]),
                                 label_for(*claims[i][1]), participants[i].number));
    }
  }
  return result;
}

}  // namespace pedra::judge
