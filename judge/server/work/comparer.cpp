#include "comparer.h"

#include "judge/server/course/log.h"

namespace pedra::judge::server {
namespace {

// From its listing, so that nothing need be unpacked again.
Tree code_of(Session& session, Key submission) {
  Tree files;
  for (ListedFile& file : listing_of(session, submission))
    files[file.path].content = std::move(file.text);
  return compared_part(files, report_of(session, submission).build.sources);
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
  std::vector<Fingerprints> prints;
  std::map<Key, Fingerprints> kept;
  for (const StudentWork& work : work_of_class(session, stored)) {
    const auto& counted = work.standing.counted;
    if (!counted || !counted->has_result() || kept.contains(counted->key)) continue;
    const Key key = counted->key;
    kept[key] = known_.contains(key)
                    ? known_[key]
                    : fingerprints_of(code_of(session, key), stored.assignment().starter);
    keys.push_back(key);
    prints.push_back(kept[key]);
  }
  known_ = std::move(kept);
  auto [pairs, clusters] = resemblances_among(
      prints, prints.size(), [&](std::size_t index) { return code_of(session, keys[index]); });
  pairs.resize(std::min(pairs.size(), most_pairs_listed));
  return {std::move(keys), std::move(pairs), std::move(clusters)};
}

}  // namespace pedra::judge::server
