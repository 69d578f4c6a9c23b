// The similar pairs of each assignment, which idle workers keep up to date.
#pragma once

#include "judge/server/sql/database.h"
#include "records.h"

namespace pedra::judge::server {

// After anything that may change which submissions count.
void mark_for_comparing(Session& session, Key assignment);

struct StaleComparison {
  Key assignment = 0;
  std::int64_t changes = 0;
};

std::optional<StaleComparison> stale_comparison(Session& session);

// Unless another worker has stored a later one.
void save_comparison(Session& session, const StaleComparison& stale, const Comparison& comparison);

Comparison comparison_of(Session& session, Key assignment);

}  // namespace pedra::judge::server
