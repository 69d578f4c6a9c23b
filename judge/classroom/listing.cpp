#include "listing.h"

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/program/intake/file_kinds.h"
#include "reference/encoding.h"
#include "sandbox/bytes.h"

namespace pedra::judge {

bool has_a_program(const Listing& listing) {
  return std::ranges::any_of(listing, is_module, &ListedFile::path);
}

Listing listing_from(const Tree& files) {
  constexpr std::size_t most_listed = 500;
  constexpr std::size_t most_lines = 5000;
  std::size_t room = sandbox::mebibytes(1).count;
  Listing listing;
  for (const bool sources : {true, false}) {
    for (const auto& [path, entry] : files) {
      if (!entry.is_regular() || is_source(path) != sources || listing.size() == most_listed)
        continue;
      ListedFile& file =
          listing.emplace_back(ListedFile{abridge(printable(path), 120), entry.content.size()});
      if (entry.content.size() > room || contains(entry.content, {"\0", 1})) continue;
      file.text = printable_lines(to_utf8(entry.content), most_lines, 1000);
      if (file.text.size() > room) file.text.clear();
      room -= std::min(room, std::max(file.text.size(), entry.content.size()));
    }
  }
  return listing;
}

}  // namespace pedra::judge
