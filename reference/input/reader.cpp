// read_cases, for every layout.
#include <charconv>
#include <limits>
#include <utility>

#include "../accents/accents.h"
#include "../layout/template.h"
#include "../notes/notes.h"
#include "alphabet.h"
#include "lines.h"

namespace pedra {
namespace input {
namespace {

using Cause = InputError::Cause;
using layout::Field;
using layout::Piece;

// What a line may hold beyond its words. No real file comes near it, and it bounds the memory spent
// on a file that has no line ends.
constexpr std::size_t kMaxBlankBytes = std::size_t{1} << 20;

std::size_t longest_line(const Rules& rules, const Bounds& bounds) {
  // Keeps the sum from wrapping round when a bound stands for "no limit".
  constexpr std::size_t kCap = std::numeric_limits<std::size_t>::max() / 16;
  const std::size_t letters = std::min(bounds.max_pattern, kCap) + std::min(bounds.max_text, kCap);
  return (rules.notes || rules.unicode ? 3 : 1) * letters + kMaxBlankBytes;
}

// The others take several bytes in a file.
std::string in_ascii(std::string letters) {
  std::erase_if(letters, std::not_fn(accents::is_ascii));
  return letters;
}

// A wildcard that each case names may come after the pattern, whose letters are checked then.
std::string letters_of_patterns(const Rules& rules, const Bounds& bounds,
                                const std::vector<layout::Template>& templates) {
  std::string letters = in_ascii(bounds.alphabet);
  if (rules.wildcard != 0) letters += rules.wildcard;
  for (char letter = '!'; layout::uses(templates, Field::wildcard) && letter <= '~'; ++letter) {
    if (!layout::has_literal(templates, letter)) letters += letter;
  }
  return letters;
}

std::optional<std::size_t> take_number(Lines& lines) {
  std::size_t number = 0;
  const std::string_view rest = lines.rest();
  const auto [end, error] = std::from_chars(rest.begin(), rest.end(), number);
  if (error != std::errc()) return std::nullopt;
  lines.skip(static_cast<std::size_t>(end - rest.begin()));
  return number;
}

// Reads one case after another into the same memory.
class CaseReader {
 public:
  CaseReader(const Rules& rules, const Bounds& bounds, const Layout& layout)
      : rules_(rules),
        bounds_(bounds),
        base_(static_cast<std::size_t>(layout.base)),
        has_spaces_(bounds.has_spaces()),
        templates_(layout::case_templates(layout)),
        wildcard_varies_(layout::uses(templates_, Field::wildcard)),
        of_texts_(in_ascii(bounds.alphabet)),
        of_patterns_(letters_of_patterns(rules, bounds, templates_)),
        item_{{}, {}, rules.errors(), rules.wildcard} {}

  bool starts_with_letters() const { return is_spaced(templates_.front().front()); }

  // The first file is at the case's first line.
  [[gnu::flatten]] const Case& read(std::span<Lines> files) {
    item_.more_patterns.clear();
    item_.intervals.clear();
    patterns_.clear();
    announced_.clear();
    for (std::size_t i = 0; i < files.size(); ++i) read_pieces(templates_.at(i), files[i], i == 0);
    for (const Announced& said : announced_) require(said);
    if (wildcard_varies_ || rules_.edits > 0 || rules_.max_total > 0) check_patterns();
    return item_;
  }

 private:
  // A field that has been read, and where.
  struct Announced {
    Field field;
    std::size_t value;
    const Lines* file;
    std::size_t line;
  };

  // Whether it may start or end with a space that counts.
  bool is_spaced(const Piece& piece) const { return has_spaces_ && layout::is_word(piece.field); }

  void read_pieces(const layout::Template& pieces, Lines& lines, bool is_at_its_line) {
    for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
      if (piece->is_break()) {
        if (std::exchange(is_at_its_line, false)) end_line(lines);
        continue;
      }
      if (!std::exchange(is_at_its_line, true) && !lines.next(is_spaced(*piece))) {
        lines.refuse(
            worded("the file ends in the middle of a case, before {}",
                   piece->field == Field::none ? '"' + piece->text + '"' : name_of(piece->field)));
      }
      if (piece->field == Field::none) {
        read_literal(piece->text, is_spaced(piece[1]), lines);
      } else {
        read_field(*piece, piece[1].text.front(), lines);
      }
    }
  }

  static void end_line(Lines& lines) {
    if (lines.rest().empty() || lines.finish_line()) return;  // the first, if the file has ended
    lines.skip_blanks();
    lines.refuse({Cause::extra_word, lines.number(), lines.next_word()});
  }

  // A blank stands for any run of blanks, unless those may be letters.
  static void read_literal(std::string_view literal, bool letters_follow, Lines& lines) {
    if (literal == " " && !letters_follow) return;  // the next piece skips the blanks
    for (std::size_t i = 0; i < literal.size(); ++i) {
      if (letters_follow && literal.find_first_not_of(" \t", i) == std::string_view::npos) {
        lines.skip(lines.blank_size());
        continue;
      }
      lines.skip_blanks();
      if (literal[i] == ' ' || literal[i] == '\t') continue;
      if (lines.rest().front() != literal[i])
        lines.refuse(worded("the layout asks for \"{}\" in this line", literal));
      lines.skip(1);
    }
  }

