#include "drafts.h"

#include <filesystem>
#include <set>

#include "judge/basics/files/digest.h"
#include "judge/basics/files/paths.h"
#include "judge/program/intake/pdfs.h"
#include "judge/task/assignment/own_files.h"
#include "judge/task/assignment/starter.h"
#include "judge/task/cases/input_files.h"
#include "markdown.h"

namespace pedra::judge::server {
namespace {

namespace fs = std::filesystem;

// The package's files, beside an assignment file that names them.
Tree source_of(const Package& package) {
  Tree source = package.bundle->files;
  std::size_t size = 0;
  for (const auto& [name, entry] : source) size += entry.content.size();
  source[assignment_file].content = file_for_a_bundle(source);
  return size > largest_source.count ? Tree() : source;
}

std::optional<std::string> name_in_folder(const fs::path& folder, const std::string& path) {
  return resolved("", fs::absolute(path)
                          .lexically_relative(fs::absolute(folder / ".").lexically_normal())
                          .string());
}

// Markdown writes a space in a name as %20.
std::optional<std::string> path_of_picture(const std::string& named) {
  return media_type_of_picture(named).empty() ? std::nullopt
                                              : resolved("", replaced(named, "%20", " "));
}

// The statements' files, and the pictures beside them.
std::vector<std::string> files_of_statements(const AssignmentList& assignment,
                                             const fs::path& folder) {
  std::vector<const Assignment*> all = assignment.parts();
  if (assignment.is_list()) all.push_back(&assignment);
  std::vector<std::string> paths;
  for (const Assignment* part : all) {
    const std::string& file = part->posting.statement_file;
    if (!file.empty()) paths.push_back(file);
    const std::string text = file.empty() || is_pdf(file)
                                 ? part->posting.statement
                                 : as_plain_text(read_file(file, largest_source));
    for (const std::string& named : pictures_in(text)) {
      const fs::path picture = (file.empty() ? folder : fs::path(file).parent_path()) /
                               path_of_picture(named).value_or("");
      if (std::error_code absent;
          fs::is_regular_file(picture, absent) && name_in_folder(folder, picture))
        paths.push_back(picture);
    }
  }
  return paths;
}

std::vector<std::string> files_used_by(const AssignmentList& assignment, const fs::path& folder) {
  std::vector<std::string> paths = files_named_by(assignment);
  for (const auto& [name, file] : assignment.starter) paths.push_back(folder / name);
  std::ranges::move(files_of_statements(assignment, folder), std::back_inserter(paths));
  return paths;
}

Tree source_of(const AssignmentList& assignment, const std::string& path) try {
  if (is_bundle(path)) return source_of(*assignment.package);
  if (!fs::is_regular_file(path)) return {};
  const fs::path folder = fs::path(path).parent_path();
  std::vector<std::string> paths = files_used_by(assignment, folder);
  Tree source = {
      {assignment_file, {.content = as_plain_text(read_file(path, largest_settings_file))}}};
  // The file's own statement becomes a detail of the editor. Any other is read again with the task.
  if (Setting::parse(source[assignment_file].content, path).find("statement"))
    std::erase(paths, assignment.posting.statement_file);
  Bytes room = largest_source;
  for (const std::string& one : paths) {
    const auto name = name_in_folder(folder, one);
    if (!name) return {};
    Entry& entry = source[*name] = {.content = read_file(one, room)};
    if ((fs::status(one).permissions() & fs::perms::owner_exec) != fs::perms::none)
      entry.kind = Entry::Kind::executable;
    room.count -= entry.content.size();
  }
  return source;
} catch (const BadInput&) {
  return {};  // too large; what else is wrong is met again when the tests are made
}

void read_statement_file(Draft& draft) {
  const std::string path = std::exchange(draft.assignment.posting.statement_file, "");
  if (!path.empty()) take_statement(draft, path, read_file(path, largest_source));
  if (path.empty() && draft.assignment.package)
    draft.files.statement = draft.assignment.package->pdf;
  for (auto& [name, weight, part] : draft.assignment.exercises) {
    const std::string file = std::exchange(part.posting.statement_file, "");
    if (file.empty()) continue;
    Draft own;
    take_statement(own, file, read_file(file, largest_source));
    if (!own.files.statement.empty())
      throw BadInput(
          tr("{}: an exercise's statement is in Markdown; only the list's may be a PDF", file));
    part.posting.statement = own.assignment.posting.statement;
  }
}

}  // namespace

std::string file_for_a_bundle(const Tree& files) {
  const std::vector<std::string> packages = package_folders(files);
  if (packages.empty()) return "task: {tests: ./}\n";
  return "extends: " +
         inference::yaml_string("./" + (packages.size() == 1 ? packages.front() : "")) + "\n";
}

Draft draft_on_disk(const std::string& name_or_path) {
  Draft draft{load_list(name_or_path)};
  draft.files.source = draft.assignment.own_files.empty()
                           ? Tree{{assignment_file, {.content = starter_file(name_or_path)}}}
                           : source_of(draft.assignment, draft.assignment.own_files.front());
  read_statement_file(draft);
  return draft;
}

Draft draft_in(const ScratchFolder& folder, const Tree& source) {
  for (const auto& [name, entry] : source) {
    make_folders(folder.file(folder_of(name)));
    write_file(folder.file(name), entry.content);
    if (entry.kind == Entry::Kind::executable)
      fs::permissions(folder.file(name), fs::perms::owner_all);
  }
  Draft draft{load_list(folder.file(assignment_file), Reach::own_folder), {source}};
  std::set<std::string> used = {assignment_file};
  for (const std::string& one : files_used_by(draft.assignment, folder.file("")))
    used.insert(name_in_folder(folder.file(""), one).value_or(""));
  for (const auto& [name, entry] : source) {
    if (!used.contains(name)) draft.unused.push_back(name);
  }
  read_statement_file(draft);
  return draft;
}

void take_statement(Draft& draft, const std::string& name, const std::string& bytes) {
  Posting& posting = draft.assignment.posting;
  if (bytes.starts_with("%PDF")) {
    draft.files.statement = bytes;
    return;
  }
  posting.statement = as_plain_text(bytes);
  if (is_pdf(name) || contains(posting.statement, {"\0", 1}))
    throw BadInput(tr("{} is neither a PDF nor Markdown", name));
}

std::string picture_name(const std::string& exercise, const std::string& named) {
  return Digest().add(exercise).add(named).hex() + extension_of(named);
}

Tree pictures_for(const AssignmentList& assignment, const Tree& source) {
  Tree pictures;
  const auto add = [&](const std::string& exercise, const Assignment& part) {
    for (const std::string& named : pictures_in(part.posting.statement)) {
      const std::string path = path_of_picture(named).value_or("");
      // A browser uploads a file without its folder, and a statement may lie in one.
      std::optional<std::tuple<bool, bool, std::size_t, std::string>> best;
      for (const auto& [name, entry] : source) {
        const std::tuple rank(!("/" + name).ends_with("/" + path),
                              !contains("/" + name, "/" + exercise + "/"), name.size(), name);
        if (file_name(name) == file_name(path) && (!best || rank < *best)) best = rank;
      }
      if (best) pictures[picture_name(exercise, named)] = source.at(std::get<std::string>(*best));
    }
  };
  add("", assignment);
  for (const auto& [name, weight, part] : assignment.exercises) add(name, part);
  return pictures;
}

}  // namespace pedra::judge::server
