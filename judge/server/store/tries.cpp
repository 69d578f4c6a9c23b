#include "tries.h"

#include "judge/basics/files/record.h"

namespace pedra::judge::server {
namespace {

std::optional<Try> try_if(const std::optional<Record>& found) {
  if (!found) return std::nullopt;
  const Record& record = *found;
  Try one{record[0].integer, record[1].integer, record[2].bytes,
          record[3].instant().value_or(Instant()), record[4].bytes};
  if (!record[5].is_null()) one.outcome = read_record<OwnOutcome>(record[5].bytes);
  return one;
}

}  // namespace

void add_try(Session& session, const Try& asked) {
  session.query("add_try", {asked.person, asked.submission, asked.exercise, asked.at,
                            Value::blob(asked.input)});
}

std::optional<Try> last_try_of(Session& session, Key person) {
  return try_if(session.first("last_try_of", {person}));
}

// It reads first, so that an idle worker takes no lock.
std::optional<Try> take_a_try(Session& session) {
  const auto waiting = session.first("waiting_try");
  return waiting ? try_if(session.first("take_try", *waiting)) : std::nullopt;
}

void finish_try(Session& session, const Try& taken, const OwnOutcome& outcome) {
  session.query("finish_try", {taken.person, taken.at, Value::blob(write_record(outcome))});
}

}  // namespace pedra::judge::server
