// What a file in a submission is, by its name or its first bytes.
#pragma once

#include <string>
#include <string_view>

namespace pedra::judge {

// Of one name in a path.
bool is_litter(std::string_view name);

// Ends the name of the folder that holds an archive which came beside a program.
inline constexpr std::string_view set_aside_mark = ".unpacked";
bool is_set_aside(std::string_view path);

// Reports, pictures and recordings.
bool is_document(std::string_view path);

bool is_c(std::string_view path);
bool is_cpp(std::string_view path);
bool is_header(std::string_view path);
bool is_python(std::string_view path);
bool is_makefile(std::string_view path);
bool is_cmake_list(std::string_view path);

// Of those that Pedra builds by itself: "c" (with C++ and headers), "java", "rust", "go", "python"
// or "javascript". Empty for any other file.
std::string language_of(std::string_view path);

// By a word in its path, such as "old" or "(2)", or by lying in an archive that was set aside.
bool is_copy(std::string_view path);

// By a word in its path: a generator of inputs, a test, or a script that draws the report's plots.
bool is_helper(std::string_view path);

// In any language that a course is likely to use, or a build file.
bool is_source(std::string_view path);

// An ELF file: a Linux program, library or object.
bool is_native_program(std::string_view content);

// Pedra's own program, of any release, or a file that holds it.
bool is_pedra(std::string_view content);

// Of a "#!" script: "python", "javascript", or else its interpreter's name. Otherwise empty.
std::string language_of_script(std::string_view content);

// What a compiler or CMake made on the student's machine, for any system.
bool is_build_product(std::string_view path, std::string_view content);

}  // namespace pedra::judge
