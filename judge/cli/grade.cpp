#include <algorithm>
#include <filesystem>

#include "class_summary.h"
#include "console.h"
#include "judge/basics/files/disk.h"
#include "judge/classroom/class_page.h"
#include "judge/classroom/grade_class.h"
#include "judge/classroom/hand_edits.h"
#include "judge/classroom/same_assignment.h"
#include "shared.h"

namespace pedra::judge {
namespace {

constexpr Bytes largest_table = sandbox::mebibytes(32);

// One run of `grade`. The constructor reads and checks every input, and writes nothing.
class ClassRun {
 public:
  explicit ClassRun(const Arguments& arguments)
      : arguments_(arguments),
        results_(*arguments.get("--output")),
        last_(read_last_run(results_)),
        earlier_(read_memory(results_)),
        memory_(earlier_ ? *earlier_ : (last_ ? memory_from(*last_, results_) : Memory())) {
    const GradebookStyle earlier_style = style();
    take_options();
    make_the_exam();
    read_previous();
    output_.emplace(arguments, assignments_of(exam_));
    students_ = read_roster(*arguments.get("CLASS"), instructors_files(), titles());
    memory_.submissions = place_of(*arguments.get("CLASS"), results_);
    if (last_ && !arguments.has("--same-assignment"))
      require_same_assignment({*last_, earlier_, memory_, exam_, students_, results_},
                              arguments.has("--assignment"));
    read_worksheet();
    read_times();
    read_decisions();
    check_gradebook(earlier_style);
    check_worksheet();
  }

  int finish() {
    store_inputs();
    const auto sandbox = sandbox_from(arguments_, assignments_of(exam_));  // which hides the folder
    ClassReport report = [&] {
      ProgressLine progress(arguments_.language);
      options_.grading.progress = std::bind_front(&ProgressLine::update, &progress);
      return grade_class(students_, overrides_, exam_, *sandbox, results_, options_);
    }();
    report.assignment_digest = digest_of_files(assignment_files_);
    if (last_) report.changes = changes_between(*last_, report);
    publish(report);
    for (const Row& row : report.rows) {
      if (row.score || row.verdict != Verdict::judge_error) continue;
      print_error(tr("{} has no score: {}", row.id, row.concerns.front().second),
                  arguments_.language);
      return exit_status::judge_failed;
    }
    return exit_status::done;
  }

 private:
  GradebookStyle style() const { return {memory_.scale, memory_.semicolons}; }
  std::vector<std::string> titles() const {
    return {exam_.assignment.name, exam_.assignment.posting.title};
  }
  const Rubric& rubric() const { return exam_.assignment.rubric; }

  void take_options() {
    memory_.scale = arguments_.parsed("--scale", parse_scale).value_or(memory_.scale);
    memory_.semicolons =
        arguments_.parsed("--semicolons", parse_switch).value_or(memory_.semicolons);
    const bool is_thorough = !arguments_.has("--no-counterexamples");
    options_ = {{.jobs = jobs_from(arguments_),
                 .counterexamples = is_thorough,
                 .memcheck = arguments_.has("--memcheck"),
                 .algorithms = is_thorough},
                !arguments_.has("--no-cache"),
                arguments_.language};
  }

  void read_previous() {
    if (const auto path = arguments_.get("--previous"))
      memory_.previous = place_of(*path, results_);
    if (memory_.previous.absolute.empty()) return;
    if (const auto path = path_to(memory_.previous, results_);
        path || arguments_.has("--previous")) {
      options_.previous = read_roster(path.value_or(memory_.previous.absolute), {}, titles());
    } else {
      remarks_.push_back(
          tr("{} is gone, so the class was not compared with it.", memory_.previous.absolute));
    }
  }

  // In a copy of a course, the file at the old address has become the other course's.
  std::optional<std::string> find_again(const Place& place, const std::string& copy,
                                        const char* option) const {
    auto path = path_to(place, results_);
    if (is_left_behind(place, results_) && read_if_there(*path) != read_if_there(copy)) {
      throw BadInput(
          tr("{} was moved or copied away from {}, which has changed since. Give {} with that "
             "file, or with this folder's copy, {}",
             results_.path(), *path, option, copy));
    }
    return path;
  }

