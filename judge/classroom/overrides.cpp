#include "overrides.h"

#include <cmath>

#include "judge/basics/files/disk.h"
#include "judge/basics/files/names.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "judge/task/assignment/conventions.h"
#include "marks.h"

namespace pedra::judge {
namespace {

constexpr unsigned newest_format = 1;

void read_conventions(const Setting& section, const AssignmentList& shared, std::size_t part,
                      Override& decision) {
  if (!decision.assignment) decision.assignment = shared;
  Assignment& own = decision.assignment->part(part);
  for (const char* key : {"function", "driver"}) {
    if (const auto found = section.find(key))
      found->refuse(tr("this is the same for every student"));
  }
  read_program(section, "", own, {});
  if (own.program.tools != shared.part(part).program.tools)
    section.refuse(tr("one student's conventions cannot change the tools"));
}

// Out of 100. `is_change` allows a sign.
double read_points(const Setting& setting, double scale, bool is_change) {
  const std::string word = setting.word();
  if (is_change && word.ends_with('%'))
    setting.refuse(tr("give points out of 100, as in -10, without a per cent sign"));
  const bool has_sign = is_change && (word.starts_with('+') || word.starts_with('-'));
  const double points = parse_mark(word.substr(has_sign ? 1 : 0));
  // Nobody takes off, or adds, the whole of the scale.
  const bool fits_the_scale = is_change ? points < scale : points <= scale;
  if (scale != 100 && points > 0 && fits_the_scale && !has_a_scale(word)) {
    setting.refuse(tr("{} may be out of {} or out of 100; write {} or {}", word, decimal(scale),
                      word + "/" + decimal(scale).english, word + "/100"));
  }
  return word.starts_with('-') ? -points : points;
}

void read_exercise_overrides(const Setting& section, const AssignmentList& list, double scale,
                             Override& decision) {
  if (!list.is_list()) section.refuse(tr("the assignment is not a list of exercises"));
  Setting::Readers readers;
  for (std::size_t i = 0; i < list.size(); ++i) {
    readers.emplace_back(list.name_of_part(i), [&, i](const Setting& exercise) {
      exercise.read(
          {{"program", [&](const Setting& s) { read_conventions(s, list, i, decision); }},
           {"score",
            [&](const Setting& s) { decision.exercise_scores[i] = read_points(s, scale, false); }}},
          {"program.files"});
    });
  }
  section.read(readers);
}

Override read_override(const Setting& entry, const AssignmentList& assignment, double scale) {
  Override decision;
  entry.read(
      {{"program",
        [&](const Setting& s) {
          if (assignment.is_list())
            s.refuse(tr("in a list, say which exercise it is for, as in {}",
                        "exercises: {" + assignment.name_of_part(0) + ": {program: ...}}"));
          read_conventions(s, assignment, 0, decision);
        }},
       {"exercises",
        [&](const Setting& s) { read_exercise_overrides(s, assignment, scale, decision); }},
       {"folder",
        [&](const Setting& s) {
          const std::string word = s.word();
          for (const auto name : split(word, "/")) {
            if (name != ".") decision.folder = path_in(decision.folder, decoded_name(name));
          }
        }},
       {"score", [&](const Setting& s) { decision.score = read_points(s, scale, false); }},
       {"adjust", [&](const Setting& s) { decision.adjust = read_points(s, scale, true); }},
       {"late", [&](const Setting& s) { decision.late_percent = parse_percent(s.word()); }},
       {"note", [&](const Setting& s) { decision.note = replaced(s.word(), "\n", " "); }}},
      {"program.build", "program.run", "program.args", "program.executable", "program.output"});
  if (decision.score && decision.adjust != 0)
    entry.refuse(tr("give \"score\" or \"adjust\", not both"));
  if ((decision.score || decision.adjust != 0 || !decision.exercise_scores.empty()) &&
      decision.note.empty()) {
    entry.refuse(tr("a changed score needs a \"note\" that says why"));
  }
  return decision;
}

}  // namespace

Overrides read_overrides(const std::string& path, const AssignmentList& assignment,
                         const std::vector<Student>& students, double scale) {
  Overrides overrides;
  const auto read_student = [&](const Setting& entry) {
    const std::string id = decoded_name(entry.key());
    if (std::ranges::count(students, id, &Student::id) == 0) {
      std::vector<std::string> ids;
      for (const Student& student : students) {
        if (folded(student.name) == folded(id))
          entry.refuse(tr("use the student's id, \"{}\", not the name", student.id));
        ids.push_back(student.id);
      }
      entry.refuse(
          tr("no submission has this id. If that student has left the class, remove the entry; if "
             "it is misspelt, the nearest is \"{}\"",
             nearest(id, ids)));
    }
    overrides[id] = read_override(entry, assignment, scale);
  };
  Setting::parse(read_file(path, largest_settings_file), path)
      .read({{"format", [](const Setting& s) { s.require_format(newest_format); }},
             {"students",
              [&](const Setting& s) { std::ranges::for_each(s.entries(), read_student); }}});
  return overrides;
}

void narrow(Submission& submission, const Override& decision) {
  if (decision.folder.empty() || !submission.refusal.empty()) return;
  Tree inner;
  for (auto& [path, entry] : submission.files) {
    if (is_below(path, decision.folder)) inner[seen_from(decision.folder, path)] = std::move(entry);
  }
  if (inner.empty())
    throw JudgeFault(
        tr("the overrides name the folder {}, which the submission lacks", decision.folder));
  submission.files = std::move(inner);
}

void adjust(ReportList& report, const Override& decision) {
  if (decision.note.empty()) return;
  report.adjustment = {report.score, verbatim(decision.note)};
  for (const auto& [place, score] : decision.exercise_scores) {
    Report& part = report.part(place);
    part.adjustment = {std::exchange(part.score, score), verbatim(decision.note)};
  }
  sum_up(report);
  if (decision.score) {
    report.score = decision.score;
  } else if (report.score) {
    report.score = std::round(std::clamp(*report.score + decision.adjust, 0.0, 100.0) * 100) / 100;
  }
}

}  // namespace pedra::judge
