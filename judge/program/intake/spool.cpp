#include "spool.h"

#include <memory>

#include "collector.h"
#include "file_kinds.h"
#include "judge/basics/files/archives.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/units.h"
#include "pdfs.h"

namespace pedra::judge {
namespace {

// A thousand students, each with hundreds of files and several MiB.
constexpr std::size_t most_class_entries = 500'000;
constexpr Bytes most_spooled = sandbox::mebibytes(16384);

// Only its name and its size are looked at.
bool is_never_read(const RawEntry& entry) {
  using namespace intake_limits;
  return (is_document(entry.path) && !is_pdf(entry.path)) ||
         entry.size > (is_archive(entry.path) ? largest_archive : largest_file);
}

}  // namespace

std::vector<RawEntry> spool_archive(const std::string& path) {
  const auto spool = std::make_shared<SpoolFile>();
  std::vector<RawEntry> entries;
  std::size_t seen = 0;
  const auto keep = [&](const RawEntry& entry) {
    if (++seen > most_class_entries || spool->size() > most_spooled.count) {
      throw BadInput(tr("{} has more than {} entries or {}; unpack it and grade the folder", path,
                        most_class_entries, in_words(most_spooled)));
    }
    if (std::ranges::any_of(split(entry.path, "/"), is_litter)) return;
    RawEntry& kept = entries.emplace_back(entry);
    kept.read = nullptr;
    if (entry.kind == RawEntry::Kind::folder || entry.kind == RawEntry::Kind::other ||
        (entry.kind == RawEntry::Kind::file && is_never_read(entry))) {
      return;
    }
    try {
      const std::string content = entry.read();
      kept.read = [spool, offset = spool->size(), size = content.size()] {
        return spool->read(offset, size);
      };
      spool->append(content);
    } catch (const Problem& damage) {
      // The student did not make this archive.
      kept.read = [message = damage.message]() -> std::string { throw JudgeFault(message); };
    }
  };
  try {
    visit_archive_file(path, intake_limits::largest_archive, keep);
  } catch (const Refusal& refusal) {
    throw BadInput(refusal.message);
  }
  return entries;
}

}  // namespace pedra::judge
