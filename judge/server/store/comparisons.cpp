#include "comparisons.h"

namespace pedra::judge::server {

void mark_for_comparing(Session& session, Key assignment) {
  session.query("mark_for_comparing", {assignment});
}

std::optional<StaleComparison> stale_comparison(Session& session) {
  const auto record = session.first("stale_comparison");
  if (!record) return std::nullopt;
  return StaleComparison{(*record)[0].integer, (*record)[1].integer};
}

void save_comparison(Session& session, const StaleComparison& stale, const Comparison& comparison) {
  session.query("save_comparison",
                {stale.assignment, stale.changes, Value::blob(write_record(comparison))});
}

Comparison comparison_of(Session& session, Key assignment) {
  const auto record = session.first("comparison_of", {assignment});
  return record ? read_record<Comparison>((*record)[0].bytes) : Comparison();
}

}  // namespace pedra::judge::server