  // The one that the options name, or else the folder's own.
  AssignmentList load_the_assignment() {
    if (!earlier_ || earlier_->is_by_default || arguments_.has("--assignment")) {
      const bool was_builtin =
          last_ && std::ranges::count(builtin_assignments(), last_->assignment) > 0;
      const std::string name =
          assignment_named(arguments_, was_builtin ? last_->assignment : "stones");
      AssignmentList assignment = load_list(name);
      const bool is_builtin = assignment.own_files.empty();
      memory_.builtin = is_builtin ? name : "";
      memory_.is_by_default = is_builtin && !arguments_.has("--assignment");
      memory_.assignment = is_builtin ? Place() : place_of(name, results_);
      return assignment;
    }
    if (!memory_.builtin.empty()) {
      remarks_.push_back(
          tr("The assignment is this folder's own, the built-in {}.", memory_.builtin));
      return load_list(memory_.builtin);
    }
    const auto path =
        find_again(memory_.assignment, copy_of(memory_.assignment, results_), "--assignment");
    uses_the_copy_ = !path;
    remarks_.push_back(path ? tr("The assignment is this folder's own, from {}.", *path)
                            : tr("{} is gone, so this folder's copy of it was used.",
                                 memory_.assignment.absolute));
    if (path) memory_.assignment = place_of(*path, results_);
    // With a slash, it cannot be taken for a built-in.
    return load_list(std::filesystem::path(".") /
                     path.value_or(copy_of(memory_.assignment, results_)));
  }

  void make_the_exam() {
    AssignmentList assignment = load_the_assignment();
    assignment_files_ = files_behind(assignment);
    const bool has_a_seed = earlier_ || last_;
    const bool file_decides = is_secret(assignment.seed) &&
                              (earlier_ ? earlier_->seed_in_file != assignment.seed : !has_a_seed);
    const std::uint64_t unasked =
        file_decides ? assignment.seed : (has_a_seed ? memory_.seed : secret_seed());
    memory_.seed_in_file = assignment.seed;
    memory_.seed = arguments_.whole("--seed", 0, UINT64_MAX).value_or(unasked);
    set_seed(assignment, memory_.seed);
    memory_.task = assignment.is_list() ? TaskSettings() : assignment.task->settings;
    memory_.exercises.clear();
    for (const auto& exercise : assignment.exercises)
      memory_.exercises.push_back(exercise.part.task->settings);
    host_programs(assignment, arguments_);
    exam_ = make_exams(assignment, [&](std::size_t i) { return exam_of_part(assignment, i); });
  }

  Exam exam_of_part(const AssignmentList& list, std::size_t i) {
    const Assignment& assignment = list.part(i);
    const std::string exercise = list.name_of_part(i);
    if (options_.use_cache) {
      if (auto kept = kept_exam(exercise, assignment, assignment_files_, results_))
        return std::move(*kept);
    }
    new_exams_.insert(i);
    auto groups = kept_tests(exercise, assignment, results_);
    if (!groups) groups = new_tests_[i] = assignment.task->generate(assignment.seed);
    return make_exam(assignment, std::move(*groups));
  }

  // They may be lying in the class's folder.
  std::vector<std::string> instructors_files() const {
    std::vector<std::string> paths = exam_.assignment.own_files;
    for (const char* option : {"--output", "--worksheet", "--overrides", "--json", "--marks"}) {
      if (const auto path = arguments_.get(option)) paths.push_back(*path);
    }
    for (const Place& place : {memory_.worksheet, memory_.previous})
      paths.push_back(path_to(place, results_).value_or(""));
    paths.insert(paths.end(), {results_.file("overrides.yaml"), results_.file("marks.csv")});
    return paths;
  }

  void read_worksheet() {
    const auto named = arguments_.get("--worksheet");
    if (named) memory_.worksheet = place_of(*named, results_);
    if (memory_.worksheet.absolute.empty()) return;
    const std::string copy = results_.own_file("given-worksheet.csv");
    const std::string path =
        named ? *named : find_again(memory_.worksheet, copy, "--worksheet").value_or(copy);
    worksheet_bytes_ = read_file(path, largest_table);
    worksheet_.emplace(worksheet_bytes_, path, titles());
  }

