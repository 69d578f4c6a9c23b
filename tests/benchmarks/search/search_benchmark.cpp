// Times Algorithm::automatic beside other searchers. Takes Google Benchmark's flags.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <random>

#include "cells.h"
#include "reference/solve.h"
#include "searchers.h"
#include "summary.h"

namespace pedra::bench {
namespace {

// The timed cases have no match, so a wrapper that never finds one would otherwise go unnoticed.
bool answers_rightly(const Searcher& searcher) {
  std::mt19937 random(1);
  const auto word = [&](std::size_t size) {
    std::string letters(size, 'a');
    for (char& letter : letters) letter = random() % 2 == 0 ? 'a' : 'b';
    return letters;
  };
  std::vector<Case> cases;
  for (std::size_t i = 0; i < 300; ++i) cases.push_back({word(1 + i % 6), word(6 + i % 11)});
  const Solver solver = searcher.prepare(cases);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (solver(i) != solve({}, cases[i].pattern, cases[i].text, Algorithm::kmp)) return false;
  }
  return true;
}

std::span<const Case> cases_of(const Cell& cell) {
  static std::map<std::string, std::vector<Case>> drawn;
  std::vector<Case>& cases = drawn[cell.name()];
  if (cases.empty()) cases = cell.cases();
  return cases;
}

void add_benchmark(const Cell& cell, const Searcher& searcher) {
  const auto run = [cell, &searcher, solver = Solver()](benchmark::State& state) mutable {
    const std::span<const Case> cases = cases_of(cell);
    if (!solver) solver = searcher.prepare(cases);
    while (state.KeepRunningBatch(std::ssize(cases))) {
      for (std::size_t i = 0; i < cases.size(); ++i) benchmark::DoNotOptimize(solver(i));
    }
  };
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library's registry owns it
  benchmark::RegisterBenchmark(benchmark_name(cell, searcher.name).c_str(), run);
}

// Keeps the fastest repetition of each benchmark: other work on the machine only ever adds time.
class FastestRuns : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& context) override {
    PrintBasicContext(&GetErrorStream(), context);
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const double seconds = run.cpu_accumulated_time / static_cast<double>(run.iterations);
      double& fastest = timings.try_emplace(run.run_name.function_name, seconds).first->second;
      fastest = std::min(fastest, seconds);
    }
  }

  Timings timings;
};

int run_benchmarks(std::vector<std::string> arguments) {
  // Short repetitions in a shuffled order spread the machine's noisy spells over all the searchers.
  arguments.insert(arguments.begin() + 1, {"--benchmark_min_time=0.01", "--benchmark_repetitions=7",
                                           "--benchmark_enable_random_interleaving=true"});
  std::vector<char*> argv;
  argv.reserve(arguments.size());
  for (std::string& argument : arguments) argv.push_back(argument.data());
  int argc = static_cast<int>(argv.size());
  benchmark::Initialize(&argc, argv.data());
  if (benchmark::ReportUnrecognizedArguments(argc, argv.data())) return 2;

  const std::vector<Searcher> all = searchers();
  for (const Searcher& searcher : all) {
    if (answers_rightly(searcher)) continue;
    std::fprintf(stderr, "%s gives wrong answers\n", searcher.name.c_str());
    return 1;
  }
  for (const Family& family : families()) {
    for (const Cell& cell : compared_cells(family)) {
      for (const Searcher& searcher : all) add_benchmark(cell, searcher);
    }
    add_benchmark(growth_cells(family).longer_text, all.front());
    add_benchmark(growth_cells(family).longer_pattern, all.front());
  }

  FastestRuns reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  print_summary(reporter.timings, all);
  return 0;
}

}  // namespace
}  // namespace pedra::bench

int main(int argc, char** argv) { return pedra::bench::run_benchmarks({argv, argv + argc}); }
