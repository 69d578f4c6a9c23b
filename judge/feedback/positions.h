#pragma once

#include "diagnose.h"
#include "skills.h"

namespace pedra::judge {

// Looks for one rule that gives the wrong position printed in `failure` and in several probes.
// One small case fits many rules, so without probes there is no claim.
std::optional<Diagnosis> diagnose_position(Lab& lab, const Trial& failure, Skills skills);

}  // namespace pedra::judge
