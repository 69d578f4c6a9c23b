#include "drafts.h"

#include <filesystem>

#include "calendar.h"
#include "judge/basics/files/paths.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/intake/pdfs.h"
#include "judge/server/store/people.h"
#include "judge/task/assignment/own_files.h"
#include "judge/task/assignment/starter.h"
#include "judge/task/cases/input_files.h"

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

Tree source_of(const AssignmentList& assignment, const std::string& path) try {
  if (is_bundle(path)) return source_of(*assignment.package);
  if (!fs::is_regular_file(path)) return {};
  const fs::path folder = fs::path(path).parent_path();
  std::vector<std::string> paths = files_named_by(assignment);
  for (const auto& [name, file] : assignment.starter) paths.push_back(folder / name);
  Tree source = {
      {assignment_file, {.content = as_plain_text(read_file(path, largest_settings_file))}}};
  // The file's own statement becomes a detail of the editor. Any other is read again with the task.
  const bool has_own_statement =
      Setting::parse(source[assignment_file].content, path).find("statement").has_value();
  for (const Assignment* part : assignment.parts()) {
    if (!part->posting.statement_file.empty() && (assignment.is_list() || !has_own_statement))
      paths.push_back(part->posting.statement_file);
  }
  Bytes room = largest_source;
  for (const std::string& one : paths) {
    const auto name =
        resolved("", fs::absolute(one)
                         .lexically_relative(fs::absolute(folder / ".").lexically_normal())
                         .string());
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

// Also checks the rest of what only the server reads.
std::optional<Instant> checked_deadline(Draft& draft) {
  Posting& posting = draft.assignment.posting;
  posting.has_pdf = !draft.files.statement.empty();
  if (!is_fit_name(draft.assignment.name))
    throw BadInput(tr("on the server a name has up to 100 letters and no slash or leading dot"));
  constexpr Bytes longest_statement = sandbox::kibibytes(100);
  const auto is_too_long = [&](const Assignment* part) {
    return part->posting.statement.size() > longest_statement.count;
  };
  if (is_too_long(&draft.assignment) || std::ranges::any_of(draft.assignment.parts(), is_too_long))
    throw BadInput(tr("a statement in Markdown has up to {}", in_words(longest_statement)));
  const auto instant = [](const char* key, const std::optional<WallTime>& time) {
    try {
      return time ? std::optional(instant_of(*time)) : std::nullopt;
    } catch (const BadInput& error) {
      throw BadInput(verbatim(key) + error.message);
    }
  };
  const auto opens = instant("opens:", posting.opens);
  const auto due = instant("deadline:", draft.assignment.deadline.due);
  if (due && opens > due) throw BadInput(tr("the assignment would open after its deadline"));
  return due;
}

Saved committed(Session& transaction, const std::string& name, const AssignmentFiles& files,
                std::size_t queued) {
  Saved saved{find_assignment(transaction, name).value(), queued};
  save_files(transaction, saved.stored.key, files);
  transaction.commit();
  return saved;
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
  const std::string path = folder.file(assignment_file);
  Draft draft{parse_list(read_file(path, largest_settings_file), path, Reach::own_folder),
              {source}};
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

Saved save_draft(Database& database, Draft draft, const OpenSandbox& open) {
  const std::optional<Instant> due = checked_deadline(draft);
  for (Assignment* part : draft.assignment.parts())
    host_own_programs(*part, [&] { return open(part->program.tools); });
  const ExamList exam = make_exams(std::move(draft.assignment));
  Session transaction = database.transaction();
  const std::size_t queued = save_assignment(transaction, exam, due);
  if (draft.awaits_publishing)
    set_published(transaction, find_assignment(transaction, exam.assignment.name).value().key,
                  false);
  return committed(transaction, exam.assignment.name, draft.files, queued);
}

Saved save_details(Database& database, Draft draft) {
  const std::optional<Instant> due = checked_deadline(draft);
  Session transaction = database.transaction();
  const StoredAssignment before = find_assignment(transaction, draft.assignment.name).value();
  AssignmentList changed = assignments_of(before.exam);
  changed.posting = draft.assignment.posting;
  changed.deadline = draft.assignment.deadline;
  return committed(transaction, changed.name, draft.files,
                   save_settings(transaction, before, changed, due));
}

}  // namespace pedra::judge::server
