#include "own_task.h"

#include <filesystem>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/tree_record.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/units.h"
#include "program_task.h"

namespace pedra::judge {

PEDRA_RECORD(own::OwnProgram, as("path", it.path), as("name", it.name), as("files", it.files))
PEDRA_RECORD(own::OwnSettings, as("programs", it.programs), as("files", it.files),
             as("groups", it.groups))

}  // namespace pedra::judge

namespace pedra::judge::own {
namespace {

namespace fs = std::filesystem;

// They are stored with the assignment.
constexpr Bytes largest_program = sandbox::mebibytes(16);
constexpr std::size_t usual_tests = 30;

OwnProgram read_own_program(const fs::path& path) {
  const fs::path place = (path / "").parent_path();  // without a slash at its end
  OwnProgram program{place, place.filename()};
  Bytes used;
  const auto add = [&](const fs::path& file, const std::string& name) {
    std::string content = read_file(file, largest_program);
    used.count += content.size();
    if (used > largest_program)
      throw BadInput(tr("{} is larger than {}", place.string(), in_words(largest_program)));
    const bool runs = (fs::status(file).permissions() & fs::perms::owner_exec) != fs::perms::none;
    program.files[name] = {runs ? sandbox::Entry::Kind::executable : sandbox::Entry::Kind::file,
                           std::move(content)};
  };
  std::error_code error;
  if (!fs::is_directory(place, error)) {
    add(place, program.name);
    return program;
  }
  for (fs::recursive_directory_iterator item(place, error), end; !error && item != end;
       item.increment(error)) {
    const std::string name = item->path().filename();
    if (name.starts_with('.') || name == "__pycache__") {
      item.disable_recursion_pending();
    } else if (item->is_regular_file()) {
      add(item->path(), item->path().lexically_relative(place));
    }
  }
  if (error) fail_reading(place, error.value());
  return program;
}

// Those that are generated: all but those that have only the instructor's files.
void read_own_groups(const Setting& section, OwnSettings& settings) {
  for (const Setting& entry : section.entries()) {
    std::size_t tests = entry.find("files") ? 0 : usual_tests;
    if (const auto number = entry.find("tests"))
      number->read_with([&](const Setting& s) { tests = parse_whole(s.word(), 1, 1000); });
    if (entry.key() == "sample")
      entry.refuse(tr("that name is kept for the sample; choose another"));
    if (tests > 0) settings.groups.emplace_back(entry.key(), tests);
  }
}

SharedTask read_own_task(const TaskSource& source) {
  const Setting section = source.file.find("task").value();
  OwnSettings settings;
  const auto program = [&](const Setting& s) {
    settings.programs.push_back(read_own_program(s.file(s.word())));
  };
  section.read({{"generator", program},
                {"solution", program},
                {"checker", program},
                {"files",
                 [&](const Setting& s) {
                   for (const std::string& name : s.words())
                     settings.files.push_back(parse_file_name(name));
                 }}},
               source.elsewhere);
  if (!section.find("generator") || !section.find("solution"))
    section.refuse(tr("it needs a \"generator\" and a \"solution\""));
  if (const auto groups = source.file.find("groups")) read_own_groups(*groups, settings);
  if (settings.groups.empty()) settings.groups = {{"tests", usual_tests}};
  return std::make_shared<ProgramTask>(std::move(settings));
}

}  // namespace

TaskKind task_kind() {
  const auto restore = [](std::string_view saved) -> SharedTask {
    return std::make_shared<ProgramTask>(read_record<OwnSettings>(saved));
  };
  return {"task",
          {"task.generator", "task.solution", "task.checker", "task.files"},
          read_own_task,
          restore};
}

std::span<const OwnProgram> programs_of(const Task& task) {
  const auto* found = dynamic_cast<const ProgramTask*>(&task);
  return found == nullptr ? std::span<const OwnProgram>() : std::span(found->settings.programs);
}

SharedTask hosted_by(std::shared_ptr<const ProgramHost> host, const Task& task) {
  return std::make_shared<ProgramTask>(dynamic_cast<const ProgramTask&>(task).settings,
                                       std::move(host));
}

std::string ProgramTask::save() const {
  OwnSettings stored = settings;
  for (OwnProgram& program : stored.programs) program.path.clear();
  return write_record(stored);
}

std::string ProgramTask::identity() const {
  Digest digest;
  for (const OwnProgram& program : settings.programs) {
    digest.add(std::to_string(program.files.size()));
    for (const auto& [path, entry] : program.files) digest.add(path).add(entry.content);
  }
  for (const auto& [name, tests] : settings.groups) digest.add(name).add(std::to_string(tests));
  for (const std::string& name : settings.files) digest.add("/" + name);
  return digest.hex();
}

}  // namespace pedra::judge::own
