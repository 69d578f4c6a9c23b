// Chooses a group's cases from what the families draft. Most draft one exact pattern in plain
// letters, and the sampler adapts that: it adds errors, wildcards and more patterns, or makes
// notes.
#pragma once

#include <functional>

#include "draft.h"
#include "skills.h"

namespace pedra::testsets {

// What a brute force gets through in a quarter of a 2 s limit in CPython.
inline constexpr std::size_t file_work = 405'000;

// A trie that CPython builds in under a second.
inline constexpr std::size_t most_nodes = 220'000;

// What the plainest right program spends on a case, in units of one letter of an exact search.
std::size_t work_of(const Rules& rules, const Case& item);

// The assignment's, narrowed to these skills. A melody's letters stand for pitches or steps.
Bounds bounds_for(const Setup& setup, Skills allowed);

// How many of a family's cases to keep.
struct Quota {
  std::size_t single = 0;  // if each takes a run
  std::size_t batched = SIZE_MAX;
  std::size_t work = 3 * file_work;  // of them all, unless the first is more
};

// Under transposition, what a drafted letter stands for.
enum class Reading { either, steps, note };

class Sampler {
 public:
  using Family = std::function<void(Draft&)>;

  // `allowed` is what the group is for, and `unwanted` what the assignment takes out of it.
  Sampler(const Setup& its_setup, Skills allowed, Skills unwanted, Random random);

  // Each keeps the first of the cases and a random few of the rest, if they need no skill that is
  // not allowed, and within a budget of work.
  void take(Quota quota, const Family& family, Reading reading = Reading::either);
  void take(Quota quota, std::vector<Case> drafted);  // these have their errors and wildcards

  // Those that are taken after this share no file with those before.
  void end_batch();
  void add_batch(Cases cases);  // the legal ones, whatever they cost

  // A simple search is cheap, and gets every case where the others get so many.
  std::size_t or_all(std::size_t count) const { return rules.is_simple() ? SIZE_MAX : count; }

  bool allows(Skills skills) const { return (skills & (~allowed_ | unwanted_)) == 0; }

  // Of several patterns, those that are unwanted get other endings, or else are left out.
  Case mended(Case item);

  // With this case's number of errors and its wildcard chosen, but neither used yet.
  Case start(Case item);
  void add_wildcards(Case& item);

  // With its letters as notes, if the rules is about those.
  Case in_letters(Case item, Reading reading);

  const Setup& setup;
  const Rules& rules = setup.rules;
  Draft draft;  // its bounds are narrowed to the skills allowed
  Cases kept;   // since the last batch
  std::vector<Cases> batches;

 private:
  using Maker = std::function<Case(std::size_t index)>;

  void keep_some(Quota quota, std::size_t count, const Maker& make, Reading reading);
  bool is_fit(const Case& item) const;
  Case loosened(Case item);
  std::optional<Case> with_more_patterns(const Case& alone);

  Skills allowed_;
  Skills unwanted_;
  std::size_t most_work_;  // of one case
  std::size_t most_positions_;
};

// `word` after so many random edits of one kind, or of any. No two are made at one place.
enum class Edit { substitution, insertion, deletion, swap, any };
std::string edited(Draft& draft, std::string word, std::size_t count, Edit edit);

}  // namespace pedra::testsets
