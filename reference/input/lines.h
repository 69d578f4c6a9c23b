// A cursor in a file that a person saved, which holds only a few of its lines at once.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "../cases.h"
#include "decoder.h"

namespace pedra::input {

struct Wording {
  const char* english;
  std::vector<std::string> values;
};

inline std::string as_value(std::size_t number) { return std::to_string(number); }
inline std::string as_value(std::string_view text) { return std::string(text); }

// The judge's catalogue has a translation of each text that is given to this.
Wording worded(const char* english, const auto&... values) {
  return {english, {as_value(values)...}};
}

class Lines {
 public:
  // `file` is its place among the layout's. A line of more than `longest` bytes is refused.
  Lines(const ByteSource& source, std::size_t file, std::size_t longest);

  // Steps to the next line that is not blank, and returns whether there is one. If spaces are
  // letters, only an empty line is blank. The cursor must be at the end of its line.
  bool next(bool spaces_are_letters = false);

  // From the cursor on. It always holds the line's end, and may hold further lines.
  std::string_view rest() const { return {at_, whole_end_}; }
  std::string_view rest_of_line() const { return rest().substr(0, rest().find_first_of("\r\n")); }
  void skip(std::size_t count) { at_ += count; }
  bool is_at_the_end() const { return *at_ == '\n' || *at_ == '\r'; }

  // Of the blank at the cursor, or 0. Word processors and web pages put no-break spaces between
  // words. A file that starts in ASCII is not decoded, so they come as it was saved.
  std::size_t blank_size() const {
    if (*at_ == ' ' || *at_ == '\t' || *at_ == '\xA0') return 1;
    return *at_ == '\xC2' && at_[1] == '\xA0' ? 2 : 0;
  }
  void skip_blanks() {
    while (const std::size_t size = blank_size()) at_ += size;
  }
  // Whether only blanks and the end marks of DOS are left. If so, it goes to the line's end.
  bool finish_line() {
    const bool is_at_a_letter = *at_ > ' ' && *at_ <= '~';
    return !is_at_a_letter && (is_at_the_end() || finish_untidy_line());
  }
  // Likewise if the rest is these words, with any blanks round them.
  bool pass_line(std::string_view words);

  std::size_t number() const { return number_; }
  std::size_t column() const;
  // For messages: in UTF-8, and of at most 40 letters.
  std::string next_letters(std::size_t count = 40) const;
  std::string next_word() const;

  [[noreturn]] void refuse(InputError error) const;
  [[noreturn]] void refuse(Wording wording, std::optional<std::size_t> line = {}) const;

 private:
  bool finish_untidy_line();
  bool refill();
  void read_more();

  const ByteSource& source_;
  std::size_t file_;
  std::size_t longest_;
  std::optional<Decoder> decoder_;
  std::string undecoded_;
  std::string bytes_;  // the first `size_` are the file's
  std::size_t size_ = 0;
  bool is_complete_ = false;
  bool is_cut_ = false;  // the present line goes on past `longest_`
  const char* line_ = nullptr;
  const char* at_ = nullptr;
  const char* whole_end_ = nullptr;  // of the lines that are whole
  std::size_t number_ = 0;
};

}  // namespace pedra::input
