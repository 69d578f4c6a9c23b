#include "discovery.h"

#include "endings.h"
#include "judge/files/paths.h"
#include "parallel.h"

namespace pedra::judge {
namespace {

using Words = std::vector<std::string>;

// Orders grow as a factorial, and each may cost a time-out.
constexpr std::size_t most_reordered_args = 3;

// What one strategy did under one argument order.
struct Sighting {
  Calling calling;
  bool answers = false;
  Words rivals;  // other files that are as much like answers, and differ
  Words copies;  // other files with the same content
  Words overwritten;
  std::optional<sandbox::Result> not_started;
};

Calling asked_calling(const Program& program, const Conventions& conventions, const Words& args,
                      const std::string& strategy) {
  Calling calling{strategy};
  const std::string output = conventions.expand(conventions.output.value_or(""), strategy);
  for (const std::string& word : args) {
    calling.args.push_back(replaced(conventions.expand(word, strategy), "{output}", output));
  }
  if (conventions.output) calling.answer_file = path_in(program.folder, output);
  return calling;
}

// By shape, never by being right: a wrong program's answers must be found too.
void find_answer_file(const sandbox::Result& result, AnswerKind kind, std::size_t cases,
                      Sighting& sighting) {
  std::optional<std::string>& chosen = sighting.calling.answer_file;
  const auto asked = result.files.find(*chosen);
  if (asked != result.files.end() && asked->second.is_regular() &&
      !trim(asked->second.content).empty()) {
    sighting.answers = shape_of(kind, asked->second.content, cases) != Shape::other;
    return;
  }
  Shape best = Shape::other;
  for (const auto& [path, entry] : result.files) {
    const Shape shape = entry.is_regular() ? shape_of(kind, entry.content, cases) : Shape::other;
    if (shape > best) {
      best = shape;
      chosen = path;
      sighting.answers = true;
      sighting.rivals = sighting.copies = {};
    } else if (shape == best && shape != Shape::other) {
      const bool same = entry.content == result.files.at(*chosen).content;
      (same ? sighting.copies : sighting.rivals).push_back(path);
    }
  }
}

// The sample needs every skill, and a program may die on it before it writes a line.
std::vector<Case> easiest_cases(const Bounds& bounds) {
  const auto word = [&](std::initializer_list<std::size_t> letters, std::size_t most) {
    std::string text;
    for (const auto index : letters) text += bounds.alphabet[index % bounds.alphabet.size()];
    return text.substr(0, most);
  };
  const std::size_t shorter = std::min(bounds.max_pattern, bounds.max_text);
  const std::string text = word({0, 1, 2, 3, 4, 5}, bounds.max_text);
  return {{word({0, 1, 2}, shorter), text}, {word({1, 2, 3}, shorter), text}};
}

class Investigation {
 public:
  Investigation(Program program, const Exam& exam, sandbox::Sandbox& sandbox, unsigned jobs)
      : found_{std::move(program)}, exam_(exam), sandbox_(sandbox), jobs_(jobs) {}

  Discovery conclude() && {
    std::vector<Sighting> sightings = look(conventions().args);
    if (const auto& failed = sightings.front().not_started) {
      found_.cannot_start = tr("the program {}", how_it_ended(failed->ending, failed->code, {}));
    } else if (!any_answers(sightings)) {
      try_other_orders(sightings);
    }
    found_.answers = any_answers(sightings);
    adopt(sightings);
    return std::move(found_);
  }

 private:
  const Conventions& conventions() const { return exam_.assignment.program; }

  static bool any_answers(const std::vector<Sighting>& sightings) {
    return std::ranges::any_of(sightings, &Sighting::answers);
  }

  Runner runner(const Calling& calling) const {
    return {exam_.assignment, found_.program, calling, sandbox_};
  }

  void deviate(const char* kind, Text message, Verdict if_rejected) {
    found_.program.deviations.push_back({kind, std::move(message), if_rejected});
  }

  Sighting observe(const Calling& calling) const {
    const AnswerKind kind = exam_.assignment.rules.answer;
    Sighting sighting;
    for (const auto& cases : {exam_.sample.cases, easiest_cases(exam_.assignment.bounds)}) {
      sighting = {calling};
      const sandbox::Result result = runner(calling).execute(cases);
      if (result.ending == sandbox::Ending::not_started) sighting.not_started = result;
      for (const auto& [path, entry] : result.files) {
        if (entry.is_regular() && found_.program.files.contains(path))
          sighting.overwritten.push_back(path);
      }
      if (calling.answer_file) {
        find_answer_file(result, kind, cases.size(), sighting);
      } else {
        sighting.answers = shape_of(kind, result.out, cases.size()) != Shape::other;
      }
      if (sighting.answers) break;
    }
    return sighting;
  }

