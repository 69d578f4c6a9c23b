// Creates and changes an assignment.
#include <set>

#include "code_view.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/server/course/calendar.h"
#include "judge/server/course/drafts.h"
#include "judge/server/store/removal.h"
#include "judge/server/store/secrets.h"
#include "judge/server/work/grader_sandbox.h"
#include "judge/task/assignment/starter.h"
#include "judge/task/cases/input_files.h"
#include "rendering.h"
#include "routes.h"
#include "source_upload.h"

namespace pedra::judge::server {
namespace {

// The details are what is not the task: the title, the statement and the dates. This gives them as
// the form shows them.
Fields details_of(const Assignment& assignment) {
  const auto& [due, late, counts] = assignment.deadline;
  const Posting& posting = assignment.posting;
  const std::string zone = due ? due->zone : posting.opens.value_or(WallTime()).zone;
  const char* period = late.period == std::chrono::days(1) ? " per day" : " per hour";
  return {
      {"title", posting.title},
      {"statement", std::string(trim(posting.statement))},
      {"opens", posting.opens ? picker_value(zone, instant_of(*posting.opens), Moment::first) : ""},
      {"deadline", due ? picker_value(zone, instant_of(*due), Moment::last) : ""},
      {"zone", zone},
      {"late", decimal(late.percent, 6).english + "%" + (late.period.count() == 0 ? "" : period)},
      {"counts", counts == Counting::best ? "best" : "last"},
      {"teams", posting.teams ? "yes" : "no"}};
}

// A time means nothing without its zone, so the two are compared and taken together.
Fields with_zones(Fields details) {
  for (const char* key : {"opens", "deadline"}) {
    if (!details[key].empty()) details[key] += " " + details["zone"];
  }
  details.erase("zone");
  return details;
}

std::optional<WallTime> time_in(const std::string& text, Moment moment) {
  if (text.empty()) return std::nullopt;
  WallTime time = parse_wall_time(text, moment);
  if (time.zone.empty()) throw BadInput(tr("A date needs a time zone."));
  return time;
}

void apply_details(Fields& details, Assignment& assignment) {
  assignment.posting = {.title = parse_title(details["title"]),
                        .statement = details["statement"],
                        .opens = time_in(details["opens"], Moment::first),
                        .teams = details["teams"] == "yes"};
  assignment.deadline = {
      time_in(details["deadline"], Moment::last),
      details["late"].empty() ? LatePenalty() : parse_late_penalty(details["late"]),
      details["counts"] == "last" ? Counting::last : Counting::best};
}

std::vector<Field> detail_fields(const Assignment& assignment) {
  Fields now = details_of(assignment);
  return {
      {"title", tr("Title"), now["title"], "text", {}, R"(maxlength="200")"},
      {"statement", tr("The statement, in Markdown"), now["statement"], "area", {}, R"(rows="8")"},
      {"statement_file",
       tr("Or a file with it, PDF or Markdown"),
       "",
       "file",
       {},
       R"(accept=".pdf,.md,.markdown,.txt")"},
      time_field(
          "opens", tr("Opens"), now["opens"],
          tr("Until then only staff see it. Without a date, it opens when it is published.")),
      time_field("deadline", tr("Deadline"), now["deadline"]),
      {"zone", tr("Time zone"), now["zone"], "text", tr("Such as America/Sao_Paulo or -03:00.")},
      {"late", tr("Late work loses"), now["late"], "text",
       tr("Such as 20% or 10% per day. With 100% it does not count.")},
      {"counts",
       tr("The submission that counts"),
       now["counts"],
       "select",
       {},
       {},
       {{"best", tr("the best")}, {"last", tr("the last")}}},
      {"teams",
       tr("Who works together"),
       now["teams"],
       "select",
       {},
       {},
       {{"no", tr("each student alone")}, {"yes", tr("the teams of the people page")}}}};
}

// Takes out whole lines: a YAML library would write the rest again without its comments.
std::string without_details(const std::string& yaml) {
  std::string kept;
  bool is_leaving_out = false;
  for (const std::string_view line : lines_of(yaml)) {
    if (!line.empty() && line[0] != ' ' && line[0] != '\t') {
      is_leaving_out =
          is_one_of(trim(line.substr(0, line.find(':'))),
                    {"name", "title", "statement", "opens", "deadline", "late", "counts", "teams"});
    }
    if (!is_leaving_out) kept.append(line).append("\n");
  }
  return kept;
}

// Each detail comes from the form if it was changed there, or else from the draft's file if that
// has the key, or else from `before`. The keys are then taken out of the file, so that they stand
// in one place. Throws BadInput.
void settle_details(Draft& draft, const Assignment& before, const Visit& visit) {
  const auto source = draft.files.source.find(assignment_file);
  const Setting file = Setting::parse(
      source == draft.files.source.end() ? "" : source->second.content, assignment_file);
  Fields typed = details_of(before);
  for (auto& [key, value] : typed) {
    if (visit.form.fields.contains(key)) value = trim(as_plain_text(visit.form.fields.at(key)));
  }
  typed = with_zones(typed);
  const Fields from_file = with_zones(details_of(draft.assignment));
  for (const auto& [key, shown] : with_zones(details_of(before))) {
    // A new assignment may have it from a file that it extends.
    const bool is_in_file = (file.find(key) || before.name.empty()) &&
                            !(key == "statement" && from_file.at(key).empty());
    if (typed[key] == shown && is_in_file) typed[key] = from_file.at(key);
  }
  apply_details(typed, draft.assignment);
  if (source != draft.files.source.end())
    source->second.content = without_details(source->second.content);
}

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
                   {"details", as_typed(visit_, details)},
                   {"start", before_ ? std::vector<Field>() : starting_fields()},
                   {"yaml", yaml_},
                   {"yaml_hint", yaml_hint()},
                   {"files", files_in_words()},
                   {"remarks", remarks()},
                   {"kept", upload_.as_hidden_field()},
                   {"is_new", !before_}};
    if (before_) {
      values["links"] = {action(tr("The task"), link_to(*before_)),
                         action(tr("The class"), link_to(*before_, "/class")),
                         action(tr("Remove"), link_to(*before_, "/remove"))};
    }
    return render(visit_, "editor.html", values);
  }

  StoredAssignment save(const ScratchFolder& folder) {
    if (visit_.form.fields.contains("yaml")) yaml_ = as_plain_text(visit_.form.fields["yaml"]);
    upload_.take_from(visit_);
    if (upload_.yaml) yaml_ = *upload_.yaml;
    if (!before_ && !upload_.yaml) yaml_ = with_a_task(yaml_);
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

  std::vector<Text> remarks() const {
    std::vector<Text> all;
    for (const Exam* part : before_ ? before_->exam.parts() : std::vector<const Exam*>())
      std::ranges::copy(part->assignment.remarks, std::back_inserter(all));
    return all;
  }

  std::vector<Field> starting_fields() const {
    Field builtin{
        "builtin", tr("Start from a built-in task"), "stones", "select",
        tr("What you write below is added to it. An uploaded assignment file takes its place.")};
    for (const std::string& name : builtin_assignments())
      builtin.options.emplace_back(name, verbatim(name + ":") + about_builtin(name));
    return as_typed(visit_, {{"name", tr("A short name"), "", "text",
                              tr("For addresses and files, such as tp1. It cannot be changed."),
                              R"(maxlength="100")"},
                             builtin});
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

  // Files that nothing else could name are the task: a package, or tests.
  std::string with_a_task(const std::string& typed) const {
    const Setting file = Setting::parse(typed, assignment_file);
    if (file.find("extends") || file.find("task") || file.find("exercises")) return typed;
    if (!package_folders(upload_.files).empty() || (file.is_blank() && !upload_.files.empty()))
      return file_for_a_bundle(upload_.files) + typed;
    const std::string name = visit_.field("builtin");
    const bool is_chosen = std::ranges::count(builtin_assignments(), name) > 0;
    if (trim(typed).empty()) {
      if (!is_chosen) throw BadInput(tr("Choose a built-in task, or give an assignment file."));
      return with_comments_in(visit_.language, starter_file(name));
    }
    return is_chosen && name != "stones" ? "extends: " + name + "\n" + typed : typed;
  }

  std::string free_name(const std::string& in_file) const {
    std::string name = visit_.field("name").empty() ? in_file : visit_.field("name");
    if (visit_.database.ask(find_assignment, name))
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
    const StoredAssignment saved = editor.save(folder);
    const bool has_remarks = std::ranges::any_of(
        saved.exam.parts(), [](const Exam* part) { return !part->assignment.remarks.empty(); });
    return redirect_to(link_to(saved, has_remarks ? "/edit" : ""));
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
