#include "build_cache.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <map>
#include <mutex>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/environment.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/languages/source_files.h"
#include "toolchain.h"

// The cache has an entry, a folder, for each key. An empty one says that a build has wanted it.
namespace pedra::judge {
namespace {

const std::string made_folder = "files";
const std::string stamp_file = "stamp";  // is written last: a digest, and the files that it is of

constexpr std::ptrdiff_t most_libraries = 4;
constexpr std::size_t most_keys = 64;
constexpr sandbox::Bytes largest_library = sandbox::mebibytes(256);
constexpr std::uintmax_t least_free_space = 8 * largest_library.count;
constexpr std::chrono::weeks longest_unused{1};

// It changes when any of the files is written, replaced or removed.
std::string stamp_of(const std::vector<std::string>& paths) {
  Digest digest;
  for (const std::string& path : paths) {
    struct stat status {};
    ::stat(path.c_str(), &status);
    digest.add(
        formatted("{} {} {}", status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec));
  }
  return digest.hex() + "\n" + joined(paths, "\n");
}

std::vector<std::filesystem::path> cache_entries(const std::string& cache) {
  return {std::filesystem::directory_iterator(cache), {}};
}

bool is_outdated(const std::filesystem::path& entry) {
  const auto now = std::filesystem::file_time_type::clock::now();
  if (std::filesystem::last_write_time(entry) + longest_unused < now) return true;
  const std::optional<std::string> stamp = read_if_there(entry / stamp_file);
  if (!stamp) return false;
  const auto lines = split(*stamp, "\n");
  return lines.empty() || *stamp != stamp_of({lines.begin() + 1, lines.end()});
}

// Making a library may take as long as four uses of it save, so a lone `check` makes none.
bool is_wanted_enough(const std::string& entry, bool was_wanted_before) {
  constexpr int enough = 5;
  static std::mutex mutex;
  static std::map<std::string, int> builds;
  const std::lock_guard lock(mutex);
  int& count = builds.try_emplace(entry, was_wanted_before ? enough : 0).first->second;
  return ++count >= enough;
}

// A failure leaves a stamp alone, so that it is not tried again for a week.
void precompile(const std::string& entry, const std::string& key, const CachedLibrary& library,
                sandbox::Sandbox& sandbox) {
  const auto words = split(key, ",");
  sandbox::Command command{.arguments = {"sh", "-ec", library.command, "sh"},
                           .limits = {.cpu = std::chrono::minutes(2),
                                      .wall = std::chrono::minutes(4),
                                      .memory = sandbox::mebibytes(1536),
                                      .output = largest_library,
                                      .files = 4096}};
  command.arguments.insert(command.arguments.end(), words.begin(), words.end());
  sandbox::Result made = sandbox.run(command);
  if (!made.succeeded()) made.files.clear();
  std::vector<std::string> inputs = {find_tool(words.front(), sandbox.settings()).value_or("")};
  for (const std::string_view word : split(made.files["inputs"].content, " \n")) {
    if (word.starts_with('/')) inputs.emplace_back(word);
  }
  for (const auto& [path, file] : made.files) {
    if (!file.is_regular() || !is_below(path, made_folder)) continue;
    make_folders(path_in(entry, folder_of(path)));
    write_file(inputs.emplace_back(path_in(entry, path)), file.content);
  }
  // When the judge is root, builds run as another user.
  for (const auto& item : std::filesystem::recursive_directory_iterator(entry))
    ::chmod(item.path().c_str(), item.is_directory() ? 0755 : 0644);
  write_file(path_in(entry, stamp_file), stamp_of(inputs));
}

void note_the_want(const std::string& entry, const std::string& key, const CachedLibrary& library,
                   sandbox::Sandbox& sandbox) {
  const std::string& cache = sandbox.settings().cache;
  const bool is_known = std::filesystem::exists(entry);
  if (!is_known && cache_entries(cache).size() >= most_keys) return;
  std::filesystem::create_directory(entry);
  ::chmod(entry.c_str(), 0755);
  if (!is_wanted_enough(entry, is_known)) return;

  // One is made at a time, and no build waits for another's.
  const sandbox::Descriptor lock(::open(cache.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (::flock(lock.get(), LOCK_EX | LOCK_NB) != 0) return;
  const auto takes_room = [&](const std::filesystem::path& other) {
    return other != entry && std::filesystem::exists(other / made_folder);
  };
  if (std::filesystem::exists(path_in(entry, stamp_file)) || ::access(entry.c_str(), W_OK) != 0 ||
      std::ranges::count_if(cache_entries(cache), takes_room) >= most_libraries ||
      std::filesystem::space(cache).available < least_free_space)
    return;
  for (const std::filesystem::path& unfinished : cache_entries(entry))
    std::filesystem::remove_all(unfinished);
  precompile(entry, key, library, sandbox);
}

// The cache only saves time, so no trouble with it is a fault. Returns whether there was none.
bool succeeds(const std::function<void()>& work) try {
  work();
  return true;
} catch (const std::exception&) {
  return false;
}

// A message about a header would lack the line that included it. And a build that is anywhere near
// a limit might have passed that without the cache.
bool is_as_without_the_cache(const sandbox::Result& result, const sandbox::Limits& limits) {
  constexpr int most_speed_up = 10;
  return result.succeeded() && !contains(result.out, "included from") &&
         most_speed_up * result.usage.cpu < limits.cpu &&
         result.usage.memory + result.usage.memory < limits.memory;
}

// Takes it out of the build's files. Empty if there is none.
std::string take_cache_log(Tree& files) {
  const auto log = std::ranges::find_if(
      files, [](const auto& file) { return file_name(file.first) == ".pedra-cache"; });
  return log == files.end() ? "" : std::move(files.extract(log).mapped().content);
}

}  // namespace

std::string make_cache_folder() {
  std::string parent = variable("XDG_CACHE_HOME");
  // Root's builds run as `nobody`, who cannot enter root's home.
  if (!parent.starts_with('/') && ::geteuid() == 0) parent = "/var/cache";
  if (!parent.starts_with('/')) parent = variable("HOME") + "/.cache";
  ::mkdir(parent.c_str(), 0755);
  std::string folder = parent + "/pedra";
  for (const char* below : {"", "/build"}) {
    folder += below;
    if (::mkdir(folder.c_str(), 0755) == 0) ::chmod(folder.c_str(), 0755);
    struct stat status {};
    if (::lstat(folder.c_str(), &status) != 0 || !S_ISDIR(status.st_mode) ||
        status.st_uid != ::geteuid() || (status.st_mode & (S_IWGRP | S_IWOTH)) != 0)
      return "";
  }
  return folder;
}

sandbox::Result run_with_build_cache(const sandbox::Command& build, sandbox::Sandbox& sandbox) {
  const sandbox::Settings& settings = sandbox.settings();
  const auto remove_outdated = [&] {
    for (const std::filesystem::path& entry : cache_entries(settings.cache)) {
      if (is_outdated(entry)) std::filesystem::remove_all(entry);
    }
  };
  const auto languages = programming_languages();
  const auto language = std::ranges::find_if(languages, [&](const ProgrammingLanguage* any) {
    return !any->cached.sign.empty() && is_mentioned(any->cached.sign, *build.files.front());
  });
  if (settings.cache.empty() || language == languages.end() || !succeeds(remove_outdated))
    return sandbox.run(build);

  // With other tools, the same name may be another compiler.
  const std::string prefix = "/" + Digest().add(joined(settings.tools, "\n")).hex().substr(0, 8);
  sandbox::Command cached = build;
  cached.environment.push_back("PEDRA_CACHE=" + settings.cache_inside() + prefix);
  sandbox::Result result = sandbox.run(cached);
  const std::string log = take_cache_log(result.files);
  const bool lost_its_log = result.ending == sandbox::Ending::output_limit;
  if ((lost_its_log || contains(log, "used ")) && !is_as_without_the_cache(result, build.limits))
    return sandbox.run(build);

  // Most builds have one set of flags.
  const std::string key = group_of(R"(^\w+ (.*))", log);
  if (!has_match((*language)->cached.keys, key) || !result.succeeded()) return result;
  const std::string entry = settings.cache + prefix + "," + key;
  if (log.starts_with("used ")) {
    ::utimensat(AT_FDCWD, entry.c_str(), nullptr, 0);
  } else {
    succeeds([&] { note_the_want(entry, key, (*language)->cached, sandbox); });
  }
  return result;
}

}  // namespace pedra::judge