  // A shipped file that the program writes to holds the results of the student's last run, and
  // must not be there to be appended to.
  std::vector<Sighting> look(const Words& args) {
    const Words& strategies = conventions().strategies;
    std::vector<Sighting> sightings(strategies.size());
    for (int round = 0; round < 2; ++round) {
      in_parallel(strategies.size(), jobs_, [&](std::size_t i) {
        sightings[i] = observe(asked_calling(found_.program, conventions(), args, strategies[i]));
      });
      std::size_t erased = 0;
      for (const Sighting& sighting : sightings) {
        for (const auto& path : sighting.overwritten) erased += found_.program.files.erase(path);
      }
      if (erased == 0) break;
    }
    return sightings;
  }

  void try_other_orders(std::vector<Sighting>& sightings) {
    Words order = conventions().args;
    if (order.size() > most_reordered_args) return;
    Words working;
    std::ranges::sort(order);
    do {
      if (order == conventions().args) continue;
      std::vector<Sighting> attempt = look(order);
      if (!any_answers(attempt)) continue;
      working.push_back(joined(order, " "));
      sightings = std::move(attempt);
    } while (std::next_permutation(order.begin(), order.end()));
    const std::string asked = joined(conventions().args, " ");
    if (working.size() > 1) {
      found_.ambiguity =
          tr("the program does not answer to the arguments {}, and does to several "
             "other orders ({}); none was chosen",
             asked, join(working, "; "));
    } else if (working.size() == 1) {
      deviate("argument_order",
              tr("takes its arguments as {}; the assignment asks for {}", working.front(), asked),
              Verdict::no_output);
    }
  }

  Text names(const Words& paths) const {
    Words shown;
    for (const std::string& path : paths) {
      const std::string name = seen_from(found_.program.folder, path);
      if (std::ranges::count(shown, name) == 0) shown.push_back(name);
    }
    return join(shown);
  }

  void adopt(std::vector<Sighting>& sightings) {
    const auto model = std::ranges::find_if(sightings, &Sighting::answers);
    const auto asked_file = [&](const Sighting& sighting) {
      return asked_calling(found_.program, conventions(), {}, sighting.calling.strategy)
          .answer_file;
    };
    Words written;
    Words asked;
    for (Sighting& sighting : sightings) {
      std::optional<std::string>& file = sighting.calling.answer_file;
      // A strategy that wrote nothing here probably shares the others' habit.
      if (!sighting.answers && found_.answers && model->calling.answer_file != asked_file(*model)) {
        file = model->calling.answer_file;
      }
      found_.callings.push_back(sighting.calling);
      if (file == asked_file(sighting)) continue;
      asked.push_back(*asked_file(sighting));
      written.push_back(*file);
      written.insert(written.end(), sighting.copies.begin(), sighting.copies.end());
      if (sighting.rivals.empty()) continue;
      sighting.rivals.insert(sighting.rivals.begin(), *file);
      found_.ambiguity =
          tr("the program does not write {}, and several files that differ could "
             "be its answers ({}); none was chosen",
             names({asked.back()}), names(sighting.rivals));
    }
    if (!found_.answers || !found_.ambiguity.empty()) return;
    if (!written.empty()) {
      deviate("output_name",
              tr("wrote {}; the assignment asks for {}", names(written), names(asked)),
              Verdict::no_output);
    }
    check_for_appending(model->calling);
  }

  void check_for_appending(const Calling& calling) {
    if (!calling.answer_file) return;
    const std::string& path = *calling.answer_file;
    const std::string earlier = "answers of an earlier run\n";
    sandbox::Result result =
        runner(calling).execute(exam_.sample.cases, {{path, {Entry::Kind::file, earlier}}});
    if (!result.files[path].content.starts_with(earlier)) return;
    deviate("output_appended", tr("adds to {} instead of replacing it", names({path})),
            Verdict::wrong_answer);
  }

  Discovery found_;
  const Exam& exam_;
  sandbox::Sandbox& sandbox_;
  unsigned jobs_;
};

}  // namespace

Discovery discover(Program program, const Exam& exam, sandbox::Sandbox& sandbox, unsigned jobs) {
  return Investigation(std::move(program), exam, sandbox, jobs).conclude();
}

}  // namespace pedra::judge
