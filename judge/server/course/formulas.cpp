#include "formulas.h"

#include <kainjow/mustache.hpp>

#include "judge/basics/text/ascii.h"

namespace pedra::judge::server {
namespace {

constexpr std::string_view formula_mark = "\uE000";  // of private use

// Of the formula that starts the text, with its dollars; 0 if none does. As in Pandoc, "$5 or $6"
// and "R$ 5" hold none.
std::size_t length_of_formula(std::string_view text) {
  const std::size_t dollars = text.starts_with("$$") ? 2 : 1;
  const std::size_t end = text.find('$', dollars);
  if (end == std::string_view::npos || end == dollars) return 0;
  const std::string_view inside = text.substr(dollars, end - dollars);
  if (contains(inside, "`") || contains(inside, "\n\n") || contains(inside, "-->") ||
      contains(inside, "<!--"))
    return 0;
  if (dollars == 2) return text.substr(end).starts_with("$$") ? end + 2 : 0;
  return trim(inside) == inside && text.substr(end + 1, 1).find_first_of("0123456789") != 0
             ? end + 1
             : 0;
}

}  // namespace

Formulas::Formulas(std::string_view markdown) {
  const std::string plain = replaced(markdown, formula_mark, "");
  for (std::string_view rest = plain; !rest.empty();) {
    const std::size_t length = rest.front() == '$' ? length_of_formula(rest) : 0;
    const std::string_view piece =
        rest.substr(0, std::max<std::size_t>(length, rest.front() == '\\' ? 2 : 1));
    rest.remove_prefix(piece.size());
    if (length == 0) {
      text += piece;
    } else {
      text.append(formula_mark).append(std::to_string(written.size())).append(formula_mark);
      written.emplace_back(piece);
    }
  }
}

std::string Formulas::put_back_into(std::string_view html) const {
  std::string whole;
  for (bool is_code = false;;) {
    const std::size_t start = html.find(formula_mark);
    const std::size_t end =
        start == std::string_view::npos ? start : html.find(formula_mark, start + 1);
    if (end == std::string_view::npos) return whole.append(html);
    const std::string_view before = html.substr(0, start);
    if (const std::size_t tag = before.rfind("<code");
        tag != std::string_view::npos || contains(before, "</code>"))
      is_code = tag != std::string_view::npos && !contains(before.substr(tag), "</code>");
    const std::size_t number = std::strtoul(&html[start + formula_mark.size()], nullptr, 10);
    const std::string formula = number < written.size() ? escaped_for_html(written[number]) : "";
    const std::string tag = formula.starts_with("$$") ? "tex-display>" : "tex-math>";
    whole.append(before).append(is_code ? formula
                                        : "<" + tag + replaced(formula, "$", "") + "</" + tag);
    html.remove_prefix(end + formula_mark.size());
  }
}

std::string escaped_for_html(std::string_view text) {
  return kainjow::mustache::html_escape(std::string(text));
}

}  // namespace pedra::judge::server
