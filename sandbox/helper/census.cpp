#include "census.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <climits>
#include <csignal>
#include <optional>
#include <utility>

#include "../descriptor.h"
#include "../kill_child.h"
#include "system_view.h"

namespace pedra::sandbox {
namespace {

// Empty if the process has gone.
std::string read_proc(const std::string& path) {
  const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file && (errno == EMFILE || errno == ENFILE || errno == ENOMEM)) fail("read " + path);
  std::string text;
  std::array<char, 4096> buffer;
  for (ssize_t size = 0; file && (size = ::read(file.get(), buffer.data(), buffer.size())) > 0;) {
    text.append(buffer.data(), static_cast<std::size_t>(size));
  }
  return text;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (auto start = text.find_first_not_of(" \t\n"); start != std::string_view::npos;) {
    const auto end = text.find_first_of(" \t\n", start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(" \t\n", end);
  }
  return words;
}

std::uint64_t number(std::string_view word) {
  std::uint64_t value = 0;
  std::from_chars(word.data(), word.data() + word.size(), value);
  return value;
}

std::optional<std::uint64_t> number_after(std::string_view label, std::string_view text) {
  const auto words = words_of(text);
  const auto found = std::ranges::find(words, label);
  return words.end() - found < 2 ? std::nullopt : std::optional(number(found[1]));
}

// One /proc/<id>/stat line, with fields numbered as in proc(5).
class Stat {
 public:
  // The second field is a name that the program chooses; it ends at the last parenthesis.
  explicit Stat(const std::string& path)
      : line_(read_proc(path)),
        fields_(words_of(std::string_view(line_).substr(line_.rfind(')') + 1))) {}
  Stat(const Stat&) = delete;

  explicit operator bool() const { return fields_.size() > 24; }
  char state() const { return fields_[0][0]; }
  std::uint64_t field(std::size_t index) const { return number(fields_[index - 3]); }
  Duration ticks(std::size_t index) const {
    static const long per_second = ::sysconf(_SC_CLK_TCK);
    return Duration(std::chrono::seconds(field(index) + field(index + 1))) / per_second;
  }

 private:
  std::string line_;
  std::vector<std::string_view> fields_;
};

bool lists_children() {
  static const bool lists = ::access("/proc/thread-self/children", R_OK) == 0;
  return lists;
}

// Some kernels, such as gVisor's, list no children. There every process is asked for its parent.
void add_children(std::uint64_t process, const std::string& thread, std::vector<pid_t>& queue) {
  if (lists_children()) {
    const std::string children =
        read_proc("/proc/" + std::to_string(process) + "/task/" + thread + "/children");
    for (const auto word : words_of(children)) queue.push_back(static_cast<pid_t>(number(word)));
  } else if (number(thread) == process) {
    for (const std::string& name : names_in("/proc")) {
      if (number(name) == 0) continue;
      const Stat other("/proc/" + name + "/stat");
      if (other && other.field(4) == process) queue.push_back(static_cast<pid_t>(number(name)));
    }
  }
}

std::vector<pid_t> own_children() {
  std::vector<pid_t> children;
  add_children(static_cast<std::uint64_t>(::getpid()), std::to_string(::getpid()), children);
  return children;
}

}  // namespace

std::vector<Process> descendants(const Limits& limits, const std::function<void()>& on_many) {
  static const auto page = static_cast<std::uint64_t>(::sysconf(_SC_PAGESIZE));
  std::vector<Process> processes;
  std::vector<pid_t> queue = own_children();
  unsigned threads = 0;
  constexpr std::size_t many = 24;
  bool told = false;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    if (queue.size() > many && !std::exchange(told, true)) on_many();
    if (processes.size() > limits.processes || threads > limits.threads()) break;
    const pid_t id = queue[next];
    // A process whose parent dies during the count is listed again under its new one.
    if (std::ranges::find(processes, id, &Process::id) != processes.end()) continue;
    const std::string folder = "/proc/" + std::to_string(id);
    const Stat whole(folder + "/stat");
    if (!whole) continue;
    Process process{id, whole.field(22), whole.ticks(14), whole.ticks(16)};
    constexpr std::uint64_t forked_without_exec = 0x40;
    process.before_exec = (whole.field(9) & forked_without_exec) != 0;
    process.faulted = {(whole.field(10) + whole.field(11)) * page};
    // Thread by thread, because a process whose first thread has ended shows no memory.
    for (const std::string& name : names_in(folder + "/task")) {
      const std::string path = folder + "/task/" + name;
      const Stat thread(path + "/stat");
      if (!thread) continue;
      process.resident = std::max(process.resident, Bytes{thread.field(24) * page});
      // Reading untouched memory takes no page, but 4 KiB of tables for each 2 MiB.
      if (process.page_tables == Bytes{} && thread.field(23) > mebibytes(16384).count) {
        process.page_tables =
            kibibytes(number_after("VmPTE:", read_proc(path + "/status")).value_or(0));
      }
      process.runnable += thread.state() == 'R' ? 1U : 0U;
      process.stalled |= thread.state() == 'D';
      add_children(static_cast<std::uint64_t>(id), name, queue);
    }
    // The kernel's own count: the listing may also hold threads that came and went meanwhile.
    process.threads = static_cast<unsigned>(whole.field(20));
    threads += process.threads;
    processes.push_back(process);
  }
  return processes;
}

Bytes proportional_memory(const Process& process) {
  const std::string text = read_proc("/proc/" + std::to_string(process.id) + "/smaps_rollup");
  const auto size = number_after("Pss:", text);
  return size ? kibibytes(*size) : process.resident;
}

bool maps_shared_memory(const Process& process) {
  const std::string maps = read_proc("/proc/" + std::to_string(process.id) + "/maps");
  // One that hides its maps is not given the benefit of the doubt.
  return maps.empty() || maps.find("/dev/zero (deleted)") != std::string::npos;
}

bool memory_ran_out() {
  static std::optional<std::uint64_t> last;
  const std::string text = read_proc("/proc/vmstat");
  const std::uint64_t kills = number_after("oom_kill", text).value_or(0);
  return std::exchange(last, kills).value_or(kills) != kills;
}

bool machine_is_crowded(unsigned own) {
  const std::string text = read_proc("/proc/loadavg");
  const auto words = words_of(text);
  cpu_set_t cores;
  if (words.size() < 4 || ::sched_getaffinity(0, sizeof cores, &cores) != 0) return true;
  // This thread is one of the runnable ones.
  return number(words[3]) > static_cast<std::uint64_t>(CPU_COUNT(&cores)) + std::max(own, 1U);
}

void require_census() {
  if (number(read_proc("/proc/self/stat")) != static_cast<std::uint64_t>(::getpid()))
    throw Error("cannot watch programs: /proc is missing, or is of another pid namespace");
}

void adopt_orphans(bool is_trusted) {
  if (::prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0 && !is_trusted) fail("adopt orphans");
}

void kill_descendants(pid_t leader) {
  // The first process of a run's own namespace can see nothing but the run.
  if (::getpid() == 1) ::kill(-1, SIGKILL);
  kill_child(leader, true);
  for (;;) {
    const pid_t reaped = ::waitpid(-1, nullptr, __WALL | WNOHANG);
    if (reaped < 0) return;
    if (reaped > 0) continue;
    // Only children: their ids cannot be reused before they are reaped, and each death brings the
    // next generation here.
    const std::vector<pid_t> children = own_children();
    for (const pid_t child : children) kill_child(child);
    if (!children.empty()) ::waitpid(children.front(), nullptr, __WALL);
  }
}

}  // namespace pedra::sandbox
