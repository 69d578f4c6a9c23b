#include "joining.h"

#include <set>

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

// As Moodle cleans a name for a folder. Some versions first write "&" as "&amp;", and so on.
std::string as_a_folder(const std::string& name) {
  std::string kept = replaced(name, "_", " ");
  for (const char* rest : {"amp;", "lt;", "gt;", "quot;", "#039;"}) kept = replaced(kept, rest, "");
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
    const std::string& own_name = participants_[numbered->second].name;
    const bool has_no_name = row.name == row.id || is_anonymous(row.name);
    const bool may_be_a_team =
        !by_team_.empty() || starts_like(name, {"group", "grupo", "team", "equipe", "dupla"});
    if (has_sure_numbers_ || participants_[numbered->second].has_one_number || has_no_name ||
        (own_name.empty() ? !may_be_a_team : names_agree(row.name, own_name)))
      return {numbered->second};
    doubt =
        may_be_a_team
            ? tr("it may be a team's, but no group has that name, and participant {} has another",
                 row.id)
            : tr("in the worksheet, participant {} is {}", row.id, own_name);
    return {};
  }

 private:
  const std::vector<Participant>& participants_;
  bool has_sure_numbers_;  // a server has found each student's row by their id or email
  std::map<std::string, std::size_t> by_number_;
  std::map<std::string, std::vector<std::size_t>> by_team_;
};

}  // namespace

bool is_anonymous(const std::string& name) {
  return starts_like(folded(name), {"participant", "participante"});
}

bool names_agree(const std::string& one, const std::string& other) {
  const auto words_of = [](const std::string& name) {
    const std::string plain = as_a_folder(name);
    const auto words = split(plain, " -,.()");
    return std::set<std::string>(words.begin(), words.end());
  };
  const std::set<std::string> first = words_of(one);
  const std::set<std::string> second = words_of(other);
  return std::ranges::includes(first, second) || std::ranges::includes(second, first);
}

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
