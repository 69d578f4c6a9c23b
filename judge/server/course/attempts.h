// How many more programs a student may send.
#pragma once

#include "class_work.h"

namespace pedra::judge::server {

struct Allowance {
  std::optional<std::size_t> left;  // absent if there is no limit
  std::optional<Instant> next;      // when there will be one again, if ever

  bool is_spent() const { return left == 0U; }
};

// An attachment uses no attempt, and nor does a submission that the judge failed on.
Allowance allowance_of(const StudentWork& work, const AttemptLimit& limit, Instant at);

// Empty if there is no limit.
Text attempts_in_words(const Allowance& allowance, const AttemptLimit& limit, const Terms& terms);

}  // namespace pedra::judge::server
