#include "pdfs.h"

#include "file_kinds.h"
#include "judge/basics/files/archives.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

struct PdfFinder {
  Tree found;
  std::uint64_t room = sandbox::mebibytes(64).count;
  std::uint64_t to_unpack = intake_limits::most_unpacked.count;

  void look_through(const EntrySource& source, const std::string& folder, std::size_t depth) {
    unless_damaged([&] {
      source([&](const RawEntry& entry) { unless_damaged([&] { take(entry, folder, depth); }); });
    });
  }

  void take(const RawEntry& entry, const std::string& folder, std::size_t depth) {
    using namespace intake_limits;
    constexpr std::size_t most_pdfs = 20;
    if (entry.kind != RawEntry::Kind::file || found.size() == most_pdfs ||
        std::ranges::any_of(split(entry.path, "/"), is_litter))
      return;
    const std::string path = folder + entry.path;
    if (is_pdf(path) && entry.size <= largest_file) {
      std::string content = entry.read();
      if (content.size() > room) return;
      room -= content.size();
      found[path].content = std::move(content);
    } else if (is_archive(path) && entry.size <= largest_archive && depth < deepest_archive) {
      const std::string bytes = entry.read();
      if (bytes.size() > to_unpack) return;
      to_unpack -= bytes.size();
      look_through(
          [&](const EntryVisitor& visit) { visit_archive(bytes, path, largest_archive, visit); },
          path + "/", depth + 1);
    }
  }

  static void unless_damaged(const std::function<void()>& work) try {
    work();
  } catch (const Problem&) {
    return;
  }
};

}  // namespace

bool is_pdf(std::string_view path) { return extension_of(path) == ".pdf"; }

bool has_a_pdf(const Submission& submission) {
  return std::ranges::any_of(submission.files, [](const auto& file) { return is_pdf(file.first); });
}

Tree pdfs_in(const EntrySource& source) {
  PdfFinder finder;
  finder.look_through(source, "", 0);
  return std::move(finder.found);
}

}  // namespace pedra::judge
