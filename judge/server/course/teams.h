// The teams that an import makes. Their members see each other's code and share a grade.
#pragma once

#include <set>

#include "judge/server/store/people.h"

namespace pedra::judge::server {

// Those that may be no teams at all: one that grows much larger than the others, and one that
// several join while the list names none of its members, as another section's team would.
// `listed` has the keys of the list's people.
std::vector<Text> doubtful_teams(const std::vector<Person>& before,
                                 const std::vector<Person>& after, const std::set<Key>& listed);

}  // namespace pedra::judge::server
