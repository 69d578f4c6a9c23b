// How an assignment is put before a class.
#pragma once

#include "deadline.h"
#include "judge/basics/settings/setting.h"

namespace pedra::judge {

struct Posting {
  std::string title;           // empty to go by the name
  std::string statement;       // Markdown
  std::string statement_file;  // a path, until the server has read it
  bool has_pdf = false;        // the server keeps it apart
  std::optional<WallTime> opens;
  bool teams = false;
  AttemptLimit attempts;
};

// For `deadline`, `late`, `counts`, `title`, `statement`, `opens`, `teams` and `attempts`.
Setting::Readers course_readers(Deadline& deadline, Posting& posting);

// Throws BadInput.
std::string parse_title(std::string_view text);

}  // namespace pedra::judge
