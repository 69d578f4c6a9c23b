// Statements, which are written in Markdown.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "judge/basics/text/text.h"

namespace pedra::judge::server {

// Why it is too costly to render, or nothing.
Text fault_in_markdown(std::string_view text);

// The address of a picture that the text names so. Empty if there is none.
using PictureLink = std::function<std::string(const std::string& name)>;

// Safe in a page: HTML in the text is shown as text, its comments are left out, and links to
// scripts are emptied. Headings start at the second level. A formula between dollars becomes a
// <tex-math> or a <tex-display>, for the page's script. Text with a fault is shown as it is.
std::string markdown_as_html(std::string_view markdown, const PictureLink& link_for = nullptr);

// The files that it names as pictures.
std::vector<std::string> pictures_in(std::string_view text);

// By its extension. Empty if it is no picture that a browser shows.
std::string media_type_of_picture(const std::string& name);

}  // namespace pedra::judge::server
