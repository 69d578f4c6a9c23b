// A group's cases in the making. Most families draft one exact pattern in plain letters, and the
// sketch adapts that to the question: it adds errors, wildcards and more patterns, or makes notes.
#pragma once

#include <functional>

#include "../generator/draft.h"
#include "search_set.h"

namespace pedra::testsets::search {

// What a brute force gets through in a quarter of a 2 s limit in CPython.
inline constexpr std::size_t file_work = 405'000;

// A trie that CPython builds in under a second.
inline constexpr std::size_t most_nodes = 220'000;

// How many of a family's cases to keep.
struct Quota {
  std::size_t single = 0;  // if each takes a run
  std::size_t batched = SIZE_MAX;
};

// Under transposition, what a drafted letter stands for.
enum class Reading { either, steps, note };

class Sketch {
 public:
  using Family = std::function<void(Draft&)>;

  Sketch(const Setup& its_setup, Skills allowed, Random random);

  // Each keeps the first of the cases and a random few of the rest, if they need no skill that is
  // not allowed, and within a budget of work.
  void take(Quota quota, const Family& family, Reading reading = Reading::either);
  void take(Quota quota, std::vector<Query> drafted);  // these have their errors and wildcards

  bool allows(Skills skills) const { return (skills & ~allowed_) == 0; }

  // With this case's number of errors and its wildcard chosen, but neither used yet.
  Query start(Case item);
  void add_wildcards(Query& query);

  // With its letters as notes, if the question is about those.
  Query in_letters(Query query, Reading reading);

  const Setup& setup;
  const Question& question = setup.question;
  Draft draft;  // its bounds are narrowed to the skills allowed
  Batch queries;

 private:
  using Maker = std::function<Query(std::size_t index)>;

  void keep_some(Quota quota, std::size_t count, const Maker& make, Reading reading);
  bool is_fit(const Query& query) const;
  Query loosened(Case item);
  Query with_more_patterns(Query query);

  Skills allowed_;
  std::size_t most_work_;  // of one case
};

// `word` after so many random edits of one kind, or of any. No two are made at one place.
enum class Edit { substitution, insertion, deletion, swap, any };
std::string edited(Draft& draft, std::string word, std::size_t count, Edit edit);

}  // namespace pedra::testsets::search
