#include "source_upload.h"

#include "judge/basics/files/archives.h"
#include "judge/basics/files/names.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/printable.h"
#include "judge/program/intake/file_kinds.h"
#include "judge/server/course/markdown.h"
#include "judge/server/work/grader_sandbox.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge::server {
namespace {

std::string checked_path(const std::string& name) {
  const auto path = resolved("", replaced(decoded_name(name), "\\", "/"));
  if (!path || path->empty() || printable(*path) != *path)
    throw BadInput(tr("\"{}\" cannot be a file's name", name));
  return *path;
}

// A browser does not say which files may be run.
Entry entry_with(std::string content) {
  const bool runs = content.starts_with("#!") || is_native_program(content);
  return {runs ? Entry::Kind::executable : Entry::Kind::file, std::move(content)};
}

// In the sandbox, as a student's is.
void add_archive(const Visit& visit, const Upload& upload, Tree& chosen) {
  GraderSandbox machine(visit.site.tier, visit.database.location());
  Unpacked unpacked =
      unpack(plain_file_name(upload.name), upload.content, machine.sandbox_with({}));
  if (!unpacked.submission.refusal.empty()) throw BadInput(unpacked.submission.refusal);
  for (auto& [path, entry] :
       with_links_followed(std::move(unpacked.submission.files), upload.name)) {
    for (const auto& [whole, pdf] : unpacked.pdfs) {
      if (("/" + whole).ends_with("/" + path)) entry = pdf;
    }
    chosen[checked_path(path)] = std::move(entry);
  }
}

Tree chosen_files(Visit& visit) {
  Tree chosen;
  for (Upload& upload : visit.files("files")) {
    if (is_archive(upload.name)) {
      add_archive(visit, upload, chosen);
    } else {
      chosen[checked_path(upload.name)] = entry_with(std::move(upload.content));
    }
  }
  for (Upload& upload : visit.files("folder")) {
    if (std::ranges::none_of(split(upload.name, "/"), is_litter))
      chosen[checked_path(upload.name)] = entry_with(std::move(upload.content));
  }
  return chosen;
}

// Empty if there is none.
std::string main_file_in(const Tree& files) {
  const std::vector<std::string> packages = package_folders(files);
  std::vector<std::string> likely;
  for (const auto& file : files) {
    const std::string& path = file.first;
    const bool is_of_a_package =
        stem_of(path) != "assignment" &&
        std::ranges::any_of(packages, [&](const auto& top) { return is_below(path, top); });
    if (is_one_of(extension_of(path), {".yaml", ".yml"}) && !contains("/" + path, "/.") &&
        !is_of_a_package)
      likely.push_back(path);
  }
  const auto rank = [](const std::string& path) {
    return std::pair(depth_of(path), stem_of(path) != "assignment");
  };
  std::ranges::sort(likely, {}, rank);
  if (likely.size() > 1 && rank(likely[0]) == rank(likely[1]))
    throw BadInput(
        tr("Both {} and {} may be the assignment file. Call one of them assignment.yaml.",
           likely[0], likely[1]));
  return likely.empty() ? "" : likely.front();
}

std::string place_among(const Tree& stored, const std::string& path) {
  const std::string below_the_top = path.substr(path.find('/') + 1);
  if (stored.empty() || stored.contains(path)) return path;
  const auto has_its_name = [&](const auto& file) {
    return file_name(file.first) == file_name(path);
  };
  if (!stored.contains(below_the_top) && std::ranges::count_if(stored, has_its_name) == 1)
    return std::ranges::find_if(stored, has_its_name)->first;
  const auto is_beside_it = [&](const auto& file) {
    return folder_of(file.first) == folder_of(path);
  };
  return std::ranges::any_of(stored, is_beside_it) ? path : below_the_top;
}

}  // namespace

void SourceUpload::take_from(Visit& visit, const Tree& stored) {
  const std::string kept = visit.field("kept");
  const auto words = split(kept, " ");
  for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
    const std::string name = from_field(words[i]);
    const std::string content = from_field(words[i + 1].substr(1));
    if (words[i + 1][0] == 's') {
      statement = {plain_file_name(name), content};
    } else {
      files[checked_path(name)] = entry_with(content);
    }
  }
  Tree chosen = chosen_files(visit);
  for (Upload& one : visit.files("statement_file")) {
    if (media_type_of_picture(one.name).empty()) {
      statement = {plain_file_name(one.name), std::move(one.content)};
    } else {
      files[checked_path(one.name)].content = std::move(one.content);
    }
  }
  const std::string main = main_file_in(chosen);
  if (!main.empty()) yaml = as_plain_text(chosen.extract(main).mapped().content);
  const std::string top = folder_of(main);
  std::size_t size = statement ? statement->content.size() : 0;
  Tree all = files;
  for (auto& [path, entry] : chosen) {
    if (is_below(path, top))
      all[main.empty() ? place_among(stored, path) : seen_from(top, path)] = std::move(entry);
  }
  for (const auto& [path, entry] : all) size += entry.content.size();
  if (size > largest_source.count) {
    statement.reset();
    throw BadInput(tr("An assignment's files have up to {} in all.", in_words(largest_source)));
  }
  files = std::move(all);
}

std::string SourceUpload::as_hidden_field() const {
  std::string text =
      statement ? as_field("/" + statement->name) + " s" + as_field(statement->content) : "";
  for (const auto& [path, entry] : files)
    text += " " + as_field(path) + " f" + as_field(entry.content);
  return text;
}

}  // namespace pedra::judge::server
