#include "course.h"
#include "judge/server/work/grader_sandbox.h"

namespace pedra::judge::server {
namespace {

TEST(Listing, PutsSourcesFirstAndStaysSmallHoweverItsTextGrows) {
  std::string control_characters;
  for (int line = 0; line < 1000; ++line) control_characters += std::string(99, '\1') + "\n";
  Tree files = {{"z.c", {Entry::Kind::file, "a\xe7\xe3o\r\n"}},
                {"binary", {Entry::Kind::file, {"\0", 1}}}};
  for (int i = 0; i < 20; ++i) files[std::to_string(i)] = {Entry::Kind::file, control_characters};
  const Listing listing = listing_from(files);
  EXPECT_EQ(listing.size(), files.size());
  EXPECT_EQ(listing.front().text, "ação\n");
  EXPECT_EQ(listing.back().text, "");
  EXPECT_LT(write_record(listing).size(), 1'100'000U);
}

}  // namespace
}  // namespace pedra::judge::server
