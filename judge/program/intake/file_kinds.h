// What a file in a submission is, by its name or its first bytes.
#pragma once

#include "judge/basics/files/folders.h"
#include "judge/program/languages/source_files.h"

namespace pedra::judge {

// Reports, pictures and recordings.
bool is_document(std::string_view path);

// An ELF file: a Linux program, library or object.
bool is_native_program(std::string_view content);

// Pedra's own program, of any release, or a file that holds it.
bool is_pedra(std::string_view content);

// What a compiler or CMake made on the student's machine, for any system.
bool is_build_product(std::string_view path, std::string_view content);

}  // namespace pedra::judge
