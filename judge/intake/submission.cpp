#include "submission.h"

#include <filesystem>

#include "collector.h"
#include "judge/files/digest.h"
#include "judge/files/disk.h"
#include "judge/files/paths.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

void add_file(const fs::path& file, const std::string& path, Collector& collector) {
  const bool executable =
      (fs::status(file).permissions() & fs::perms::owner_exec) != fs::perms::none;
  collector.add_file(path, {fs::file_size(file)}, executable,
                     [&] { return read_file(file, Collector::largest_file); });
}

// Links are recorded, never followed.
void add_folder(const fs::path& folder, const std::string& prefix, Collector& collector,
                Submission& submission) {
  for (const fs::directory_entry& item : fs::directory_iterator(folder)) {
    const std::string path = path_in(prefix, item.path().filename());
    if (!collector.wants(path)) continue;
    const fs::file_status status = item.symlink_status();
    if (fs::is_directory(status)) {
      collector.add_folder(path);
      add_folder(item.path(), path, collector, submission);
    } else if (fs::is_regular_file(status)) {
      add_file(item.path(), path, collector);
    } else if (!fs::is_symlink(status)) {
      submission.notes.push_back(tr("{} was left out: it is not a regular file", path));
    } else if (!collector.add_link(path, fs::read_symlink(item.path()))) {
      submission.notes.push_back(tr("{} was left out: it links to outside the submission", path));
    }
  }
}

}  // namespace

Submission read_submission(const std::string& path) {
  Submission submission;
  Collector collector(submission);
  try {
    const fs::path real = fs::canonical(path);
    if (fs::is_directory(real)) {
      submission.name = real.filename();
      add_folder(real, "", collector, submission);
    } else if (fs::is_regular_file(real)) {
      submission.name = fs::path(path).filename();
      add_file(real, submission.name, collector);
    } else {
      throw BadInput(tr("{} is neither a file nor a folder", path));
    }
  } catch (const Refusal& refusal) {
    submission.files.clear();
    submission.refusal = refusal.message;
  } catch (const fs::filesystem_error& error) {
    fail_reading(error.path1().empty() ? path : error.path1().string(), error.code().value());
  }
  std::ranges::sort(submission.notes, {}, &Text::english);
  return submission;
}

std::string digest_of(const Submission& submission) {
  Digest digest;
  digest.add(submission.refusal.english);
  for (const auto& [path, entry] : submission.files) {
    digest.add(path).add(std::to_string(static_cast<int>(entry.kind))).add(entry.content);
  }
  return digest.hex();
}

}  // namespace pedra::judge
