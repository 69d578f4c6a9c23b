#include "output.h"

#include <array>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"

namespace pedra::judge::layout {
namespace {

// `missing` may use all but the first two.
constexpr std::array answer_fields = {Field::position, Field::positions, Field::count,
                                      Field::pattern, Field::number};

Found united(const std::vector<Found>& results) {
  query::Positions all;
  for (const Found& one : results)
    all.insert(all.end(), one.positions.begin(), one.positions.end());
  std::ranges::sort(all);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return {all.size(), std::move(all)};
}

void require_clear_numbers(const Template& pieces) {
  for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
    const bool is_number = pieces[i].field != Field::none && pieces[i].field != Field::pattern;
    if (is_number && pieces[i + 1].text.find_first_of("0123456789") == 0)
      throw BadInput(
          tr("this could not be read back: a digit follows {}", name_of(pieces[i].field)));
    if (pieces[i].field != Field::none && uses(pieces, pieces[i].field) > 1)
      throw BadInput(tr("{} appears twice", name_of(pieces[i].field)));
  }
}

void require_suitable(const Question& question, const Layout& layout, const Template& found,
                      const Template& missing) {
  constexpr std::array answers = {"position", "presence", "count", "all"};
  const Wanted shown = wanted_by(*layout.found);
  if (trim(*layout.found).empty()) throw BadInput(tr("\"found\" is empty"));
  if (uses(found, Field::position) > 0 && shown == Wanted::all)
    throw BadInput(
        tr("{} does not go with {}", name_of(Field::position), name_of(Field::positions)));
  if (shown != question.wanted && !(shown == Wanted::position && question.wanted == Wanted::all)) {
    throw BadInput(tr("\"found\" is written for \"answer: {}\", but the answer is \"{}\"",
                      answers.at(static_cast<std::size_t>(shown)),
                      answers.at(static_cast<std::size_t>(question.wanted))));
  }
  require_clear_numbers(found);
  require_clear_numbers(missing);
  if (layout.merge == Merge::none) return;
  if (question.wanted != Wanted::all || question.max_patterns == 1)
    throw BadInput(tr("\"merge\" needs \"answer: all\" and \"max_patterns\""));
  if (layout.merge == Merge::pairs && shown != Wanted::position)
    throw BadInput(tr("under \"merge: pairs\", \"found\" needs {}", name_of(Field::position)));
  for (const Field field : {Field::pattern, Field::number}) {
    if (uses(missing, field) + (layout.merge == Merge::united ? uses(found, field) : 0) > 0)
      throw BadInput(tr("{} does not go with {}", name_of(field), "\"merge\""));
  }
}

}  // namespace

Wanted wanted_by(const std::string& found) {
  const Template pieces = parse_template(found, answer_fields);
  if (uses(pieces, Field::positions) > 0) return Wanted::all;
  if (uses(pieces, Field::position) > 0) return Wanted::position;
  return uses(pieces, Field::count) > 0 ? Wanted::count : Wanted::presence;
}

void require_no_position(const std::string& missing) {
  parse_template(missing, std::span(answer_fields).subspan(2));
}

OutputForm::OutputForm(Question its_question, Layout its_layout)
    : question_(std::move(its_question)),
      layout_(std::move(its_layout)),
      omits_(layout_.omit_missing || (layout_.merge == Merge::pairs && !layout_.missing)) {
  constexpr std::array usual = {"S {position}", "S", "{count}", "S {positions}"};
  if (!layout_.found) {
    layout_.found = layout_.merge == Merge::pairs
                        ? "{position} {number}"
                        : usual.at(static_cast<std::size_t>(question_.wanted));
  }
  if (!layout_.missing) layout_.missing = question_.wanted == Wanted::count ? *layout_.found : "N";
  found_ = parse_template(*layout_.found, answer_fields);
  missing_ = parse_template(*layout_.missing, answer_fields);
  each_ = question_.wanted == Wanted::all && uses(found_, Field::position) > 0;
  require_suitable(question_, layout_, found_, missing_);
  if (trim(*layout_.missing).empty() && !contains(*layout_.missing, "\n")) missing_.clear();
  const std::vector<std::string> patterns = {{question_.bounds.alphabet.front()}};
  const std::string miss = write(patterns, std::vector<Reply>(1));
  std::string_view rest = miss;
  const std::optional<Reply> as_a_match = read_as(found_, rest, patterns, {true});
  const bool is_possible =
      as_a_match && rest.empty() && (uses(found_, Field::count) == 0 || as_a_match->count > 0) &&
      std::ranges::all_of(as_a_match->positions, [](long long at) { return at > 0; });
  if (!omits_ && is_possible)
    throw BadInput(tr("what \"missing\" writes could be taken for a match"));
}

