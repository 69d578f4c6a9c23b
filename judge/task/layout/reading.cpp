// Reads input files back.
#include <charconv>
#include <deque>
#include <map>
#include <utility>

#include "input.h"
#include "judge/basics/text/ascii.h"
#include "lines.h"
#include "reference/algorithms/observer.h"
#include "reference/notes/notes.h"

namespace pedra::judge::layout {
namespace {

// Whether the field may start or end with a space that counts.
bool is_spaced(Field field, const Question& question) {
  return question.has_spaces() &&
         (field == Field::text || field == Field::pattern || field == Field::patterns);
}

std::optional<std::size_t> take_number(Lines& lines) {
  std::size_t number = 0;
  const auto [end, error] =
      std::from_chars(lines.rest.data(), lines.rest.data() + lines.rest.size(), number);
  if (error != std::errc()) return std::nullopt;
  lines.take(static_cast<std::size_t>(end - lines.rest.data()));
  return number;
}

class CaseReader {
 public:
  CaseReader(const Question& question, bool wildcard_is_given)
      : question_(question), query_{{}, {}, question.errors(), question.wildcard} {
    for (const char letter : question.bounds.alphabet)
      in_text_[letter] = in_pattern_[letter] = true;
    if (question.wildcard != 0) in_pattern_[question.wildcard] = true;
    // It may come after the pattern, whose letters are then checked at the end.
    for (char letter = '!'; wildcard_is_given && letter <= '~'; ++letter)
      in_pattern_[letter] = true;
  }

  void read(const Template& pieces, Lines& lines, bool is_at_its_line) {
    for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
      if (piece->is_break()) {
        if (std::exchange(is_at_its_line, false)) end_line(lines);
        continue;
      }
      if (!std::exchange(is_at_its_line, true) && !lines.next(is_spaced(piece->field, question_)))
        lines.refuse(tr("the file ends in the middle of a case, before {}", name_for(*piece)));
      const Piece& next = *(piece + 1);
      if (piece->field == Field::none) {
        read_literal(piece->text, is_spaced(next.field, question_), lines);
      } else {
        read_field(piece->field, next.is_break() ? '\n' : next.text.front(), lines);
      }
    }
  }

  Query finish() {
    const std::size_t m = query_.patterns.front().size();
    require(Field::m, m);
    require(Field::n, query_.text.size());
    require(Field::pattern_count, query_.patterns.size());
    std::size_t total = 0;
    for (std::size_t i = 0; const std::string& pattern : query_.patterns) {
      const std::size_t line = pattern_lines_[i++];
      const auto is_stray = [&](char letter) {
        return !in_text_[letter] && letter != query_.wildcard;
      };
      if (const auto stray = std::ranges::find_if(pattern, is_stray); stray != pattern.end())
        pattern_file_->refuse_at(
            line, tr("\"{}\" is neither in the alphabet nor the wildcard", std::string(1, *stray)));
      if (question_.edits > 0 && pattern.size() <= query_.errors)
        pattern_file_->refuse_at(
            line, tr("a pattern must be longer than the number of edits, {}", query_.errors));
      total += pattern.size();
      if (question_.max_total > 0 && total > question_.max_total)
        pattern_file_->refuse_at(
            line,
            tr("the patterns have more than the {} letters allowed in all", question_.max_total));
    }
    return std::move(query_);
  }

 private:
  struct Announced {
    std::size_t value;
    const Lines* file;
    std::size_t line;
  };

  static std::string name_for(const Piece& piece) {
    return piece.field == Field::none ? "\"" + piece.text + "\"" : name_of(piece.field);
  }

  static void end_line(Lines& lines) {
    lines.skip_blanks();
    if (!lines.rest.empty())
      lines.refuse(tr("the line should end here, but goes on with \"{}\"", lines.next_word()));
  }

  // A blank stands for any run of blanks, unless those may be letters.
  static void read_literal(std::string_view literal, bool is_exact, Lines& lines) {
    const std::string_view whole = literal;
    for (; !literal.empty(); literal.remove_prefix(1)) {
      const bool is_blank = trim(literal.substr(0, 1)).empty();
      if (is_blank && is_exact && trim(literal).empty()) {
        if (trim(lines.rest.substr(0, 1)).empty()) lines.take(1);
        continue;
      }
      lines.skip_blanks();
      if (!is_blank && lines.take(1) != literal.substr(0, 1))
        lines.refuse(tr("the layout asks for \"{}\" in this line", trim(whole)));
    }
  }

  void read_field(Field field, char stop, Lines& lines) {
    if (!is_spaced(field, question_)) lines.skip_blanks();
    if (lines.rest.empty()) lines.refuse(tr("the line ends before {}", name_of(field)));
    if (field == Field::text) {
      query_.text = read_word(in_text_, stop, lines);
      if (query_.text.size() > question_.bounds.max_text)
        lines.refuse(
            tr("the text has more than the {} letters allowed", question_.bounds.max_text));
    } else if (field == Field::pattern) {
      read_pattern(stop, lines);
    } else if (field == Field::patterns) {
      read_patterns(lines);
    } else if (field == Field::wildcard) {
      if (!in_pattern_[lines.rest.front()]) refuse_letter(lines);
      query_.wildcard = lines.take(1).front();
    } else {
      read_number(field, lines);
    }
  }

  void read_number(Field field, Lines& lines) {
    const std::string word = lines.next_word();
    const std::optional<std::size_t> number = take_number(lines);
    if (!number) lines.refuse(tr("{} must be a number, not \"{}\"", name_of(field), word));
    announced_[field] = {*number, &lines, lines.number()};
    if (field != Field::k) return;
    if (*number > question_.errors())
      lines.refuse(
          tr("{} is {}, but at most {} is allowed", name_of(field), *number, question_.errors()));
    query_.errors = *number;
  }

