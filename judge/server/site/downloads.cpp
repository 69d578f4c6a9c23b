#include "embedded/highlighter.h"
#include "embedded/server_files.h"
#include "judge/basics/files/paths.h"
#include "judge/classroom/class_page.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/zip_writer.h"
#include "judge/server/store/backup.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// The browser shows it as a PDF or not at all, and in an origin of its own.
Response shown_pdf(const std::string& name, std::string content) {
  Response response = download(name, "application/pdf", std::move(content));
  std::string& disposition = response.headers.front().second;
  disposition.replace(0, disposition.find(';'), "inline");
  response.headers.emplace_back("Content-Security-Policy", "sandbox");
  return response;
}

// A zip with <student's id>/<uploaded file> for each submission that counts: a class for
// `pedra grade`.
SpoolFile pack_sources(Database& database, const std::vector<StudentWork>& class_work) {
  ZipWriter zip;
  for (const StudentWork& work : class_work) {
    const auto& counted = work.standing.counted;
    if (!counted) continue;
    const std::string content = database.ask(upload_of, counted->key);
    zip.store(work.student.id + "/" + counted->file_name, content, counted->at);
  }
  return std::move(zip).finish();
}

}  // namespace

Response script(Visit& visit) {
  const std::string name = visit.field("script");
  const std::map<std::string, std::string_view> scripts = {
      {"grid.js", grid_script()},
      {"site.js", embedded::server_files().at("pages/site.js")},
      {"code.js", embedded::server_files().at("pages/code.js")},
      {"highlight.js", embedded::highlighter().begin()->second}};
  if (!scripts.contains(name)) throw not_found();
  Response response{200, "text/javascript; charset=utf-8", std::string(scripts.at(name))};
  if (name == "highlight.js")
    response.headers = {{"Cache-Control", "max-age=86400"}};  // it is large
  return response;
}

Response uploaded_file(Visit& visit) {
  Session session = visit.database.session();
  const StoredSubmission submission = visit.submission(session);
  return download(submission.file_name, "application/octet-stream",
                  upload_of(session, submission.key));
}

Response uploaded_pdf(Visit& visit) {
  Session session = visit.database.snapshot();
  const Key key = visit.submission(session).key;
  const std::vector<std::string> names = pdf_names(session, key);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (visit.field("pdf") == std::to_string(i + 1))
      return shown_pdf(file_name(names[i]), pdf_of(session, key, i));
  }
  throw not_found();
}

Response statement_pdf(Visit& visit) {
  Session session = visit.database.session();
  const StoredAssignment stored = visit.assignment(session);
  if (!stored.posting().has_pdf) throw not_found();
  return shown_pdf(stored.assignment().name + ".pdf", files_of(session, stored.key).statement);
}

Response backup_file(Visit& visit) {
  const ScratchFolder folder;
  back_up(visit.database, folder.file("backup"));
  Response response =
      download("pedra-" + in_utc(now()).substr(0, 10) + ".backup", "application/octet-stream", "");
  response.file = std::make_shared<SpoolFile>(folder.file("backup"));
  return response;
}

Response sources_file(Visit& visit) {
  const auto [stored, class_work] = visit.whole_class();
  Response response = download(stored.assignment().name + "-sources.zip", "application/zip", "");
  response.file = std::make_shared<SpoolFile>(pack_sources(visit.database, class_work));
  return response;
}

}  // namespace pedra::judge::server