  void read_times() {
    const Deadline& deadline = exam_.assignment.deadline;
    ClassReport names;
    std::string platform;
    bool has_times = false;
    for (const Student& student : students_) {
      names.rows.push_back({student.id, student.name});
      platform = std::max(platform, student.sending.platform);
      has_times |= !student.sending.time.empty() || student.sending.is_late.has_value();
    }
    if (!platform.empty())
      remarks_.push_back(tr("The class was read as a download from {}.", platform));
    if (worksheet_ && worksheet_->has_times()) {
      options_.lateness = worksheet_->lateness_in(names, deadline);
    } else if (has_times) {
      for (const Student& student : students_)
        options_.lateness[student.id] = lateness_by_download(student.sending, deadline);
    } else if (deadline.due) {
      remarks_.push_back(
          worksheet_
              ? tr("The deadline was not applied: the worksheet does not say when work was sent.")
              : tr("The deadline was not applied: only --worksheet says when work was sent."));
    }
  }

  void read_decisions() {
    // The one that the instructor thinks in.
    const double scale =
        memory_.scale == 100 && worksheet_ ? worksheet_->top_mark().value_or(100) : memory_.scale;
    overrides_file_ = results_.instructors_file("overrides.yaml", arguments_.get("--overrides"));
    if (overrides_file_)
      overrides_ = read_overrides(*overrides_file_, assignments_of(exam_), students_, scale);
    marks_file_ = results_.instructors_file("marks.csv", arguments_.get("--marks"));
    if (marks_file_ && marked_parts(rubric()).empty())
      throw BadInput(verbatim(*marks_file_ + ":") +
                     tr("the assignment has no rubric with parts to mark"));
    if (marks_file_)
      options_.marks = read_marks(read_file(*marks_file_, largest_table), *marks_file_, students_,
                                  rubric(), scale);
    if (last_) require_same_people(*last_, students_, overrides_);
  }

  Decisions decisions() const {
    return {overrides_, options_.marks, rubric(),
            overrides_file_.value_or(results_.file("overrides.yaml"))};
  }

  void check_gradebook(const GradebookStyle& earlier_style) {
    const std::string path = results_.file("grades.csv");
    seen_gradebook_ = read_if_there(path);
    if (!seen_gradebook_) return;
    const auto written = results_.as_written("grades.csv");
    std::map<std::string, std::string> ids;
    for (const Student& student : students_) ids[student.id] = student.id;
    refuse_edits(
        edits_between(
            written ? *written : gradebook_csv(last_.value_or(ClassReport()), earlier_style),
            *seen_gradebook_, path),
        path, ids, earlier_style.scale, decisions());
  }

  void check_worksheet() {
    const std::string path = results_.file("worksheet.csv");
    seen_worksheet_ = read_if_there(path);
    // If it is the very worksheet that is filled in, its edits stay.
    if (!seen_worksheet_ || !worksheet_ || seen_worksheet_ == worksheet_bytes_) return;
    const ClassReport last = last_.value_or(ClassReport());
    const auto written = results_.as_written("worksheet.csv");
    std::vector<CellEdit> edits;
    if (written) {
      edits = edits_between(*written, *seen_worksheet_, path);
    } else {
      for (const KeptGrade& kept : Worksheet(*seen_worksheet_, path).fill(last, memory_.scale).kept)
        edits.push_back({kept.number, "grade", kept.grade});
    }
    refuse_edits(edits, path, worksheet_->sole_owners_in(last),
                 worksheet_->top_mark().value_or(memory_.scale), decisions());
  }

  void store_inputs() {
    results_.open();
    if (!earlier_) take_over();
    if (!uses_the_copy_) keep_copies(assignment_files_, results_);
    for (const auto& [i, groups] : std::exchange(new_tests_, {}))
      keep_tests(exam_.name_of_part(i), groups, exam_.part(i).assignment, results_);
    for (const std::size_t i : new_exams_)
      keep_exam(exam_.name_of_part(i), exam_.part(i), assignment_files_, results_);
    if (worksheet_) update_file(results_.own_file("given-worksheet.csv"), worksheet_bytes_);
    write_memory(memory_, results_);
    if (overrides_file_) results_.remember("overrides.yaml", *overrides_file_);
    if (marks_file_) results_.remember("marks.csv", *marks_file_);
    if (!marked_parts(rubric()).empty())
      results_.offer("marks.csv",
                     blank_marks_csv(students_, rubric(), memory_.semicolons ? ';' : ','));
  }

  void take_over() {
    move_full_reports(results_);
    if (last_) note_grades(*last_);
    if (seen_gradebook_) results_.publish("grades.csv", *seen_gradebook_, seen_gradebook_);
    if (!seen_worksheet_) return;
    // Words that a person added to its comments cannot be told from Pedra's.
    write_file(results_.file("staff/earlier-worksheet.csv"), *seen_worksheet_);
    results_.publish("worksheet.csv", *seen_worksheet_, seen_worksheet_);
  }

