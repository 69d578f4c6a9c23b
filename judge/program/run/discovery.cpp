#include "discovery.h"

#include <algorithm>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/program/compile/lacks.h"
#include "judge/program/compile/messages.h"
#include "judge/program/compile/sources.h"
#include "judge/program/endings.h"
#include "observation.h"
#include "surroundings.h"

namespace pedra::judge {
namespace {

// An empty path is the screen.
Text names(const Program& program, const std::vector<std::string>& paths) {
  std::vector<Text> shown;
  for (const std::string& path : paths) {
    const Text name =
        path.empty() ? tr("standard output") : verbatim(seen_from(program.folder, path));
    if (std::ranges::count(shown, name) == 0) shown.push_back(name);
  }
  return join(shown, ", ");
}

bool appends(const Runner& runner, const Test& test) {
  const std::string& path = *runner.invocation.answer_file;
  const std::string earlier = "answers of an earlier run\n";
  sandbox::Result result =
      runner.execute(runner.task().write_input(test.cases), {{path, {Entry::Kind::file, earlier}}});
  return result.files[path].content.starts_with(earlier);
}

// Settles which file holds each strategy's answers, and notes how that departs from the assignment.
void settle_answer_files(std::vector<Observation> observations, const Exam& exam,
                         sandbox::Sandbox& sandbox, Discovery& found) {
  Program& program = found.program;
  const auto model = std::ranges::find_if(observations, &Observation::answers);
  const auto asked_file = [&](const Observation& seen) {
    return asked_invocation(program, exam.assignment.program, {}, seen.invocation.strategy)
        .answer_file;
  };
  std::vector<std::string> written;
  std::vector<std::string> asked;
  for (Observation& seen : observations) {
    std::optional<std::string>& file = seen.invocation.answer_file;
    // A strategy that wrote nothing here probably shares the others' habit.
    if (!seen.answers && found.answers && model->invocation.answer_file != asked_file(*model)) {
      file = model->invocation.answer_file;
    }
    if (!seen.answers && found.answers) seen.invocation.is_untidy = model->invocation.is_untidy;
    found.invocations.push_back(seen.invocation);
    if (file == asked_file(seen)) continue;
    asked.push_back(asked_file(seen).value_or(""));
    written.push_back(file.value_or(""));
    written.insert(written.end(), seen.copies.begin(), seen.copies.end());
    if (seen.rivals.empty()) continue;
    seen.rivals.insert(seen.rivals.begin(), *file);
    found.ambiguity =
        tr("the program does not write {}, and several files that differ could "
           "be its answers ({}); none was chosen",
           names(program, {asked.back()}), names(program, seen.rivals));
  }
  if (!found.answers || !found.ambiguity.empty()) return;
  if (!written.empty()) {
    program.deviations.push_back(
        {"output_name",
         tr("wrote {}; the assignment asks for {}", names(program, written), names(program, asked)),
         Verdict::no_output});
  }
  if (std::ranges::any_of(found.invocations, &Invocation::is_untidy)) {
    program.deviations.push_back({"output_untidy",
                                  tr("writes more than the answers, such as prompts, other lines "
                                     "or indents; those were left out"),
                                  Verdict::wrong_answer});
  }
  const std::optional<std::string>& file = model->invocation.answer_file;
  if (file && !model->timed_out &&
      appends({exam.assignment, program, model->invocation, sandbox},
              model->invocation.pace.stalls ? easy_test_of(exam) : exam.sample)) {
    program.deviations.push_back({"output_appended",
                                  tr("adds to {} instead of replacing it", names(program, {*file})),
                                  Verdict::wrong_answer});
  }
}

// Orders grow as a factorial.
constexpr std::size_t most_reordered_args = 3;

// One way to run the program, and what each strategy then did.
struct Call {
  Program program;
  std::vector<Observation> seen;

  bool answers() const { return std::ranges::any_of(seen, &Observation::answers); }
  bool is_perfect() const { return std::ranges::all_of(seen, &Observation::finished); }
  bool timed_out() const {
    return std::ranges::any_of(
        seen, [](const Observation& one) { return one.timed_out && !one.finished; });
  }
  auto merit() const {
    return std::pair(std::ranges::count_if(seen, &Observation::finished),
                     std::ranges::count_if(seen, &Observation::answers));
  }
};

struct Caller {
  const Program& program;
  const Tree& sources;
  const Conventions& conventions;
  Observer observer;
  bool patient;                          // until a whole time limit has been spent for nothing
  std::optional<Observation> complaint;  // the first that said why it stopped

  // The most faithful of those that go furthest.
  Call best_with(const std::vector<std::string>& args) {
    Call best = call(program, args);
    if (best.is_perfect() || best.seen.front().not_started || conventions.is_driven()) return best;
    const std::vector<Program> all = surroundings_for(program, sources, conventions);
    for (std::size_t i = 1; i < all.size() && !best.is_perfect(); ++i) {
      if (Call other = call(all[i], args); other.merit() > best.merit()) best = std::move(other);
    }
    return best;
  }

