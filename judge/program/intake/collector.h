// Decides, entry by entry, what of a submission is kept, and holds it to the limits.
#pragma once

#include "judge/basics/files/folders.h"
#include "submission.h"

namespace pedra::judge {

// For one submission, the archives in it included.
namespace intake_limits {
inline constexpr std::size_t most_files = 10'000;
inline constexpr std::size_t most_folders = 10'000;  // and archives
inline constexpr std::size_t deepest_folder = 30;
inline constexpr std::size_t deepest_archive = 5;
inline constexpr sandbox::Bytes largest_file = sandbox::mebibytes(32);
inline constexpr sandbox::Bytes largest_archive = sandbox::mebibytes(100);
inline constexpr sandbox::Bytes most_kept = sandbox::mebibytes(128);
inline constexpr sandbox::Bytes most_unpacked = sandbox::mebibytes(512);  // kept or not
static_assert(most_files + most_folders <= most_visited_names);
}  // namespace intake_limits

// Calls the visitor with each entry of a submission.
using EntrySource = std::function<void(const EntryVisitor&)>;

// Archives are unpacked, and the folders that wrap their contents are taken off. One that has a
// program beside it is set aside in a folder of its own. What is the student's fault ends up in
// Submission::refusal.
Submission collect(std::string name, const EntrySource& source);

}  // namespace pedra::judge
