// Input files in any layout.
#pragma once

#include <functional>

#include "layout.h"
#include "template.h"

namespace pedra::judge::layout {

class InputForm {
 public:
  // Throws BadInput if what it writes could not be read back, or would leave something out.
  InputForm(Question its_question, Layout its_layout);

  bool has(Field field) const;

  // False for a case that a program could take for the last line, or whose own wildcard the layout
  // uses.
  bool can_write(const Query& query) const;

  // The clean form that programs get: a text for each of the layout's files, or just one.
  std::vector<std::string> write(std::span<const Query> queries) const;

  struct File {
    std::string path;
    std::string_view bytes;
  };
  // Takes any encoding and line end, empty lines, and any blanks where a space is no letter. Throws
  // BadInput with the path, the line and the cause.
  void read(const std::vector<File>& files, const std::function<void(Query)>& take) const;

 private:
  void write_case(const Template& pieces, const Query& query, std::string& file) const;

  Question question_;
  Layout layout_;
  std::vector<Template> templates_;  // one for each file; each ends with a line break
};

}  // namespace pedra::judge::layout
