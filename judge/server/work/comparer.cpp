#include "comparer.h"

#include "judge/classroom/by_exercise.h"
#include "judge/server/course/log.h"

namespace pedra::judge::server {
namespace {

// From its listing, so that nothing need be unpacked again.
Tree code_of(Session& session, Key submission, const std::string& exercise) {
  Tree files;
  for (ListedFile& file : listing_of(session, submission))
    files[file.path].content = std::move(file.text);
  return code_for(exercise, files, made_from(report_of(session, submission)));
}

}  // namespace

bool Comparer::bring_one_up_to_date(Database& database) {
  Session session = database.session();
  const auto stale = stale_comparison(session);
  if (!stale) return false;
  Comparison found;
  try {
    found = compare(session, assignment_with_key(session, stale->assignment));
  } catch (const DatabaseError&) {
    throw;
  } catch (const std::exception& error) {
    log(error.what());  // a damaged record must not stop the grading
  }
  save_comparison(session, *stale, found);
  return true;
}

Comparison Comparer::compare(Session& session, const StoredAssignment& stored) {
  if (std::exchange(revision_, stored.revision) != stored.revision) known_.clear();
  std::vector<Key> keys;
  for (const StudentWork& work : work_of_class(session, stored)) {
    const auto& counted = work.standing.counted;
    if (counted && counted->has_result() && std::ranges::count(keys, counted->key) == 0)
      keys.push_back(counted->key);
  }
  decltype(known_) kept;
  Resemblances found;
  for (std::size_t part = 0; part < stored.exam.size(); ++part) {
    const auto code_at = [&](std::size_t index) {
      return code_of(session, keys[index], stored.exam.name_of_part(part));
    };
    std::vector<Fingerprints> prints;
    for (std::size_t index = 0; index < keys.size(); ++index) {
      const std::pair key(keys[index], part);
      kept[key] = known_.contains(key)
                      ? known_[key]
                      : fingerprints_of(code_at(index), stored.assignment().starter);
      prints.push_back(kept[key]);
    }
    add_resemblances(resemblances_among(prints, prints.size(), code_at), found);
  }
  known_ = std::move(kept);
  auto& [pairs, clusters] = found;
  pairs.resize(std::min(pairs.size(), most_pairs_listed));
  return {std::move(keys), std::move(pairs), std::move(clusters)};
}

}  // namespace pedra::judge::server
