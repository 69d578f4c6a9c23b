#include "upgrade.h"

#include "judge/basics/files/digest.h"
#include "judge/basics/files/record.h"
#include "judge/basics/text/format.h"
#include "judge/task/matching/drawing.h"
#include "reference/answers.h"
#include "shapes.h"

namespace pedra::judge {
namespace {

using record::json;
using record::put;
using record::take;

// Removes a member. Whatever is left at the end must have a place in today's shape.
json pull(json& object, const char* name) {
  json member = std::move(object.at(name));
  object.erase(name);
  return member;
}

json content_of(std::string_view bytes) {
  json whole;
  record::decode(bytes, [&](json& content, int /*format*/) { whole = std::move(content); });
  return whole;
}

TestCase old_case(const json& item) {
  return {take<std::string>(item.at("pattern")), take<std::string>(item.at("text"))};
}

std::string stamp_of(const Rules& rules, const Bounds& bounds) {
  return formatted("{} {} {} {} {} {} {}", rules.cyclic, rules.reversible,
                   static_cast<int>(std::min(rules.answer, AnswerKind::count)),
                   static_cast<int>(rules.ties), bounds.alphabet, bounds.max_pattern,
                   bounds.max_text);
}

std::string stamp_of(const testsets::Setup& setup) {
  const Rules& rules = setup.rules;
  const Layout form = layout::completed(setup.layout, rules);
  Digest digest;
  digest.add(stamp_of(rules, setup.bounds));
  digest.add(formatted("{} {} {} {} {} {} {} {} {} {}", static_cast<int>(rules.answer), rules.notes,
                       rules.transposed, rules.mismatches, rules.edits,
                       static_cast<int>(rules.wildcard), rules.max_patterns, rules.max_total,
                       setup.most_output, setup.compares_strategies));
  digest.add(formatted("{} {} {} {} {}", static_cast<int>(form.cases), form.omit_missing, form.base,
                       form.by_words, static_cast<int>(form.merge)));
  digest.add(form.last_line).add(form.one_case).add(*form.found).add(*form.missing);
  digest.add(form.separator);
  for (const auto& [name, content] : form.files) digest.add(name).add(content);
  return digest.hex();
}

std::string stamp_of(const own::Settings& own) {
  Digest digest;
  for (const own::OwnProgram* program : own.programs()) {
    digest.add(std::to_string(program->files.size()));
    for (const auto& [path, entry] : program->files) digest.add(path).add(entry.content);
  }
  for (const auto& [name, tests] : own.groups) digest.add(name).add(std::to_string(tests));
  for (const std::string& name : own.files) digest.add("/" + name);
  return digest.hex();
}

// There were three kinds of task. Gives the stamp.
std::string read_old_task(const std::string& kind, json saved, TaskSettings& task) {
  if (kind == "matching") {
    task.matching = {take<Rules>(saved.at(0)), take<Bounds>(saved.at(1))};
    return stamp_of(task.matching->rules, task.matching->bounds);
  }
  if (kind == "search") {
    json rules = pull(saved, "question");
    saved["bounds"] = pull(rules, "bounds");
    rules["answer"] = pull(rules, "wanted");
    saved["rules"] = std::move(rules);
    task.matching = take<testsets::Setup>(saved);
    return stamp_of(*task.matching);
  }
  constexpr std::array roles = {"generator", "solution", "checker"};
  for (std::size_t role = 0; json & program : pull(saved, "programs")) {
    program.erase("path");  // always empty
    saved[roles.at(role++)] = std::move(program);
  }
  task.own = take<own::Settings>(saved);
  return stamp_of(task.own);
}

// Format 1 knew only the matching tasks, and drew their cases when it showed them.
void upgrade_first_report(json& report) {
  const auto rules = take<Rules>(pull(report, "rules"));
  for (json& strategy : report.at("strategies")) {
    for (json& group : strategy.at("groups")) {
      json& failure = group.at("failure");
      if (failure.is_null()) continue;
      const TestCase item = old_case(pull(failure, "failing"));
      if (failure.at("number") != 0)
        failure["details"] = put(Details{{"pattern", item[0]}, {"text", item[1]}});
    }
    for (json& shown : strategy.at("counterexamples")) {
      shown["cases"] = std::ranges::count(take<std::string>(shown.at("input")), '\n') - 1;
      const TestCase item = old_case(pull(shown, "failing"));
      std::optional<Match> match;
      if (const json old = pull(shown, "match"); !old.is_null())
        match = {old.at("position"), old.at("direction")};
      if (shown.at("number") != 0)
        shown["illustration"] = put(matching::illustration_of(rules, {item[0], item[1]}, match));
      shown["illustration"]["caption"] = pull(shown, "about_match");
    }
  }
}

}  // namespace

UpgradedExam upgraded_exam(std::string_view bytes) {
  UpgradedExam upgraded;
  record::decode(bytes, [&](json& stored, int format) {
    json& assignment = stored.at("assignment");
    for (const char* always_empty : {"groups", "own_files", "sample"})
      assignment.erase(always_empty);
    TaskSettings task;
    if (format == 1) {
      upgraded.stamp =
          read_old_task("matching", {pull(assignment, "rules"), pull(assignment, "bounds")}, task);
      for (json& item : stored.at("sample").at("cases")) item = put(old_case(item));
      for (json& answer : stored["sample"].at("answers"))
        answer = put(format_answer(task.matching->rules.answer, answer));
      for (const char* limits : {"run_limits", "build_limits"})
        assignment.at(limits).erase("instrumented");  // always false
    } else {
      const auto [kind, saved] =
          take<std::pair<std::string, std::string>>(pull(assignment, "task"));
      upgraded.stamp = read_old_task(kind, content_of(saved), task);
    }
    Exam exam = take<Exam>(stored);
    if (task.matching) task.matching = completed(*task.matching, exam.assignment);
    exam.assignment.task = std::make_shared<Task>(std::move(task));
    upgraded.record = write_record(exam);
  });
  return upgraded;
}

std::string upgraded_report(std::string_view bytes) {
  std::string upgraded;
  record::decode(without_seal(bytes), [&](json& stored, int format) {
    if (format == 1) upgrade_first_report(stored.at("report"));
    upgraded = write_stored(take<StoredReport>(stored));
  });
  return upgraded;
}

std::string upgraded_record(std::string_view bytes) { return record::encode(content_of(bytes)); }

}  // namespace pedra::judge
