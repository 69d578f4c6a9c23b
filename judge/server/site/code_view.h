// A submission's code on a page.
#pragma once

#include "judge/server/course/class_view.h"
#include "rendering.h"

namespace pedra::judge::server {

// Empty ones included.
std::vector<std::string_view> lines_of(std::string_view text);

struct LineChange {
  char sign = ' ';         // or '-', or '+'
  std::size_t number = 0;  // in the second text, or for '-' in the first
  std::string_view text;
};

// Every line of both.
std::vector<LineChange> line_changes(const std::vector<std::string_view>& before,
                                     const std::vector<std::string_view>& after);

// For code.html. Each comment stands under its line; with `can_remove` it has a button for that.
Json code_values(Session& session, const Listing& listing, const std::vector<Comment>& comments,
                 bool can_remove);

// Links to its PDF files.
Json pdf_links(Session& session, const StoredSubmission& submission);

// Links to the PDF files that a marker should read, latest first, each with who sent it and when:
// those of the submission that counts and of the attachments, or else the latest that there are.
// One that is too late to count is named, with no link.
Json reports_of(Session& session, const StudentWork& work, std::vector<StudentWork> partners);

// Makes a link of each "tp3.c:14" in a page's text that names a file of the listing.
std::string with_links_to_lines(std::string_view html, const Listing& listing,
                                const std::string& source_page);

// For compare.html: the lines that differ, with a few round them.
Json difference_values(const Listing& before, const Listing& after);

}  // namespace pedra::judge::server
