// A submission's PDF files. Grading never reads them, so that a damaged one can cost nothing.
#pragma once

#include "collector.h"

namespace pedra::judge {

bool is_pdf(std::string_view path);
bool has_a_pdf(const Submission& submission);  // false if it was refused

// By path, from archives too: up to 20, of up to 32 MiB each and 64 MiB in all. What cannot be read
// is left out. Only for a source that collect() did not refuse, which bounds what it unpacks to.
Tree pdfs_in(const EntrySource& source);

}  // namespace pedra::judge
