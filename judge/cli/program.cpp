#include "command.h"

namespace pedra::judge {

// Each is in the file of its name.
Command check_command();
Command grade_command();
Command gen_command();
Command solve_command();
Command explain_command();
Command verify_command();
Command profile_command();
Command init_command();
Command doctor_command();

CommandLine this_program() {
  return {"pedra",
          tr("Pedra grades string-matching assignments."),
          {check_command(), grade_command(), gen_command(), solve_command(), explain_command(),
           verify_command(), profile_command(), init_command(), doctor_command()},
          {{"--assignment", "NAME|FILE",
            tr("A built-in or a file (default: assignment.yaml or stones)")},
           {"--seed", "N", tr("Seed of the tests, in place of the assignment's")},
           {"--jobs", "N", tr("Runs at once (default: one for each core)")},
           {"--sandbox", "TIER", tr("auto (the default), namespaces, landlock or none")},
           {"--no-cache", "", tr("Do not use earlier results")},
           {"--lang", "en|pt-BR", tr("Language (default: the locale's)")}}};
}

}  // namespace pedra::judge
