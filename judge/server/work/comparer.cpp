#include "comparer.h"

#include <set>

#include "judge/classroom/by_exercise.h"
#include "judge/server/course/log.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

// From its listing, so that nothing need be unpacked again.
Tree code_of(Session& session, Key submission, const std::string& exercise) {
  Tree files;
  for (ListedFile& file : listing_of(session, submission))
    files[file.path].content = std::move(file.text);
  return code_for(exercise, files, made_from(report_of(session, submission)));
}

// Whether most of it is in the other, as in a student's next try at the same program.
bool is_mostly_in(const std::vector<Fingerprints>& one, const std::vector<Fingerprints>& other) {
  for (std::size_t part = 0; part < one.size(); ++part) {
    Prints both;
    std::ranges::set_intersection(one[part].all, other[part].all, std::back_inserter(both));
    if (2 * both.size() < one[part].all.size()) return false;
  }
  return true;
}

}  // namespace

bool Comparer::bring_one_up_to_date(Database& database) {
  const Instant start = now();
  if (start < rested_) return false;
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
  // While results keep coming, comparing takes a fifth of the time at most.
  rested_ = now() + std::min<Instant::duration>(4 * (now() - start), std::chrono::minutes(1));
  return true;
}

Comparer::Programs Comparer::programs_of(Session& session, const StoredAssignment& stored,
                                         const StudentWork& work) {
  constexpr std::size_t most_programs = 4;
  std::vector<Key> keys = {work.counted_key()};
  for (const StoredSubmission& one : work.submissions) {
    if (one.score > 0.0 && !work.counts(one.key)) keys.push_back(one.key);
  }
  Programs programs;
  for (std::size_t i = 0; i < keys.size() && programs.size() < most_programs; ++i) {
    sandbox::throw_if_interrupted();
    std::vector<Fingerprints> prints;
    for (std::size_t part = 0; part < stored.exam().size(); ++part)
      prints.push_back(fingerprints_of(code_of(session, keys[i], stored.exam().name_of_part(part)),
                                       stored.assignment().starter));
    if (std::ranges::none_of(programs,
                             [&](const auto& taken) { return is_mostly_in(prints, taken.second); }))
      programs.emplace_back(keys[i], std::move(prints));
  }
  return programs;
}

Comparison Comparer::compare(Session& session, const StoredAssignment& stored) {
  auto& [revision, known] = known_[stored.key];
  Known earlier = std::exchange(known, {});
  if (std::exchange(revision, stored.revision) != stored.revision) earlier.clear();
  std::set<Key> taken;
  std::vector<Key> keys;
  std::vector<std::vector<Fingerprints>> prints(stored.exam().size());
  for (const StudentWork& work : work_of_class(session, stored)) {
    if (!work.standing.counted || !work.standing.counted->has_result() ||
        taken.contains(work.counted_key()))
      continue;
    const Known::key_type state(
        work.counted_key(), std::ranges::count_if(work.submissions, &StoredSubmission::has_result));
    known[state] =
        earlier.contains(state) ? std::move(earlier[state]) : programs_of(session, stored, work);
    for (const auto& [key, by_part] : known[state]) {
      if (!taken.insert(key).second) continue;
      keys.push_back(key);
      for (std::size_t part = 0; part < prints.size(); ++part)
        prints[part].push_back(by_part[part]);
    }
  }
  Resemblances found;
  for (std::size_t part = 0; part < prints.size(); ++part) {
    const auto code_at = [&](std::size_t index) {
      return code_of(session, keys[index], stored.exam().name_of_part(part));
    };
    add_resemblances(resemblances_among(prints[part], keys.size(), code_at), found);
  }
  found.pairs.resize(std::min(found.pairs.size(), most_pairs_listed));
  return {std::move(keys), std::move(found.pairs), std::move(found.clusters),
          std::move(found.excerpts)};
}

}  // namespace pedra::judge::server
