// Each limit that the manual states, at its edge and one past it.
#include <gmock/gmock.h>

#include "judge/program/intake/collector.h"
#include "judge/program/intake/roster.h"
#include "packing.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using ::testing::HasSubstr;
using testing::pack;
using testing::Packed;

std::string refusal_of_zip(const std::vector<Packed>& entries) {
  const testing::TemporaryFolder folder;
  return read_submission(folder.write("tp.zip", pack(".zip", entries))).refusal.english;
}

RawEntry loose_file(const std::string& path, const std::string& content) {
  return {.path = path, .size = {content.size()}, .read = [&content] { return content; }};
}

TEST(IntakeLimit, OnFilesCountsNeitherTheArchiveNorItsFolders) {
  std::vector<Packed> entries = {{"tp/", "", S_IFDIR}, {"tp/a.c", "int main;"}};
  for (int i = 1; i < 10'000; ++i) entries.push_back({"tp/" + std::to_string(i), ""});
  EXPECT_EQ(refusal_of_zip(entries), "");
  const testing::TemporaryFolder folder;
  folder.write("class/example.zip", pack(".zip", entries));
  EXPECT_EQ(read_roster(folder / "class", {}).front().load().files.size(), 10'000U);
  entries.push_back({"tp/one-more", ""});
  EXPECT_THAT(refusal_of_zip(entries), HasSubstr("more than 10000 files"));
}

TEST(IntakeLimit, OnFoldersCountsArchivesToo) {
  std::vector<Packed> entries = {{"a.c", "int main;"}};
  for (int i = 1; i < 10'000; ++i) entries.push_back({std::to_string(i) + "/", "", S_IFDIR});
  EXPECT_EQ(refusal_of_zip(entries), "");
  entries.push_back({"one-more/", "", S_IFDIR});
  EXPECT_THAT(refusal_of_zip(entries), HasSubstr("more than 10000 folders and archives"));
}

TEST(IntakeLimit, OnDepthCountsOnlyTheStudentsFolders) {
  std::string deep;
  for (int i = 0; i < 30; ++i) deep += "d/";
  const std::vector<Packed> entries = {{"a.c", ""}, {deep, "", S_IFDIR}, {deep + "b.c", ""}};
  EXPECT_EQ(refusal_of_zip(entries), "");
  EXPECT_EQ(refusal_of_zip({{"1.zip", pack(".zip", entries)}, {"2.zip", pack(".zip", entries)}}),
            "");
  EXPECT_THAT(refusal_of_zip({{deep + "d/b.c", ""}}), HasSubstr("more than 30 folders deep"));
  EXPECT_THAT(refusal_of_zip({{deep + "d/", "", S_IFDIR}}), HasSubstr("more than 30 folders deep"));
}

TEST(IntakeLimit, OnNestingAllowsFiveArchives) {
  std::vector<Packed> entries = {{"a.c", "int main;"}};
  for (int i = 1; i < 5; ++i) entries = {{"again.zip", pack(".zip", entries)}};
  EXPECT_EQ(refusal_of_zip(entries), "");
  EXPECT_THAT(refusal_of_zip({{"again.zip", pack(".zip", entries)}}),
              HasSubstr("more than 5 deep"));
}

TEST(IntakeLimit, OnSizesAllowsFourFilesOf32MiBAndDoesNotCountAnArchiveTwice) {
  const std::string large(sandbox::mebibytes(32).count, 'a');
  const auto with_source = [&](const std::string& source) {
    const std::string zip = pack(".zip", {{"a.c", source}});
    return collect("example", [&](const EntryVisitor& visit) {
      // Room is left for the zip while it is unopened.
      for (const char* name : {"1.txt", "2.txt", "3.txt"}) visit(loose_file(name, large));
      visit(loose_file("4.txt", large.substr(1000)));
      visit({.path = "5.txt", .size = {large.size() + 1}});
      visit(loose_file("tp.zip", zip));
    });
  };
  const Submission full = with_source(std::string(1000, ' '));
  EXPECT_EQ(full.refusal.english, "");
  EXPECT_EQ(full.files.size(), 5U);
  EXPECT_THAT(full.notes.at(0).english, HasSubstr("5.txt was left out"));
  EXPECT_THAT(with_source(std::string(1001, ' ')).refusal.english, HasSubstr("more than 128 MiB"));
}

}  // namespace
}  // namespace pedra::judge
