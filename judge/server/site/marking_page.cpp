// Marks by the rubric, and comments, beside the student's code.
#include <cmath>

#include "code_view.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"
#include "judge/output/wording.h"
#include "judge/server/actions/comments.h"
#include "judge/server/actions/students.h"
#include "judge/server/store/comparisons.h"
#include "routes.h"
#include "student_record.h"

namespace pedra::judge::server {
namespace {

std::optional<Key> key_in(const Visit& visit, const std::string& field) {
  const std::string digits = visit.field(field);
  return digits.empty() ? std::nullopt
                        : std::optional(static_cast<Key>(parse_whole(digits, 0, INT64_MAX)));
}

// Absent if none was written or chosen. `anchor` gets that of its line.
std::optional<Comment> comment_asked(const Visit& visit, std::string& anchor) {
  Comment comment{.body = comment_as_value(visit.field("comment"))};
  // A choice is the saved comment's key, and the deduction that it showed.
  const std::string chosen = visit.field("saved");
  const std::string points =
      chosen.empty() ? visit.field("deduction") : chosen.substr(chosen.find(' ') + 1);
  if (!chosen.empty() && !comment.body.empty())
    throw BadInput(tr("Write a comment or choose a saved one, but not both at once."));
  if (!chosen.empty())
    comment.saved = static_cast<Key>(parse_whole(chosen.substr(0, chosen.find(' ')), 1, INT64_MAX));
  if (const std::string value = points.empty() ? "" : deduction_as_value(points); !value.empty())
    comment.deduction = parse_decimal(value, 100);
  if (comment.body.empty() && chosen.empty()) {
    if (comment.deduction > 0) throw BadInput(tr("A deduction needs a comment that says why."));
    return std::nullopt;
  }
  if (const std::string line = visit.field("line"); !line.empty()) {
    Session session = visit.database.session();
    const Listing listing = listing_of(session, visit.submission(session).key);
    const auto file = std::ranges::find(listing, visit.field("path"), &ListedFile::path);
    if (file == listing.end()) throw BadInput(tr("Choose a file."));
    comment.path = file->path;
    comment.line =
        parse_whole(line, 1, static_cast<std::uint64_t>(std::ranges::count(file->text, '\n')));
    anchor = formatted("#f{}-{}", file - listing.begin(), comment.line);
  }
  return comment;
}

std::vector<Field> comment_fields(Session& session, const StoredAssignment& stored,
                                  const Listing& listing) {
  Field saved{"saved", tr("Or a saved comment"), "", "select", {}, {}, {{"", tr("none")}}};
  for (const SavedComment& one : saved_comments_in(session, stored.key)) {
    if (one.body.empty()) continue;
    const Text words = verbatim(abridge(printable(replaced(one.body, "\n", " ")), 80));
    saved.options.emplace_back(
        std::to_string(one.key) + " " + as_value(one.deduction),
        one.deduction == 0 ? words : tr("(less {})", decimal(one.deduction)) + words);
  }
  Field path{"path", tr("File"), "", "select"};
  for (const ListedFile& file : listing) {
    if (!file.text.empty()) path.options.emplace_back(file.path, Text{file.path, file.path});
  }
  std::vector<Field> fields = {
      {"comment", tr("A comment"), "", "area", {}, R"(rows="3" maxlength="1500")"},
      {"deduction", tr("Points that it takes off the grade"), "", "text",
       tr("Out of 100. A comment with a deduction is saved for all markers."),
       R"(inputmode="decimal")"},
      {"saves_it", tr("Save it for all markers"), "", "checkbox"},
      path,
      {"line", tr("Line"), "", "number",
       tr("Or click a line's number. With none, it is about the whole work."), R"(min="1")"}};
  if (saved.options.size() > 1) fields.insert(fields.begin() + 3, saved);
  return fields;
}

Json similar_links(Session& session, const StoredAssignment& stored, const StudentWork& work) {
  Comparison comparison = comparison_of(session, stored.key);
  if (comparison.pairs.empty() && comparison.clusters.empty()) return Json::array();
  const std::vector<StudentWork> class_work = work_of_class(session, stored);
  ClassReport report;
  add_comparison(report, class_work, std::move(comparison));
  const auto is_own = [&](std::size_t row) { return class_work[row].counts(work.counted_key()); };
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
    links.push_back(action(tr("{}: {}", label_of(class_work[row].student), how),
                           link_to(stored, class_work[row].student, "/marks")));
  return links;
}

// What there is to read of the submission that counts.
Json work_values(const Visit& visit, Session& session, const StoredAssignment& stored,
                 const StudentWork& work, const std::vector<StudentWork>& partners) {
  const StoredSubmission& counted = *work.standing.counted;
  const Listing listing = listing_of(session, counted.key);
  const Json similar = similar_links(session, stored, work);
  Json values = {{"code", code_values(session, listing, comments_on(session, counted.key), true)},
                 {"pdfs", reports_of(session, work, partners)},
                 {"similar", similar},
                 {"has_similar", !similar.empty()},
                 {"comment_fields", as_typed(visit, comment_fields(session, stored, listing))}};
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

std::vector<Field> mark_fields(const Visit& visit, const StudentWork& work, const Rubric& rubric) {
  std::vector<Field> fields;
  for (const std::string& part : marked_parts(rubric)) {
    const bool is_for_other_work = work.given.contains(part) && !work.marks.contains(part);
    fields.push_back(
        {"mark-" + part, tr("{} (0 to 100)", part),
         work.marks.contains(part) ? decimal(work.marks.at(part)).in(visit.language) : "", "text",
         is_for_other_work ? tr("Other work of theirs got {}.",
                                decimal(std::prev(work.given.upper_bound(part))->second.mark))
                           : Text(),
         R"(inputmode="decimal")"});
  }
  return fields;
}

// Unless another marker holds them. Returns that one's name.
std::string hold(const Visit& visit, const StoredAssignment& stored, const StudentWork& work,
                 const std::vector<StudentWork>& partners) {
  Session session = visit.database.session();
  for (const auto& [student, marker] : claims_of_others(session, visit.person->key, stored.key)) {
    const auto is_held = [&, key = student](const StudentWork& one) {
      return one.student.key == key;
    };
    if (is_held(work) || std::ranges::any_of(partners, is_held)) return marker;
  }
  claim_student(session, visit.person->key, stored.key, work.student.key);
  return "";
}

Response show_marking(Visit& visit, const Text& problem) {
  const Subject subject = visit.subject();
  Json values = Json::object();
  StoredAssignment stored;
  std::vector<StudentWork> partners;
  const StudentWork work = [&] {
    Session session = visit.database.snapshot();
    stored = assignment_with_key(session, subject.assignment);
    StudentWork found = work_of(session, stored, person_with_key(session, subject.person));
    partners = partners_of(session, stored, found);
    values["partners"] = keys_of(partners);
    std::erase_if(partners,
                  [&](const StudentWork& one) { return one.counted_key() != found.counted_key(); });
    if (found.standing.counted) values.update(work_values(visit, session, stored, found, partners));
    return found;
  }();
  const Rubric& rubric = stored.assignment().rubric;
  std::vector<Field> fields = mark_fields(visit, work, rubric);
  const Text apart = names_among(
      partners, [&](const StudentWork& partner) { return partner.marks != work.marks; });
  if (!partners.empty()) fields.push_back(alone_field(work, partners, apart));
  const std::string holder = hold(visit, stored, work, partners);
  values.update(
      {{"title",
        work.student.name + (partners.empty() ? "" : ", " + names_among(partners).english)},
       {"about", join(std::vector{work.student.id, stored.title()}, " · ")},
       {"links",
        {action(tr("The class"), link_to(stored, "/class")),
         action(tr("Submissions"), link_to(stored, work.student)),
         action(tr("Saved comments"), link_to(stored, "/comments")),
         action(tr("History"), link_to_history(stored.assignment().name, work.student.id))}},
       {"link", link_to(stored, work.student, "/marks")},
       {"grade", grade_in_words(work, rubric)},
       {"remarks", remarks_on(work)},
       {"caution", (holder.empty() ? Text() : tr("{} has this student open too.", holder)) +
                       unread_work_in(work, rubric)},
       {"submission", work.counted_key()},
       {"latest", work.submissions.empty() ? 0 : work.submissions.back().key},
       {"problem", problem},
       {"fields", as_typed(visit, fields, values_of(work, rubric))}});
  if (const auto& counted = work.standing.counted)
    values["links"].push_back(
        action(tr("Attempt {}", work.attempt_of(counted->key)), link_to(*counted)));
  return render(visit, "marking.html", values);
}

Response go_on_from(const Visit& visit, const StoredAssignment& stored, Key student) {
  const std::optional<Person> next =
      next_to_mark(visit.database, visit.person->key, stored.key, student);
  return redirect_to(next ? link_to(stored, *next, "/marks") : link_to(stored, "/class"));
}

}  // namespace

Response marking_page(Visit& visit) { return show_marking(visit, {}); }

Response go_to_mark(Visit& visit) {
  return go_on_from(visit, visit.database.ask(assignment_with_key, visit.subject().assignment), 0);
}

Response save_marks(Visit& visit) try {
  const Subject subject = visit.subject();
  const StoredAssignment stored = visit.database.ask(assignment_with_key, subject.assignment);
  Values parts;
  for (const std::string& part : marked_parts(stored.assignment().rubric)) parts["mark-" + part];
  for (const auto& [name, typed] : visit.form.fields) {
    if (name.starts_with("mark-") && !parts.contains(name) && !typed.empty())
      throw BadInput(tr("The rubric no longer has that part.") +
                     tr("{}: {}", name.substr(5), typed));
  }
  const std::optional<Key> removed = key_in(visit, "remove");
  std::string anchor;
  edit_student(visit.database, visit.author(),
               {.subject = subject,
                .edits = visit.edits(parts, std::bind_front(read_mark, std::cref(visit))),
                .is_alone = !visit.field("alone").empty(),
                .counted = key_in(visit, "submission"),
                .latest = key_in(visit, "latest"),
                .comment = removed ? std::nullopt : comment_asked(visit, anchor),
                .saves_it = !visit.field("saves_it").empty(),
                .comment_to_remove = removed.value_or(0),
                .partners = visit.field_if_sent("partners")});
  if (removed && !visit.field("comment").empty()) return show_marking(visit, {});  // with the draft
  if (!visit.field("next").empty()) return go_on_from(visit, stored, subject.person);
  return redirect_to(link_to(stored, Person{.id = visit.field("student")}, "/marks" + anchor));
} catch (const BadInput& error) {
  return show_marking(visit, visit.refusal(error));
}

}  // namespace pedra::judge::server
