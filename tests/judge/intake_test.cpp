#include <gmock/gmock.h>

#include <random>

#include "judge/basics/files/names.h"
#include "judge/program/intake/collector.h"
#include "judge/program/intake/roster.h"
#include "packing.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using testing::pack;
using testing::Packed;
using testing::TemporaryFolder;

std::string files_of(const Submission& submission) {
  std::string list = submission.refusal.english;
  for (const auto& [path, entry] : submission.files) {
    if (entry.kind != Entry::Kind::folder) list += (list.empty() ? "" : " ") + path;
  }
  return list;
}

Submission read_as(const std::string& name, const std::string& bytes) {
  const TemporaryFolder folder;
  return read_submission(folder.write(name, bytes));
}

std::string unpacked(const std::string& extension, const std::vector<Packed>& entries) {
  return files_of(read_as("tp" + extension, pack(extension, entries)));
}

// "id|name|files" for each student.
std::vector<std::string> roll_call(const std::string& path) {
  std::vector<std::string> lines;
  for (const Student& student : read_roster(path, {})) {
    lines.push_back(student.id + "|" + student.name + "|" + files_of(student.load()));
  }
  return lines;
}

TEST(Archive, OfAnyFormatLosesItsWrappersAndLitter) {
  for (const char* extension : {".zip", ".tar.gz", ".7z", ".rar"}) {
    const Submission submission = read_as(std::string("tp") + extension,
                                          pack(extension, {{"final/tp3/src/main.c", "int main;"},
                                                           {"final/tp3/Makefile", "all:"},
                                                           {"__MACOSX/final/._tp3", "x"},
                                                           {"final/.DS_Store", "x"},
                                                           {"final/tp3/.git/HEAD", "x"}}));
    EXPECT_EQ(files_of(submission), "Makefile src/main.c") << extension;
    EXPECT_EQ(submission.files.at("src/main.c").content, "int main;");
  }
  EXPECT_EQ(unpacked(".zip", {{"tp\\src\\a.c", ""}, {"tp\\Makefile", ""}}), "Makefile src/a.c");
  EXPECT_EQ(unpacked(".tar.gz", {{"./", "", S_IFDIR}, {"./a.c", ""}}), "a.c");
}

TEST(Archive, InsideAnotherIsSetAsideIfThereIsAProgramBesideIt) {
  const std::string inner = pack(".7z", {{"tp/a.c", ""}});
  EXPECT_EQ(
      unpacked(".zip", {{"x/in.tar.gz", pack(".tar.gz", {{"in.7z", inner}})}, {"x/r.pdf", "%"}}),
      "a.c r.pdf");
  EXPECT_EQ(unpacked(".zip", {{"old.7z", inner}, {"b.c", ""}}), "b.c old.7z.unpacked/a.c");
  EXPECT_EQ(unpacked(".zip", {{"old.zip", pack(".zip", {{"../a.c", ""}})}, {"b.c", ""}}), "b.c");
  EXPECT_EQ(read_as("tp.zip", pack(".zip", {{"old.7z", inner}, {"b.c", ""}})).notes.size(), 1U);
  EXPECT_EQ(unpacked(".zip", {{"tp.7z", inner}, {"graph.py", "import matplotlib"}}),
            "a.c graph.py");
  EXPECT_EQ(unpacked(".zip", {{"old.7z", inner}, {"b.py", "open(sys.argv[1])"}}),
            "b.py old.7z.unpacked/a.c");
  EXPECT_EQ(unpacked(".zip", {{"in.txt.gz", "?"}, {"pedra-0.1.0-linux-x86_64.tar.gz", "?"}}),
            "in.txt.gz");
  EXPECT_EQ(unpacked(".zip", {{"v1.7z", inner}, {"v2.7z", inner}}), "v1/a.c v2/a.c");
  EXPECT_EQ(unpacked(".zip", {{"tp.7z", inner}, {"docs.zip", "damaged"}}), "a.c");
}

