#include "code_view.h"
#include "judge/basics/files/digest.h"
#include "judge/basics/text/templates.h"
#include "judge/output/pages/student_page.h"
#include "judge/program/intake/pdfs.h"
#include "judge/server/course/calendar.h"
#include "judge/server/store/queue.h"
#include "routes.h"
#include "student_record.h"
#include "upload_form.h"

namespace pedra::judge::server {
namespace {

// A submission among the others of its student.
struct OwnAttempt {
  OwnAttempt(const Visit& visit, Session& session)
      : submission(visit.submission(session)),
        stored(assignment_with_key(session, submission.assignment)),
        work(visit.work_with(session, submission, stored)) {}

  std::size_t number() const { return work.attempt_of(submission.key); }

  // The last program before it, or else itself.
  const StoredSubmission& previous() const {
    for (std::size_t i = number() - 1; i-- > 0;) {
      if (!work.submissions[i].is_attachment) return work.submissions[i];
    }
    return submission;
  }

  Json page(Session& session, const Text& title) const {
    Json links = {action(verbatim(stored.title()), link_to(stored)),
                  action(tr("Result"), link_to(submission)),
                  action(tr("Source"), link_to(submission, "/source")),
                  action(tr("Download"), link_to(submission, "/file"))};
    if (!submission.is_attachment)
      links.push_back(action(tr("Try an input"), link_to(submission, "/try")));
    if (previous().key != submission.key)
      links.push_back(action(tr("What changed"), link_to(submission, "/compare")));
    return {{"title", title},
            {"links", links},
            {"about", tr("{}, sent by {} on {}", submission.file_name,
                         person_with_key(session, submission.person).name,
                         date_in_words(zone_of(work.terms.deadline), submission.at, true))}};
  }

