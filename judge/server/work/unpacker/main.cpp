// Runs in the sandbox, because libarchive reads what students send: unpacker NAME <upload
// It leaves the submission's files in files/ and its PDFs in pdfs/, and prints the rest as JSON.
#include <fcntl.h>

#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/text/json_text.h"
#include "judge/program/intake/pdfs.h"

namespace pedra::judge {
namespace {

using nlohmann::json;

json both(const Text& text) { return json::array({text.english, text.portuguese}); }

void lay_out(const Tree& files, const std::string& top) {
  for (const auto& [name, entry] : files) {
    const std::filesystem::path path = top + name;
    create_directories(entry.kind == Entry::Kind::folder ? path : path.parent_path());
    if (entry.kind == Entry::Kind::link) std::filesystem::create_symlink(entry.content, path);
    if (!entry.is_regular()) continue;
    const mode_t mode = entry.kind == Entry::Kind::executable ? 0755 : 0644;
    const sandbox::Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, mode));
    sandbox::write_all(file.get(), entry.content, "write " + name);
  }
}

json unpack(const std::string& name) {
  const std::string content = read_file("-", intake_limits::largest_archive);
  const EntrySource source = [&](const EntryVisitor& visit) {
    visit({.path = name, .size = {content.size()}, .read = [&]() -> const std::string& {
             return content;
           }});
  };
  const Submission submission = collect(name, source);
  lay_out(submission.files, "files/");
  json pdfs = json::array();
  if (has_a_pdf(submission)) {
    for (const auto& [path, file] : pdfs_in(source)) {
      lay_out({{std::to_string(pdfs.size()), file}}, "pdfs/");
      pdfs.push_back(path.substr(path.starts_with(name + "/") ? name.size() + 1 : 0));
    }
  }
  json notes = json::array();
  constexpr std::size_t most_notes = 100;
  for (const Text& note : submission.notes) {
    if (notes.size() < most_notes) notes.push_back(both(note));
  }
  return {{"refusal", both(submission.refusal)}, {"notes", notes}, {"pdfs", pdfs}};
}

}  // namespace
}  // namespace pedra::judge

int main(int argc, char** argv) {
  using namespace pedra::judge;
  if (argc != 2) return 2;
  json said;
  try {
    said = unpack(argv[1]);
  } catch (const std::exception& error) {
    said = {{"fault", both(message_of(error))}};
  }
  std::fputs(dumped(said).c_str(), stdout);
  // A sanitized build would look for leaks at a plain exit, which the sandbox does not allow.
  std::_Exit(std::fflush(stdout) == 0 ? 0 : 1);
}
