// Marks by the rubric, and comments, beside the student's code.
#include <cmath>
#include <set>

#include "code_view.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/classroom/marks.h"
#include "judge/output/wording.h"
#include "judge/server/store/comparisons.h"
#include "reference/encoding.h"
#include "routes.h"
#include "student_record.h"

namespace pedra::judge::server {
namespace {

struct Marking {
  Marking(const Visit& visit, Session& session)
      : stored(visit.assignment(session)),
        class_work(work_of_class(session, stored)),
        work(work_of(session, stored, visit.student(session))) {}

  // To the next who has sent anything, each team once; after the last, to the class.
  std::string next_link() const {
    std::set<Key> passed;
    bool is_after = false;
    for (const StudentWork& other : class_work) {
      const auto& counted = other.standing.counted;
      if (counted && passed.insert(counted->key).second && is_after)
        return link_to(stored, other.student, "/marks");
      is_after |= other.student.key == work.student.key;
    }
    return link_to(stored, "/class");
  }

  StoredAssignment stored;
  std::vector<StudentWork> class_work;
  StudentWork work;
};

std::optional<double> mark_of(const StudentWork& work, const std::string& part) {
  return work.marks.contains(part) ? std::optional(work.marks.at(part)) : std::nullopt;
}

std::optional<double> mark_typed(const std::string& part, const std::string& typed) try {
  return typed.empty() ? std::nullopt : std::optional(parse_mark(typed));
} catch (const BadInput& error) {
  throw BadInput(verbatim(part + ":") + error.message);
}

// Returns the anchor of the line that got one.
std::string save_comments(const Visit& visit, Session& transaction, const StudentWork& work) {
  const std::string body = visit.field("comment");
  const std::string removed = visit.field("remove");
  if (body.empty() && removed.empty()) return "";
  // The one that the page showed: another may have come since.
  const Key key = visit.submission(transaction).key;
  if (work.attempt_of(key) == 0) throw BadInput(tr("That submission is not this student's."));
  if (!removed.empty())
    remove_comment(transaction, key, static_cast<Key>(parse_whole(removed, 0, INT64_MAX)));
  if (body.empty()) return "";
  Comment comment{.author = visit.person->name, .body = replaced(to_utf8(body), "\r\n", "\n")};
  std::string anchor;
  if (const std::string line = visit.field("line"); !line.empty()) {
    const Listing listing = listing_of(transaction, key);
    const auto file = std::ranges::find(listing, visit.field("path"), &ListedFile::path);
    if (file == listing.end()) throw BadInput(tr("Choose a file."));
    comment.path = file->path;
    comment.line =
        parse_whole(line, 1, static_cast<std::uint64_t>(std::ranges::count(file->text, '\n')));
    anchor = formatted("#f{}-{}", file - listing.begin(), comment.line);
  }
  add_comment(transaction, key, comment);
  return anchor;
}

Json similar_links(Session& session, const Marking& marking) {
  const auto& [stored, class_work, work] = marking;
  ClassReport report;
  add_comparison(report, class_work, comparison_of(session, stored.key));
  const auto is_own = [&](std::size_t row) {
    return marking.class_work[row].counts(marking.work.standing.counted->key);
  };
  std::map<std::size_t, Text> others;
  for (const SimilarPair& pair : report.pairs) {
    if (is_own(pair.first) || is_own(pair.second))
      others[is_own(pair.first) ? pair.second : pair.first] =
          tr("{}% in common", std::lround(pair.share * 100));
  }
  for (const Cluster& cluster : report.clusters) {
    if (std::ranges::none_of(cluster, is_own)) continue;
    for (const std::size_t row : cluster) {
      if (!is_own(row)) others[row] = tr("Identical or nearly so");
    }
  }
  Json links = Json::array();
  for (const auto& [row, how] : others)
    links.push_back(action(tr("{}: {}", class_work[row].student.name, how),
                           link_to(stored, class_work[row].student, "/marks")));
  return links;
}

// What there is to read of the submission that counts.
Json work_values(const Visit& visit, Session& session, const Marking& marking) {
  const auto& [stored, class_work, work] = marking;
  const StoredSubmission& counted = *work.standing.counted;
  const Listing listing = listing_of(session, counted.key);
  Field path{"path", tr("File"), "", "select"};
  for (const ListedFile& file : listing) {
    if (!file.text.empty()) path.options.emplace_back(file.path, Text{file.path, file.path});
  }
  const Json similar = similar_links(session, marking);
  Json values = {{"code", code_values(listing, comments_on(session, counted.key), true)},
                 {"submission", counted.key},
                 {"pdfs", reports_of(session, work, partners_of(work, stored, class_work))},
                 {"similar", similar},
                 {"has_similar", !similar.empty()},
                 {"path_field", as_typed(visit, {path})},
                 {"typed_comment", visit.field("comment")},
                 {"typed_line", visit.field("line")}};
  if (counted.has_result()) {
    const ReportList report = report_of(session, counted.key);
    for (std::size_t i = 0; i < report.size(); ++i) {
      std::vector<Text> findings = algorithms_in_words(report.part(i));
      for (const RuleFinding& finding : report.part(i).code) findings.push_back(in_words(finding));
      for (const Text& one : findings)
        values["findings"].push_back(report.is_list() ? tr("{}: {}", report.name_of_part(i), one)
                                                      : one);
    }
  }
  return values;
}

Response show_marking(Visit& visit, const Text& problem) {
  Session session = visit.database.snapshot();
  const Marking marking(visit, session);
  const auto& [stored, class_work, work] = marking;
  const Rubric& rubric = stored.assignment().rubric;
  const std::vector<StudentWork> partners = partners_of(work, stored, class_work);
  std::vector<Field> fields;
  Json values = work.standing.counted ? work_values(visit, session, marking) : Json::object();
  for (const std::string& part : marked_parts(rubric)) {
    const std::string mark =
        work.marks.contains(part) ? decimal(work.marks.at(part)).in(visit.language) : "";
    fields.push_back({"mark-" + part,
                      tr("{} (0 to 100)", part),
                      mark,
                      "text",
                      {},
                      R"(inputmode="decimal" autocomplete="off")"});
    values["before"].push_back({{"name", "was-" + part}, {"value", mark}});
  }
  const Text apart = names_among(
      partners, [&](const StudentWork& partner) { return partner.marks != marking.work.marks; });
  if (!partners.empty() && !fields.empty()) fields.push_back(alone_field(work, partners, apart));
  values.update({{"title", work.student.name +
                               (partners.empty() ? "" : ", " + names_among(partners).english)},
                 {"about", join(std::vector{work.student.id, stored.title()}, " · ")},
                 {"links",
                  {action(tr("The class"), link_to(stored, "/class")),
                   action(tr("Submissions"), link_to(stored, work.student))}},
                 {"link", link_to(stored, work.student, "/marks")},
                 {"grade", grade_in_words(work, rubric, true)},
                 {"remarks", remarks_on(work)},
                 {"problem", problem},
                 {"fields", as_typed(visit, fields)}});
  if (const auto& counted = work.standing.counted)
    values["links"].push_back(
        action(tr("Attempt {}", work.attempt_of(counted->key)), link_to(*counted)));
  return render(visit, "marking.html", values);
}

}  // namespace

Response marking_page(Visit& visit) { return show_marking(visit, {}); }

Response save_marks(Visit& visit) try {
  Session transaction = visit.database.transaction();
  const Marking marking(visit, transaction);
  const auto& [stored, class_work, work] = marking;
  std::vector<StudentWork> people;
  if (visit.field("alone").empty()) people = partners_of(work, stored, class_work);
  people.push_back(work);
  for (const std::string& part : marked_parts(stored.assignment().rubric)) {
    // Only what was changed, so that two people can mark different parts at once.
    const std::string typed = visit.field("mark-" + part);
    if (!visit.form.fields.contains("mark-" + part) ||
        (visit.form.fields.contains("was-" + part) && typed == visit.field("was-" + part)))
      continue;
    const std::optional<double> mark = mark_typed(part, typed);
    for (const StudentWork& one : people) {
      if (mark_of(one, part) == mark_of(work, part))
        set_mark(transaction, stored.key, one.student.key, part, mark);
    }
  }
  const std::string place = save_comments(visit, transaction, work);
  transaction.commit();
  if (visit.field("next").empty())
    return redirect_to(link_to(stored, work.student, "/marks" + place));
  return redirect_to(marking.next_link());
} catch (const BadInput& error) {
  return show_marking(visit, tr("Nothing was saved: {}", error.message));
}

}  // namespace pedra::judge::server