  StoredSubmission submission;
  StoredAssignment stored;
  StudentWork work;
};

Text status_in_words(Session& session, const StoredSubmission& submission) {
  if (submission.status == Status::graded) return tr("Graded.");
  if (submission.has_result()) return tr("Being graded again. Until then, this result stands.");
  if (submission.status == Status::grading) return tr("Being graded...");
  return tr("Queued. It is safely stored, and you may close this page. People ahead: {}.",
            people_ahead(session, submission.person));
}

std::vector<Text> notices_on(const OwnAttempt& attempt) {
  const auto& [submission, stored, work] = attempt;
  if (submission.is_unreadable)
    return {tr("This upload could not be opened, so nothing in it counts. Send it again.")};
  if (submission.is_attachment && submission.has_result()) {
    const bool has_code = submission.score != 0.0 ||
                          read_record<Row>(submission.summary).verdict != Verdict::build_error;
    return {(has_code ? tr("This upload has a PDF, its code passes no test, and it has none of the "
                           "source files of your earlier program.")
                      : tr("There is no program in this upload.")) +
            (work.counts(submission.key)
                 ? tr("It is kept as an attachment.") + tr("Send your program too.")
                 : tr("It is kept as an attachment, and changes no score."))};
  }
  std::vector<Text> notices;
  if (const double late = work.terms.late_percent(submission.at); late > 0) {
    notices.push_back(
        tr("Late: it loses {}% of its score.", decimal(late)) +
        (submission.score ? tr("The tests alone gave {}.", decimal(*submission.score)) : Text()));
  }
  if (const auto before = score_lowered_by(work, submission.key)) {
    notices.push_back(tr("The last submission counts, so this one lowered the score from {} to {}.",
                         decimal(*before), decimal(work.terms.worth(submission).value_or(0))));
  }
  return notices;
}

std::string report_as_html(const Visit& visit, Session& session, const OwnAttempt& attempt) {
  const auto& [submission, stored, work] = attempt;
  Json values =
      report_values(visit.report_on(session, submission, stored), stored.exam(), visit.language);
  if (const auto worth = work.terms.worth(submission))
    values["score"] = decimal(*worth).in(visit.language);
  values.update({{"is_of_the_tests", work.terms.has_marks},
                 {"try_link", link_to(submission, "/try")},
                 {"form_token", visit.form_token()}});
  return with_links_to_lines(render_template("output/pages/report.html", values),
                             listing_of(session, submission.key), link_to(submission, "/source"));
}

// A listing holds no bytes of a PDF, so here a line about it stands for them.
Listing with_pdfs(Session& session, const StoredSubmission& submission) {
  Listing listing = listing_of(session, submission.key);
  std::erase_if(listing, [](const ListedFile& file) { return is_pdf(file.path); });
  for (std::size_t i = 0; const std::string& name : pdf_names(session, submission.key)) {
    const std::string content = pdf_of(session, submission.key, i++);
    listing.push_back({name, content.size(),
                       "PDF " + in_words(Bytes{content.size()}).english + " #" +
                           Digest().add(content).hex().substr(0, 8) + "\n"});
  }
  return listing;
}

}  // namespace

Response submission_page(Visit& visit) {
  Session session = visit.database.snapshot();
  const OwnAttempt attempt(visit, session);
  const auto& [submission, stored, work] = attempt;
  Json values = attempt.page(session, tr("Attempt {}", attempt.number()));
  values.update(
      {{"status", status_in_words(session, submission)},
       {"notices", notices_on(attempt)},
       {"tone", submission.is_unreadable ? "bad" : "partly"},
       {"counting", submission.is_attachment ? Text() : counting_in_words(work, submission)},
       {"waiting", submission.status != Status::graded}});
  if (submission.has_result()) values["pdfs"] = pdf_links(session, submission);
  // The report on an attachment says only why it is no program.
  if (submission.has_result() && submission.is_attachment) {
    values["why"] = report_of(session, submission.key).problem;
  } else if (submission.has_result()) {
    values["report"] = report_as_html(visit, session, attempt);
  }
  if (work.student.key == visit.person->key) {
    values["form"] = upload_form(visit, stored, work);
    values["links"].push_back(action(tr("Send again"), "#again"));
  }
  if (visit.is_staff()) {
    values["links"].push_back(action(verbatim(work.student.name), link_to(stored, work.student)));
    if (visit.field("as") != "student")
      values["links"].push_back(
          action(tr("As a student sees it"), link_to(submission, "?as=student")));
    values["regrade"] = action(tr("Regrade"), link_to(submission, "/regrade"));
  }
  return render(visit, "submission.html", values);
}

Response source_page(Visit& visit) {
  Session session = visit.database.snapshot();
  const OwnAttempt attempt(visit, session);
  const StoredSubmission& submission = attempt.submission;
  const Listing listing = listing_of(session, submission.key);
  const std::vector<Comment> comments = visit.comments(session, attempt.stored, submission);
  Json values = attempt.page(session, tr("The source of attempt {}", attempt.number()));
  values["code"] = code_values(session, listing, comments, false);
  values["has_result"] = submission.has_result();
  return render(visit, "source.html", values);
}

Response comparison_page(Visit& visit) {
  Session session = visit.database.snapshot();
  const OwnAttempt attempt(visit, session);
  const StudentWork& work = attempt.work;
  const StoredSubmission other =
      visit.field("with").empty() ? attempt.previous() : visit.submission(session, "with");
  if (work.attempt_of(other.key) == 0) throw not_found();
  Json values = attempt.page(session, tr("What changed from attempt {} to attempt {}",
                                         work.attempt_of(other.key), attempt.number()));
  const bool is_ready = other.has_result() && attempt.submission.has_result();
  values.update({{"with", attempt_field("with", tr("Compare with"), work, other.key)},
                 {"is_ready", is_ready}});
  if (is_ready) {
    values["files"] =
        difference_values(with_pdfs(session, other), with_pdfs(session, attempt.submission));
    values["are_the_same"] = values["files"].empty();
  }
  return render(visit, "compare.html", values);
}

}  // namespace pedra::judge::server
