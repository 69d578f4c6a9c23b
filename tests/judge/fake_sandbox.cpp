#include "fake_sandbox.h"

#include "judge/basics/text/ascii.h"
#include "reference/answers.h"
#include "reference/cases.h"

namespace pedra::judge {

sandbox::Result FakeSandbox::run(const sandbox::Command& command) {
  if (++runs >= first_broken_run) throw sandbox::Error("the helper died");
  std::vector<Case> cases;
  try {
    cases = parse_cases(command.files.back()->at("entrada.txt").content, {});
  } catch (const InputError&) {
    return {.code = 1};  // a diagnosis is trying another layout
  }
  sandbox::Result result{.code = exit_status};
  result.usage.wall = result.usage.cpu = std::min(time_for(cases), command.limits.cpu);
  time_spent += result.usage.cpu.count();
  if (result.usage.cpu == command.limits.cpu) return {sandbox::Ending::cpu_limit, 0, result.usage};
  std::string& output = result.files[answer_file].content;
  try {
    for (std::size_t i = 0; i < cases.size(); ++i) output += program_(cases, i) + "\n";
  } catch (const Ends& end) {
    result.ending = end.ending;
    result.code = end.code;
  }
  return result;
}

Exam small_exam(const std::string& yaml) {
  const std::string matching = contains(yaml, "matching:") ? "" : "matching: {max_text: 300}\n";
  const std::string program = contains(yaml, "program:") ? "" : "program: {strategies: [1]}\n";
  return make_exam(parse_assignment(matching + program + yaml, "a.yaml"));
}

Submission fake_submission() { return {"example", {{"tp3", {Entry::Kind::executable, "#!"}}}}; }

Report grade_fake(const FakeProgram& program, const Exam& exam) {
  FakeSandbox sandbox(program);
  return grade(fake_submission(), exam, sandbox, {});
}

FakeProgram knowing(const std::function<bool(const Case&, Match)>& knows, Rules rules) {
  return [=](const std::vector<Case>& cases, std::size_t index) {
    const Case& item = cases[index];
    for (const Match match : all_matches(rules, item.pattern, item.text)) {
      if (knows(item, match)) return format_answer(rules.answer, match.position);
    }
    return std::string("N");
  };
}

FakeProgram right_program(Rules rules) {
  return knowing([](const Case&, Match) { return true; }, rules);
}

}  // namespace pedra::judge