  // `stop` is what follows the field in the layout.
  void read_field(const Piece& piece, char stop, Lines& lines) {
    const Field field = piece.field;
    if (!is_spaced(piece)) lines.skip_blanks();
    if (lines.rest().front() < ' ' && lines.finish_line()) {
      if (field == Field::text) lines.refuse({Cause::missing_text, lines.number()});
      lines.refuse(worded("the line ends before {}", name_of(field)));
    }
    if (field == Field::text) {
      read_word(item_.text, of_texts_, stop, {Cause::text_too_long, bounds_.max_text}, lines);
    } else if (field == Field::pattern) {
      read_pattern(stop, lines);
    } else if (field == Field::patterns) {
      read_patterns(lines);
    } else if (field == Field::intervals) {
      read_intervals(lines);
    } else if (field == Field::wildcard) {
      item_.wildcard = lines.rest().front();
      if (item_.wildcard <= ' ' || item_.wildcard > '~') refuse_letter(lines);
      lines.skip(1);
    } else {
      read_number(field, lines);
    }
  }

  static std::size_t number_for(Field field, Lines& lines) {
    lines.skip_blanks();
    const std::optional<std::size_t> number = take_number(lines);
    if (!number)
      lines.refuse(worded("{} must be a number, not \"{}\"", name_of(field), lines.next_word()));
    return *number;
  }

  void read_number(Field field, Lines& lines) {
    const std::size_t number = number_for(field, lines);
    if (field != Field::k) return announced_.push_back({field, number, &lines, lines.number()});
    if (rules_.errors() > 0 && number > rules_.errors())
      lines.refuse(
          worded("{} is {}, but at most {} is allowed", name_of(field), number, rules_.errors()));
    item_.errors = number;
  }

  void read_pattern(char stop, Lines& lines) {
    if (patterns_.size() == rules_.max_patterns)
      lines.refuse(worded("there are more than the {} patterns allowed", rules_.max_patterns));
    read_word(patterns_.empty() ? item_.pattern : item_.more_patterns.emplace_back(), of_patterns_,
              stop, {Cause::pattern_too_long, bounds_.max_pattern}, lines);
    patterns_.emplace_back(&lines, lines.number());
  }

  // Without a count, a list goes on to the end of the file.
  std::size_t announced(Field count) const {
    const auto found = std::ranges::find(announced_, count, &Announced::field);
    return found == announced_.end() ? SIZE_MAX : found->value;
  }

  void read_intervals(Lines& lines) {
    const std::size_t due = announced(Field::interval_count);
    do {
      if (item_.intervals.size() == rules_.max_intervals)
        lines.refuse(worded("there are more than the {} intervals allowed", rules_.max_intervals));
      const std::size_t first = number_for(Field::intervals, lines);
      const std::size_t last = number_for(Field::intervals, lines);
      if (first < base_ || last < first || last - base_ >= item_.text.size())
        lines.refuse(worded("{} to {} is not inside the text, whose positions are {} to {}", first,
                            last, base_, item_.text.size() + base_ - 1));
      item_.intervals.emplace_back(first + 1 - base_, last + 1 - base_);
      end_line(lines);
    } while (item_.intervals.size() < due && lines.next());
  }

  void read_patterns(Lines& lines) {
    const std::size_t due = announced(Field::pattern_count);
    do {
      if (!has_spaces_) lines.skip_blanks();
      read_pattern('\n', lines);
      end_line(lines);
    } while (patterns_.size() < due && lines.next(has_spaces_));
  }

  void read_word(std::string& word, const Alphabet& alphabet, char stop,
                 std::pair<Cause, std::size_t> limit, Lines& lines) const {
    word.clear();
    if (rules_.notes) {
      read_notes(word, stop, lines);
    } else {
      read_letters(word, alphabet, lines);
    }
    if (word.size() > limit.second)
      lines.refuse({limit.first, lines.number(), {}, limit.second, word.size()});
    if (word.empty() || !(lines.rest().front() == stop ||
                          (lines.blank_size() > 0 && !has_spaces_) || lines.finish_line()))
      refuse_letter(lines);
  }

  void read_letters(std::string& word, const Alphabet& alphabet, Lines& lines) const {
    for (;;) {
      const std::size_t count = alphabet.span(lines.rest());
      // Copying branches on the size, so short words are all copied at one size and then cut.
      constexpr std::size_t kShort = 15;  // what a std::string holds without the heap
      const std::size_t size = word.size() + count;
      word.append(lines.rest().substr(0, std::max(count, kShort))).erase(size);
      lines.skip(count);
      if (const auto letter = rules_.unicode ? accents::first_letter(lines.rest()) : std::nullopt) {
        word += *letter;
        lines.skip(accents::spelled_size(*letter));
        continue;
      }
      const bool is_a_no_break_space =
          has_spaces_ && lines.rest().front() != '\t' && lines.blank_size() > 0;
      if (!is_a_no_break_space) return;
      word += ' ';
      lines.skip(lines.blank_size());
    }
  }

