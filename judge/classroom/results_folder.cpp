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

std::string_view blank_overrides() { return embedded::resources().at("classroom/overrides.yaml"); }

// What the file held when it was offered.
std::string copy_of_blank(const std::string& name) { return ".pedra/" + name; }

}  // namespace

ResultsFolder::ResultsFolder(std::string path) : path_(std::move(path)) {
  if (!is_there(file(".pedra")) && !is_there(file("class.json"))) {
    for (const char* name : {"grades.csv", "index.html", "reports"}) {
      if (is_there(file(name)))
        throw BadInput(
            tr("{} is not from `pedra grade`; move it, or choose another folder", file(name)));
    }
  }
  make_folders(cache());
  for (const char* name : {"reports", "files"}) make_folders(file(name));
  lock_ = sandbox::Descriptor(::open(cache().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (::flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    throw BadInput(tr("another `pedra grade` is writing to {}", path_));
  }
  for (const std::string& folder : {path_, cache(), file("reports"), file("files")})
    remove_unfinished_files(folder);
  offer("overrides.yaml", blank_overrides());
}

std::optional<std::string> ResultsFolder::edited(const std::string& path, const std::string& name) {
  const std::string own = path + "/" + name;
  if (!is_there(own)) return std::nullopt;
  const auto content = read_if_there(own);
  const bool is_blank = content && (content == blank_overrides() ||
                                    content == read_if_there(path + "/" + copy_of_blank(name)));
  return is_blank && !fs::is_symlink(own) ? std::nullopt : std::optional(own);
}

void ResultsFolder::offer(const std::string& name, std::string_view blank) const {
  if (edited(path_, name)) return;
  update_file(file(name), blank);
  update_file(file(copy_of_blank(name)), blank);
}

void ResultsFolder::remember(const std::string& name, const std::string& file_named) const {
  const std::string own = file(name);
  std::error_code error;
  if (fs::equivalent(own, file_named, error) || !fs::is_regular_file(file_named, error) ||
      (edited(path_, name) && !fs::is_symlink(own, error)))
    return;
  const std::string fresh = file(".pedra-link.tmp");
  fs::create_symlink(fs::canonical(file_named), fresh, error);
  if (!error) fs::rename(fresh, own, error);  // where links cannot be made, the flag is needed
}

}  // namespace pedra::judge
