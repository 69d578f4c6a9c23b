#include "placement.h"

#include "judge/basics/files/paths.h"
#include "judge/program/compile/sources.h"
#include "judge/program/languages/functions.h"
#include "matchmaking.h"
#include "prepare.h"
#include "tried.h"
#include "windows_names.h"

namespace pedra::judge {
namespace {

// Also those in a language that only an assignment's commands can build.
std::vector<std::string> mains_as_spelt(const Tree& files) {
  std::vector<std::string> mains = paths_where(files, [](const std::string& path) {
    return is_module(path) && language_of(path) == nullptr;
  });
  for (const LooseProgram& program : loose_programs(clean_sources(files, {})))
    mains.push_back(program.main);
  return mains;
}

// None unless the exercise asks for a function.
std::vector<std::string> definitions_for(const Exam& exam, const Tree& files) {
  const std::optional<Signature>& function = exam.assignment.program.function;
  return paths_where(files, [&](const std::string& path) {
    return function && is_module(path) && language_of(path) != nullptr &&
           callee_in(files, path, *function);
  });
}

// The files in which the submission's programs start, in any reading of their names.
std::vector<std::string> mains_in(const Tree& files, const ExamList& exams) {
  std::vector<std::string> mains = mains_as_spelt(files);
  const Tree respelled = respell(files).files;
  for (const std::string& path : mains_as_spelt(respelled)) {
    if (!files.contains(path)) mains.push_back(path);
  }
  for (const Exam* exam : exams.parts())
    std::ranges::move(definitions_for(*exam, files), std::back_inserter(mains));
  if (mains.empty()) {
    mains = paths_where(files, [&](const std::string& path) {
      const std::string& content = files.at(path).content;
      return content.starts_with("#!") || is_native_program(content);
    });
  }
  std::ranges::sort(mains);
  mains.erase(std::unique(mains.begin(), mains.end()), mains.end());
  return mains;
}

Text how_to_place() { return tr("To say which it is for, put the exercise's name in its name."); }

class Placer {
 public:
  Placer(Submission submission, const ExamList& exams, sandbox::Sandbox& sandbox, unsigned jobs)
      : submission_(std::move(submission)),
        exams_(exams),
        sandbox_(sandbox),
        jobs_(jobs),
        placement_{std::vector<Share>(exams.size())} {}

  Placement place(std::vector<std::string> mains) && {
    const std::vector<Opening> open = leave_out_the_declared(mains);
    std::stable_partition(mains.begin(), mains.end(), [](const std::string& main) {
      return !is_copy(main) && !is_helper(main);
    });
    const std::size_t tried = std::min(mains.size(), 2 * open.size() + 8);
    const auto placed =
        match_programs({mains.begin(), mains.begin() + static_cast<std::ptrdiff_t>(tried)}, open,
                       [&](std::size_t program, std::size_t i) {
                         return try_on(mains[program], open[i].number - 1);
                       });
    for (std::size_t i = 0; i < open.size(); ++i)
      placement_.shares[open[i].number - 1].mains = placed[i];
    for (const Opening& exercise : open) find_its_function(exercise);
    for (const Share& share : placement_.shares) {
      for (const std::string& main : share.mains) std::erase(mains, main);
    }
    std::erase_if(mains, [](const std::string& main) { return is_copy(main) || is_helper(main); });
    for (const Opening& exercise : open) settle(exercise, mains);
    for (const Opening& exercise : open) note_doubt(exercise, open);
    for (const std::string& main : mains) placement_.strays.push_back(why_stray(main));
    return std::move(placement_);
  }

 private:
  // An exercise with `files` has said which programs are its own. Returns the other exercises.
  std::vector<Opening> leave_out_the_declared(std::vector<std::string>& mains) {
    std::vector<Opening> open;
    std::vector<std::string> names = mains;
    std::ranges::copy(paths_where(submission_.files, is_module), std::back_inserter(names));
    for (std::size_t i = 0; i < exams_.size(); ++i) {
      const Conventions& program = exams_.part(i).assignment.program;
      const auto is_its_own = [&](const std::string& path) { return program.allows(path); };
      if (program.files.empty()) {
        open.push_back({exams_.name_of_part(i), i + 1});
      } else if (std::ranges::none_of(names, is_its_own)) {
        placement_.shares[i].why_missing =
            tr("no program has a file called {}, as the assignment asks", join(program.files));
      } else if (!program.function) {
        std::erase_if(mains, is_its_own);
      }
    }
    return open;
  }

