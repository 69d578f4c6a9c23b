#include "file_kinds.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "names.h"

namespace pedra::judge {

bool is_litter(std::string_view name) {
  const bool is_our_tarball = name.starts_with("pedra-") && contains(name, "-linux-");
  return is_our_tarball || name.starts_with("._") || name.starts_with(".#") ||
         name.ends_with(":Zone.Identifier") ||
         is_one_of(name, {".git",
                          ".hg",
                          ".svn",
                          "__MACOSX",
                          ".DS_Store",
                          "Thumbs.db",
                          "desktop.ini",
                          ".vs",
                          ".vscode",
                          ".idea",
                          ".cache",
                          ".history",
                          ".venv",
                          "venv",
                          "__pycache__",
                          "node_modules",
                          "site-packages",
                          ".ccls-cache",
                          ".ipynb_checkpoints",
                          "CMakeFiles"});
}

bool is_set_aside(std::string_view path) {
  return std::ranges::any_of(split(path, "/"),
                             [](std::string_view name) { return name.ends_with(set_aside_mark); });
}

bool is_document(std::string_view path) {
  return is_one_of(extension_of(path),
                   {".pdf", ".doc", ".docx", ".odt", ".ppt", ".pptx", ".odp", ".xls", ".xlsx",
                    ".ods", ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".mp4", ".mov", ".mkv"});
}

bool is_c(std::string_view path) { return extension_of(path) == ".c"; }

bool is_cpp(std::string_view path) {
  return is_one_of(extension_of(path), {".cpp", ".cc", ".cxx", ".c++"});
}

bool is_header(std::string_view path) {
  return is_one_of(extension_of(path), {".h", ".hpp", ".hh", ".hxx"});
}

bool is_python(std::string_view path) { return extension_of(path) == ".py"; }

bool is_makefile(std::string_view path) {
  return is_one_of(lower(file_name(path)), {"makefile", "gnumakefile", "makefile.txt"});
}

bool is_cmake_list(std::string_view path) { return file_name(path) == "CMakeLists.txt"; }

std::string language_of(std::string_view path) {
  const std::string extension = extension_of(path);
  if (is_c(path) || is_cpp(path) || is_header(path)) return "c";
  if (is_one_of(extension, {".js", ".mjs", ".cjs"})) return "javascript";
  if (is_one_of(extension, {".java", ".go"})) return extension.substr(1);
  if (extension == ".rs") return "rust";
  return is_python(path) ? "python" : "";
}

bool is_copy(std::string_view path) {
  const std::string name = folded(path);
  for (std::string_view word : split(name, " _-./")) {
    if (word.size() >= 3 && word.ends_with(')') && word[word.size() - 3] == '(') return true;
    word = word.substr(0, word.find_last_not_of("0123456789") + 1);
    if (is_one_of(word, {"backup", "backups", "bak", "bkp", "old", "orig", "copy", "copia",
                         "antigo", "antiga", "antigos", "velho", "velha", "anterior", "rascunho",
                         "lixo", "tempcoderunnerfile"})) {
      return true;
    }
  }
  return is_set_aside(folder_of(path));
}

bool is_helper(std::string_view path) {
  return has_match("(^|[ _/-])(gen(erat|[^a-z])|gera(dor|r|[^a-z])|test|bench|plot|graf|graph)",
                   folded(path));
}

bool is_source(std::string_view path) {
  return !language_of(path).empty() || is_makefile(path) || is_cmake_list(path) ||
         is_one_of(extension_of(path),
                   {".kt", ".scala", ".cs", ".ts", ".rb", ".pl", ".hs", ".pas", ".lua", ".php"});
}

bool is_native_program(std::string_view content) { return content.starts_with("\177ELF"); }

// The names of its C++ types, which stripping leaves in place.
bool is_pedra(std::string_view content) {
  return contains(content, "N5pedra5judge") && contains(content, "N5pedra7sandbox");
}

std::string language_of_script(std::string_view content) {
  std::string interpreter = group_of("^#!.*[/ ]([a-z]+)", content.substr(0, content.find('\n')));
  if (interpreter.starts_with("py")) return "python";
  return interpreter.starts_with("node") ? "javascript" : interpreter;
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
