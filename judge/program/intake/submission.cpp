#include "submission.h"

#include <filesystem>

#include "collector.h"
#include "file_kinds.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"

namespace pedra::judge {

namespace fs = std::filesystem;

Submission read_submission(const std::string& path, const std::vector<std::string>& left_out) {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  if (error) fail_reading(path, error.value());
  const bool is_folder = fs::is_directory(real);
  if (!is_folder && !fs::is_regular_file(real))
    throw BadInput(tr("{} is neither a file nor a folder", path));
  const std::string name = (is_folder ? real : fs::path(path)).filename();
  Submission submission = collect(name, [&](const EntryVisitor& visit) {
    visit_disk(real, is_folder ? "" : name, intake_limits::largest_archive, visit);
  });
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

}  // namespace pedra::judge
