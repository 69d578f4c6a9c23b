// The comments that all markers share.
#include <cmath>

#include "judge/basics/settings/quantities.h"
#include "judge/server/actions/comments.h"
#include "rendering.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

Response show_saved_comments(Visit& visit, const Text& problem) {
  Session session = visit.database.snapshot();
  const StoredAssignment stored = visit.assignment(session);
  Json values = {{"title", tr("Saved comments")},
                 {"about", tr("A change here is made wherever the comment was given. Empty a "
                              "comment to remove it everywhere.")},
                 {"links",
                  {action(tr("The class"), link_to(stored, "/class")),
                   action(tr("Mark"), link_to(stored, "/mark"))}},
                 {"problem", problem}};
  for (const SavedComment& one : saved_comments_in(session, stored.key)) {
    const std::string key = std::to_string(one.key);
    if (one.body.empty() && !visit.conflicts.contains("saved-" + key)) continue;
    const std::vector<Field> fields = {
        {"saved-" + key, tr("Comment"), one.body, "area", {}, R"(rows="2" maxlength="1500")"},
        {"deduction-" + key,
         tr("Points that it takes off the grade"),
         decimal(one.deduction).in(visit.language),
         "text",
         {},
         R"(inputmode="decimal")"}};
    values["saved"].push_back({{"fields", as_typed(visit, fields, values_of({one}))}});
  }
  values["any"] = values.contains("saved");
  return render(visit, "comments.html", values);
}

}  // namespace

Response saved_comments_page(Visit& visit) { return show_saved_comments(visit, {}); }

Response save_comments(Visit& visit) try {
  const StoredAssignment stored =
      visit.database.ask(assignment_with_key, visit.subject().assignment);
  const Edits edits = visit.edits(values_of(visit.database.ask(saved_comments_in, stored.key)),
                                  [](const std::string& name, const std::string& typed) {
                                    return name.starts_with("saved-") ? comment_as_value(typed)
                                                                      : deduction_as_value(typed);
                                  });
  edit_saved_comments(visit.database, visit.author(), stored.key, edits);
  return redirect_to(link_to(stored, "/comments"));
} catch (const BadInput& error) {
  return show_saved_comments(visit, visit.refusal(error));
}

}  // namespace pedra::judge::server
