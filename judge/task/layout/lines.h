// A cursor in a file that a person saved, which knows its line for complaints.
#pragma once

#include <string>

#include "judge/basics/text/errors.h"

namespace pedra::judge::layout {

class Lines {
 public:
  // Takes any encoding and line end.
  Lines(std::string path, std::string_view bytes);
  Lines(const Lines&) = delete;

  // Steps to the next line that is not blank, and returns whether there is one. If spaces are
  // letters, only an empty line is blank.
  bool next(bool spaces_are_letters = false);

  std::size_t number() const { return number_; }
  std::size_t column() const { return line_.size() - rest.size() + 1; }

  void skip_blanks();
  std::string_view take(std::size_t count);
  std::string next_letter() const;  // whole, if it takes several bytes
  std::string next_word() const;    // cut to a length for a message

  [[noreturn]] void refuse(const Text& cause) const { refuse_at(number_, cause); }
  [[noreturn]] void refuse_at(std::size_t line, const Text& cause) const;

  std::string_view rest;  // of the line

 private:
  std::string path_;
  std::string text_;
  std::string_view unread_;
  std::string_view line_;
  std::size_t number_ = 0;
};

}  // namespace pedra::judge::layout