  Call call(const Program& placed, const std::vector<std::string>& args) {
    Call plain{placed};
    plain.seen = observer.glance(plain.program, args);
    if (!complaint && !plain.seen.front().errors.empty()) complaint = plain.seen.front();
    if (plain.is_perfect()) return plain;

    const std::optional<Program> typed_for = with_keys(placed, sources);
    Call typed{typed_for.value_or(Program())};
    if (typed_for) typed.seen = observer.glance(typed.program, args);
    // A program that is merely slow may finish one glance and not the other.
    const auto is_quick = [&](const Observation& one) {
      return !one.finished || one.wall < glance_time(placed) / 2;
    };
    if (typed.merit() > plain.merit() &&
        (!plain.timed_out() || std::ranges::all_of(typed.seen, is_quick)))
      return typed;
    if (!plain.timed_out() || !patient) return plain;

    plain.seen = observer.wait(plain.program, args, plain.seen);
    if (typed_for && plain.timed_out() && plain.answers())
      typed.seen = observer.wait(typed.program, args, typed.seen);
    patient = !plain.timed_out();
    return plain.timed_out() && typed.merit() > plain.merit() ? typed : plain;
  }
};

// "<input> <strategy>", since students have not seen the assignment file's braces.
std::string as_a_usage_line(const std::vector<std::string>& args) {
  return replaced(replaced(joined(args, " "), "{", "<"), "}", ">");
}

// Replaces `best` if the program answers to another order. Returns why, if it does to several.
Text try_other_orders(Caller& caller, const std::vector<std::string>& args, Call& best) {
  if (args.size() > most_reordered_args) return {};
  std::vector<std::string> working;
  std::vector<std::string> order = args;
  std::ranges::sort(order);
  do {
    if (order == args) continue;
    Call other = caller.best_with(order);
    if (!other.answers()) continue;
    working.push_back(as_a_usage_line(order));
    best = std::move(other);
  } while (std::next_permutation(order.begin(), order.end()));
  const std::string asked = as_a_usage_line(args);
  if (working.size() > 1) {
    return tr(
        "the program does not answer to the arguments {}, and does to several "
        "other orders ({}); none was chosen",
        asked, join(working, "; "));
  }
  if (working.size() == 1) {
    best.program.deviations.push_back(
        {"argument_order",
         tr("takes its arguments as {}; the assignment asks for {}", working.front(), asked),
         Verdict::no_output});
  }
  return {};
}

// Replaces `best` if the program reads a path of its own. Returns why, if that cannot be worked
// round.
Text try_own_paths(Caller& caller, const std::vector<std::string>& args, Call& best) {
  const std::optional<std::string>& file = caller.conventions.input;
  const Text input = input_in_words(file);
  std::vector<std::string> elsewhere;
  std::vector<Program> linked =
      with_input_at_own_paths(best.program, caller.sources, file, elsewhere);
  if ((linked.empty() && elsewhere.empty()) || best.timed_out() ||
      caller.observer.follows_its_input(best.program, args))
    return {};
  std::erase_if(linked,
                [&](const Program& one) { return !caller.observer.follows_its_input(one, args); });
  if (linked.size() == 1) best = caller.call(linked.front(), args);
  if (linked.size() > 1)
    return tr("the program reads several files of its own, and not {}; none was chosen", input);
  if (linked.empty() && !elsewhere.empty() && !best.answers() &&
      !is_mentioned("argv[1]", caller.sources))
    return tr("the program opens {}, which is on another machine; the input is {}", join(elsewhere),
              input);
  return {};
}

// Without its spare data, if it answers the sample just as it does with that.
Program with_needed_data(Program program, const Tree& sources, const Observer& observer,
                         const std::vector<std::string>& args) {
  if (program.spare_data.empty()) return program;
  Program whole = with_spare_data(program, sources);
  const auto is_same = [](const Observation& one, const Observation& other) {
    return one.finished && other.finished && one.answers_hash == other.answers_hash;
  };
  if (!std::ranges::equal(observer.glance(program, args), observer.glance(whole, args), is_same))
    return whole;
  // A glance takes away what the program overwrites.
  std::erase_if(program.spare_data,
                [&](const std::string& path) { return !whole.files.contains(path); });
  return program;
}

}  // namespace

Discovery discover(const Program& built, const Tree& sources, const Exam& exam,
                   sandbox::Sandbox& sandbox, unsigned jobs, bool patient) {
  const std::vector<std::string>& args = exam.assignment.program.args;
  const Observer observer{exam, sandbox, jobs};
  const Program program = with_needed_data(built, sources, observer, args);
  Caller caller{program, sources, exam.assignment.program, observer, patient};
  Call best = caller.best_with(args);
  Discovery found;
  if (const auto& failed = best.seen.front().not_started) {
    found.cannot_start = tr("the program {}", how_it_ended(failed->ending, failed->code, {}));
  } else if (!best.answers()) {
    found.ambiguity = try_other_orders(caller, args, best);
  }
  if (found.cannot_start.empty() && found.ambiguity.empty() &&
      exam.task().file_names().size() < 2 && !exam.assignment.program.is_driven())
    found.ambiguity = try_own_paths(caller, args, best);
  found.answers = best.answers();
  found.fails = std::ranges::any_of(best.seen, &Observation::fails);
  if (!found.answers) {
    const Lacks lacks{sources, program.sources, exam.assignment, sandbox};
    if (caller.complaint && found.fails) {
      found.lack = lacks.in_run(caller.complaint->errors, caller.complaint->code);
      found.advice = advice_on_imports(caller.complaint->errors);
    }
    if (found.lack.empty()) found.lack = lacks.in_silence();
  }
  found.program = std::move(best.program);
  settle_answer_files(std::move(best.seen), exam, sandbox, found);
  return found;
}

}  // namespace pedra::judge
