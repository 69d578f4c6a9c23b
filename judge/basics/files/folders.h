// Walks a folder on disk, as archives.h walks an archive.
#pragma once

#include "raw_entry.h"

namespace pedra::judge {

// Of one name in a path: what editors, systems and version control leave behind.
bool is_litter(std::string_view name);

// Of a folder that has more, only one more is visited, which is enough to refuse it.
inline constexpr std::size_t most_visited_names = 20'000;

// Visits what is at `place` under the name `path`, and if that is a folder all below it but
// litter, in name order. With an empty `path` the folder itself is not visited. Links are never
// followed. Throws BadInput or JudgeFault for what cannot be read, or is larger than `most`.
void visit_disk(const std::string& place, const std::string& path, sandbox::Bytes most,
                const EntryVisitor& visit);

}  // namespace pedra::judge
