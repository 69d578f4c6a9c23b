#include "gradebook_style.h"
#include "judge/basics/files/paths.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/sources.h"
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

}  // namespace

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

Response gradebook_file(Visit& visit) {
  const auto [stored, class_work] = visit.whole_class();
  return download(stored.assignment().name + "-grades.csv", "text/csv; charset=utf-8",
                  gradebook_csv(class_report(stored, class_work), style_asked(visit)));
}

Response sources_file(Visit& visit) {
  const auto [stored, class_work] = visit.whole_class();
  Response response = download(stored.assignment().name + "-sources.zip", "application/zip", "");
  response.file = std::make_shared<SpoolFile>(pack_sources(visit.database, class_work));
  return response;
}

}  // namespace pedra::judge::server
