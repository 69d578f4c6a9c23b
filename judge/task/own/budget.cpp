#include "budget.h"

#include <algorithm>

#include "judge/basics/text/errors.h"

namespace pedra::judge::own {
namespace {

constexpr Duration most_making_time = std::chrono::minutes(5);
constexpr Bytes most_made_bytes = sandbox::mebibytes(256);  // tests are held in memory

// A first run may be slow for reasons of its own.
constexpr Duration enough_to_tell_a_pace = std::chrono::seconds(5);

}  // namespace

void Budget::spend(const Times& times, const std::string& group, std::size_t count) {
  const std::lock_guard lock(counting_);
  Pace& pace = by_group_[group];
  ++pace.tests;
  for (const auto& [program, time] : times.taken) {
    by_program_[program] += time;
    pace.time += time;
    spent_ += time;
  }
  const Duration each = pace.time / static_cast<long>(pace.tests);
  const auto left = static_cast<long>(pace.time < enough_to_tell_a_pace ? 0 : count - pace.tests);
  if (spent_ + left * each <= most_making_time) return;
  const auto slowest =
      std::ranges::max_element(by_program_, {}, [](const auto& entry) { return entry.second; });
  throw BadInput(
      tr("{} is too slow: at {} for each test, with the runs that check it, making the tests would "
         "pass the limit of {} in all. Make "
         "it faster, or have fewer tests",
         slowest->first, in_words(each), in_words(most_making_time)));
}

void Budget::store(std::size_t bytes, const std::string& generator) {
  const std::lock_guard lock(counting_);
  stored_.count += bytes;
  if (stored_ > most_made_bytes) {
    throw BadInput(
        tr("the inputs that {} writes pass the limit of {} in all, with their answers. Make them "
           "smaller, or have fewer tests",
           generator, in_words(most_made_bytes)));
  }
}

}  // namespace pedra::judge::own
