#include "source_files.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/unicode.h"

namespace pedra::judge {

bool is_header(std::string_view path) {
  const ProgrammingLanguage* language = language_of(path);
  return language != nullptr && std::ranges::count(language->headers, extension_of(path)) > 0;
}

bool is_makefile(std::string_view path) {
  return is_one_of(lower(file_name(path)), {"makefile", "gnumakefile", "makefile.txt"});
}

bool is_cmake_list(std::string_view path) { return file_name(path) == "CMakeLists.txt"; }

bool is_module(std::string_view path) {
  return is_source(path) && !is_header(path) && !is_build_file(path);
}

bool is_compiled(std::string_view path) {
  const ProgrammingLanguage* language = language_of(path);
  return language != nullptr && language->kind == ProgrammingLanguage::Kind::c_family &&
         !is_header(path);
}

bool is_set_aside(std::string_view path) {
  return std::ranges::any_of(split(path, "/"),
                             [](std::string_view name) { return name.ends_with(set_aside_mark); });
}

bool is_called_old(std::string_view path) {
  const std::string name = folded(path);
  return std::ranges::any_of(split(name, " _-./"), [](std::string_view word) {
    return is_one_of(
        word.substr(0, word.find_last_not_of("0123456789") + 1),
        {"backup", "backups", "bak", "bkp", "old", "orig", "antigo", "antiga", "antigos", "velho",
         "velha", "anterior", "rascunho", "lixo", "tempcoderunnerfile"});
  });
}

bool is_copy(std::string_view path) {
  const std::string name = folded(path);
  for (const std::string_view word : split(name, " _-./")) {
    if (word.size() >= 3 && word.ends_with(')') && word[word.size() - 3] == '(') return true;
    if (is_one_of(word.substr(0, word.find_last_not_of("0123456789") + 1), {"copy", "copia"}))
      return true;
  }
  return is_called_old(path) || is_set_aside(folder_of(path));
}

bool has_original(const std::string& path, const std::vector<std::string>& paths) {
  return std::ranges::any_of(paths, [&](const std::string& other) {
    const std::string stem = stem_of(other);
    return !is_copy(other) &&
           (stem.size() < 3 ? stem_of(path).starts_with(stem) : contains(stem_of(path), stem));
  });
}

bool is_helper(std::string_view path) {
  return has_match(
      "(^|[ "
      "_/-])(gen(erat|[^a-z])|gera(dor|r|[^a-z])|test|bench|plot|graf|graph|stress|brut[ae]|naive)",
      folded(path));
}

bool is_source(std::string_view path) {
  return language_of(path) != nullptr || is_build_file(path) ||
         is_one_of(extension_of(path),
                   {".kt", ".scala", ".cs", ".ts", ".rb", ".pl", ".hs", ".pas", ".lua", ".php",
                    ".ml", ".lisp", ".swift", ".zig", ".fs", ".jl", ".nim", ".dart"});
}

std::vector<std::string> paths_where(const Tree& files,
                                     const std::function<bool(const std::string&)>& wanted) {
  std::vector<std::string> paths;
  for (const auto& [path, entry] : files) {
    if (entry.is_regular() && wanted(path)) paths.push_back(path);
  }
  return paths;
}

std::vector<Token> tokens_in(const Tree& files, const std::string& path) {
  constexpr std::size_t most_scanned = 1U << 20U;
  return tokens_of(std::string_view(files.at(path).content).substr(0, most_scanned),
                   language_of(path));
}

std::string bare_code(const Tree& files, const std::string& path) {
  std::string code;
  const Token* last = nullptr;
  std::size_t import_line = 0;
  std::size_t message_line = 0;
  for (const Token& token : tokens_in(files, path)) {
    if (last != nullptr && last->text == "#" &&
        is_one_of(token.text, {"error", "warning", "pragma"}))
      message_line = token.line;
    if (is_one_of(token.text, {"include", "import", "require"})) import_line = token.line;
    if (last != nullptr && last->line != token.line) code += '\n';
    if (last != nullptr && contains(" \t", {token.text.data() - 1, 1})) code += ' ';
    if (token.line != message_line)
      code += token.kind == Token::Kind::string && token.line != import_line ? "\"\"" : token.text;
    last = &token;
  }
  return code;
}

bool is_mentioned(const std::string& text, const Tree& sources) {
  return std::ranges::any_of(sources, [&](const auto& item) {
    return is_source(item.first) && contains(item.second.content, text);
  });
}

std::string as_version(const std::string& path) {
  std::string key;
  for (std::size_t at = 0; at < path.size();) {
    const std::size_t digits = std::min(path.find_first_not_of("0123456789", at), path.size()) - at;
    key += (digits > 0 ? std::string(9 - std::min<std::size_t>(digits, 9), '0') : "") +
           path.substr(at, std::max<std::size_t>(digits, 1));
    at += std::max<std::size_t>(digits, 1);
  }
  return replaced(replaced(lower(key), "_v000000001", "!"), "final", "~");
}

void sort_by_nearness(std::vector<std::string>& paths, const std::string& path) {
  struct Ranked {
    std::tuple<bool, std::size_t, std::size_t> distance;
    std::string version;
    std::string path;
  };
  std::vector<Ranked> ranked;
  for (const std::string& other : paths) {
    const std::string way = seen_from(folder_of(path), other);
    ranked.push_back({{is_copy(other) != is_copy(path), way.find_first_not_of("./"), depth_of(way)},
                      as_version(other),
                      other});
  }
  std::ranges::sort(ranked, [](const Ranked& a, const Ranked& b) {
    return std::tie(a.distance, b.version, a.path) < std::tie(b.distance, a.version, b.path);
  });
  std::ranges::transform(ranked, paths.begin(), &Ranked::path);
}

void keep_the_likeliest(std::vector<std::string>& paths) {
  constexpr std::size_t most_kept = 40;
  sort_by_nearness(paths, "");
  if (paths.size() > most_kept) paths.resize(most_kept);
}

std::string file_above(const std::string& path, const std::string& name, const Tree& sources) {
  for (std::string folder = folder_of(path);; folder = folder_of(folder)) {
    if (sources.contains(path_in(folder, name))) return path_in(folder, name);
    if (folder.empty()) return "";
  }
}

}  // namespace pedra::judge
