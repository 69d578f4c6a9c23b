#include "starter.h"

#include "assignment.h"
#include "embedded/assignments.h"
#include "embedded/own_example.h"
#include "embedded/resources.h"
#include "judge/basics/text/ascii.h"
#include "judge/task/matching/settings.h"

namespace pedra::judge {

std::string starter_file(const std::string& builtin) {
  const SharedTask task = load_assignment(builtin).task;
  if (const auto* simple = dynamic_cast<const matching::MatchingTask*>(task.get()))
    return matching::starter_file(builtin, *simple);
  return replaced(embedded::resources().at("task/assignment/starter.yaml"), "@BUILTIN@\n",
                  embedded::assignments().at(builtin + ".yaml"));
}

sandbox::Tree own_starter_files() {
  sandbox::Tree files;
  for (const auto& [name, content] : embedded::own_example())
    files[std::string(name)].content = content;
  return files;
}

}  // namespace pedra::judge
