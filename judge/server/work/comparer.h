// Looks for similar programs among the submissions that count, when there is nothing to grade.
#pragma once

#include "judge/server/course/class_view.h"
#include "judge/server/store/comparisons.h"

namespace pedra::judge::server {

class Comparer {
 public:
  // False if no assignment needed it.
  bool bring_one_up_to_date(Database& database);

 private:
  Comparison compare(Session& session, const StoredAssignment& stored);

  std::int64_t revision_ = 0;  // of the assignment that the fingerprints are for
  std::map<std::pair<Key, std::size_t>, Fingerprints> known_;
};

}  // namespace pedra::judge::server
