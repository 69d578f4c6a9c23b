#include "submission.h"

#include <filesystem>
#include <set>

#include "collector.h"
#include "file_kinds.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

RawEntry entry_at(const fs::path& place, const std::string& path) {
  const fs::file_status status = fs::symlink_status(place);
  if (fs::is_directory(status)) return {path, RawEntry::Kind::folder};
  if (fs::is_symlink(status)) {
    return {.path = path, .kind = RawEntry::Kind::link, .read = [=] {
              return fs::read_symlink(place).string();
            }};
  }
  if (!fs::is_regular_file(status)) return {path, RawEntry::Kind::other};
  return {.path = path,
          .size = {fs::file_size(place)},
          .executable = (status.permissions() & fs::perms::owner_exec) != fs::perms::none,
          .read = [=] { return read_file(place, intake_limits::largest_archive); }};
}

}  // namespace

Submission read_submission(const std::string& path, const std::vector<std::string>& left_out) {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  if (error) fail_reading(path, error.value());
  const bool is_folder = fs::is_directory(real);
  if (!is_folder && !fs::is_regular_file(real))
    throw BadInput(tr("{} is neither a file nor a folder", path));
  const std::string name = (is_folder ? real : fs::path(path)).filename();
  Submission submission = collect(
      name, [&](const EntryVisitor& visit) { visit_disk(real, is_folder ? "" : name, visit); });
  for (const std::string& place : left_out) {
    const std::string inside = fs::relative(place, real, error);
    if (inside.empty()) continue;
    std::erase_if(submission.files, [&](const auto& file) {
      return file.first == inside || is_below(file.first, inside);
    });
  }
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

void visit_disk(const std::string& place, const std::string& path, const EntryVisitor& visit) {
  std::set<std::string> names;
  try {
    const RawEntry entry = entry_at(place, path);
    if (!path.empty()) visit(entry);
    if (entry.kind != RawEntry::Kind::folder) return;
    for (const fs::directory_entry& item : fs::directory_iterator(place)) {
      // One more than a submission may have is enough to refuse it.
      if (names.size() > intake_limits::most_files + intake_limits::most_folders) break;
      if (!is_litter(item.path().filename().native())) names.insert(item.path().filename());
    }
  } catch (const fs::filesystem_error& error) {
    fail_reading(place, error.code().value());
  }
  for (const std::string& name : names) visit_disk(place + "/" + name, path_in(path, name), visit);
}

}  // namespace pedra::judge
