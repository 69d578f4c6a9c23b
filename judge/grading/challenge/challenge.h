// A challenge is a legal input built from a program's own constants: a collision for its hash, or
// an extreme value of it. The source only suggests what to build. It counts once runs show that the
// program answers it wrongly.
#pragma once

#include "judge/grading/feedback/finding.h"
#include "judge/program/choose/prepare.h"
#include "judge/task/traps.h"

namespace pedra::judge {

class Challenges {
 public:
  // They are the same for every seed, and tell nothing of the exam's tests.
  Challenges(const Prepared& prepared, const Exam& exam);

  bool empty() const { return traps_.empty(); }

  // One case that the strategy failed in each of several runs. Its diagnosis names the hash only
  // if nearly the same case, with another hash, is answered correctly.
  std::optional<Finding> failed_by(const Runner& runner) const;

 private:
  std::vector<testsets::Trap> traps_;
  std::vector<Test> tests_;
};

inline constexpr std::string_view hash_collision = "hash_collision";

}  // namespace pedra::judge
