// Inputs that people ask to have run. Only each person's last one is kept.
#pragma once

#include "judge/grading/pipeline/trying.h"
#include "judge/server/sql/database.h"

namespace pedra::judge::server {

struct Try {
  Key person = 0;
  Key submission = 0;
  std::string exercise;  // empty unless the assignment is a list
  Instant at;
  std::string input;
  std::optional<OwnOutcome> outcome;
};

void add_try(Session& session, const Try& asked);
std::optional<Try> last_try_of(Session& session, Key person);

// The oldest that waits. If its worker dies, another takes it some minutes later.
std::optional<Try> take_a_try(Session& session);

// Does nothing if the person has asked for another since.
void finish_try(Session& session, const Try& taken, const OwnOutcome& outcome);

}  // namespace pedra::judge::server
