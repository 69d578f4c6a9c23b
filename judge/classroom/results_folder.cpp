#include "results_folder.h"

#include <fcntl.h>
#include <sys/file.h>

#include <filesystem>

#include "embedded/resources.h"
#include "judge/basics/files/disk.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

bool is_there(const std::string& path) {
  std::error_code absent;
  return fs::exists(fs::symlink_status(path, absent));
}

// The copy of a table that is about to be written. A run may be killed between the two.
std::string next_copy(const std::string& name) { return "next-" + name; }

}  // namespace

ResultsFolder::ResultsFolder(std::string path) : path_(std::move(path)) {
  if (is_there(cache())) lock();
  if (is_there(file(".pedra")) || is_there(file("class.json"))) return;
  for (const char* name : {"grades.csv", "index.html", "reports", "staff", "files"}) {
    if (is_there(file(name)))
      throw BadInput(
          tr("{} is not from `pedra grade`; move it, or choose another folder", file(name)));
  }
}

void ResultsFolder::lock() {
  lock_ = sandbox::Descriptor(::open(cache().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (::flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw BadInput(tr("another `pedra grade` is writing to {}", path_));
}

void ResultsFolder::open() {
  make_folders(path_);
  std::error_code has_no_modes;  // as on a USB stick
  fs::permissions(path_, fs::perms::owner_all, has_no_modes);
  make_folders(cache());
  if (!lock_) lock();
  for (const char* name : {".", ".pedra", ".pedra/cache", "reports", "staff", "files"}) {
    make_folders(file(name));
    remove_unfinished_files(file(name));
  }
  offer("overrides.yaml", embedded::resources().at("classroom/overrides.yaml"));
}

// The copy in .pedra/ is what the file held when it was offered.
bool ResultsFolder::is_edited(const std::string& name) const {
  if (!is_there(file(name))) return false;
  const auto content = read_if_there(file(name));
  return fs::is_symlink(file(name)) || !content || content != read_if_there(own_file(name));
}

std::optional<std::string> ResultsFolder::instructors_file(
    const std::string& name, const std::optional<std::string>& named) const {
  if (!is_edited(name)) return named;
  if (!named) return file(name);
  if (!fs::is_symlink(file(name)) && read_if_there(file(name)) != read_if_there(*named)) {
    throw BadInput(
        tr("{} was edited, and {} would be read in its place; put the edits in one "
           "of them, and remove the other",
           file(name), *named));
  }
  return named;
}

void ResultsFolder::offer(const std::string& name, std::string_view blank) const {
  if (is_edited(name)) return;
  // In this order, no moment leaves a blank file that looks edited.
  if (read_if_there(file(name)) != blank) fs::remove(file(name));
  update_file(own_file(name), blank);
  update_file(file(name), blank);
}

void ResultsFolder::remember(const std::string& name, const std::string& file_named) const {
  std::error_code error;
  if (fs::equivalent(file(name), file_named, error) || !fs::is_regular_file(file_named, error))
    return;
  const std::string fresh = file(".pedra-link.tmp");
  fs::create_symlink(fs::canonical(file_named), fresh, error);
  if (error) fs::copy_file(file_named, fresh);  // where links cannot be made
  fs::rename(fresh, file(name));
}

std::optional<std::string> ResultsFolder::as_written(const std::string& name) const {
  const auto next = read_if_there(own_file(next_copy(name)));
  return next && next == read_if_there(file(name)) ? next : read_if_there(own_file(name));
}

void ResultsFolder::publish(const std::string& name, const std::string& table,
                            const std::optional<std::string>& seen,
                            const std::optional<std::string>& unedited) const {
  if (read_if_there(file(name)) != seen)
    throw BadInput(
        tr("{} was edited during the run, and is left as it is; run this again", file(name)));
  write_file(own_file(next_copy(name)), table);
  update_file(file(name), table);
  if (unedited) write_file(own_file(next_copy(name)), *unedited);
  fs::rename(own_file(next_copy(name)), own_file(name));
}

}  // namespace pedra::judge
