// Creates and changes an assignment.
#include <set>

#include "code_view.h"
#include "details.h"
#include "judge/basics/files/paths.h"
#include "judge/server/store/removal.h"
#include "judge/server/store/secrets.h"
#include "judge/server/work/grader_sandbox.h"
#include "judge/task/assignment/starter.h"
#include "judge/task/input_files.h"
#include "routes.h"
#include "source_upload.h"

namespace pedra::judge::server {
namespace {

// The line that a message names, with those round it.
Json lines_at(const std::string& message, const std::string& yaml) {
  const std::string start = assignment_file + ":";
  const std::size_t at =
      message.starts_with(start) ? std::strtoul(&message[start.size()], nullptr, 10) : 0;
  if (at == 0) return nullptr;
  Json excerpt = {{"line", at}};
  for (std::size_t number = 0; const std::string_view text : lines_of(yaml)) {
    if (++number + 2 >= at && number <= at + 2)
      excerpt["lines"].push_back(
          {{"number", number}, {"text", text}, {"tone", number == at ? "bad" : ""}});
  }
  return excerpt;
}

class Editor {
 public:
  explicit Editor(Visit& visit) : visit_(visit) {
    if (!visit.named.contains("assignment")) return;
    Session session = visit.database.snapshot();
    before_ = visit.assignment(session);
    files_ = files_of(session, before_->key);
    if (const auto file = files_.source.find(assignment_file); file != files_.source.end())
      yaml_ = file->second.content = without_details(file->second.content);
  }

  // `problem` is why it was not saved.
  Response show(const Text& problem) const {
    std::vector<Field> details = detail_fields(stored());
    if (stored().posting.has_pdf)
      details.insert(details.begin() + 3,
                     {"no_pdf", tr("Remove the statement's PDF"), "", "checkbox"});
    Json values = {{"title", before_ ? tr("Edit {}", before_->title()) : tr("New assignment")},
                   {"problem", problem.empty() ? Text() : tr("Nothing was saved: {}", problem)},
                   {"excerpt", lines_at(problem.english, yaml_)},
                   {"details_title", tr("What students see")},
                   {"details", as_typed(visit_, details)},
                   {"task_title", tr("The task")},
                   {"task", task_fields()},
                   {"files", files_in_words()},
                   {"kept", upload_.as_hidden_field()},
                   {"save", before_ ? tr("Save") : tr("Save as a draft")}};
    if (before_) {
      values["links"] = {action(tr("The task"), link_to(*before_)),
                         action(tr("The class"), link_to(*before_, "/class")),
                         action(tr("Remove"), link_to(*before_, "/remove"))};
      values["warning"] =
          tr("A change to the task, its limits or its scoring grades every submission again.");
    }
    return render(visit_, "editor.html", values);
  }

  StoredAssignment save(const ScratchFolder& folder) {
    if (visit_.form.fields.contains("yaml")) yaml_ = as_plain_text(visit_.form.fields["yaml"]);
    upload_.take_from(visit_);
    if (upload_.yaml) yaml_ = *upload_.yaml;
    if (!before_ && !upload_.yaml) yaml_ = on_the_builtin(yaml_);
    Tree source = upload_.files;
    source.insert(files_.source.begin(), files_.source.end());
    if (!trim(yaml_).empty())
      source[assignment_file].content = yaml_.ends_with('\n') ? yaml_ : yaml_ + "\n";
    const bool is_same_task =
        before_ && (source == files_.source || !source.contains(assignment_file));
    Draft draft = is_same_task ? Draft{stored(), {files_.source}} : draft_in(folder, source);
    settle_details(draft, stored(), visit_);
    if (draft.files.statement.empty() && visit_.field("no_pdf").empty())
      draft.files.statement = files_.statement;
    if (upload_.statement)
      take_statement(draft, upload_.statement->name, upload_.statement->content);
    if (is_same_task) return save_details(visit_.database, std::move(draft)).stored;
    check_tools(draft.assignment.program.tools);
    draft.assignment.name = before_ ? stored().name : free_name(draft.assignment.name);
    draft.assignment.seed = before_ ? stored().seed : random_number();
    draft.awaits_publishing = !before_;
    return save_draft(
               visit_.database, std::move(draft),
               [&](const std::vector<std::string>& tools) {
                 return GraderSandbox(visit_.site.tier, visit_.database.location()).open(tools);
               })
        .stored;
  }

 private:
  const Assignment& stored() const {
    static const Assignment blank;
    return before_ ? before_->assignment() : blank;
  }

