#include "account.h"

#include <set>

#include "calendar.h"
#include "judge/basics/text/printable.h"
#include "judge/classroom/marks.h"

namespace pedra::judge::server {
namespace {

std::optional<double> score_of_the_tests(const StudentWork& work) {
  if (work.terms.decision.score || !work.standing.score) return work.terms.decision.score;
  return work.standing.counted->score;
}

// A score that the instructor set is never late.
double percent_lost_by(const StudentWork& work) {
  const auto& counted = work.standing.counted;
  return counted && !work.terms.decision.score ? work.terms.late_percent(counted->at) : 0;
}

std::optional<double> grade_from(std::optional<double> score, double late, const StudentWork& work,
                                 const Rubric& rubric) {
  std::optional<double> whole = rubric.empty() ? score : grade_by(rubric, score, work.marks);
  if (!whole) return std::nullopt;
  for (const Comment& comment : work.deductions) {
    if (work.counts(comment.submission)) whole = std::max(*whole - comment.deduction, 0.0);
  }
  return less_percent(*whole, late);
}

std::vector<Text> deductions_in_words(const StudentWork& work) {
  std::vector<Text> lines;
  for (const Comment& comment : work.deductions) {
    if (work.counts(comment.submission))
      lines.push_back(tr("Less {} for the comment \"{}\".", decimal(comment.deduction),
                         abridge(printable(replaced(comment.body, "\n", " ")), 200)));
  }
  return lines;
}

Text extension_in_words(const Terms& terms) {
  if (!terms.due || terms.due != terms.decision.extension) return {};
  return tr("Extended until {}.", date_in_words(zone_of(terms.deadline), *terms.due));
}

Text penalty_in_words(const StudentWork& work) {
  const double late = percent_lost_by(work);
  if (late == 0) return {};
  return work.terms.has_marks
             ? tr("Late: it loses {}% of the whole grade, marks too.", decimal(late))
             : tr("Late: it loses {}% of its score.", decimal(late));
}

Text waiting_in_words(const StudentWork& work) {
  const auto& [counted, score, awaited] = work.standing;
  if (!awaited || !counted->score) return {};
  return tr("Attempt {} has no score, and could beat the best so far, {}.",
            work.attempt_of(awaited->key), decimal(work.terms.worth(*counted).value_or(0)));
}

Text note_in_words(const Decision& decision) {
  return decision.note.empty() ? Text() : tr("From the instructor: {}", decision.note);
}

Text why_it_counts(const StudentWork& work) {
  const std::size_t number = work.attempt_of(work.counted_key());
  if (work.terms.decision.submission == work.counted_key())
    return tr("The instructor chose attempt {}.", number);
  if (work.standing.counted->is_attachment) return tr("No program was sent, so the tests give 0.");
  if (work.terms.late_percent(work.standing.counted->at) >= 100)
    return tr("Nothing came in time to count.");
  return work.terms.deadline.counts == Counting::best
             ? tr("Attempt {} counts, as the best.", number)
             : tr("Attempt {} counts, as the last.", number);
}

Text marks_so_far(const StudentWork& work, const Rubric& rubric) {
  std::vector<Text> parts;
  for (const std::string& part : marked_parts(rubric))
    parts.push_back(
        tr("{}: {}", part,
           work.marks.contains(part) ? decimal(work.marks.at(part)) : tr("no mark yet")));
  const std::optional<double> whole = grade_by(rubric, score_of_the_tests(work), work.marks);
  return tr("Marks: {}.", join(parts, "; ")) +
         (whole ? tr("By the rubric, {}, that makes {}.", in_words(rubric), decimal(*whole))
                : Text());
}

// The best submission is chosen before there are marks, and lateness takes from those too.
Text better_grade_in(const StudentWork& work, const Rubric& rubric) {
  const std::optional<double> grade = grade_of(work, rubric);
  if (rubric.empty() || !grade || work.terms.decision.score || work.terms.decision.submission)
    return {};
  for (const StoredSubmission& one : work.submissions) {
    const double other =
        grade_from(one.score, work.terms.late_percent(one.at), work, rubric).value_or(0);
    if (!one.is_attachment && other > *grade)
      return tr("With these marks, attempt {} would give the grade {}, and not {}.",
                work.attempt_of(one.key), decimal(other), decimal(*grade));
  }
  return {};
}

}  // namespace

std::optional<double> grade_of(const StudentWork& work, const Rubric& rubric) {
  // A harmonic mean is 0 whatever the marks, so once the instructor has said so it need not wait.
  if (const auto& score = work.terms.decision.score; score && !rubric.empty()) {
    Marks full;
    for (const std::string& part : marked_parts(rubric)) full[part] = 100;
    if (grade_by(rubric, score, full) == 0.0) return 0;
  }
  return grade_from(score_of_the_tests(work), percent_lost_by(work), work, rubric);
}

std::vector<Text> account_of(const StudentWork& work, const Rubric& rubric) {
  const auto& [counted, score, awaited] = work.standing;
  const Decision& decision = work.terms.decision;
  std::vector<Text> steps = {extension_in_words(work.terms)};
  if (counted && counted->score)
    steps.push_back(
        why_it_counts(work) +
        (counted->is_attachment ? Text() : tr("Its tests gave {}.", decimal(*counted->score))));
  steps.push_back(waiting_in_words(work));
  if (awaited && awaited->has_result())
    steps.push_back(
        tr("The judge failed on attempt {}. That is no fault of the program, and the instructor is "
           "told.",
           work.attempt_of(awaited->key)));
  if (decision.score)
    steps.push_back(tr("The instructor set the score to {}.", decimal(*decision.score)));
  steps.push_back(note_in_words(decision));
  if (!rubric.empty() && (counted || score)) steps.push_back(marks_so_far(work, rubric));
  steps.push_back(unread_work_in(work, rubric));
  std::ranges::move(deductions_in_words(work), std::back_inserter(steps));
  steps.push_back(penalty_in_words(work));
  std::erase(steps, Text());
  return steps;
}

Text grade_in_words(const StudentWork& work, const Rubric& rubric) {
  if (Text whole = rubric_grade_in_words(work, rubric); !whole.empty()) return whole;
  const Standing& standing = work.standing;
  Text score = tr("no submission");
  if (const auto points = rubric.empty() ? grade_of(work, rubric) : standing.score) {
    score = decimal(*points) + verbatim("/ 100");
  } else if (standing.awaited) {
    score = standing.awaited->has_result() ? tr("waiting for the instructor") : tr("being graded");
  }
  return rubric.empty() ? tr("Grade: {}", score) : tr("Tests: {}", score);
}

Text rubric_grade_in_words(const StudentWork& work, const Rubric& rubric) {
  if (rubric.empty()) return {};
  return marks_in_words(
      {.score = score_of_the_tests(work), .marks = work.marks, .grade = grade_of(work, rubric)},
      rubric);
}

Text remarks_on(const StudentWork& work) {
  const Decision& decision = work.terms.decision;
  const bool is_chosen = decision.submission == work.counted_key();
  return extension_in_words(work.terms) + penalty_in_words(work) + waiting_in_words(work) +
         (is_chosen ? why_it_counts(work) : Text()) + join(deductions_in_words(work), " ") +
         (decision.score ? tr("The instructor set the score.") : Text()) + note_in_words(decision);
}

Text counting_in_words(const StudentWork& work, const StoredSubmission& submission) {
  if (const auto& score = work.terms.decision.score)
    return tr("This attempt does not decide the score.") +
           tr("The instructor set the score to {}.", decimal(*score));
  const bool is_too_late = work.terms.late_percent(submission.at) >= 100;
  if (!work.standing.score)
    return is_too_late ? tr("This attempt came too late to count.") : waiting_in_words(work);
  if (work.counts(submission.key) && !is_too_late) return why_it_counts(work);
  const Text instead =
      work.counts(submission.key)
          ? Text()
          : why_it_counts(work) + tr("It is worth {}.", decimal(*work.standing.score));
  if (is_too_late) return tr("This attempt came too late to count.") + instead;
  return submission.has_result() ? tr("This attempt does not count.") + instead : Text();
}

std::optional<double> score_lowered_by(const StudentWork& work, Key submission) {
  std::vector<StoredSubmission> so_far = work.submissions;
  so_far.resize(work.attempt_of(submission));
  if (so_far.empty()) return std::nullopt;
  const std::optional<double> after = standing_of(so_far, work.terms).score;
  so_far.pop_back();
  const std::optional<double> before = standing_of(so_far, work.terms).score;
  return after && before > after ? before : std::nullopt;
}

Text better_submission_in(const StudentWork& work) {
  const Decision& decision = work.terms.decision;
  const bool is_decided = decision.score || decision.submission;
  const StoredSubmission* better = nullptr;
  std::optional<double> most = work.standing.score;
  for (const StoredSubmission& one : work.submissions) {
    if (!most || work.terms.worth(one) <= most || (is_decided && one.at <= decision.made_at))
      continue;
    better = &one;
    most = work.terms.worth(one);
  }
  if (better == nullptr) return {};
  return tr("Attempt {} is worth {}, but the score that counts is {}.",
            work.attempt_of(better->key), decimal(*most), decimal(*work.standing.score));
}

Text unread_work_in(const StudentWork& work, const Rubric& rubric) {
  bool is_replaced =
      !work.deductions.empty() && work.marks.empty() &&
      std::ranges::count(work.deductions, work.counted_key(), &Comment::submission) == 0;
  Key read_up_to = INT64_MAX;
  for (const std::string& part : marked_parts(rubric)) {
    for (auto [one, end] = work.given.equal_range(part); one != end; ++one) {
      is_replaced |= !work.marks.contains(part);
      if (one->second.is_for(work.counted_key()))
        read_up_to = std::min(read_up_to, one->second.read_up_to);
    }
  }
  if (is_replaced)
    return tr(
        "Attempt {} counts now. Marks and deductions that were given to other work do not pass to "
        "it.",
        work.attempt_of(work.counted_key()));
  for (const StoredSubmission& one : work.submissions) {
    if (one.key > read_up_to && one.has_a_pdf && work.terms.late_percent(one.at) < 100)
      return tr("Attempt {} has a PDF, and came after the marks were given.",
                work.attempt_of(one.key));
  }
  return {};
}

Concerns concerns_about(const StudentWork& work, const Rubric& rubric) {
  const Text better = better_submission_in(work);
  Concerns concerns = {
      {Concern::better_submission, better.empty() ? better_grade_in(work, rubric) : better},
      {Concern::unread_work, unread_work_in(work, rubric)}};
  if (!work.submissions.empty() && work.submissions.back().is_unreadable &&
      !work.counts(work.submissions.back().key))
    concerns.emplace_back(Concern::not_graded, tr("Attempt {}, the latest, could not be opened.",
                                                  work.submissions.size()));
  // The instructor hears of each, whether or not it is the one that counts.
  for (const StoredSubmission& one : work.submissions) {
    if (!one.has_result() || one.score || one.is_attachment) continue;
    concerns.emplace_back(
        Concern::judge_error,
        tr("submission {}: {}", one.key, read_record<Row>(one.summary).concerns.at(0).second));
  }
  std::erase_if(concerns, [](const auto& item) { return item.second.empty(); });
  return concerns;
}

}  // namespace pedra::judge::server
