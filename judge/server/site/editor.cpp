// Creates and changes an assignment.
#include "code_view.h"
#include "detail_fields.h"
#include "first_task.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/server/actions/assignments.h"
#include "judge/server/actions/people.h"
#include "judge/server/course/markdown.h"
#include "judge/server/work/grader_sandbox.h"
#include "judge/task/cases/input_files.h"
#include "routes.h"

namespace pedra::judge::server {
namespace {

// The line that a message names in one of the files, with those round it.
Json lines_at(const std::string& message, const Tree& source) {
  const auto place = match_across_lines(R"(([^ :"]+)(?::|, line )([0-9]{1,9}))", message);
  const auto file = std::ranges::find_if(source, [&](const auto& one) {
    return !place.empty() && ("/" + one.first).ends_with("/" + place[1]);
  });
  if (file == source.end()) return nullptr;
  const std::size_t at = std::stoul(place[2]);
  Json excerpt = {{"file", printable(file->first)}};
  for (std::size_t number = 0; const std::string_view text : lines_of(file->second.content)) {
    if (++number + 2 >= at && number <= at + 2)
      excerpt["lines"].push_back({{"number", number},
                                  {"text", abridge(printable(text), 300)},
                                  {"tone", number == at ? "bad" : ""}});
  }
  return excerpt;
}

class Editor {
 public:
  explicit Editor(Visit& visit) : visit_(visit) {
    Session session = visit.database.snapshot();
    if (visit.named.contains("assignment")) {
      before_ = visit.assignment(session);
      files_ = files_of(session, before_->key);
    }
    values_ = values_of(stored(), files_);
    if (const std::string change = visit.field("before"); before_ && !change.empty()) {
      for (const Change& one :
           changes_made_with(session, static_cast<Key>(parse_whole(change, 0, INT64_MAX)))) {
        if (one.field == "yaml" && one.subject.assignment == before_->key)
          visit.form.fields.emplace("yaml", one.before);
      }
    }
  }

  // `problem` is why it was not saved.
  Response show(const Text& problem) const {
    std::vector<Field> details = detail_fields(visit_, stored());
    if (stored().posting.has_pdf)
      details.insert(details.begin() + 3,
                     {"no_pdf", tr("Remove the statement's PDF"), "", "checkbox"});
    const Field yaml{"yaml",
                     tr("The assignment file"),
                     values_.at("yaml"),
                     "area",
                     yaml_hint(),
                     R"(rows="16" spellcheck="false" wrap="off")"};
    Json values = {{"title", before_ ? tr("Edit {}", before_->title()) : tr("New assignment")},
                   {"problem", problem},
                   {"excerpt", lines_at(problem.english, tried_)},
                   {"details", as_typed(visit_, details, values_)},
                   {"start", before_ ? std::vector<Field>() : starting_fields(visit_)},
                   {"sample", sample_fields(visit_)},
                   {"has_sample", !visit_.field("sample_input").empty()},
                   {"yaml", as_typed(visit_, {yaml}, values_)},
                   {"hidden", as_typed(visit_, {{"files"}, {"pdf"}}, values_)},
                   {"is_whole_file", visit_.field("is_whole_file")},
                   {"files", files_in_words()},
                   {"remarks", remarks()},
                   {"kept", upload_.as_hidden_field()},
                   {"is_new", !before_}};
    if (before_) {
      values["links"] = {action(tr("The task"), link_to(*before_)),
                         action(tr("See the tests"), link_to(*before_, "/tests")),
                         action(tr("The class"), link_to(*before_, "/class")),
                         action(tr("History"), link_to_history(stored().name, "")),
                         action(tr("Remove"), link_to(*before_, "/remove"))};
    }
    return render(visit_, "editor.html", values);
  }

  // Returns whether there is something new to read on this page.
  bool save(const ScratchFolder& folder) {
    take_the_upload();
    AssignmentEdit edit{.name = before_ ? stored().name : visit_.field("name"),
                        .is_new = !before_,
                        .awaits_publishing = true,
                        .edits = detail_edits(visit_),
                        .made_from = files_.source,
                        .is_whole_file = !visit_.field("is_whole_file").empty()};
    edit.edits.merge(visit_.edits(
        {{"yaml", ""}}, [](const std::string&, const std::string& typed) { return typed; }));
    if (!before_ || !upload_.files.empty() ||
        (edit.edits.contains("yaml") && edit.edits["yaml"].changes(values_["yaml"])))
      read_the_task(folder, edit);
    const bool has_remarks = edit.draft && !remarks_of(edit.draft->assignment).empty();
    take_the_statement(edit);
    before_ = save_assignment(
                  visit_.database, visit_.author(), std::move(edit),
                  [&](const std::vector<std::string>& tools) {
                    return GraderSandbox(visit_.site.tier, visit_.database.location()).open(tools);
                  })
                  .stored;
    return has_remarks;
  }

  std::string link(std::string_view below) const { return link_to(before_.value(), below); }

 private:
  const Assignment& stored() const {
    static const Assignment blank;
    return before_ ? before_->assignment() : blank;
  }

  // Its files become fields, so that they come again with a confirmation or a correction.
  void take_the_upload() {
    upload_.take_from(visit_, files_.source);
    Fields& fields = visit_.form.fields;
    fields["kept"] = upload_.as_hidden_field();
    if (!upload_.yaml) return;
    fields["yaml"] = *upload_.yaml;
    fields["is_whole_file"] = "yes";
  }

