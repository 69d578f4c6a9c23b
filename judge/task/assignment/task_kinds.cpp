#include "task_kinds.h"

#include <algorithm>

#include "judge/task/own/own_task.h"
#include "judge/task/search/settings.h"

namespace pedra::judge {

std::vector<TaskKind>& task_kinds() {
  static std::vector<TaskKind> kinds = {search::matching_kind(), search::search_kind(),
                                        own::task_kind()};
  return kinds;
}

const TaskKind& kind_named(const std::string& name) {
  const auto found = std::ranges::find(task_kinds(), name, &TaskKind::name);
  if (found != task_kinds().end()) return *found;
  throw JudgeFault(tr("a stored record is from a newer Pedra; install that one"));
}

}  // namespace pedra::judge
