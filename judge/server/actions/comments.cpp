#include "comments.h"

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/printable.h"
#include "judge/task/cases/input_files.h"

namespace pedra::judge::server {
namespace {

// The saved comment with these words. It is added if there is none.
SavedComment saved_as(Action& action, Key assignment, SavedComment wanted) {
  for (const SavedComment& saved : saved_comments_in(action.transaction, assignment)) {
    if (saved.body != wanted.body) continue;
    if (saved.deduction != wanted.deduction)
      throw BadInput(
          tr("That comment is saved already, with the deduction {}. Choose it from the list.",
             decimal(saved.deduction)));
    return saved;
  }
  wanted.key = save_comment(action.transaction, assignment, wanted);
  action.record({assignment}, {}, values_of({wanted}));
  return wanted;
}

}  // namespace

std::string comment_as_value(std::string_view typed) {
  const std::size_t all = typed.size() * 4 + 1;  // of its lines, and of their columns
  return std::string(trim(printable_lines(as_plain_text(typed), all, 2 * all)));
}

std::string deduction_as_value(std::string_view typed) {
  const std::string value =
      as_value(parse_decimal(typed.substr(typed.starts_with('-') ? 1 : 0), 100));
  return value == "0" ? "" : value;
}

void give_comment(Action& action, Subject subject, Comment comment, bool saves_it) {
  if (comment.submission == 0) throw BadInput(tr("There is no submission to comment on."));
  if (comment.saved != 0) {
    const std::vector<SavedComment> all = saved_comments_in(action.transaction, subject.assignment);
    const auto saved = std::ranges::find(all, comment.saved, &SavedComment::key);
    if (saved == all.end() || saved->body.empty())
      throw BadInput(tr("That saved comment has been removed."));
    if (saved->deduction != comment.deduction)
      throw BadInput(
          tr("That saved comment has since been given the deduction {}. Choose it again.",
             decimal(saved->deduction)));
    comment.body = saved->body;
  } else if (saves_it || comment.deduction > 0) {
    comment.saved = saved_as(action, subject.assignment, {0, comment.body, comment.deduction}).key;
  }
  const auto gist = [](const Comment& one) {
    return std::tie(one.path, one.line, one.body, one.saved, one.only_for);
  };
  if (std::ranges::count(comments_on(action.transaction, comment.submission), gist(comment), gist) >
      0)
    return;
  comment.author = action.author.name;
  action.record(
      subject, {},
      {{"comment-" + std::to_string(add_comment(action.transaction, comment)), comment.body}});
}

void remove_comment(Action& action, Subject subject, const StudentWork& work, Key comment) {
  const std::string field = "comment-" + std::to_string(comment);
  for (const Comment& one : comments_on(action.transaction, work.counted_key())) {
    if (one.key != comment) continue;
    set_comment(action.transaction, comment, "");
    action.record(subject, {{field, one.body}}, {{field, ""}});
  }
}

Values values_of(const std::vector<SavedComment>& saved) {
  Values values;
  for (const SavedComment& one : saved) {
    values["saved-" + std::to_string(one.key)] = one.body;
    values["deduction-" + std::to_string(one.key)] =
        one.deduction == 0 ? "" : as_value(one.deduction);
  }
  return values;
}

void edit_saved_comments(Action& action, Key assignment, const Edits& edits) {
  const std::vector<SavedComment> all = saved_comments_in(action.transaction, assignment);
  const Values before = values_of(all);
  const Values after = action.merge({assignment}, before, edits);
  action.watch_grades(assignment);
  for (const SavedComment& old : all) {
    const std::string& points = after.at("deduction-" + std::to_string(old.key));
    const SavedComment fresh{old.key, after.at("saved-" + std::to_string(old.key)),
                             points.empty() ? 0 : parse_decimal(points, 100)};
    if (values_of({fresh}) == values_of({old})) continue;
    save_comment(action.transaction, assignment, fresh);
    const auto in_brief = [&](const SavedComment& one) {
      return value_in_words(action.transaction, {assignment}, "saved", one.body) +
             (one.body.empty() ? Text() : tr("(less {})", decimal(one.deduction)));
    };
    action.tell(tr("{} becomes {}. Submissions that have it: {}.", in_brief(old), in_brief(fresh),
                   submissions_with(action.transaction, old.key)));
  }
  action.record({assignment}, before, after);
}

void edit_saved_comments(Database& database, const Author& author, Key assignment,
                         const Edits& edits) {
  Action action(database, author);
  edit_saved_comments(action, assignment, edits);
  action.commit();
}

}  // namespace pedra::judge::server
