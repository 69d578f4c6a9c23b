// Keeps formulas between dollars away from the Markdown parser, which would eat their backslashes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pedra::judge::server {

struct Formulas {
  explicit Formulas(std::string_view markdown);

  // Takes the HTML that was made of `text`. Within code, a formula stays as it was written.
  std::string put_back_into(std::string_view html) const;

  std::string text;                  // with a numbered mark in place of each
  std::vector<std::string> written;  // with their dollars
};

std::string escaped_for_html(std::string_view text);

}  // namespace pedra::judge::server
