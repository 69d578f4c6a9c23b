// Times `pedra solve`, and the installed library, beside plain_solver.
// Usage: solve_benchmark PEDRA [SEED [WORKLOAD]]
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iterator>
#include <string>

#include "reference/answers.h"
#include "reference/cases.h"
#include "reference/solve.h"
#include "workloads.h"

namespace pedra::bench {
namespace {

namespace fs = std::filesystem;
using Milliseconds = std::chrono::duration<double, std::milli>;

// The fastest of these is reported: other work on the machine only ever adds time.
constexpr int kRuns = 3;

struct Size {
  std::size_t text;
  std::size_t cases;
};

// For each length of text: a small file, a usual one, and ten times that.
constexpr Size kSizes[] = {{8000, 10}, {8000, 1000}, {8000, 10'000},
                           {60, 400},  {60, 40'000}, {60, 400'000}};

class TemporaryFolder {
 public:
  TemporaryFolder() : path_(fs::temp_directory_path() / "pedra-solve-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) throw std::runtime_error("cannot create " + path_);
  }
  ~TemporaryFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  std::string file(const char* name) const { return path_ + '/' + name; }

 private:
  std::string path_;
};

struct Cost {
  Milliseconds cpu = Milliseconds::max();
  double peak_mebibytes = 0;

  void add_run(const Cost& run) {
    cpu = std::min(cpu, run.cpu);
    peak_mebibytes = std::max(peak_mebibytes, run.peak_mebibytes);
  }
};

Milliseconds duration_of(const timeval& time) {
  return std::chrono::seconds(time.tv_sec) + std::chrono::microseconds(time.tv_usec);
}

// Does the work in a process of its own, with its standard output discarded.
Cost measure(const std::function<int()>& work) {
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDOUT_FILENO);
    _exit(work());
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
    throw std::runtime_error("a solver failed");
  return {duration_of(usage.ru_utime) + duration_of(usage.ru_stime),
          static_cast<double>(usage.ru_maxrss) / 1024};
}

// As a user of the library would write it.
int solve_by_library(const Rules& rules, const std::string& input, const std::string& output) {
  std::FILE* const in = std::fopen(input.c_str(), "r");
  std::ofstream out(output);
  read_cases([&](std::span<char> room) { return std::fread(room.data(), 1, room.size(), in); }, {},
             [&](std::string_view pattern, std::string_view text) {
               out << format_answer(rules.answer, solve(rules, pattern, text)) << '\n';
             });
  return std::fclose(in) == 0 && out.flush() ? 0 : 1;
}

bool same_bytes(const std::string& first, const std::string& second) {
  using Bytes = std::istreambuf_iterator<char>;
  std::ifstream one(first);
  std::ifstream other(second);
  return one && other && std::equal(Bytes(one), Bytes(), Bytes(other), Bytes());
}

void compare(const char* pedra, const Workload& workload, Size size, unsigned seed) {
  const TemporaryFolder folder;
  const std::string input = folder.file("cases.txt");
  const std::string assignment = folder.file("task.yaml");
  const std::string our_output = folder.file("cases.out");
  const std::string plain_output = folder.file("plain.out");
  // As many patterns in all as with ten to a text.
  if (workload.rules.max_patterns > 10)
    size.cases = std::max<std::size_t>(size.cases * 10 / workload.rules.max_patterns, 1);
  write_input(input, workload, size.cases, size.text, seed);
  if (workload.assignment != nullptr) std::ofstream(assignment) << workload.assignment << '\n';
  Cost ours;
  Cost plain;
  for (int run = 0; run < kRuns; ++run) {
    fs::remove(our_output);
    fs::remove(plain_output);
    ours.add_run(measure([&] {
      if (workload.assignment == nullptr)
        return solve_by_library(workload.rules, input, our_output);
      return execl(pedra, pedra, "solve", "--assignment", assignment.c_str(), input.c_str(),
                   nullptr);
    }));
    plain.add_run(measure([&] {
      return execl(PLAIN_SOLVER, PLAIN_SOLVER, workload.peer, input.c_str(), plain_output.c_str(),
                   nullptr);
    }));
  }
  if (!same_bytes(our_output, plain_output))
    throw std::runtime_error(std::string("the answers differ on ") + workload.name);
  std::printf("%-24s%8zu%8zu%10.1f%10.1f%8.2f%11.1f\n", workload.name, size.text, size.cases,
              ours.cpu.count(), plain.cpu.count(), ours.cpu / plain.cpu, ours.peak_mebibytes);
  std::fflush(stdout);
}

}  // namespace
}  // namespace pedra::bench

int main(int argc, char** argv) try {
  using namespace pedra::bench;
  if (argc < 2 || argc > 4) {
    std::fputs("usage: solve_benchmark PEDRA [SEED [WORKLOAD]]\n", stderr);
    return 2;
  }
  const auto seed = static_cast<unsigned>(argc > 2 ? std::stoul(argv[2]) : 1);
  std::printf("%-24s%8s%8s%10s%10s%8s%11s\n", "solve, in CPU time", "letters", "texts", "pedra ms",
              "plain ms", "ratio", "pedra MiB");
  std::fflush(stdout);
  for (const Workload& workload : workloads()) {
    if (argc > 3 && std::string_view(argv[3]) != workload.name) continue;
    for (const Size size : kSizes) compare(argv[1], workload, size, seed);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "solve_benchmark: %s\n", error.what());
  return 1;
}
