#include "surroundings.h"

#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/compile/sources.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_places = 6;

// The short strings in its code, which may be paths.
std::set<std::string> quoted_in(const Program& program, const Tree& sources) {
  constexpr std::size_t most_quoted = 500;
  std::set<std::string> quoted;
  for (const std::string& path : program.sources) {
    std::size_t import_line = 0;
    std::string chain;
    for (const Token& token :
         language_of(path) == nullptr ? std::vector<Token>() : tokens_in(sources, path)) {
      if (is_one_of(token.text, {"include", "import", "require"})) import_line = token.line;
      const bool is_short = token.text.size() > 4 && token.text.size() < 100;
      if (token.kind != Token::Kind::string || !is_short || token.line == import_line ||
          quoted.size() > most_quoted) {
        if (!is_one_of(token.text, {",", "/", ")"})) chain.clear();
        continue;
      }
      const std::string text(token.text.substr(1, token.text.size() - 2));
      // As in os.path.join("dados", "saida", "a.out").
      chain = chain.empty() || contains(file_name(chain), ".") ? text : chain + "/" + text;
      quoted.insert({text, chain});
    }
  }
  return quoted;
}

Program moved_to(const std::string& folder, Program program) {
  for (std::string& word : program.launch) {
    if (word.starts_with("./"))
      word = "./" + seen_from(folder, path_in(program.folder, word.substr(2)));
  }
  program.deviations.push_back(
      {"working_folder",
       tr("works only if it is run from {}/, not from {}/", folder.empty() ? "." : folder,
          program.folder.empty() ? "." : program.folder),
       Verdict::no_output});
  program.folder = folder;
  return program;
}

// Returns whether the name was free.
bool add_entry(const std::string& path, const Entry& entry, Program& program) {
  for (std::string above = path; !above.empty(); above = folder_of(above)) {
    const auto found = program.files.find(above);
    if (found != program.files.end() &&
        (above == path || found->second.kind != Entry::Kind::folder))
      return false;
  }
  return !path.empty() && program.files.emplace(path, entry).second;
}

bool make_folder(const std::string& path, Program& program) {
  if (!add_entry(path, {Entry::Kind::folder}, program)) return false;
  program.setup += "mkdir -p " + shell_word("./" + seen_from(program.folder, path)) + "; ";
  return true;
}

bool make_link(const std::string& name, const std::string& target, Program& program) {
  if (!add_entry(path_in(program.folder, name), {Entry::Kind::link, target}, program)) return false;
  program.setup += "ln -sfn " + shell_word(target) + " " + shell_word("./" + name) + "; ";
  return true;
}

void add_other_launches(const Program& program, const Tree& sources, std::vector<Program>& places) {
  const ProgrammingLanguage* language = language_started_by(program.launch.front());
  if (language == nullptr || language->other_launches == nullptr ||
      !sources.contains(program.label))
    return;
  for (const Launch& launch : language->other_launches(program.label, sources)) {
    Program& other = places.emplace_back(program);
    other.folder = launch.folder;
    other.launch = launch.words;
    if (!launch.link.empty()) make_link(launch.link, ".", other);
  }
}

// git, and some programs that zip, lose the folders that are empty.
void restore_folders(const std::set<std::string>& quoted, bool bare_names, Program& program) {
  const auto is_name = [](std::string_view text) {
    return text.find_first_of(" \\%{}$:*<>,") == std::string_view::npos;
  };
  std::vector<std::string> made;
  for (const std::string& text : quoted) {
    // A name by itself may be joined to a file's name later on.
    const bool is_bare =
        bare_names &&
        has_match("^(out|sa(i|í)d|res|log|temp|tmp|dad|data|bin|build|arq)[A-Za-z_]*$",
                  lower(text));
    const std::string folder = is_bare ? text : folder_of(text);
    const auto path = resolved(program.folder, folder);
    if (path && is_name(folder) && *path != program.folder && make_folder(*path, program))
      made.push_back(folder + "/");
  }
  if (made.empty()) return;
  program.deviations.push_back(
      {"lost_folder",
       tr("needs a folder that was not handed in, perhaps because it was empty: {}", join(made)),
       Verdict::no_output});
}