TEST(Archive, NeverReplacesALooseFile) {
  const std::string old = pack(".zip", {{"tp3.py", "old"}, {"data/x", ""}, {"more.txt", ""}});
  const Submission submission =
      read_as("tp.zip", pack(".zip", {{"a.zip", old}, {"tp3.py", "new"}, {"data", ""}}));
  EXPECT_EQ(files_of(submission), "data more.txt tp3.py");
  EXPECT_EQ(submission.files.at("tp3.py").content, "new");
  EXPECT_THAT(submission.notes.at(0).english, HasSubstr("the one beside the archive was kept"));
}

// Each holds a.c, packed with `7z -mf=ARM64`, `xz --riscv` and `zstd --long=31`.
TEST(Archive, ThatIsSoundIsNeverCalledDamaged) {
  for (const std::string name :
       {"arm64-filter.7z", "riscv-filter.tar.xz", "large-window.tar.zst"}) {
    try {
      EXPECT_EQ(files_of(read_submission(PEDRA_SOURCE_DIR "/tests/judge/archives/" + name)), "a.c");
    } catch (const JudgeFault& fault) {
      EXPECT_THAT(fault.what(), HasSubstr("unpack it with another tool"));
    }
  }
}

TEST(Archive, ThatReachesOutsideOrPassesALimitIsRefused) {
  const Packed source = {"a.c", ""};
  EXPECT_THAT(unpacked(".zip", {source, {"x/../../b.c", ""}}), HasSubstr("leaves the submission"));
  EXPECT_THAT(unpacked(".tar.gz", {source, {"/tmp/b.c", ""}}), HasSubstr("leaves the submission"));
  EXPECT_EQ(unpacked(".zip", {source, {"b.c", "../b.c", S_IFLNK}}), "a.c");
  EXPECT_EQ(unpacked(".tar.gz", {source, {"pipe", "", S_IFIFO}}), "a.c");
  EXPECT_THAT(unpacked(".tar.gz", {{"d", ".", S_IFLNK}, {"d/a.c", ""}}),
              HasSubstr("both a file and a folder"));
  EXPECT_EQ(unpacked(".tar.gz", {source, {"b.c", "a.c", S_IFLNK}}), "a.c b.c");

  std::string deep = "a.c";
  for (int i = 0; i < 40; ++i) deep.insert(0, "d/");
  EXPECT_THAT(unpacked(".zip", {{deep, ""}}), HasSubstr("folders deep"));
  std::string nested = pack(".zip", {source});
  for (int i = 0; i < 6; ++i) nested = pack(".zip", {{"again.zip", nested}});
  EXPECT_THAT(files_of(read_as("tp.zip", nested)), HasSubstr("nested more than 5"));
  EXPECT_THAT(unpacked(".tar.gz", std::vector<Packed>(10'001, source)),
              HasSubstr("more than 10000 files"));
}

TEST(Archive, ThatDeclaresAHugeSizeIsRefusedWithoutBeingRead) {
  std::string bomb = pack(".zip", {{"a.c", "x"}});
  for (const auto& [mark, offset] : {std::pair("PK\3\4", 22), {"PK\1\2", 24}}) {
    bomb.replace(bomb.find(mark) + offset, 4, "\xff\xff\xff\x7f");
  }
  EXPECT_THAT(files_of(read_as("tp.zip", bomb)), HasSubstr("unpacks to more than 512 MiB"));
}

TEST(Archive, ThatIsDamagedAnywhereIsReadOrRefused) {
  EXPECT_THAT(files_of(read_as("tp.zip", "int main;")), HasSubstr("tp.zip is damaged"));
  std::mt19937 dice(1);
  int refused = 0;
  for (const std::string extension : {".zip", ".tar.gz", ".7z", ".rar"}) {
    const std::string sound =
        pack(extension, {{"tp/a.c", std::string(300, 'a')}, {"tp/Makefile", "all:"}});
    for (int turn = 0; turn < 100; ++turn) {
      std::string bytes = sound;
      const std::size_t at = dice() % bytes.size();
      if (turn % 4 == 0) bytes.resize(at);
      if (turn % 4 != 0) bytes[at] = static_cast<char>(dice());
      try {
        refused += read_as("tp" + extension, bytes).refusal.empty() ? 0 : 1;
      } catch (const JudgeFault& fault) {
        EXPECT_THAT(fault.what(), HasSubstr("cannot unpack"));  // it now names an unknown method
      }
    }
  }
  EXPECT_GT(refused, 150);
}

TEST(Folder, KeepsItsProgramWhateverElseLiesInIt) {
  const TemporaryFolder folder;
  folder.write("a.c", std::string("\xff\xfei\0n\0t\0", 8));
  std::filesystem::create_symlink("/", folder / "root");
  ASSERT_EQ(::mkfifo((folder / "pipe").c_str(), 0600), 0);
  std::filesystem::resize_file(folder.write("huge.txt", ""), 1U << 30U);
  const Submission submission = read_submission(folder.path());
  EXPECT_EQ(files_of(submission), "a.c");
  EXPECT_EQ(submission.files.at("a.c").content, "int");
  EXPECT_EQ(submission.notes.size(), 3U);
}

TEST(Name, ReadsTheSameInUtf8AndWindows1252) {
  for (const char* bytes :
       {"João Conceição", "Joa\u0303o Conceic\u0327a\u0303o", "Jo\xe3o Concei\xe7\xe3o"}) {
    EXPECT_EQ(decoded_name(bytes), "João Conceição");
  }
}

TEST(Name, InAZipReadsTheSameInUtf8AndCp850) {
  for (const auto& [bytes, name] : {std::pair("João Conceição", "João Conceição"),
                                    {"Joa\u0303o Conceic\u0327a\u0303o", "João Conceição"},
                                    {"Jo\xc6o Concei\x87\xc6o", "João Conceição"},
                                    {"Jos\x82", "José"},
                                    {"Relat\xa2rio", "Relatório"},
                                    {"\xb5vila", "Ávila"},
                                    {"JO\xc7O", "JOÃO"},
                                    {"GON\x80"
                                     "ALVES",
                                     "GONÇALVES"},
                                    {"M\x81ller", "Müller"}}) {
    EXPECT_EQ(files_of(read_as("tp.zip", pack(".zip", {{bytes, ""}}))), name);
  }
}

TEST(Roster, OfMoodleReadsEveryLayoutAndJoinsOnTheNumber) {
  const std::string program = pack(".zip", {{"tp/a.c", ""}});
  const std::vector<Packed> entries = {
      {"Exemplo Um_11_assignsubmission_file_tp_final.zip", program},
      {"Exemplo Um_11_assignsubmission_file_r.pdf", "%"},
      {"Exemplo Um_12_assignsubmission_file_/src/b.c", ""},
      {"Exemplo Tr\x88s_13_assignsubmission_file/", "", S_IFDIR},
      {"Exemplo Tr\x88s_13_assignsubmission_file/tp.zip", program},
      {"Exemplo Tr\x88s_13_assignsubmission_onlinetext/onlinetext.html", ""},
      {"Grupo padrão_assignsubmission_file/c.c", ""}};
  const TemporaryFolder folder;
  for (const Packed& entry : entries) {
    if (entry.type == S_IFREG) folder.write("unzipped/" + entry.path, entry.content);
  }
  for (const std::string& path :
       {folder.write("class.zip", pack(".zip", entries)), folder / "unzipped"}) {
    EXPECT_THAT(roll_call(path),
                ElementsAre("13|Exemplo Três|a.c onlinetext.html", "11|Exemplo Um|a.c r.pdf",
                            "12|Exemplo Um|src/b.c", "Grupo padrão|Grupo padrão|c.c"));
  }
}

TEST(Roster, OfAFolderHasOneRowAnEntryAndKeepsNamesakesApart) {
  const std::vector<Packed> entries = {{"turma/ex/a.c", ""},      {"turma/ex.c", ""},
                                       {"turma/EX/b.c", ""},      {"turma/=1#.pdf", "%"},
                                       {"turma/.DS_Store", ""},   {"turma/zé.tar.gz", "?"},
                                       {"turma/ze\u0301/c.c", ""}};
  const TemporaryFolder folder;
  for (const Packed& entry : entries) folder.write(entry.path, entry.content);
  for (const std::string& path :
       {folder.write("class.zip", pack(".zip", entries)), folder / "turma"}) {
    EXPECT_THAT(roll_call(path),
                ElementsAre("_=1_|=1#|=1#.pdf", "EX|EX|b.c", "ex-2|ex|a.c", "ex.c|ex|ex.c",
                            "zé|zé|c.c", HasSubstr("zé.tar.gz|zé|zé.tar.gz is damaged")));
  }
}

TEST(Roster, RefusesAPathOutOfTheClassForThatEntryAlone) {
  const TemporaryFolder folder;
  const std::string path = folder.write(
      "class.zip",
      pack(".zip", {{"one/a.c", ""}, {"two/../one/a.c", "x"}, {"../b.c", ""}, {"/c.c", ""}}));
  EXPECT_THAT(roll_call(path), ::testing::UnorderedElementsAre(
                                   "one|one|a.c", HasSubstr("two|two|the path"),
                                   HasSubstr("../b.c leaves"), HasSubstr("/c.c leaves")));
  EXPECT_THROW(read_roster(folder.write("bad.zip", "?"), {}), BadInput);
  EXPECT_THROW(read_roster(folder.write("empty.zip", pack(".zip", {})), {}), BadInput);
}

// The same from a folder and from a zip.
std::vector<std::string> roll_call_of(const std::vector<std::string>& paths) {
  const TemporaryFolder folder;
  std::vector<Packed> entries;
  for (const std::string& path : paths) {
    folder.write("class/" + path, "x");
    entries.push_back({path, "x"});
  }
  std::vector<std::string> lines = roll_call(folder.path() + "/class");
  EXPECT_EQ(roll_call(folder.write("class.zip", pack(".zip", entries))), lines);
  return lines;
}

TEST(Download, FromCanvasKeepsAStudentsFilesTogetherUnderTheirOwnNames) {
  EXPECT_THAT(
      roll_call_of({"oneexample_101_9001_Main-2.java", "oneexample_LATE_104_9007_a_1_2_b.c",
                    "twoexample_102_9003_ex-1.c", "twoexample_102_9004_ex-2.c",
                    "twoexample_102_9005_busca-1.h", "anon_Ab3dE_9009_a.c", "notes.c"}),
      ElementsAre("anon_Ab3dE|anon_Ab3dE|a.c", "notes|notes|notes.c", "101|oneexample|Main.java",
                  "104|oneexample|a_1_2_b.c", "102|twoexample|busca.h ex-1.c ex-2.c"));
}

TEST(Download, FromBlackboardHasEachStudentsLastAttemptWithFiles) {
  const std::string first = "_attempt_2026-11-02-10-00-00";
  const std::string second = "_attempt_2026-11-03-09-00-00";
  EXPECT_THAT(
      roll_call_of({"TP_3_a_one" + first + "_old.c", "TP_3_a_one" + second + "_new.c",
                    "TP_3_a_one" + second + "_new.h", "TP_3_a_one" + second + ".txt",
                    "TP_3_b_one" + first + "_a.c", "TP_3_b_one" + second + ".txt",
                    "TP_3_u3" + first + ".txt"}),
      ElementsAre("a_one|a_one|new.c new.h", "b_one|b_one|a.c", ::testing::StartsWith("u3|u3|")));
}

TEST(Download, FromGoogleClassroomIsNotMistakenForFilesNamedByTheirStudents) {
  EXPECT_THAT(roll_call_of({"busca - Exemplo Três.c", "Makefile - Exemplo Três",
                            "a - b - Example B. One.c", "a - b - Example B. One(1).c"}),
              ElementsAre("Example B. One|Example B. One|a - b(1).c a - b.c",
                          "Exemplo Três|Exemplo Três|Makefile busca.c"));
  EXPECT_THAT(roll_call_of({"One - Trabalho Final.c", "Two - Trabalho Final.c"}),
              ::testing::SizeIs(2));
  EXPECT_THAT(roll_call_of({"A - Trabalho Final.c", "B - Trabalho Final.c", "C - Trabalho Final.c",
                            "D - Trabalho Final.c", "E - Meu Trabalho.c"}),
              ::testing::SizeIs(5));
}

TEST(Download, IsNotSeenInNamesThatOnlyResembleOne) {
  for (const std::vector<std::string>& names : std::vector<std::vector<std::string>>{
           {"Example One - Turma A.py", "Example Two - Turma A.py", "Example Three - Turma B.py"},
           {"one - Turma A.py", "two - Turma A.c", "three - Turma B.py"},
           {"tp_2027_20270011_one.py", "tp_2027_20270012_two.py", "tp_2026_20260013_three.py"},
           {"a_2027_20270011_one.py", "a_2027_20270012_two.py", "b_2027_20270013_three.py"}})
    EXPECT_THAT(roll_call_of(names), ::testing::SizeIs(3)) << names[0];
}

TEST(Download, FromTeamsIsOfOneAssignment) {
  const TemporaryFolder folder;
  folder.write("unpacked/Student Work/Submitted files/Example One/HW0/Version 3/old.c", "x");
  folder.write("unpacked/Student Work/Submitted files/Example One/HW1/Version 1/new.c", "x");
  EXPECT_EQ(files_of(read_roster(folder.path(), {}, {"hw1"}).at(0).load()), "new.c");
  EXPECT_THROW(read_roster(folder.path(), {}), BadInput);
}

TEST(Download, FromTeamsHasTheLastVersionThatWasHandedIn) {
  const std::string top = "Student Work/Submitted files/";
  EXPECT_THAT(
      roll_call_of({top + "Example One/TP3/Version 9/old.c",
                    top + "Example One/TP3/Version 10/new.c", top + "Example Two/TP3/Version 1/a.c",
                    "Student Work/Working files/Example Two/TP3/draft.c"}),
      ElementsAre("Example One|Example One|new.c", "Example Two|Example Two|a.c"));
}

TEST(Download, FromGradescopeIsNamedByItsMetadata) {
  const TemporaryFolder folder;
  const std::string metadata =
      "submission_1:\n  :submitters:\n  - {':name': Example One, ':sid': '101'}\n  - :name: "
      "Example Two\n"
      "    :sid:\n    :email: two@example.edu\n  :created_at: 2026-11-02 10:00:00.123456000 Z\n";
  const auto zipped = [&](const std::string& text) {
    return folder.write("a.zip", pack(".zip", {{"export/submission_1/a.c", ""},
                                               {"export/submission_2/b.c", ""},
                                               {"export/submission_metadata.yml", text}}));
  };
  EXPECT_THAT(roll_call(zipped(metadata)),
              ElementsAre("101+two@example.edu|Example One, Example Two|a.c",
                          "submission_2|submission_2|b.c"));
  EXPECT_EQ(read_roster(zipped(metadata), {}).front().sending.time,
            "2026-11-02 10:00:00.123456000 Z");
  EXPECT_EQ(read_roster(zipped(metadata + "submission_3: {}"), {}).size(), 3U);
  EXPECT_THROW(read_roster(zipped("a: [b"), {}), BadInput);
}

TEST(Roster, KeepsApartNamesWhoseLettersHoldTheByteOfABackslash) {
  const TemporaryFolder folder;
  std::string zip = pack(".zip", {{"@@one/a.c", ""}, {"@@two/b.c", ""}});
  zip = replaced(replaced(zip, "@@one", "\x94\\one"), "@@two", "\x94\\two");
  EXPECT_THAT(roll_call(folder.write("class.zip", zip)),
              ElementsAre(::testing::EndsWith("one|a.c"), ::testing::EndsWith("two|b.c")));
}

}  // namespace
}  // namespace pedra::judge
