#include "entry_points.h"

#include <set>

#include "judge/basics/files/paths.h"

namespace pedra::judge {
namespace {

using Imports = ProgrammingLanguage::Imports;

bool defines_main(const std::vector<Token>& tokens) {
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i - 1].text != "main" || tokens[i].text != "(") continue;
    while (i < tokens.size() && tokens[i].text != ")") ++i;
    if (i + 1 < tokens.size() && tokens[i + 1].text != ";") return true;
  }
  return false;
}

std::string family_of(const std::string& path) {
  const ProgrammingLanguage* language = language_of(path);
  return language == nullptr ? "" : language->family;
}

std::string name_to_import(const std::string& path) {
  const ProgrammingLanguage& language = *language_of(path);
  if (language.imports == Imports::by_file) return file_name(path);
  const bool is_package = file_name(path) == language.package_file && depth_of(path) > 0;
  return is_package ? file_name(folder_of(path)) : stem_of(path);
}

std::set<std::string> names_used_by(const Tree& sources, const std::string& path) {
  if (language_of(path) == nullptr) return {};
  const Imports imports = language_of(path)->imports;
  const bool quotes = imports == Imports::by_file || imports == Imports::by_path;
  std::set<std::string> names;
  std::size_t import_line = 0;
  for (const Token& token : tokens_in(sources, path)) {
    if (is_one_of(token.text, {"include", "import", "from", "require", "mod"}))
      import_line = token.line;
    if (token.line != import_line && imports != Imports::by_mention) continue;
    if (!quotes && token.kind == Token::Kind::word) names.emplace(token.text);
    if (!quotes || token.kind != Token::Kind::string) continue;
    const std::string_view quoted = token.text.substr(1, token.text.size() - 2);
    names.insert(imports == Imports::by_file ? file_name(quoted) : stem_of(quoted));
  }
  return names;
}

std::set<std::string> imported_among(const Tree& sources, const std::vector<std::string>& paths) {
  std::set<std::string> imported;
  for (const std::string& path : paths) {
    if (!is_header(path) && contains(lower(stem_of(path)), "test"))
      continue;  // they import the main file
    std::set<std::string> names = names_used_by(sources, path);
    names.erase(name_to_import(path));
    imported.merge(names);
  }
  return imported;
}

// Files in the folder of another main belong to that one: an old version, or a generator.
std::vector<std::string> companions_of(const std::string& main,
                                       const std::vector<std::string>& mains,
                                       std::vector<std::string> others) {
  std::erase_if(others, [&](const std::string& path) {
    return std::ranges::any_of(mains, [&](const std::string& rival) {
      return is_below(path, folder_of(rival)) && !is_below(main, folder_of(rival));
    });
  });
  sort_by_nearness(others, main);
  constexpr std::size_t most_companions = 300;
  if (others.size() > most_companions) others.resize(most_companions);
  return others;
}

void add_programs_in(const ProgrammingLanguage& language, const Tree& sources,
                     const std::function<bool(const std::string&)>& is_chosen,
                     std::vector<LooseProgram>& programs) {
  std::vector<std::string> paths = paths_where(
      sources, [&](const std::string& path) { return family_of(path) == language.name; });
  const std::set<std::string> imported = imported_among(sources, paths);
  const auto is_imported = [&](const std::string& path) {
    return imported.contains(name_to_import(path));
  };
  const bool is_script = language.kind == ProgrammingLanguage::Kind::script;
  std::erase_if(paths, [&](const std::string& path) {
    return is_header(path) ||
           (!language.never_built.empty() && path.ends_with(language.never_built));
  });
  const auto is_a_program = [&](const std::string& path) {
    return is_script ? !is_imported(path) || stem_of(path) == "main" ||
                           contains(sources.at(path).content, language.main_guard)
                     : has_main(sources, path);
  };
  std::vector<std::string> mains;
  std::vector<std::string> others;
  for (const std::string& path : paths) {
    const bool starts = is_chosen ? is_chosen(path) : is_a_program(path);
    // A file that another includes is not compiled by itself.
    if (starts || language.imports != Imports::by_file || !is_imported(path))
      (starts ? mains : others).push_back(path);
  }
  if (!is_chosen && mains.empty() && !others.empty()) {
    // The compiler will say what is wrong better than we could.
    mains.push_back(others.back());
    others.pop_back();
  }
  keep_the_likeliest(mains);
  for (const std::string& main : mains) {
    programs.push_back({main,
                        language.builds_neighbours ? companions_of(main, mains, others)
                                                   : std::vector<std::string>(),
                        is_script && is_imported(main)});
  }
}

}  // namespace

std::vector<LooseProgram> loose_programs(const Tree& sources) {
  return loose_programs(sources, nullptr);
}

std::vector<LooseProgram> loose_programs(const Tree& sources,
                                         const std::function<bool(const std::string&)>& starts) {
  std::vector<LooseProgram> programs;
  for (const ProgrammingLanguage* language : programming_languages()) {
    // A family's files are all taken in the turn of the language that it is named after.
    add_programs_in(*language, sources, starts, programs);
  }
  return programs;
}

bool has_main(const Tree& sources, const std::string& path) {
  return defines_main(tokens_in(sources, path));
}

std::vector<std::string> with_imports(const Tree& sources, std::vector<std::string> paths) {
  std::map<std::pair<std::string, std::string>, std::vector<std::string>>
      offered;  // by family and name
  for (const std::string& path : paths_where(sources, is_source)) {
    const ProgrammingLanguage* language = language_of(path);
    if (language == nullptr) continue;
    offered[{language->family, name_to_import(path)}].push_back(path);
    if (language->type_keywords.empty()) continue;
    const std::vector<Token> tokens = tokens_in(sources, path);
    for (std::size_t i = 1; i < tokens.size(); ++i) {
      if (std::ranges::count(language->type_keywords, tokens[i - 1].text) > 0)
        offered[{language->family, std::string(tokens[i].text)}].push_back(path);
    }
  }
  for (std::size_t next = 0; next < paths.size(); ++next) {
    const std::string path = paths[next];
    for (const std::string& name : names_used_by(sources, path)) {
      auto found = offered.extract({family_of(path), name});
      if (!found) continue;
      std::vector<std::string>& choices = found.mapped();
      if (std::ranges::find_first_of(choices, paths) != choices.end()) continue;
      sort_by_nearness(choices, path);
      paths.push_back(choices.front());
    }
  }
  return paths;
}

std::vector<std::string> with_included_modules(const Tree& sources, std::vector<std::string> paths,
                                               const std::vector<std::string>& modules) {
  for (std::size_t before = 0; before < paths.size();) {
    paths = with_imports(sources, std::move(paths));
    before = paths.size();
    for (const std::string& module : modules) {
      if (has_header_of(module, paths) && std::ranges::count(paths, module) == 0)
        paths.push_back(module);
    }
  }
  return paths;
}

bool has_header_of(const std::string& module, const std::vector<std::string>& paths) {
  const std::string stem = lower(stem_of(module));
  return std::ranges::any_of(paths, [&](const std::string& path) {
    return lower(stem_of(path)) == stem && is_header(path);
  });
}

}  // namespace pedra::judge
