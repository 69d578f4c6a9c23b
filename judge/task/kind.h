#pragma once

#include "judge/basics/settings/setting.h"
#include "task.h"

namespace pedra::judge {

// What a task may be read from, once the rest of the file has been.
struct TaskSource {
  const Setting& file;
  const Task* inherited;  // of the built-in that it extends; it may be of another kind, or null
  std::vector<std::string> elsewhere;  // for Setting::read
  sandbox::Bytes output_limit;
  std::size_t strategies = 1;
};

// A family of tasks, which an assignment file chooses by having one of its sections.
struct TaskKind {
  std::string name;
  std::vector<std::string>
      keys;  // as "section.key"; also for telling a misplaced key where it belongs
  SharedTask (*read)(const TaskSource& source);  // throws BadInput
  SharedTask (*restore)(std::string_view saved);
  // A key that would make `output` right for these cases, or nothing. May be null.
  Text (*reconcile)(const Task& task, const Cases& cases, std::string_view output) = nullptr;
};

}  // namespace pedra::judge
