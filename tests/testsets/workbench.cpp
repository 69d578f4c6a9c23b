#include "workbench.h"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <system_error>
#include <utility>

#include "judge/basics/files/disk.h"

namespace pedra::testsets {
namespace {

// Ample for a compiler, and small enough that a program gone wild harms nobody.
constexpr rlim_t memory_bytes = rlim_t{1} << 30;
constexpr rlim_t file_bytes = rlim_t{64} << 20;
constexpr int compiler_seconds = 60;

// Returns the wait status. Spawning, unlike forking, stays cheap under AddressSanitizer; the limits
// then come a moment after the start, which does for programs that are faulty but not hostile.
int run(const std::filesystem::path& folder, std::vector<std::string> words, int cpu_seconds) {
  std::vector<char*> argv;
  argv.reserve(words.size() + 1);
  for (std::string& word : words) argv.push_back(word.data());
  argv.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), "starting " + words[0]);
  for (const auto& [resource, most] : {std::pair{RLIMIT_CPU, static_cast<rlim_t>(cpu_seconds)},
                                       {RLIMIT_AS, memory_bytes},
                                       {RLIMIT_FSIZE, file_bytes},
                                       {RLIMIT_CORE, 0}}) {
    const rlimit limit{most, most};
    prlimit(child, resource, &limit, nullptr);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return status;
}

}  // namespace

Workbench::Workbench(judge::SharedTask task, int cpu_seconds)
    : task_(std::move(task)), cpu_seconds_(cpu_seconds) {
  std::string name = std::filesystem::temp_directory_path() / "pedra-known-XXXXXX";
  if (mkdtemp(name.data()) == nullptr)
    throw std::system_error(errno, std::generic_category(), name);
  folder_ = name;
}

Workbench::~Workbench() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

bool Workbench::build(const KnownSource& source, const std::vector<std::string>& flags) {
  const std::filesystem::path folder = folder_ / source.name;
  std::filesystem::create_directory(folder);
  std::vector<std::string> command = flags;
  command.insert(command.begin(), "cc");
  for (const KnownFile& file : source.files) {
    std::ofstream(folder / file.name) << file.content;
    if (file.name.ends_with(".c")) command.push_back(file.name);
  }
  return run(folder, command, compiler_seconds) == 0;
}

std::size_t Workbench::add(judge::Cases cases) {
  const std::filesystem::path input = folder_ / std::to_string(tests_.size());
  std::filesystem::remove(input);  // some file systems flush a file that is overwritten
  std::ofstream(input) << task_->write_input(cases);
  tests_.push_back(task_->with_answers(std::move(cases)));
  return tests_.size() - 1;
}

std::string Workbench::failure(const std::string& source, const std::string& variant,
                               std::size_t test) {
  const std::filesystem::path folder = folder_ / source;
  std::filesystem::remove(folder / "entrada.out");
  const int status = run(folder, {"./a.out", "../" + std::to_string(test), variant}, cpu_seconds_);
  if (status != 0) return "ended with wait status " + std::to_string(status);
  const judge::Cases& cases = tests_[test].cases;
  const std::string output = judge::read_if_there(folder / "entrada.out").value_or("");
  const auto mismatches = task_->check(tests_[test], output).mismatches;
  if (mismatches.empty()) return "";
  const judge::Mismatch& first = mismatches.front();
  if (!first.printed) return "printed too few answers";
  if (first.index == cases.size()) return "printed too many answers";
  return "printed " + *first.printed + " for " + task_->describe(cases[first.index]).english;
}

}  // namespace pedra::testsets
