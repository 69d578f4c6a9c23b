#pragma once

#include <nlohmann/json_fwd.hpp>
#include <optional>

#include "reference/rules.h"

namespace pedra::judge {

// The values for ring.html: the text round a circle (open at the top if it is not cyclic), and the
// pattern on a spiral outside it. A long text is cut to its ends and the match's.
nlohmann::json ring_values(const Case& item, std::optional<Match> match, bool cyclic);

}  // namespace pedra::judge