  Showing try_on(const std::string& main, std::size_t part) try {
    const Exam& exam = exams_.part(part);
    submission_.mains = {main};
    Prepared prepared = prepare(submission_, exam, sandbox_, jobs_);
    if (prepared.verdict == Verdict::judge_error) lacks_[main] = prepared.problem;
    if (prepared.verdict == Verdict::build_error) build_errors_[main] = prepared.problem;
    if (prepared.verdict != Verdict::accepted) return Showing::nothing;
    TriedProgram tried{
        .found = Discovery{std::move(prepared.program), std::move(prepared.invocations), true}};
    const Fit fit = fit_of(tried, exam, sandbox_);
    if (!fit.passes_the_sample)
      return fit.follows_the_task ? Showing::some_right_answers : Showing::nothing;
    return passes_small_tests(*tried.found, exam, sandbox_) ? Showing::passes_small_tests
                                                            : Showing::passes_the_sample;
  } catch (const std::exception& error) {
    placement_.shares[part].fault = message_of(error);
    return Showing::nothing;
  }

  // A function's name says which exercise it is for, and one file may hold several functions.
  // A file that is named for it, and lacks the function, is told so.
  void find_its_function(const Opening& exercise) {
    const std::size_t part = exercise.number - 1;
    const auto function_of = [&](std::size_t i) {
      return exams_.part(i).assignment.program.function.value_or(Signature()).name;
    };
    if (!placement_.shares[part].mains.empty() || function_of(part).empty()) return;
    std::vector<std::string> mains = definitions_for(exams_.part(part), submission_.files);
    const bool is_defined = !mains.empty();
    if (!is_defined) {
      mains = paths_where(submission_.files, [&](const std::string& path) {
        return is_module(path) && is_named_for(path, exercise);
      });
    }
    for (std::size_t other = 0; other < exams_.size(); ++other) {
      if (is_defined && function_of(other) != function_of(part)) continue;
      for (const std::string& main : placement_.shares[other].mains) std::erase(mains, main);
    }
    placement_.shares[part].mains = std::move(mains);
  }

  void settle(const Opening& exercise, const std::vector<std::string>& strays) {
    Share& share = placement_.shares[exercise.number - 1];
    if (!share.mains.empty()) return;
    share.why_missing =
        tr("no program of its own passes its sample, or has {} in its name", exercise.name);
    // A program that this machine cannot run may be the one.
    for (const std::string& main : strays) {
      if (lacks_.contains(main)) share.fault = tr("{} could not be tried: {}", main, lacks_[main]);
    }
  }

  void note_doubt(const Opening& exercise, const std::vector<Opening>& open) {
    const std::vector<std::string>& mains = placement_.shares[exercise.number - 1].mains;
    if (mains.empty() || exams_.part(exercise.number - 1).assignment.program.function ||
        is_named_for(mains.front(), exercise))
      return;
    const auto sample_of = [&](const Opening& any) {
      const Exam& exam = exams_.part(any.number - 1);
      return exam.task().write_input(exam.sample.cases) + exam.task().write_output(exam.sample);
    };
    const auto twin = std::ranges::find_if(open, [&](const Opening& other) {
      return other.number != exercise.number && sample_of(other) == sample_of(exercise);
    });
    if (twin == open.end()) return;
    placement_.doubts.push_back(tr("{} was graded as {}, which has the same sample as {}.",
                                   mains.front(), exercise.name, twin->name) +
                                how_to_place());
  }

  Text why_stray(const std::string& main) {
    const Text why = lacks_.contains(main) ? lacks_[main] : build_errors_[main];
    return tr("{} went to no exercise, and was not graded.", main) + how_to_place() +
           (why.empty() ? why : tr("It could not be tried: {}", why));
  }

  Submission submission_;
  const ExamList& exams_;
  sandbox::Sandbox& sandbox_;
  unsigned jobs_;
  Placement placement_;
  std::map<std::string, Text> lacks_;  // these two are by main file
  std::map<std::string, Text> build_errors_;
};

}  // namespace

Placement place_programs(const Submission& submission, const ExamList& exams,
                         sandbox::Sandbox& sandbox, unsigned jobs) {
  const std::vector<std::string> mains =
      exams.is_list() ? mains_in(submission.files, exams) : std::vector<std::string>();
  // With no program at all, each exercise says why in the usual way.
  if (mains.empty() || !submission.refusal.empty()) return {std::vector<Share>(exams.size())};
  return Placer(submission, exams, sandbox, jobs).place(mains);
}

}  // namespace pedra::judge
