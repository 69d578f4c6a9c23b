#include "landlock.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <set>

#include "system_view.h"

namespace pedra::sandbox {
namespace {

// The kernel's interface, spelled out because the headers of supported systems predate most of it.
constexpr long create_ruleset = 444;
constexpr long add_rule = 445;
constexpr long restrict_self = 446;

constexpr std::uint64_t execute = 1U << 0U;
constexpr std::uint64_t write_file = 1U << 1U;
constexpr std::uint64_t read_file = 1U << 2U;
constexpr std::uint64_t read_folder = 1U << 3U;
constexpr std::uint64_t first_abi_rights = (1U << 13U) - 1;
constexpr std::uint64_t refer = 1U << 13U;            // ABI 2
constexpr std::uint64_t truncate = 1U << 14U;         // ABI 3
constexpr std::uint64_t sockets_and_signals = 0b11U;  // scopes, ABI 6

struct Ruleset {
  std::uint64_t files;
  std::uint64_t network;
  std::uint64_t scopes;
};

struct [[gnu::packed]] PathRule {
  std::uint64_t rights;
  std::int32_t parent;
};

// A path that does not exist needs no rule.
void allow(const Descriptor& ruleset, const std::string& path, std::uint64_t rights) {
  const Descriptor file(::open(path.c_str(), O_PATH | O_CLOEXEC));
  if (!file && (errno == ENOENT || errno == EACCES)) return;
  struct stat status {};
  must(file ? ::fstat(file.get(), &status) : -1, "open " + path);
  if (!S_ISDIR(status.st_mode)) rights &= execute | write_file | read_file | truncate;
  const PathRule rule{rights, file.get()};
  constexpr int path_beneath = 1;
  must(::syscall(add_rule, ruleset.get(), path_beneath, &rule, 0), "allow " + path);
}

int kernel_abi() {
  constexpr unsigned ask_version = 1;
  return static_cast<int>(must(::syscall(create_ruleset, nullptr, 0, ask_version), "use Landlock"));
}

Descriptor make_ruleset(const Ruleset& handled) {
  return Descriptor(static_cast<int>(
      must(::syscall(create_ruleset, &handled, sizeof handled, 0), "create a Landlock ruleset")));
}

void enforce(const Descriptor& ruleset) {
  must(::syscall(restrict_self, ruleset.get(), 0), "enforce the Landlock ruleset");
}

std::pair<time_t, long> last_change(const std::string& folder) {
  struct stat status {};
  ::stat(folder.c_str(), &status);
  return {status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
}

}  // namespace

Landlock::Landlock(const Settings& settings, const std::string& place)
    : abi_(std::min(kernel_abi(), settings.landlock_abi)), readable_(system_paths()) {
  // Landlock cannot take a folder back, so /usr is given part by part.
  std::erase(readable_, "/usr");
  for (const std::string& name : names_in("/usr")) {
    if ("/usr/" + name != hidden_folder) readable_.push_back("/usr/" + name);
  }
  for (const std::string& folder : settings.tools) {
    must(::access(folder.c_str(), R_OK | X_OK), "read " + folder);
    readable_.push_back(folder);
  }
  if (!settings.cache.empty()) readable_.push_back(settings.cache);
  hide(settings.hidden, place);
  // Not all of /proc: other processes' command lines may hold a secret seed.
  readable_.insert(readable_.end(), {"/proc/self", "/proc/cpuinfo", "/proc/meminfo", "/proc/stat",
                                     "/sys/devices/system/cpu"});
}

std::vector<std::string> Landlock::readable_without(const std::vector<std::string>& hidden) {
  std::set<std::string> open;
  for (const std::string& path : readable_) open.insert(real_path(path));
  std::vector<std::string> parts;
  while (!open.empty()) {
    const std::string path = open.extract(open.begin()).value();
    if (path.empty() || std::ranges::count(hidden, path) > 0) continue;
    if (std::ranges::none_of(hidden, [&](const auto& secret) { return is_within(secret, path); })) {
      parts.push_back(path);
      continue;
    }
    split_folders_[path] = last_change(path);
    for (const std::string& name : names_in(path)) {
      // A link needs no rule, and one for it would be a rule for its target.
      struct stat status {};
      const std::string inner = path + "/" + name;
      if (::lstat(inner.c_str(), &status) == 0 && !S_ISLNK(status.st_mode)) open.insert(inner);
    }
  }
  return parts;
}

// To leave out one file of /usr/bin takes a rule for each of the others, which is too slow to do
// for each run. So those rules are a second layer, made once. It has to allow all of `place`, so
// what is hidden there is left out of each run's own layer.
void Landlock::hide(const std::vector<std::string>& hidden, const std::string& place) {
  std::vector<std::string> parts = readable_without(hidden);
  if (split_folders_.empty()) return;
  const std::uint64_t rights = execute | read_file | (abi_ >= 2 ? refer : 0);
  all_but_hidden_ = make_ruleset({rights, 0, 0});
  parts.insert(parts.end(), {place, "/dev", "/proc", "/sys"});
  for (const std::string& path : parts) allow(all_but_hidden_, path, rights);

  std::vector<std::string> in_place = hidden;
  std::erase_if(in_place, [&](const std::string& path) { return !is_within(path, place); });
  readable_ = readable_without(in_place);
}

bool Landlock::is_stale() const {
  return std::ranges::any_of(split_folders_, [](const auto& folder) {
    return last_change(folder.first) != folder.second;
  });
}

void Landlock::confine(const std::string& scratch) const {
  const Ruleset handled{first_abi_rights | (abi_ >= 2 ? refer : 0) | (abi_ >= 3 ? truncate : 0), 0,
                        abi_ >= 6 ? sockets_and_signals : 0};
  const Descriptor ruleset = make_ruleset(handled);
  for (const std::string& path : readable_) allow(ruleset, path, execute | read_file | read_folder);
  for (const char* device : devices) allow(ruleset, device, read_file | write_file);
  allow(ruleset, scratch, handled.files);
  enforce(ruleset);
  if (all_but_hidden_) enforce(all_but_hidden_);
}

}  // namespace pedra::sandbox
