#include "recognition.h"

#include <atomic>
#include <utility>

#include "judge/basics/parallel.h"
#include "signs.h"

namespace pedra::judge {
namespace {

struct Watched {
  Recognition recognition;
  Work work;  // of its search; empty if none was found
};

// The program writes its own trace, and a made-up one must not hold the judge for long.
bool is_of_a_usual_size(const Behaviour& behaviour) {
  const auto is_large = [](const Loop& loop) { return loop.size() > 100; };
  return behaviour.loops().size() <= 24 && std::ranges::none_of(behaviour.loops(), is_large) &&
         behaviour.path(false_starts).size() <= 100'000;
}

Watched watch(const SearchProbes& probes, const BlockTraits& traits, unsigned jobs,
              const std::function<BlockTrace(const TestCase&)>& run) {
  std::array<BlockTrace, probe_count> traces;
  std::atomic<bool> failed = false;
  in_parallel(probe_count, jobs, [&](std::size_t probe) {
    if (failed) return;
    traces.at(probe) = run(probes.cases.at(probe));
    // A program that fails only backwards has shown enough.
    if (traces.at(probe).blocks.empty() && probe < backward_match) failed = true;
  });
  if (failed)
    return {{.evidence = tr("It crashed, or ran for too long, on a probe of up to {} letters.",
                            probes.long_text)}};
  Watched seen{{.evidence = tr("Its counts on {} probes fit no algorithm clearly.", probe_count)}};
  const Behaviour behaviour(probes, traces, traits);
  if (!is_of_a_usual_size(behaviour)) return seen;
  std::vector<Sign> signs;
  std::vector<Loop> searches;
  for (const Loop& loop : behaviour.loops()) {
    const std::optional<Sign> sign = algorithm_of(loop, behaviour);
    if (sign || behaviour.decides(loop)) searches.push_back(loop);
    if (sign && std::ranges::count(signs, sign->algorithm, &Sign::algorithm) == 0)
      signs.push_back(*sign);
  }
  if (const auto call = behaviour.deciding_call(!signs.empty())) {
    signs.push_back({"library", tr("A library searches the whole text. Calls of it: {}, whether "
                                   "the text has {} letters or {}.",
                                   behaviour.use(*call).counts[in_long_text(short_miss)],
                                   probes.short_text, probes.long_text)});
    searches.push_back({*call});
  }
  // Where no search was recognised, the loop that decides may only look through another's results.
  if (!searches.empty())
    seen.work = behaviour.work_in(signs.empty() ? behaviour.loops() : searches);
  if (signs.empty()) return seen;
  seen.recognition = {signs.front().algorithm, {}, {}, signs.front().evidence};
  for (const Sign& other : std::span(signs).subspan(1)) {
    seen.recognition.also.push_back(other.algorithm);
    seen.recognition.evidence =
        seen.recognition.evidence + tr("Another loop is {}.", other.algorithm) + other.evidence;
  }
  return seen;
}

}  // namespace

const TracedProgram* Inspector::subject() {
  if (!std::exchange(has_tried_, true)) subject_ = traced(prepared_, assignment_, sandbox_);
  return subject_ ? &*subject_ : nullptr;
}

std::vector<Recognition> Inspector::recognise_algorithms(unsigned jobs) {
  const std::vector<Invocation>& invocations = prepared_.invocations;
  const std::optional<SearchProbes> probes = probes_for(*assignment_.task);
  if (!probes)
    return {invocations.size(),
            {.evidence = tr("Algorithms are told apart only in a search for one exact pattern, in "
                            "texts of 54 letters or more.")}};
  if (subject() == nullptr)
    return {invocations.size(),
            {.evidence = tr("Algorithms are told apart only in Python, and in C or C++ that can be "
                            "built again.")}};

  std::vector<Watched> all(invocations.size());
  const bool sleeps =
      std::ranges::any_of(invocations, [](const Invocation& any) { return any.pace.sleeps; });
  jobs = jobs_for_strategies(jobs, sleeps, assignment_.run_limits);
  in_parallel(all.size(), jobs, [&](std::size_t i) {
    const unsigned share = std::max(1U, jobs / static_cast<unsigned>(all.size()));
    all[i] = watch(*probes, subject_->traits, share, [&](const TestCase& item) {
      return trace_of(*subject_, assignment_, invocations[i], item, sandbox_);
    });
  });
  std::vector<Recognition> found;
  for (const Watched& one : all) {
    found.push_back(one.recognition);
    for (std::size_t other = 0; other < all.size() && !one.work.empty(); ++other) {
      if (&all[other] != &one && all[other].work == one.work)
        found.back().same_as.push_back(invocations[other].strategy);
    }
  }
  return found;
}

}  // namespace pedra::judge
