// An assignment's files, as they come from the editor's form.
#pragma once

#include "judge/basics/files/paths.h"
#include "judge/server/course/drafts.h"
#include "visit.h"

namespace pedra::judge::server {

inline bool may_be_a_statement(const std::string& path) {
  return is_one_of(extension_of(path), {".md", ".markdown", ".pdf"});
}

// They outlive a form that is refused, in a hidden field, since a browser forgets what was chosen.
struct SourceUpload {
  Tree files;  // by their paths from the assignment file's folder
  std::optional<Upload> statement;
  std::optional<std::string> yaml;  // only if it came with this request

  // A file that comes without an assignment file replaces the one of its name in `stored`, wherever
  // that lies. Throws BadInput, and keeps what it has taken by then.
  void take_from(Visit& visit, const Tree& stored);

  std::string as_hidden_field() const;
};

}  // namespace pedra::judge::server