bool OutputForm::has_fixed_lines() const {
  const auto breaks = [](const Template& pieces) {
    return std::ranges::count_if(pieces, &Piece::is_break);
  };
  return !layout_.by_words && !omits_ && !each_ && breaks(found_) == breaks(missing_) &&
         (question_.wanted != Wanted::all || !contains(layout_.separator, "\n"));
}

std::vector<Reply> OutputForm::replies(std::vector<Found> results) const {
  if (layout_.merge == Merge::united) results = {united(results)};
  std::vector<Reply> all;
  const bool shows_count = uses(found_, Field::count) > 0;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const auto& [count, positions] = results[i];
    Reply reply{count > 0, i, shows_count ? static_cast<long long>(count) : 0};
    if (count == 0 && (omits_ || layout_.merge == Merge::pairs)) continue;
    if (each_ && count > 0) {
      for (const std::size_t position : positions)
        all.emplace_back(reply).positions = {static_cast<long long>(position)};
      continue;
    }
    if (question_.wanted == Wanted::all || question_.wanted == Wanted::position)
      reply.positions.assign(positions.begin(), positions.end());
    all.push_back(std::move(reply));
  }
  if (layout_.merge != Merge::pairs) return all;
  std::ranges::stable_sort(all, {}, [](const Reply& reply) { return reply.positions.front(); });
  return all.empty() && !omits_ ? std::vector<Reply>(1) : all;
}

std::string OutputForm::write(const std::vector<std::string>& patterns,
                              std::span<const Reply> replies) const {
  std::string text;
  for (const Reply& reply : replies) {
    for (const Piece& piece : reply.found ? found_ : missing_)
      write_piece(piece, patterns, reply, text);
    text += '\n';
  }
  if (!text.empty()) text.pop_back();
  return text;
}

void OutputForm::write_piece(const Piece& piece, const std::vector<std::string>& patterns,
                             const Reply& reply, std::string& text) const {
  switch (piece.field) {
    case Field::none:
      text += piece.text;
      break;
    case Field::pattern:
      text += written(question_, patterns[reply.pattern]);
      break;
    case Field::number:
      text += std::to_string(reply.pattern + 1);
      break;
    case Field::count:
      text += std::to_string(reply.count);
      break;
    default:
      for (const long long position : reply.positions)
        text.append(std::to_string(position - 1 + layout_.base)).append(layout_.separator);
      text.resize(text.size() - layout_.separator.size());
  }
}

std::string OutputForm::canonical(std::string_view text) const {
  std::string plain;
  plain.reserve(text.size());
  const auto drop_end = [&](const char* blanks) {
    plain.erase(plain.find_last_not_of(blanks) + 1);
  };
  for (const char letter : text) {
    const bool is_blank = letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
    if (layout_.by_words && is_blank) {
      if (!plain.empty() && plain.back() != ' ') plain += ' ';
      continue;
    }
    if (letter == '\n') drop_end(" \t\r");
    plain += letter;
  }
  drop_end(" \t\r\n");
  // As with the stones, "S1" passes for "S 1".
  if (!layout_.by_words && layout_.found == "S {position}") return replaced(plain, "S ", "S");
  return plain;
}

}  // namespace pedra::judge::layout
