#pragma once

#include <string>
#include <string_view>

namespace pedra::judge::server {

// Safe in a page: HTML in the text is shown as text, and links to scripts are emptied. Its headings
// start at the second level.
std::string markdown_as_html(std::string_view text);

}  // namespace pedra::judge::server
