#include "upload_form.h"

#include "judge/basics/files/archives.h"
#include "judge/program/languages/language.h"
#include "judge/program/languages/source_files.h"
#include "judge/server/actions/uploads.h"
#include "judge/server/course/attempts.h"
#include "judge/server/course/zip_writer.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// A folder that was dropped on the page comes as files with their paths.
std::string plain_path(const std::string& name) {
  std::vector<std::string> parts;
  for (const std::string_view part : split(name, "/")) parts.push_back(plain_file_name(part));
  std::erase(parts, "");
  return joined(parts, "/");
}

Upload pasted_code(const Visit& visit, const std::vector<Upload>& files) {
  const auto may_be_a_program = [](const Upload& file) {
    return is_module(file.name) || is_archive(file.name);
  };
  if (std::ranges::any_of(files, may_be_a_program))
    throw Rejection(400, tr("There is a program among the files, and pasted code too. Empty the "
                            "box, or send the code alone."));
  const std::string name = visit.field("code_name");
  if (name.empty() && !visit.is_api)
    throw Rejection(400, tr("Choose the language of the pasted code."));
  return {name.empty() ? "main.c" : name,
          replaced(visit.form.fields.at("code"), "\r\n", "\n") + "\n"};
}

// Files under any field's name, and pasted code.
std::vector<Upload> everything_sent(Visit& visit) {
  std::vector<Upload> files = std::move(visit.form.files);
  if (visit.form.fields.contains("code") && !visit.field("code").empty())
    files.push_back(pasted_code(visit, files));
  std::set<std::string> names;
  for (Upload& file : files) {
    file.name =
        files.size() == 1 || visit.is_api ? plain_file_name(file.name) : plain_path(file.name);
    if (!names.insert(file.name).second)
      throw Rejection(
          400,
          tr("Two files are called {}. Pack them into an archive, with their folders.", file.name));
  }
  if (files.empty() || names.contains(""))
    throw Rejection(400, visit.is_api
                             ? tr("No file was sent. Choose one, or use curl -F file=@tp3.zip.")
                             : tr("Nothing was sent. Choose a file, or paste the code."));
  return files;
}

// Several files become one archive.
Upload the_upload(Visit& visit) {
  std::vector<Upload> files = everything_sent(visit);
  std::size_t size = 0;
  for (const Upload& file : files) size += file.content.size();
  if (size == 0) throw Rejection(400, tr("The file is empty, so it was not kept."));
  if (size > largest_upload.count)
    throw Rejection(413, tr("That is larger than the limit of {}.", in_words(largest_upload)));
  if (files.size() == 1) return std::move(files.front());
  ZipWriter zip;
  for (const Upload& file : files) zip.store(file.name, file.content);
  const SpoolFile packed = std::move(zip).finish();
  return {"files.zip", packed.read(0, packed.size())};
}

}  // namespace

Json upload_form(const Visit& visit, const StoredAssignment& stored, const StudentWork& work,
                 const Text& problem) {
  const double late = work.terms.late_percent(now());
  const Text warning =
      late >= 100
          ? tr("The deadline has passed. What you send now is graded, but does not count.")
          : tr("The deadline has passed. What you send now loses {}% of its score.", decimal(late));
  Field language{"code_name", tr("Its language"), visit.field("code_name"), "select"};
  language.options.emplace_back("", tr("choose one"));
  for (const ProgrammingLanguage* row : programming_languages())
    language.options.emplace_back(row->main_file, verbatim(row->title));
  const AttemptLimit& limit = stored.posting().attempts;
  return {{"link", link_to(stored)},
          {"problem", problem},
          {"late", late > 0 ? warning : Text()},
          {"attempts", attempts_in_words(allowance_of(work, limit, now()), limit, work.terms)},
          {"files", Field{"file", tr("Your files"), "", "file",
                          tr("Choose them or drop them here: sources, a folder, a report, or an "
                             "archive (zip, tar, 7z or rar). Up to {} in all.",
                             in_words(largest_upload)),
                          "multiple"}},
          {"largest", largest_upload.count},
          {"too_large", tr("That is larger than the limit of {}.", in_words(largest_upload))},
          {"is_pasted", !visit.field("code").empty()},
          {"code", as_typed(visit, {{"code",
                                     tr("The code"),
                                     "",
                                     "area",
                                     {},
                                     R"(rows="10" spellcheck="false" autocapitalize="off")"}})},
          {"code_language", language}};
}

Response upload(Visit& visit) {
  const auto refuse = [&](const Rejection& rejection) {
    if (visit.is_api || rejection.status == 404) throw Rejection(rejection);
    return with_status_of(rejection, show_task(visit, rejection.message));
  };
  try {
    Upload sent = the_upload(visit);
    const Key assignment =
        visit.database.ask([&](Session& session) { return visit.assignment(session).key; });
    const StoredSubmission received{.assignment = assignment,
                                    .person = visit.person->key,
                                    .at = visit.received,
                                    .file_name = sent.name,
                                    .size = {sent.content.size()}};
    Response response;
    submit(visit.database, received, std::move(sent.content), !visit.is_api,
           [&](Session& transaction, const StoredSubmission& kept) {
             response = show_submission(visit, transaction, kept, 201);
           });
    return response;
  } catch (const UploadRefused& refused) {
    return refuse({refused.is_too_large ? 413 : 403, refused.message});
  } catch (const Rejection& rejection) {
    return refuse(rejection);
  }
}

}  // namespace pedra::judge::server