  void note_grades(const ClassReport& report) {
    for (const Row& row : report.rows) {
      if (const auto grade = report.grade_of(row)) memory_.given[row.id].insert(*grade);
    }
  }

  void publish(const ClassReport& report) {
    Screen screen = screen_for(arguments_.language);
    show_class(report, memory_.scale, screen);
    std::vector<std::string> written = {"index.html", "grades.csv"};
    note_grades(report);
    write_memory(memory_, results_);
    const FilledWorksheet filled =
        worksheet_ ? worksheet_->fill(report, memory_.scale, memory_.given) : FilledWorksheet();
    update_file(results_.file("index.html"), class_page(report, arguments_.language, memory_.scale,
                                                        filled.rows_without_submission));
    results_.publish("grades.csv", gradebook_csv(report, style()), seen_gradebook_);
    if (worksheet_) {
      show_worksheet(filled, screen);
      std::optional<std::string> unedited;
      if (const auto last = results_.as_written("worksheet.csv");
          last && seen_worksheet_ == worksheet_bytes_)
        unedited = Worksheet(*last, "worksheet.csv").fill(report, memory_.scale, memory_.given).csv;
      results_.publish(written.emplace_back("worksheet.csv"), filled.csv, seen_worksheet_,
                       unedited);
    }
    // Last, so that a run which is cut short leaves its changes for the next one to list.
    const std::string json = class_json(report, arguments_.language);
    update_file(results_.file("class.json"), json);

    for (const Text& remark : remarks_) screen.paragraph(remark);
    if (!overrides_.empty())
      screen.paragraph(tr("Overrides applied from {}: {}", *overrides_file_, overrides_.size()));
    show_marks(report, marks_file_.value_or(results_.file("marks.csv")), screen);
    for (const std::string& name : written)
      screen.line(tr("Wrote {}", results_.file(name)).in(arguments_.language));
    if (const auto path = arguments_.get("--json")) write_file(*path, json, Access::owner);
    output_->show(screen);
  }

  const Arguments& arguments_;
  std::optional<ResultOutput> output_;
  ResultsFolder results_;
  const std::optional<ClassReport> last_;
  const std::optional<Memory> earlier_;
  Memory memory_;

  ExamList exam_;
  sandbox::Tree assignment_files_;
  bool uses_the_copy_ = false;
  std::set<std::size_t> new_exams_;  // these two are by part
  std::map<std::size_t, std::vector<Group>> new_tests_;
  std::vector<Student> students_;
  ClassOptions options_;

  std::optional<Worksheet> worksheet_;
  std::string worksheet_bytes_;
  Overrides overrides_;
  std::optional<std::string> overrides_file_;
  std::optional<std::string> marks_file_;
  std::optional<std::string> seen_gradebook_;
  std::optional<std::string> seen_worksheet_;
  std::vector<Text> remarks_;
};

int grade_all(const Arguments& arguments) {
  if (std::error_code absent;
      std::filesystem::equivalent(*arguments.get("--output"), *arguments.get("CLASS"), absent))
    throw BadInput(tr("the results need a folder of their own, or they would be graded next time"));
  return ClassRun(arguments).finish();
}

}  // namespace

Command grade_command() {
  return {
      "grade",
      tr("Grade a whole class"),
      {{"CLASS", "", tr("A folder with one entry per student, or a platform's download"), true},
       {"-o,--output", "DIR", tr("The folder for the results, which remembers the options"), true},
       {"--worksheet", "FILE", tr("Fill in a copy of Moodle's worksheet or Canvas's gradebook")},
       {"--overrides", "FILE", tr("In place of DIR/overrides.yaml")},
       {"--marks", "FILE", tr("In place of DIR/marks.csv")},
       {"--previous", "DIR", tr("Earlier submissions to compare with, and not to grade")},
       {"--same-assignment", "", tr("Go on in a folder that seems to be another assignment's")},
       {"--scale", "N", tr("The top mark in grades.csv (default: 100)")},
       {"--semicolons", "", tr("Semicolons and decimal commas in grades.csv")},
       {"--no-counterexamples", "", tr("Only score, which is quicker")},
       {"--memcheck", "", tr("Look for memory errors even if nothing crashes")},
       json_option()},
      {"--assignment", "--seed", "--jobs", "--sandbox", "--no-cache"},
      grade_all};
}

}  // namespace pedra::judge