  std::vector<Field> task_fields() const {
    std::vector<Field> fields;
    if (!before_) {
      Field builtin{
          "builtin", tr("Start from a built-in task"), "stones", "select",
          tr("What you write below is added to it. An uploaded assignment file takes its place.")};
      for (const std::string& name : builtin_assignments())
        builtin.options.emplace_back(name, verbatim(name + ":") + about_builtin(name));
      fields = as_typed(visit_, {{"name", tr("A short name"), "", "text",
                                  tr("For addresses and files, such as tp1. It cannot be changed."),
                                  R"(maxlength="100")"},
                                 builtin});
    }
    const Text hint = before_ && files_.source.empty()
                          ? tr("This assignment was added without its file. Leave this empty to "
                               "keep the task as it is.")
                          : tr("Limits, groups, the rubric and the other keys of the manual, in "
                               "YAML. For example: {}",
                               "rubric: {parts: {tests: 70, report: 30}}");
    fields.push_back({"files",
                      tr("An assignment file with those that it names, or an archive of them"),
                      "",
                      "file",
                      {},
                      "multiple"});
    fields.push_back({"folder", tr("Or their folder"), "", "file", {}, "webkitdirectory"});
    fields.push_back({"yaml", tr("The assignment file"), yaml_, "area", hint,
                      R"(rows="16" spellcheck="false" wrap="off")"});
    return fields;
  }

  Text files_in_words() const {
    std::set<std::string> names;
    for (const Tree* files : {&files_.source, &upload_.files}) {
      for (const auto& [path, entry] : *files) names.insert(path);
    }
    if (upload_.statement) names.insert(upload_.statement->name);
    names.erase(assignment_file);
    return names.empty()
               ? Text()
               : tr("Files that are here already: {}.", join({names.begin(), names.end()}));
  }

  std::string on_the_builtin(const std::string& typed) const {
    const std::string name = visit_.field("builtin");
    const bool is_chosen = std::ranges::count(builtin_assignments(), name) > 0;
    if (trim(typed).empty()) {
      if (!is_chosen) throw BadInput(tr("Choose a built-in task, or give an assignment file."));
      return with_comments_in(visit_.language, starter_file(name));
    }
    const Setting file = Setting::parse(typed, assignment_file);
    const bool needs_it =
        is_chosen && name != "stones" && !file.find("extends") && !file.find("task");
    return needs_it ? "extends: " + name + "\n" + typed : typed;
  }

  std::string free_name(const std::string& in_file) const {
    std::string name = visit_.field("name").empty() ? in_file : visit_.field("name");
    Session session = visit_.database.session();
    if (find_assignment(session, name))
      throw BadInput(
          tr("There is an assignment \"{}\" already. Give this one another short name.", name));
    return name;
  }

  // Programs can read these folders, and an instructor need not be one who may read the machine.
  void check_tools(const std::vector<std::string>& tools) const {
    for (const std::string& tool : tools) {
      if (!is_below(tool, "/opt") && !is_below(tool, "/usr") &&
          std::ranges::count(stored().program.tools, tool) == 0)
        throw BadInput(
            tr("tools: from the browser, only folders below /opt and /usr can be named"));
    }
  }

  Visit& visit_;
  std::optional<StoredAssignment> before_;
  AssignmentFiles files_;  // as they were
  SourceUpload upload_;
  std::string yaml_;  // as it will be shown
};

}  // namespace

Response editor_page(Visit& visit) { return Editor(visit).show({}); }

Response save_edits(Visit& visit) {
  Editor editor(visit);
  const ScratchFolder folder;
  try {
    return redirect_to(link_to(editor.save(folder)));
  } catch (const DatabaseError&) {
    throw;
  } catch (const Rejection&) {
    throw;
  } catch (const std::exception& error) {
    const Text cause = message_of(error);
    return editor.show({replaced(cause.english, folder.file(""), ""),
                        replaced(cause.portuguese, folder.file(""), "")});
  }
}

Response publish(Visit& visit) {
  Session session = visit.database.session();
  const StoredAssignment stored = visit.assignment(session);
  set_published(session, stored.key, true);
  return redirect_to(link_to(stored));
}

Response removal_question(Visit& visit) {
  Session session = visit.database.session();
  const StoredAssignment stored = visit.assignment(session);
  return render_question(visit, tr("Remove {}", stored.title()),
                         tr("This is for an assignment that was added by mistake. It is refused if "
                            "a student has a submission, a score or a mark in it."),
                         tr("Remove"), link_to(stored, "/edit"));
}

Response remove_the_assignment(Visit& visit) {
  Session transaction = visit.database.transaction();
  const StoredAssignment stored = visit.assignment(transaction);
  if (!remove_assignment(transaction, stored.key))
    throw BadInput(
        tr("{} was not removed: a student's submission or score would be lost", stored.title()));
  transaction.commit();
  return redirect_to("/");
}

}  // namespace pedra::judge::server
