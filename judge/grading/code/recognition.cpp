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

bool has_the_name(const Recognition& found, const std::string& name) {
  return found.name == name || std::ranges::count(found.also, name) > 0;
}

void add_name(Recognition& found, const std::string& name) {
  if (found.name == "unknown") {
    found.name = name;
    found.evidence = evidence_for(name);
  } else if (!has_the_name(found, name)) {
    found.also.push_back(name);
    found.evidence = found.evidence + tr("Another part of it is {}.", name);
  }
}

// A program may choose its algorithm by the size of its input.
void add_larger(Recognition& found, const Recognition& larger, const SearchProbes& probes) {
  std::vector<std::string> names = larger.also;
  names.insert(names.begin(), larger.name);
  for (const std::string& name : names) {
    if (found.name == "unknown" || name == "unknown" || has_the_name(found, name)) continue;
    found.also.push_back(name);
    found.evidence =
        found.evidence + tr("With a pattern of {} letters and a text of {}, it runs {}.",
                            probes.long_pattern, probes.long_text, name);
  }
}

Watched watch(const SearchProbes& probes, const BlockTraits& traits, unsigned jobs,
              const std::function<BlockTrace(const TestCase&)>& run) {
  std::array<BlockTrace, probe_count> traces;
  std::atomic<bool> failed = false;
  in_parallel(probe_count, jobs, [&](std::size_t probe) {
    if (failed) return;
    traces.at(probe) = run(probes.cases.at(probe));
    // A program that fails only backwards has shown enough.
    if (traces.at(probe).empty() && probe < backward_match) failed = true;
  });
  if (failed)
    return {
        {.evidence = tr("The copy of the program that Pedra made to watch it did not finish.")}};
  Watched seen{{.evidence = tr("What it does fits none of the algorithms that Pedra knows.")}};
  const Behaviour behaviour(probes, traces, traits);
  if (!is_of_a_usual_size(behaviour)) return seen;
  Recognition& found = seen.recognition;
  std::vector<Loop> searches;
  for (const Loop& loop : behaviour.loops()) {
    const std::string name = algorithm_of(loop, behaviour);
    if (!name.empty() || behaviour.decides(loop)) searches.push_back(loop);
    if (!name.empty()) add_name(found, name);
  }
  if (const auto call = behaviour.deciding_call(found.name != "unknown")) {
    add_name(found, "library");
    searches.push_back({*call});
  }
  // Where no search was recognised, the loop that decides may only look through another's results.
  if (!searches.empty())
    seen.work = behaviour.work_in(found.name == "unknown" ? behaviour.loops() : searches);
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
  // Where a score may depend on it, a busy machine must not cut a run short.
  const bool is_asked = assignment_.code.asks_for_algorithms();
  const Duration cpu = is_asked ? assignment_.run_limits.cpu : std::chrono::milliseconds(200);
  std::vector<Recognition> found = experiment(*probes, cpu, jobs);
  if (const auto larger = is_asked ? larger_probes_for(*assignment_.task) : std::nullopt) {
    second_experiment_ = experiment(*larger, cpu, jobs);
    for (std::size_t i = 0; i < found.size(); ++i)
      add_larger(found[i], second_experiment_[i], *larger);
  }
  return found;
}

std::vector<Recognition> Inspector::experiment(const SearchProbes& probes, Duration cpu,
                                               unsigned jobs) {
  const std::vector<Invocation>& invocations = prepared_.invocations;
  std::vector<Watched> all(invocations.size());
  const bool sleeps =
      std::ranges::any_of(invocations, [](const Invocation& any) { return any.pace.sleeps; });
  jobs = jobs_for_strategies(jobs, sleeps, assignment_.run_limits);
  in_parallel(all.size(), jobs, [&](std::size_t i) {
    const unsigned share = std::max(1U, jobs / static_cast<unsigned>(all.size()));
    all[i] = watch(probes, subject_->traits, share, [&](const TestCase& item) {
      return trace_of(*subject_, assignment_, invocations[i], item,
                      cpu + 20 * invocations[i].pace.start_up, sandbox_);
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