void link_input(const std::set<std::string>& quoted, const std::string& input, Program& program) {
  for (const std::string& text : quoted) {
    const std::string name = replaced(text, "\\\\", "\\");
    if (name != input && is_one_of(lower(name), {lower(input), ".\\" + lower(input)}) &&
        make_link(name, input, program))
      return program.deviations.push_back(
          {"input_name", tr("opens {}; the input is {}", name, input), Verdict::no_output});
  }
}

}  // namespace

std::vector<Program> surroundings_for(const Program& program, const Tree& sources,
                                      const Conventions& conventions) {
  const std::set<std::string> quoted = quoted_in(program, sources);
  std::vector<Program> places = {program};
  // The assignment's own command is run where it says.
  if (conventions.run != program.launch) {
    add_other_launches(program, sources, places);
    for (std::string folder = program.folder; !folder.empty() && places.size() < most_places;) {
      folder = folder_of(folder);
      places.push_back(moved_to(folder, program));
    }
    if (std::ranges::any_of(quoted,
                            [](const std::string& text) { return text.starts_with("../"); })) {
      places.push_back(moved_to(path_in(program.folder, fresh_folder), program));
      make_folder(places.back().folder, places.back());
      places.back().setup.clear();
    }
  }
  std::vector<Program> all = places;
  for (const bool bare_names : {false, true}) {
    for (Program place : places) {
      const std::size_t before = place.files.size();
      restore_folders(quoted, bare_names, place);
      if (conventions.input) link_input(quoted, *conventions.input, place);
      const auto is_same = [&](const Program& other) {
        return other.setup == place.setup && other.folder == place.folder &&
               other.launch == place.launch;
      };
      if (place.files.size() > before && std::ranges::none_of(all, is_same))
        all.push_back(std::move(place));
    }
  }
  return all;
}

Text input_in_words(const std::optional<std::string>& file) {
  return file ? verbatim(*file) : tr("standard input");
}

std::vector<Program> with_input_at_own_paths(const Program& program, const Tree& sources,
                                             const std::optional<std::string>& file,
                                             std::vector<std::string>& elsewhere) {
  const std::string input = file.value_or("");
  std::vector<Program> all;
  for (const std::string& text : quoted_in(program, sources)) {
    const std::string name = replaced(replaced(text, "\\\\", "\\"), "/%s", "/" + input) +
                             (text.ends_with('/') ? input : "");
    if (name == input || all.size() == most_places ||
        !has_match("^[^%{<>]*[.](txt|in|inp|dat)$", lower(name)))
      continue;
    const auto path = name.starts_with('/') ? std::nullopt : resolved(program.folder, name);
    if (!path) elsewhere.push_back(name);
    if (!path || *path == path_in(program.folder, input)) continue;
    Program linked = program;
    linked.files.erase(*path);
    const std::string target =
        file ? seen_from(folder_of(*path), path_in(program.folder, input)) : "/dev/stdin";
    if (!add_entry(*path, {Entry::Kind::link, target}, linked)) continue;
    linked.setup += "mkdir -p " + shell_word("./" + folder_of(name)) + "; ln -sfb " +
                    shell_word(target) + " " + shell_word("./" + name) + "; ";
    linked.deviations.push_back({"input_name",
                                 tr("opens {}; the input is {}", name, input_in_words(file)),
                                 Verdict::no_output});
    all.push_back(std::move(linked));
  }
  return all;
}

std::optional<Program> with_keys(Program program, const Tree& sources) {
  const auto reads_keys = [&](const std::string& path) {
    return contains(sources.at(path).content, "System.in") ||
           std::ranges::any_of(tokens_in(sources, path), [](const Token& token) {
             return is_one_of(token.text, {"getchar", "scanf", "gets", "cin", "stdin",
                                           "STDIN_FILENO", "input", "Stdin", "Scan", "Scanln"});
           });
  };
  if (std::ranges::none_of(program.sources, reads_keys)) return std::nullopt;
  program.keys = "0\nn\nq\ns\n\n\n\n\n";
  program.deviations.push_back(
      {"keyboard", tr("waits for the keyboard; nobody types anything when it is graded"),
       Verdict::time_limit});
  return program;
}

}  // namespace pedra::judge