  static void read_notes(std::string& word, char stop, Lines& lines) {
    do {
      const std::string_view rest = lines.rest();
      std::size_t size = 0;
      // Three characters are too many for a note. A fixed number of steps needs no guess.
      for (int step = 0; step < 3; ++step) {
        const char next = rest[size];
        size += static_cast<std::size_t>((next > ' ') & (next <= '~') & (next != stop));
      }
      const std::optional<char> letter = notes::letter_of(rest.substr(0, size));
      if (!letter) {
        lines.refuse(worded("\"{}\" in column {} is not a note: A to G, with at most one # or b",
                            lines.next_word(), lines.column()));
      }
      word += *letter;
      lines.skip(size);
      lines.skip_blanks();
    } while (lines.rest().front() != stop && !lines.finish_line());
  }

  [[noreturn]] static void refuse_letter(const Lines& lines) {
    lines.refuse({Cause::bad_letter, lines.number(), lines.next_letters(1), 0, lines.column()});
  }

  void require(const Announced& said) const {
    std::size_t actual = item_.pattern_count();
    if (said.field == Field::m) actual = item_.pattern.size();
    if (said.field == Field::n) actual = item_.text.size();
    if (said.field == Field::interval_count) actual = item_.intervals.size();
    if (said.value == actual) return;
    said.file->refuse(
        worded("{} is {} here, but the case has {}", name_of(said.field), said.value, actual),
        said.line);
  }

  void check_patterns() const {
    std::size_t total = 0;
    for (std::size_t i = 0; i < patterns_.size(); ++i) {
      const auto [file, line] = patterns_[i];
      const std::string& pattern = item_.pattern_at(i);
      const std::size_t stray = wildcard_varies_
                                    ? pattern.find_first_not_of(bounds_.alphabet + item_.wildcard)
                                    : std::string::npos;
      if (stray != std::string::npos)
        file->refuse(
            worded("\"{}\" is neither in the alphabet nor the wildcard", pattern.substr(stray, 1)),
            line);
      if (rules_.edits > 0 && pattern.size() <= item_.errors)
        file->refuse(worded("a pattern must be longer than the number of edits, {}", item_.errors),
                     line);
      total += pattern.size();
      if (rules_.max_total > 0 && total > rules_.max_total)
        file->refuse(
            worded("the patterns have more than the {} letters allowed in all", rules_.max_total),
            line);
    }
  }

  const Rules& rules_;
  const Bounds& bounds_;
  std::size_t base_;
  bool has_spaces_;
  std::vector<layout::Template> templates_;
  bool wildcard_varies_;
  Alphabet of_texts_;
  Alphabet of_patterns_;
  Case item_;
  std::vector<std::pair<const Lines*, std::size_t>> patterns_;  // where each stands
  std::vector<Announced> announced_;
};

std::size_t read_count(Lines& lines) {
  if (!lines.next()) lines.refuse({Cause::empty, 1});
  lines.skip_blanks();
  const std::string line = lines.next_letters();
  const std::optional<std::size_t> count = take_number(lines);
  if (!count || !lines.finish_line()) lines.refuse({Cause::bad_count, lines.number(), line});
  return *count;
}

void require_no_second_case(Lines& file) {
  if (file.next())
    file.refuse(
        worded("the layout has one case, but the file goes on with \"{}\"", file.next_word()));
}

}  // namespace
}  // namespace input

void read_cases(std::span<const ByteSource> sources, const Rules& rules, const Bounds& bounds,
                const Layout& layout, const std::function<void(const Case&)>& visit) {
  using namespace input;
  CaseReader reader(rules, bounds, layout);
  std::vector<Lines> files;
  files.reserve(sources.size());
  for (const ByteSource& source : sources)
    files.emplace_back(source, files.size(), longest_line(rules, bounds));
  Lines& first = files.at(0);
  const bool spaces_count = reader.starts_with_letters();
  switch (layout.cases) {
    case CaseList::counted: {
      const std::size_t count = read_count(first);
      const std::size_t its_line = first.number();
      for (std::size_t seen = 0; seen < count; ++seen) {
        if (!first.next(spaces_count))
          first.refuse({Cause::too_few_cases, its_line, {}, count, seen});
        visit(reader.read(files));
      }
      if (first.next()) first.refuse({Cause::too_many_cases, first.number(), {}, count});
      return;
    }
    case CaseList::single:
      if (!first.next(spaces_count)) first.refuse(worded("the file is empty"));
      visit(reader.read(files));
      std::ranges::for_each(files, require_no_second_case);
      return;
    case CaseList::until_end:
      while (first.next(spaces_count)) visit(reader.read(files));
      return;
    case CaseList::until_line:
      for (; first.next(spaces_count); visit(reader.read(files))) {
        if (!first.pass_line(layout.last_line)) continue;
        if (first.next())
          first.refuse(worded("the file goes on after its last line, \"{}\"", layout.last_line));
        return;
      }
      first.refuse(worded("the file must end with the line \"{}\"", layout.last_line));
  }
}

}  // namespace pedra
