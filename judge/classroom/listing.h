// A submission's files, for a person to read.
#pragma once

#include "judge/program/intake/submission.h"

namespace pedra::judge {

// One file of a submission, ready to show.
struct ListedFile {
  std::string path;
  std::uint64_t size = 0;
  std::string text;  // printable lines; empty if it is not shown
};

using Listing = std::vector<ListedFile>;

// Every file, with the text of as many as fit in 1 MiB; sources come first.
Listing listing_from(const Tree& files);

// Whether it has a source file other than a header or a build file.
bool has_a_program(const Listing& listing);

}  // namespace pedra::judge
