#include "native_calls.h"

#include <set>

#include "copies.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/program/compile/sources.h"
#include "listing.h"

namespace pedra::judge {
namespace {

// Empty if the file is not the submission's.
std::string own_path(std::string_view listed, const Tree& sources) {
  std::string best;
  const std::string name = file_name(listed);
  for (const auto& [path, entry] : sources) {
    if (file_name(path) != name) continue;
    if (best.empty() || listed.ends_with("/" + path)) best = path;
  }
  return best;
}

// By the parts into which GCC cuts <algorithm>.
bool is_an_algorithm(std::string_view symbol, const std::string& file) {
  return contains(file, "_algo") || file == "stl_heap.h" ||
         (file == "ranges_util.h" && contains(symbol, "_fn::operator()"));
}

struct Executable {
  std::vector<LibraryCall> calls;
  std::set<std::string> known;     // the last part of the name of each function, own or called
  std::set<std::string> imported;  // by any of its code or data
};

Executable read_executable(std::string_view listing, const Tree& sources) {
  const auto last_part = [](const std::string& name) { return name.substr(name.rfind(':') + 1); };
  Executable found;
  std::vector<ListedFunction> own;
  std::map<std::string_view, std::string_view> templates;  // each with the file that defines it
  for (ListedFunction& function : functions_in(listing)) {
    const std::string name = plain_name(function.symbol);
    const std::string_view file =
        function.instructions.empty() ? "" : function.instructions.front().file;
    if (is_of_the_cpp_library(name) || own_path(file, sources).empty()) {
      templates[function.symbol] = file;
    } else {
      found.known.insert(last_part(name));
      own.push_back(std::move(function));
    }
  }
  for (const ListedFunction& function : own) {
    for (const Instruction& one : function.instructions) {
      if (one.has_offset || !(one.is_imported || templates.contains(one.target))) continue;
      const std::string path = own_path(one.file, sources);
      if (path.empty()) continue;
      LibraryCall& call = found.calls.emplace_back(
          LibraryCall{plain_name(one.target), path + ":" + std::string(one.line)});
      if (!one.is_imported && is_an_algorithm(one.target, file_name(templates[one.target])))
        call.headers.emplace_back("algorithm");
      found.known.insert(last_part(call.name));
    }
  }
  for (const auto& match : matches_of("[*]UND[*].* ([A-Za-z_0-9]+)@", listing))
    found.imported.insert(plain_name(match[1]));
  return found;
}

// Empty if it is no header of C. What it includes is left out, unless that is only a part of it.
std::set<std::string> declared_in(const std::string& header, const Assignment& assignment,
                                  sandbox::Sandbox& sandbox) {
  const Tree files = {{"header.c", {.content = "#include <" + header + ">\n"}}};
  const sandbox::Result result =
      run_tool({"cc", "-E", "-dD", "-D_GNU_SOURCE", "header.c"}, files, assignment, sandbox);
  std::set<std::string> names;
  bool is_inside = false;
  for (const std::string_view line : split(result.out, "\n")) {
    if (line.starts_with("# ")) {
      if (!contains(line, "/bits/")) is_inside = contains(line, "/" + header + "\"");
      continue;
    }
    // A macro is declared by its name, and not by those that it calls.
    const std::vector<Token> tokens =
        tokens_of(line.starts_with('#') ? line.substr(0, line.find('(') + 1) : line, nullptr);
    for (std::size_t i = 0; is_inside && i + 1 < tokens.size(); ++i) {
      if (tokens[i + 1].text == "(") names.emplace(tokens[i].text);
    }
  }
  return names;
}

void add_headers(std::vector<LibraryCall>& calls, const std::string& name,
                 const Assignment& assignment, sandbox::Sandbox& sandbox) {
  const bool is_cpp_spelling = has_match("^c(assert|ctype|math|stdio|stdlib|string|time)$", name);
  if (!is_cpp_spelling && !name.ends_with(".h")) return;
  const std::set<std::string> declared =
      declared_in(is_cpp_spelling ? name.substr(1) + ".h" : name, assignment, sandbox);
  for (LibraryCall& call : calls) {
    if (declared.contains(call.name)) call.headers.push_back(name);
  }
}

// A macro of a library, a header of C++, code that is not compiled and a table of functions leave
// no instruction that names them. And the compiler adds calls, to copy a large value, that nobody
// wrote.
void compare_with_the_source(Executable& found, const Prepared& prepared) {
  std::set<std::string_view> words;
  std::map<std::string, std::string> unexplained;  // each with its first place
  for (const std::string& path : prepared.program.sources) {
    if (language_of(path) == nullptr) continue;
    const std::vector<Token> tokens = tokens_in(prepared.sources, path);
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
      if (tokens[i].kind != Token::Kind::word) continue;
      const std::string word(*words.insert(tokens[i].text).first);
      if (tokens[i - 1].text == "define") found.known.insert(word);
      const bool is_a_cpp_header =
          i > 1 && tokens[i - 2].text == "include" && tokens[i + 1].text == ">";
      if (tokens[i + 1].text == "(" || is_a_cpp_header || found.imported.contains(word))
        unexplained.emplace(word, path + ":" + std::to_string(tokens[i].line));
    }
  }
  std::erase_if(found.calls, [&](const LibraryCall& call) {
    return is_one_of(call.name, {"memcpy", "memmove", "memset", "memcmp"}) &&
           !words.contains(call.name);
  });
  for (const auto& [word, place] : unexplained) {
    if (!found.known.contains(word)) found.calls.push_back({word, place, false});
  }
}

}  // namespace

std::optional<std::vector<LibraryCall>> native_calls(const Prepared& prepared,
                                                     const std::vector<std::string>& names,
                                                     const Assignment& assignment,
                                                     sandbox::Sandbox& sandbox) {
  // Each call in the source is then a call in the program, isalpha's too. It is not fit to run: a
  // function that was never declared, such as malloc, loses its type.
  const auto copy = rebuilt(prepared.program, prepared.recipe,
                            "-O0 -g1 -fno-builtin -U_FORTIFY_SOURCE -D__NO_CTYPE", prepared.sources,
                            assignment, sandbox);
  if (!copy) return std::nullopt;
  Executable found =
      read_executable(listing_of(*copy, "-dlt", assignment, sandbox), prepared.sources);
  if (found.known.empty()) return std::nullopt;
  compare_with_the_source(found, prepared);
  for (const std::string& name : names) add_headers(found.calls, name, assignment, sandbox);
  return std::move(found.calls);
}

}  // namespace pedra::judge
