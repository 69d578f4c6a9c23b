// The programs that `pedra verify` proves a task's tests with.
#include <set>

#include "task.h"

namespace pedra::judge {
namespace {

// The wrong one shows that the tests differ, and that the checker can say no.
KnownProgram always_printing(const std::string& answer) {
  KnownProgram constant{"constant", {}, {{"always-the-sample", false}}};
  constant.files["answer"].content = answer + "\n";
  // A compiler takes far too long over an array of megabytes.
  constant.files["main.c"].content = R"(#include <stdio.h>
__asm__(".pushsection .rodata\nanswer: .incbin \"answer\"\n.byte 0\n.popsection");
extern const char answer[];
int main(void) { return fputs(answer, fopen("entrada.out", "w")) < 0; }
)";
  return constant;
}

// The same cases, as a known program reads and answers them.
SharedTask laid_out_as(const testsets::Setup& setup, const Layout& layout, AnswerKind answer) {
  Rules rules = setup.rules;
  rules.answer = answer;
  rules.unicode = false;  // so each letter is written as one byte
  return std::make_shared<Task>(TaskSettings{testsets::Setup{rules, setup.bounds, layout}});
}

Layout layout_of_the_known_search(const testsets::Setup& setup) {
  const Rules& rules = setup.rules;
  return {.one_case = std::string("{pattern_count} ") + (rules.errors() > 0 ? "{k}" : "0") +
                      (rules.wildcard != 0 ? " {wildcard}" : "") + "\n{text}\n" +
                      (rules.max_patterns > 1 ? "{patterns}" : "{pattern}"),
          .merge = setup.is_merged() ? Merge::united : Merge::none};
}

}  // namespace

std::vector<KnownProgram> Task::known_programs(const Test& sample) const {
  std::vector<KnownProgram> programs;
  if (const auto& solution = settings.own.solution)
    programs.push_back({.name = solution->name, .files = solution->files, .is_a_submission = true});
  if (!matching_) {
    programs.push_back(always_printing(sample.answers.front()));
    return programs;
  }
  const testsets::Setup& setup = matching_->setup;
  std::set<std::string> names;
  const auto add = [&](const testsets::KnownSource& source, const SharedTask& task,
                       bool for_speed) {
    KnownProgram& program =
        programs.emplace_back(KnownProgram{source.name, {}, source.variants, task});
    for (const auto& [name, content] : source.files) program.files[name].content = content;
    std::erase_if(program.variants, [&](const auto& variant) {
      return !names.insert(variant.name).second && !for_speed;
    });
    program.runs_on = [for_speed](const std::string& group) {
      return (group == testsets::speed_group) == for_speed;
    };
  };
  if (setup.rules.is_simple() && !setup.bounds.has_spaces()) {
    const SharedTask task = laid_out_as(setup, {}, std::min(setup.rules.answer, AnswerKind::count));
    for (const auto& source : testsets::known_sources(setup)) add(source, task, false);
  }
  if (setup.rules.on_a_ring()) return programs;
  const SharedTask task = laid_out_as(setup, layout_of_the_known_search(setup), setup.rules.answer);
  add(testsets::known_search(setup, false), task, false);
  if (testsets::quadratic_steps(setup) > 0) add(testsets::known_search(setup, true), task, true);
  return programs;
}

}  // namespace pedra::judge
