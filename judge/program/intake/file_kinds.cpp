#include "file_kinds.h"

#include "judge/basics/files/paths.h"

namespace pedra::judge {

bool is_document(std::string_view path) {
  return is_one_of(extension_of(path),
                   {".pdf", ".doc", ".docx", ".odt", ".ppt", ".pptx", ".odp", ".xls", ".xlsx",
                    ".ods", ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".mp4", ".mov", ".mkv"});
}

bool is_native_program(std::string_view content) { return content.starts_with("\177ELF"); }

// The names of its C++ types, which stripping leaves in place.
bool is_pedra(std::string_view content) {
  return contains(content, "N5pedra5judge") && contains(content, "N5pedra7sandbox");
}

bool is_build_product(std::string_view path, std::string_view content) {
  const std::string extension = extension_of(path);
  const std::string_view first_line = content.substr(0, content.find('\n'));
  const bool is_mach_o = content.starts_with("\xcf\xfa\xed\xfe");
  const bool is_static_library = first_line == "!<arch>";
  const bool is_windows_program = content.starts_with("MZ") && contains(content, {"PE\0\0", 4});
  return is_native_program(content) || is_mach_o || is_windows_program || is_static_library ||
         is_one_of(extension, {".o", ".obj", ".a", ".so", ".exe", ".gch", ".class", ".pyc"}) ||
         (extension == ".d" && contains(first_line, ".o:")) ||
         is_one_of(file_name(path), {"CMakeCache.txt", "cmake_install.cmake"}) ||
         first_line.starts_with("# CMAKE generated file");
}

}  // namespace pedra::judge