  void read_pattern(char stop, Lines& lines) {
    if (query_.patterns.size() == question_.max_patterns)
      lines.refuse(tr("there are more than the {} patterns allowed", question_.max_patterns));
    if (query_.patterns.emplace_back(read_word(in_pattern_, stop, lines)).size() >
        question_.bounds.max_pattern)
      lines.refuse(
          tr("the pattern has more than the {} letters allowed", question_.bounds.max_pattern));
    pattern_file_ = &lines;
    pattern_lines_.push_back(lines.number());
  }

  void read_patterns(Lines& lines) {
    const auto count = announced_.find(Field::pattern_count);
    const std::size_t due = count == announced_.end() ? SIZE_MAX : count->second.value;
    do {
      if (!question_.has_spaces()) lines.skip_blanks();
      read_pattern('\n', lines);
      end_line(lines);
    } while (query_.patterns.size() < due && lines.next(question_.has_spaces()));
  }

  std::string read_word(const textbook::ByLetter<bool>& is_letter, char stop, Lines& lines) const {
    if (question_.notes) return read_notes(stop, lines);
    const std::string_view word = lines.take(static_cast<std::size_t>(
        std::ranges::find_if(lines.rest, [&](char one) { return !is_letter[one] || one == stop; }) -
        lines.rest.begin()));
    if (word.empty() || !(trim(lines.rest.substr(0, 1)).empty() || lines.rest.front() == stop))
      refuse_letter(lines);
    return std::string(word);
  }

  static std::string read_notes(char stop, Lines& lines) {
    std::string letters;
    do {
      const auto ends = [&](char one) { return one == ' ' || one == '\t' || one == stop; };
      const auto size =
          static_cast<std::size_t>(std::ranges::find_if(lines.rest, ends) - lines.rest.begin());
      const std::optional<char> letter = notes::letter_of(lines.rest.substr(0, size));
      if (!letter) {
        lines.refuse(tr("\"{}\" in column {} is not a note: A to G, with at most one # or b",
                        lines.next_word(), lines.column()));
      }
      letters += *letter;
      lines.take(size);
      lines.skip_blanks();
    } while (!lines.rest.empty() && lines.rest.front() != stop);
    return letters;
  }

  [[noreturn]] static void refuse_letter(const Lines& lines) {
    lines.refuse(tr("the letter \"{}\" in column {} is outside the alphabet", lines.next_letter(),
                    lines.column()));
  }

  void require(Field field, std::size_t actual) const {
    const auto said = announced_.find(field);
    if (said == announced_.end() || said->second.value == actual) return;
    said->second.file->refuse_at(said->second.line, tr("{} is {} here, but the case has {}",
                                                       name_of(field), said->second.value, actual));
  }

  const Question& question_;
  Query query_;
  textbook::ByLetter<bool> in_text_{false};
  textbook::ByLetter<bool> in_pattern_{false};
  std::map<Field, Announced> announced_;
  const Lines* pattern_file_ = nullptr;
  std::vector<std::size_t> pattern_lines_;
};

void read_counted(Lines& lines, bool starts_with_letters, const std::function<void()>& read_one) {
  if (!lines.next())
    lines.refuse(tr("the file is empty; its first line must be the number of cases"));
  lines.skip_blanks();
  const std::string word = lines.next_word();
  const std::optional<std::size_t> count = take_number(lines);
  if (!count || !trim(lines.rest).empty())
    lines.refuse(tr("the first line must be the number of cases, not \"{}\"", word));
  const std::size_t its_line = lines.number();
  for (std::size_t seen = 0; seen < *count; ++seen) {
    if (!lines.next(starts_with_letters))
      lines.refuse_at(its_line,
                      tr("the first line announces {} cases, but the file has {}", *count, seen));
    read_one();
  }
  if (lines.next())
    lines.refuse(tr("the first line announces {} cases, but there are more", *count));
}

}  // namespace

void InputForm::read(const std::vector<File>& files, const std::function<void(Query)>& take) const {
  std::deque<Lines> sources;
  for (const File& file : files) sources.emplace_back(file.path, file.bytes);
  Lines& first = sources.front();
  const bool starts_with_letters = is_spaced(templates_.front().front().field, question_);
  // The first file is at the case's first line.
  const auto read_one = [&] {
    CaseReader reader{question_, has(Field::wildcard)};
    for (std::size_t i = 0; i < sources.size(); ++i) reader.read(templates_[i], sources[i], i == 0);
    take(reader.finish());
  };
  if (layout_.cases == CaseList::counted) return read_counted(first, starts_with_letters, read_one);
  if (layout_.cases == CaseList::single) {
    if (!first.next(starts_with_letters)) first.refuse(tr("the file is empty"));
    read_one();
    for (Lines& source : sources) {
      if (source.next())
        source.refuse(
            tr("the layout has one case, but the file goes on with \"{}\"", source.next_word()));
    }
    return;
  }
  const bool has_last_line = layout_.cases == CaseList::until_line;
  while (first.next(starts_with_letters)) {
    if (has_last_line && split(first.rest, " \t") == split(layout_.last_line, " \t")) {
      if (first.next())
        first.refuse(tr("the file goes on after its last line, \"{}\"", layout_.last_line));
      return;
    }
    read_one();
  }
  if (has_last_line) first.refuse(tr("the file must end with the line \"{}\"", layout_.last_line));
}

}  // namespace pedra::judge::layout
