#include "judge/assignment/quantities.h"
#include "judge/classroom/gradebook.h"
#include "judge/server/course/sources.h"
#include "judge/text/ascii.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// Never shown in the browser, where a student's HTML would run with the instructor's session.
Response download(const std::string& name, std::string type, std::string content) {
  const std::string encoded = replaced(percent_encoded(name), "@", "%40");
  // curl reads only the first form, and browsers prefer the second.
  return {200,
          std::move(type),
          std::move(content),
          {{"Content-Disposition",
            "attachment; filename=\"" + encoded + "\"; filename*=UTF-8''" + encoded}}};
}

std::pair<Posted, std::vector<Seat>> whole_class(const Visit& visit) {
  Session session = visit.database.snapshot();
  const Posted posted = visit.assignment(session);
  return {posted, seats_in(session, posted)};
}

}  // namespace

Response uploaded_file(Visit& visit) {
  Session session = visit.database.session();
  const Received submission = visit.submission(session);
  return download(submission.file_name, "application/octet-stream",
                  upload_of(session, submission.key));
}

Response gradebook_file(Visit& visit) {
  const auto [posted, seats] = whole_class(visit);
  const std::string scale = visit.field("scale");
  const GradebookStyle style{scale.empty() ? 100 : parse_decimal(scale, 10'000),
                             !visit.field("semicolons").empty(), visit.language};
  if (style.scale < 1) throw BadInput(tr("the top mark must be 1 or more"));
  return download(posted.assignment().name + "-grades.csv", "text/csv; charset=utf-8",
                  gradebook_csv(class_report(posted, seats), style));
}

Response sources_file(Visit& visit) {
  const auto [posted, seats] = whole_class(visit);
  Response response = download(posted.assignment().name + "-sources.zip", "application/zip", "");
  response.file = std::make_shared<SpoolFile>(pack_sources(visit.database, seats));
  return response;
}

}  // namespace pedra::judge::server
