#include "markdown.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

#include "formulas.h"
#include "judge/basics/files/paths.h"

namespace pedra::judge::server {
namespace {

std::vector<cmark_node*> nodes_of(cmark_node* document, cmark_node_type type) {
  std::vector<cmark_node*> nodes;
  const std::unique_ptr<cmark_iter, void (*)(cmark_iter*)> walk(::cmark_iter_new(document),
                                                                ::cmark_iter_free);
  for (cmark_event_type event{}; (event = ::cmark_iter_next(walk.get())) != CMARK_EVENT_DONE;) {
    cmark_node* node = ::cmark_iter_get_node(walk.get());
    if (event == CMARK_EVENT_ENTER && ::cmark_node_get_type(node) == type) nodes.push_back(node);
  }
  return nodes;
}

void lower_headings(cmark_node* document) {
  const std::vector<cmark_node*> headings = nodes_of(document, CMARK_NODE_HEADING);
  int highest = 6;
  for (cmark_node* node : headings)
    highest = std::min(highest, ::cmark_node_get_heading_level(node));
  for (cmark_node* node : headings)
    ::cmark_node_set_heading_level(node,
                                   std::min(::cmark_node_get_heading_level(node) - highest + 2, 6));
}

std::string without_html_comments(std::string_view html) {
  std::string kept;
  for (std::size_t start = 0; (start = html.find("<!--")) != std::string_view::npos;) {
    kept += html.substr(0, start);
    const std::size_t end = html.find("-->", start);
    html.remove_prefix(end == std::string_view::npos ? html.size() : end + 3);
  }
  return kept.append(html);
}

// The library would leave it out, and with it a "<stdio.h>".
void show_html_as_text(cmark_node* document) {
  for (const auto& [html, plain] : {std::pair(CMARK_NODE_HTML_INLINE, CMARK_NODE_TEXT),
                                    std::pair(CMARK_NODE_HTML_BLOCK, CMARK_NODE_CODE_BLOCK)}) {
    for (cmark_node* node : nodes_of(document, html)) {
      const std::string text = without_html_comments(::cmark_node_get_literal(node));
      if (trim(text).empty()) {
        ::cmark_node_free(node);
        continue;
      }
      cmark_node* shown = ::cmark_node_new(plain);
      ::cmark_node_set_literal(shown, text.c_str());
      ::cmark_node_free(::cmark_node_replace(node, shown) == 1 ? node : shown);
    }
  }
}

// A picture that is not here becomes its words, with a link if it is on another site.
void link_pictures(cmark_node* document, const PictureLink& link_for) {
  for (cmark_node* node : nodes_of(document, CMARK_NODE_IMAGE)) {
    const std::string name = ::cmark_node_get_url(node);
    if (name.starts_with("data:")) continue;
    const bool is_elsewhere = contains(name, "://");
    if (const std::string link = link_for && !is_elsewhere ? link_for(name) : ""; !link.empty()) {
      ::cmark_node_set_url(node, link.c_str());
      continue;
    }
    if (::cmark_node_first_child(node) == nullptr) {
      ::cmark_node_append_child(node, ::cmark_node_new(CMARK_NODE_TEXT));
      ::cmark_node_set_literal(::cmark_node_first_child(node), name.c_str());
    }
    ::cmark_node_set_type(node, is_elsewhere ? CMARK_NODE_LINK : CMARK_NODE_EMPH);
    ::cmark_node_set_url(node, name.c_str());
  }
}

}  // namespace

// The parser's time and memory grow with a table's columns times its rows, and with the square of a
// list's depth.
Text fault_in_markdown(std::string_view text) {
  constexpr std::size_t longest = 102'400;
  constexpr std::ptrdiff_t deepest = 40;
  constexpr std::size_t most_cells = 50'000;
  if (text.size() > longest) return tr("a statement in Markdown has up to {}", "100 KiB");
  std::size_t columns = 0;
  std::size_t rows = 0;
  for (const std::string_view line : split(text, "\r\n")) {
    const std::string_view start = line.substr(0, line.find_first_not_of(" \t>-+*.)0123456789"));
    const std::string markers = replaced(start, ">", " > ");
    if (std::ranges::count_if(split(markers, " \t"), [](std::string_view word) {
          return word.find_last_of(">-+*.)") == word.size() - 1 &&
                 !(word.size() > 1 && word[0] == '-');
        }) > deepest)
      return tr("a statement nests lists and quotations up to {} deep", deepest);
    const auto bars = static_cast<std::size_t>(std::ranges::count(line, '|'));
    const bool is_under_headings = line.find_first_not_of(" \t>|:-") == std::string_view::npos;
    if (is_under_headings || bars > 1000) columns = std::max(columns, bars);
    rows += columns > 0 ? 1 : 0;
  }
  if (columns > 100 || columns * rows > most_cells)
    return tr("a statement's tables have up to {} columns and {} cells", 100, most_cells);
  return {};
}

std::string markdown_as_html(std::string_view markdown, const PictureLink& link_for) {
  if (!fault_in_markdown(markdown).empty())
    return "<pre>" + escaped_for_html(without_html_comments(markdown)) + "</pre>";
  const Formulas formulas(markdown);
  const std::string& text = formulas.text;
  // The library registers its extensions, and notes their special letters, in globals.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  ::cmark_gfm_core_extensions_ensure_registered();
  constexpr int options = CMARK_OPT_VALIDATE_UTF8;
  const std::unique_ptr<cmark_parser, void (*)(cmark_parser*)> parser(::cmark_parser_new(options),
                                                                      ::cmark_parser_free);
  for (const char* name : {"table", "strikethrough", "autolink"})
    ::cmark_parser_attach_syntax_extension(parser.get(), ::cmark_find_syntax_extension(name));
  ::cmark_parser_feed(parser.get(), text.data(), text.size());
  const std::unique_ptr<cmark_node, void (*)(cmark_node*)> document(
      ::cmark_parser_finish(parser.get()), ::cmark_node_free);
  lower_headings(document.get());
  show_html_as_text(document.get());
  link_pictures(document.get(), link_for);
  const std::unique_ptr<char, void (*)(void*)> html(
      ::cmark_render_html(document.get(), options,
                          ::cmark_parser_get_syntax_extensions(parser.get())),
      std::free);
  return formulas.put_back_into(html.get());
}

std::vector<std::string> pictures_in(std::string_view text) {
  std::vector<std::string> names;
  markdown_as_html(text, [&](const std::string& name) { return names.emplace_back(name); });
  return names;
}

std::string media_type_of_picture(const std::string& name) {
  static const std::map<std::string, std::string> types = {
      {".png", "image/png"}, {".jpg", "image/jpeg"},  {".jpeg", "image/jpeg"},
      {".gif", "image/gif"}, {".webp", "image/webp"}, {".svg", "image/svg+xml"}};
  const auto found = types.find(extension_of(name));
  return found == types.end() ? "" : found->second;
}

}  // namespace pedra::judge::server
