// The `matching` and `layout` sections.
#pragma once

#include "search_task.h"

namespace pedra::judge::search {

// Both read the same sections. They give a MatchingTask if one can do the job, since its tests and
// its scoring are released, and otherwise a SearchTask.
TaskKind matching_kind();
TaskKind search_kind();

// Of either task. Throws BadInput for any other.
Settings settings_of(const Task& task);

// For what applies to one exact pattern alone, in any layout. Throws BadInput for any other task.
const matching::MatchingTask& as_matching(const Task& task);

// A key that would make the task agree with a statement's sample. Empty if none is found.
Text reconciling_key(const Task& task, const Cases& cases, std::string_view output);

}  // namespace pedra::judge::search
