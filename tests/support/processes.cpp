#include "processes.h"

#include <unistd.h>

#include <chrono>
#include <sstream>
#include <thread>

#include "temporary_folder.h"

namespace pedra::testing {

namespace fs = std::filesystem;

std::string unique_name() {
  static int count = 0;
  return "t" + std::to_string(::getpid()) + "-" + std::to_string(++count);
}

std::vector<pid_t> processes_named(const std::string& name) {
  std::vector<pid_t> found;
  for (const auto& item : fs::directory_iterator("/proc")) {
    const pid_t id = std::atoi(item.path().filename().c_str());
    if (id == 0) continue;
    const std::string stat = read_file(item.path() / "stat");
    if (stat.find("(" + name + ") ") != std::string::npos &&
        stat.find(") Z ") == std::string::npos) {
      found.push_back(id);
    }
  }
  return found;
}

pid_t await_process(const std::string& name, pid_t former) {
  std::vector<pid_t> found;
  const bool came = eventually([&] {
    found = processes_named(name);
    std::erase(found, former);
    return !found.empty();
  });
  return came ? found.front() : 0;
}

std::vector<pid_t> children_of(pid_t parent) {
  std::vector<pid_t> children;
  std::error_code gone;
  for (const auto& thread :
       fs::directory_iterator("/proc/" + std::to_string(parent) + "/task", gone)) {
    std::istringstream list(read_file(thread.path() / "children"));
    for (pid_t child = 0; list >> child;) children.push_back(child);
  }
  return children;
}

pid_t parent_of(pid_t child) {
  const std::string status = read_file("/proc/" + std::to_string(child) + "/status");
  constexpr std::string_view field = "\nPPid:";
  const std::size_t at = status.find(field);
  return at == std::string::npos ? 0 : std::atoi(&status[at + field.size()]);
}

bool eventually(const std::function<bool()>& condition) {
  for (int turn = 0; turn < 4000; ++turn) {
    if (condition()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  return false;
}

}  // namespace pedra::testing
