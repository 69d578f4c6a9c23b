#include "markdown.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <algorithm>
#include <memory>
#include <mutex>
#include <vector>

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

// The library would leave it out, and with it a "<stdio.h>".
void show_html_as_text(cmark_node* document) {
  for (const auto& [html, plain] : {std::pair(CMARK_NODE_HTML_INLINE, CMARK_NODE_TEXT),
                                    std::pair(CMARK_NODE_HTML_BLOCK, CMARK_NODE_CODE_BLOCK)}) {
    for (cmark_node* node : nodes_of(document, html)) {
      cmark_node* shown = ::cmark_node_new(plain);
      ::cmark_node_set_literal(shown, ::cmark_node_get_literal(node));
      ::cmark_node_free(::cmark_node_replace(node, shown) == 1 ? node : shown);
    }
  }
}

}  // namespace

std::string markdown_as_html(std::string_view text) {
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
  const std::unique_ptr<char, void (*)(void*)> html(
      ::cmark_render_html(document.get(), options,
                          ::cmark_parser_get_syntax_extensions(parser.get())),
      std::free);
  return html.get();
}

}  // namespace pedra::judge::server
