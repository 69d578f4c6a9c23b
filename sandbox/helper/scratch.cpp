#include "scratch.h"

#include <fcntl.h>
#include <sys/statvfs.h>

#include <algorithm>
#include <climits>

#include "namespaces.h"

namespace pedra::sandbox {
namespace {

// Files are placed with this date, so that one with any other was written by the program. It also
// keeps `make` from taking anything that was placed for newer than anything else.
constexpr timespec placed_time = {1'000'000'000, 0};

// Lets a tmpfs hold more than the limits allow, so that passing them can be seen.
constexpr Bytes spare_bytes = mebibytes(1);
constexpr std::uint64_t spare_entries = 16;

constexpr Bytes kept_error = kibibytes(64);
constexpr Bytes kept_end = kibibytes(2);

std::uint64_t size_of(const struct stat& status) {
  return S_ISREG(status.st_mode) ? static_cast<std::uint64_t>(status.st_size) : 0;
}

std::uint64_t size_of(int file) {
  struct stat status {};
  must(::fstat(file, &status), "examine a program's output");
  return size_of(status);
}

Descriptor create(int folder, const char* path, mode_t mode) {
  return Descriptor(must(::openat(folder, path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode),
                         "create a program's file"));
}

Descriptor open_folder(int parent, const char* path) {
  return Descriptor(
      must(::openat(parent, path, O_RDONLY | O_DIRECTORY | O_CLOEXEC), "open the scratch space"));
}

struct statvfs space_of(const Descriptor& folder) {
  struct statvfs space {};
  must(::fstatvfs(folder.get(), &space), "measure the scratch space");
  return space;
}

}  // namespace

Scratch::Scratch(const Request& request, const std::optional<std::string>& place)
    : request_(request) {
  const Limits& limits = request.limits;
  path_ = place ? on_disk_.emplace(*place).path()
                : mount_scratch(request.placed_size + limits.output + spare_bytes,
                                request.placed_entries + limits.files + spare_entries);
  root_ = open_folder(AT_FDCWD, path_.c_str());
  must(::mkdirat(root_.get(), "work", 0755), "make the working folder");
  work_ = open_folder(root_.get(), "work");
  streams_ = {create(root_.get(), ".stdin", 0600), create(root_.get(), ".stdout", 0600),
              create(root_.get(), ".stderr", 0600)};
}

void Scratch::mark_placed(int folder, const char* name, const std::string& path) {
  const std::array times = {placed_time, placed_time};
  struct stat status {};
  must(::utimensat(folder, name, times.data(), AT_SYMLINK_NOFOLLOW), "date a program's file");
  must(::fstatat(folder, name, &status, AT_SYMLINK_NOFOLLOW), "examine a program's file");
  as_placed_[path] = {status.st_ino, status.st_mode};
}

// mv, ln, cp -p and chmod keep the date.
bool Scratch::was_written(const Found& found) const {
  const auto placed = as_placed_.find(found.path);
  return found.status.st_mtim.tv_sec != placed_time.tv_sec || placed == as_placed_.end() ||
         placed->second != std::pair(found.status.st_ino, found.status.st_mode);
}

void Scratch::place_entry(Channel& channel, const EntryHeader& header) {
  const std::string& path = header.path;
  if (path.starts_with('/') || ("/" + path + "/").find("/../") != std::string::npos) {
    throw Error("cannot place " + path + " outside the working folder");
  }
  if (header.kind == Entry::Kind::link) {
    // Its folders are opened one by one, since an earlier link may stand in their place.
    const std::string target = channel.get_string();
    Descriptor parent = open_folder(work_.get(), ".");
    std::size_t start = 0;
    for (auto end = path.find('/'); parent && end != std::string::npos;
         end = path.find('/', start = end + 1)) {
      const std::string name = path.substr(start, end - start);
      ::mkdirat(parent.get(), name.c_str(), 0755);
      parent = open_below(parent.get(), name.c_str(), S_IFDIR);
    }
    if (parent && ::symlinkat(target.c_str(), parent.get(), &path[start]) == 0) {
      mark_placed(parent.get(), &path[start], path);
    }
    return;
  }
  for (auto end = path.find('/'); end != std::string::npos; end = path.find('/', end + 1)) {
    ::mkdirat(work_.get(), path.substr(0, end).c_str(), 0755);
  }
  if (header.kind == Entry::Kind::folder) {
    channel.get_string();
    must(::mkdirat(work_.get(), path.c_str(), 0755), "create a program's folder");
  } else {
    const mode_t mode = header.kind == Entry::Kind::executable ? 0755 : 0644;
    channel.get_file(create(work_.get(), path.c_str(), mode).get());
    mark_placed(work_.get(), path.c_str(), path);
  }
}

void Scratch::receive(Channel& channel) {
  channel.get_file(stream(0));
  ::lseek(stream(0), 0, SEEK_SET);
  while (const auto header = get_header(channel)) place_entry(channel, *header);
  placed_ = used();
}

Scratch::Amount Scratch::used() const {
  if (!on_disk_) {
    const struct statvfs space = space_of(root_);
    return {(space.f_blocks - space.f_bfree) * space.f_frsize, space.f_files - space.f_ffree};
  }
  Amount amount;
  const std::uint64_t most = request_.placed_entries + request_.limits.files + spare_entries;
  const bool complete = walk(root_.get(), [&](const Found& found) {
    amount.bytes += size_of(found.status);
    return ++amount.entries <= most;
  });
  if (!complete) amount.entries = most;
  return amount;
}

bool Scratch::within_limits(Amount written) const {
  return written.bytes <= request_.limits.output.count && written.entries <= request_.limits.files;
}

bool Scratch::overflows() const {
  const Amount now = used();
  // A tmpfs counts whole pages; the exact sizes are checked at the end.
  const std::uint64_t allowed = placed_.bytes + spare_bytes.count / 2;
  return !within_limits({std::max(now.bytes, allowed) - allowed,
                         std::max(now.entries, placed_.entries) - placed_.entries});
}

Bytes Scratch::printed() const { return {size_of(stream(1)) + size_of(stream(2))}; }

std::string Scratch::last_words() const {
  std::string words;
  for (const int file : {stream(1), stream(2)}) {
    std::string end(std::min(size_of(file), kept_end.count), '\0');
    must(::pread(file, end.data(), end.size(), static_cast<off_t>(size_of(file) - end.size())),
         "read a program's output");
    words += "\n" + end;
  }
  return words;
}

bool Scratch::output_fits() const {
  Amount written{printed().count, 0};
  return !overflows() && within_limits(written) && walk(work_.get(), [&](const Found& found) {
    if (was_written(found)) written.bytes += size_of(found.status);
    return within_limits(written);
  });
}

void Scratch::check_disk(bool run_failed) const {
  if (!on_disk_) return;
  // A compiler that runs out of room deletes what it wrote, so a failure needs a wide margin.
  const Bytes needed = run_failed ? std::min(request_.limits.output, mebibytes(64)) : mebibytes(1);
  const struct statvfs space = space_of(root_);
  const bool counts_inodes = space.f_files != 0;
  if (space.f_bavail * space.f_frsize < needed.count ||
      (counts_inodes && space.f_favail < spare_entries)) {
    fail_in(path_.substr(0, path_.rfind('/')), "trust a run", ENOSPC);
  }
}

void Scratch::send_streams(Channel& channel) const {
  const std::uint64_t size = size_of(stream(1));
  const std::uint64_t end = std::min(size, kept_end.count);
  channel.put_file(stream(1), std::min(size, request_.kept_output.count));
  channel.put_file(stream(1), end, size - end);
  channel.put_file(stream(2), std::min(size_of(stream(2)), kept_error.count));
}

void Scratch::send_changed_files(Channel& channel) const {
  walk(work_.get(), [&](const Found& found) {
    const mode_t mode = found.status.st_mode;
    if (!was_written(found)) return true;
    if (S_ISDIR(mode)) {
      put_header(channel, {found.path, Entry::Kind::folder});
      channel.put_string("");
    } else if (S_ISLNK(mode)) {
      std::array<char, PATH_MAX> target{};
      must(::readlinkat(found.parent, found.name, target.data(), target.size() - 1), "read a link");
      put_header(channel, {found.path, Entry::Kind::link});
      channel.put_string(target.data());
    } else if (const Descriptor file = open_below(found.parent, found.name, S_IFREG)) {
      const bool runs = (mode & S_IXUSR) != 0;
      put_header(channel, {found.path, runs ? Entry::Kind::executable : Entry::Kind::file});
      channel.put_file(file.get(), size_of(found.status));
    }
    return true;
  });
}

}  // namespace pedra::sandbox