  // The edit of a value that the form has no field for.
  void change(AssignmentEdit& edit, const std::string& field, const AssignmentFiles& files) const {
    Edit& made = edit.edits[field] = {values_of({}, files).at(field)};
    if (visit_.form.fields.contains("was-" + field))
      made.seen = trim(as_plain_text(visit_.field("was-" + field)));
  }

  void read_the_task(const ScratchFolder& folder, AssignmentEdit& edit) {
    const bool is_typed =
        edit.edits.contains("yaml") && edit.edits["yaml"].changes(values_["yaml"]);
    std::string yaml = (is_typed ? edit.edits["yaml"].value : values_["yaml"]) + "\n";
    std::vector<Text> doubts;
    tried_ = upload_.files;
    if (!before_) yaml = with_a_task(visit_, yaml, tried_, doubts);
    tried_.insert(files_.source.begin(), files_.source.end());
    if (!trim(yaml).empty()) tried_[assignment_file].content = yaml;
    std::vector<std::string> unused;
    for (const auto& [name, entry] : upload_.files) unused.push_back(name);
    if (tried_.contains(assignment_file)) {
      Assignment& assignment = edit.draft.emplace(draft_in(folder, tried_)).assignment;
      check_tools(assignment.program.tools);
      if (edit.name.empty()) edit.name = assignment.name;
      assignment.seed = before_ ? stored().seed : random_number();
      std::erase_if(unused, [&](const std::string& name) {
        return std::ranges::count(edit.draft->unused, name) == 0;
      });
    }
    edit.source = tried_;
    account_for(std::move(unused), edit, doubts);
    if (edit.draft)
      std::ranges::move(doubts, std::back_inserter(edit.draft->assignment.part(0).remarks));
    if (is_typed) change(edit, "yaml", {*edit.source});
    if (upload_.files.empty()) return;
    // An upload is a change, even of the very files that its author saw.
    change(edit, "files", {upload_.files});
    edit.edits["files"].value.insert(0, "+ ");
  }

  // Each uploaded file that the task does not name is a picture, or the statement, or is told of.
  void account_for(std::vector<std::string> unused, AssignmentEdit& edit,
                   std::vector<Text>& doubts) {
    std::erase_if(unused,
                  [](const std::string& name) { return !media_type_of_picture(name).empty(); });
    if (!edit.is_whole_file && !upload_.statement &&
        std::ranges::count_if(unused, may_be_a_statement) == 1) {
      const auto name = std::ranges::find_if(unused, may_be_a_statement);
      statement_ = {*name, edit.source->extract(*name).mapped().content};
      unused.erase(name);
    }
    if (unused.empty()) return;
    const Text words =
        tr("The assignment file does not name these, so they are not used: {}.", some_of(unused));
    if (!edit.is_whole_file && (unused.size() == upload_.files.size() || !edit.draft)) {
      for (const std::string& name : unused) upload_.files.erase(name);
      throw BadInput(words + tr("Name them there, as in {}, and choose them again.",
                                "task: {generator: gen.py, solution: right.py}"));
    }
    doubts.push_back(words);
  }

  void take_the_statement(AssignmentEdit& edit) const {
    Draft taken;
    if (const auto& file = upload_.statement ? upload_.statement : statement_)
      take_statement(taken, file->name, file->content);
    if (const std::string& text = taken.assignment.posting.statement; !text.empty())
      edit.edits["statement"].value = trim(text);
    if (taken.files.statement.empty() && visit_.field("no_pdf").empty()) return;
    edit.pdf = taken.files.statement;
    change(edit, "pdf", taken.files);
  }

  static std::vector<Text> remarks_of(const AssignmentList& assignment) {
    std::vector<Text> all;
    for (const Assignment* part : assignment.parts())
      std::ranges::copy(part->remarks, std::back_inserter(all));
    return all;
  }

  std::vector<Text> remarks() const {
    return before_ ? remarks_of(assignments_of(before_->exam())) : std::vector<Text>();
  }

  Text yaml_hint() const {
    if (before_ && files_.source.empty())
      return tr(
          "This assignment was added without its file. Leave this empty to keep the task as it "
          "is.");
    return tr(
        "Limits, groups, the rubric and the other keys of the manual, in YAML. For example: {}",
        "rubric: {parts: {tests: 70, report: 30}}");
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
               : tr("Files that are here already: {}.", some_of({names.begin(), names.end()}));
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
  Values values_;          // likewise
  SourceUpload upload_;
  std::optional<Upload> statement_;  // if it came among the task's files
  Tree tried_;                       // the source that was read
};

}  // namespace

Response editor_page(Visit& visit) { return Editor(visit).show({}); }

Response save_edits(Visit& visit) {
  Editor editor(visit);
  const ScratchFolder folder;
  const auto refuse = [&](const Text& cause) {
    return editor.show({replaced(cause.english, folder.file(""), ""),
                        replaced(cause.portuguese, folder.file(""), "")});
  };
  try {
    const bool has_remarks = editor.save(folder);
    return redirect_to(editor.link(has_remarks ? "/edit" : ""));
  } catch (const BadInput& error) {
    return refuse(visit.refusal(error));
  } catch (const DatabaseError&) {
    throw;
  } catch (const Rejection&) {
    throw;
  } catch (const Unconfirmed&) {
    throw;
  } catch (const std::exception& error) {
    return refuse(visit.refusal(BadInput(message_of(error))));
  }
}

Response publish(Visit& visit) {
  const StoredAssignment stored =
      visit.database.ask(assignment_with_key, visit.subject().assignment);
  set_switch(visit.database, visit.author(), stored.key, "published", true);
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
  remove_a_mistake(visit.database, visit.author(), visit.subject(), visit.field("assignment"));
  return redirect_to("/");
}

}  // namespace pedra::judge::server
