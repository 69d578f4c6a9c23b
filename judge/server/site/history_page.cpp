// Who changed what, and the way back.
#include "judge/basics/settings/quantities.h"
#include "judge/server/actions/undoing.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// An assistant sees what is about the students' work.
bool may_see(const Visit& visit, const Change& change) {
  return visit.is_instructor() || is_for_assistants(change) ||
         (change.subject.assignment != 0 && change.subject.person != 0);
}

bool may_undo(const Visit& visit, const Change& change) {
  return can_be_put_back(change) && (visit.is_instructor() || is_for_assistants(change));
}

Json change_values(const Visit& visit, Session& session, const Change& change) {
  const auto& [assignment, person] = change.subject;
  const StoredAssignment stored =
      assignment == 0 ? StoredAssignment() : assignment_with_key(session, assignment);
  const std::string whose = person == 0 ? "" : label_of(person_with_key(session, person));
  const bool opens_in_the_editor = change.field == "yaml" && !change.before.empty();
  return {
      {"when", date_in_words(zone_of(stored.assignment().deadline), change.at, true)},
      {"author", change.author.empty() ? tr("a command") : verbatim(change.author)},
      {"whose", join(std::vector{verbatim(stored.title()), verbatim(whose)}, " · ")},
      {"field", field_in_words(change.field) +
                    (change.submission == 0
                         ? Text()
                         : tr("({})", value_in_words(session, change.subject, "counts",
                                                     std::to_string(change.submission))))},
      {"before", value_in_words(session, change.subject, change.field, change.before)},
      {"after", value_in_words(session, change.subject, change.field, change.after)},
      {"undo", may_undo(visit, change) ? Json(change.key) : Json()},
      {"editor",
       opens_in_the_editor ? link_to(stored, "/edit?before=" + std::to_string(change.key)) : ""}};
}

}  // namespace

Response history_page(Visit& visit) {
  constexpr std::size_t most_shown = 100;
  Session session = visit.database.snapshot();
  const Subject about{visit.field("assignment").empty() ? 0 : visit.assignment(session).key,
                      visit.field("student").empty() ? 0 : visit.student(session).key};
  const std::string before = visit.field("before");
  const std::vector<Change> changes = changes_about(
      session, about,
      before.empty() ? INT64_MAX : static_cast<Key>(parse_whole(before, 0, INT64_MAX)), most_shown);
  Json values = {
      {"title", tr("History")},
      {"about",
       tr("What staff changed, newest first. Putting a value back shows its effect first.")}};
  for (const Change& change : changes) {
    if (may_see(visit, change)) values["changes"].push_back(change_values(visit, session, change));
  }
  if (changes.size() == most_shown)
    values["older"] = link_to_history(visit.field("assignment"), visit.field("student")) +
                      "&before=" + std::to_string(changes.back().key);
  return render(visit, "changes.html", values);
}

Response undo_change(Visit& visit) {
  const std::vector<Change> changes = visit.database.ask(
      changes_made_with, static_cast<Key>(parse_whole(visit.field("change"), 0, INT64_MAX)));
  if (changes.empty()) throw not_found();
  if (!std::ranges::all_of(changes, [&](const Change& one) { return may_undo(visit, one); }))
    throw Rejection(403, tr("This is for instructors."));
  put_back(visit.database, visit.author(), changes);
  return redirect_to(link_to_history(visit.field("assignment"), visit.field("student")));
}

}  // namespace pedra::judge::server
