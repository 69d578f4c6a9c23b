#include "embedded/formula_setter.h"
#include "embedded/highlighter.h"
#include "embedded/server_files.h"
#include "judge/basics/files/paths.h"
#include "judge/classroom/class_page.h"
#include "judge/output/pages/student_page.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/markdown.h"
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
// `pedra grade`. A team has one folder, with its ids joined by "+".
SpoolFile pack_sources(Database& database, const std::vector<StudentWork>& class_work) {
  std::map<Key, std::vector<std::string>> owners;
  for (const StudentWork& work : class_work) owners[work.counted_key()].push_back(work.student.id);
  ZipWriter zip;
  for (const StudentWork& work : class_work) {
    const auto& counted = work.standing.counted;
    if (!counted || owners[counted->key].front() != work.student.id) continue;
    zip.store(joined(owners[counted->key], "+") + "/" + counted->file_name,
              database.ask(upload_of, counted->key), counted->at);
  }
  return std::move(zip).finish();
}

}  // namespace

Response script(Visit& visit) {
  const std::string name = visit.field("script");
  const std::map<std::string, std::string_view> scripts = {
      {"copy.js", copy_script()},
      {"grid.js", grid_script()},
      {"site.js", embedded::server_files().at("pages/site.js")},
      {"upload.js", embedded::server_files().at("pages/upload.js")},
      {"formulas.js", embedded::server_files().at("pages/formulas.js")},
      {"code.js", embedded::server_files().at("pages/code.js")},
      {"katex.js", embedded::formula_setter().begin()->second},
      {"highlight.js", embedded::highlighter().begin()->second}};
  if (!scripts.contains(name)) throw not_found();
  Response response{200, "text/javascript; charset=utf-8", std::string(scripts.at(name))};
  if (is_one_of(name, {"highlight.js", "katex.js"}))
    response.headers = {{"Cache-Control", "max-age=86400"}};  // they are large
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
  return shown_pdf(stored.assignment().name + ".pdf", statement_of(session, stored.key));
}

Response statement_picture(Visit& visit) {
  auto content = visit.database.ask(picture_of, visit.subject().assignment, visit.field("picture"));
  if (!content) throw not_found();
  // An SVG file may hold a script.
  return {200,
          media_type_of_picture(visit.field("picture")),
          std::move(*content),
          {{"Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'"}}};
}

Response sample_file(Visit& visit) {
  Session session = visit.database.session();
  const StoredAssignment stored = visit.assignment(session);
  const Exam& exam = stored.exam().part(visit.part_of(stored));
  if (exam.assignment.hides_sample) throw not_found();
  const bool is_output = visit.field("side") == "output";
  return download(is_output ? "sample.out" : "sample.in", "text/plain; charset=utf-8",
                  is_output ? exam.task().write_output(exam.sample)
                            : exam.task().write_input(exam.sample.cases));
}

Response backup_file(Visit& visit) {
  Response response =
      download("pedra-" + in_utc(now()).substr(0, 10) + ".backup", "application/octet-stream", "");
  response.file = std::make_shared<SpoolFile>(backup_of(visit.database));
  return response;
}

Response sources_file(Visit& visit) {
  const auto [stored, class_work] = visit.whole_class();
  Response response = download(stored.assignment().name + "-sources.zip", "application/zip", "");
  response.file = std::make_shared<SpoolFile>(pack_sources(visit.database, class_work));
  return response;
}

}  // namespace pedra::judge::server
