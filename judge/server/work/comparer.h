// Looks for similar programs among the submissions that count, and those that they replaced.
#pragma once

#include "judge/server/course/class_work.h"
#include "judge/server/store/comparisons.h"

namespace pedra::judge::server {

class Comparer {
 public:
  // False if no assignment needed it, or if it is too soon after the last time.
  bool bring_one_up_to_date(Database& database);

 private:
  // The one that counts comes first. Each has fingerprints for each exercise.
  using Programs = std::vector<std::pair<Key, std::vector<Fingerprints>>>;
  // By the submission that counts, and the number of graded ones beside it.
  using Known = std::map<std::pair<Key, std::size_t>, Programs>;

  static Programs programs_of(Session& session, const StoredAssignment& stored,
                              const StudentWork& work);
  Comparison compare(Session& session, const StoredAssignment& stored);

  std::map<Key, std::pair<std::int64_t, Known>> known_;  // by assignment, with its revision
  Instant rested_;
};

}  // namespace pedra::judge::server
