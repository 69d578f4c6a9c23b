// Times `pedra solve` beside plain_solver on large files. Usage: solve_benchmark PEDRA
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <random>
#include <string>
#include <vector>

namespace {

namespace fs = std::filesystem;
using Milliseconds = std::chrono::duration<double, std::milli>;

// The fastest of these is reported: other work on the machine only ever adds time.
constexpr int kRuns = 7;

struct Kind {
  const char* name;
  unsigned letters;
  std::size_t max_pattern;
  std::size_t text_size;
  bool planted;  // whether every second pattern is copied out of its text
};

constexpr Kind kKinds[] = {
    {"26 letters", 26, 100, 10'000, false},  {"26 letters, half match", 26, 100, 10'000, true},
    {"4 letters", 4, 100, 10'000, false},    {"2 letters", 2, 100, 10'000, false},
    {"texts of 1,000", 26, 100, 1000, true}, {"texts of 50", 26, 10, 50, true},
};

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

void write_input(const std::string& path, const Kind& kind, std::size_t bytes) {
  std::mt19937 random(1);
  const auto word = [&](std::size_t size) {
    std::string letters(size, 'a');
    for (char& letter : letters) letter = static_cast<char>('a' + random() % kind.letters);
    return letters;
  };
  const std::size_t cases = bytes / (kind.max_pattern / 2 + kind.text_size + 2);
  std::ofstream file(path);
  file << cases << '\n';
  for (std::size_t i = 0; i < cases; ++i) {
    const std::string text = word(kind.text_size);
    std::string pattern = word(1 + random() % kind.max_pattern);
    if (kind.planted && random() % 2 == 0) {
      pattern = text.substr(random() % (text.size() - pattern.size()), pattern.size());
      if (random() % 2 == 0) std::reverse(pattern.begin(), pattern.end());
    }
    file << pattern << ' ' << text << '\n';
  }
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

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

// Runs the command with its standard output discarded.
Cost measure(const char* program, const std::string& first, const std::string& second) {
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDOUT_FILENO);
    execl(program, program, first.c_str(), second.c_str(), nullptr);
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0) {
    throw std::runtime_error(std::string(program) + " failed");
  }
  return {duration_of(usage.ru_utime) + duration_of(usage.ru_stime),
          static_cast<double>(usage.ru_maxrss) / 1024};
}

bool same_bytes(const std::string& first, const std::string& second) {
  using Bytes = std::istreambuf_iterator<char>;
  std::ifstream one(first);
  std::ifstream other(second);
  return one && other && std::equal(Bytes(one), Bytes(), Bytes(other), Bytes());
}

void compare(const char* pedra, const Kind& kind, std::size_t megabytes) {
  const TemporaryFolder folder;
  const std::string input = folder.file("cases.txt");
  write_input(input, kind, megabytes * 1'000'000);
  Cost ours;
  Cost plain;
  for (int run = 0; run < kRuns; ++run) {
    ours.add_run(measure(pedra, "solve", input));
    plain.add_run(measure(PLAIN_SOLVER, input, folder.file("plain.out")));
  }
  if (!same_bytes(folder.file("cases.out"), folder.file("plain.out"))) {
    throw std::runtime_error(std::string("the answers differ on ") + kind.name);
  }
  std::printf("%-24s%6zu%10.1f%10.1f%8.2f%11.1f\n", kind.name, megabytes, ours.cpu.count(),
              plain.cpu.count(), ours.cpu / plain.cpu, ours.peak_mebibytes);
  std::fflush(stdout);
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::fputs("usage: solve_benchmark PEDRA\n", stderr);
    return 2;
  }
  std::puts("User plus system time; the target is a ratio of at most 0.5 at 100 MB");
  std::printf("%-24s%6s%10s%10s%8s%11s\n", "input", "MB", "pedra ms", "plain ms", "ratio",
              "pedra MiB");
  for (const Kind& kind : kKinds) {
    for (const std::size_t megabytes : {10U, 100U}) compare(argv[1], kind, megabytes);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "solve_benchmark: %s\n", error.what());
  return 1;
}
