// What Pedra knows of each language that it builds by itself. A language is one row, in a file of
// its own, and no other code asks which language it has: it asks the row.
#pragma once

#include <span>

#include "judge/task/cases/signature.h"
#include "recipe.h"
#include "sandbox/command.h"

namespace pedra::judge {

using sandbox::Entry;
using sandbox::Tree;

struct Tool {
  std::string_view name;
  std::string_view package;  // on Debian and Ubuntu
};

// What a language builds from when no build file says how.
struct LooseFiles {
  const Tree& sources;
  std::string executable;  // a name that is free
  std::string build_file;  // one that failed, and whose flags the sources may need; or empty
};

// Another way to start the same program.
struct Launch {
  std::string folder;
  std::vector<std::string> words;
  std::string link;  // if not empty, a name that must lead to `folder` itself
};

// Something that a right program may need, and this machine may lack. The first two only choose the
// probe, which decides. In the last two, "$1" stands for the first group of the first.
struct Need {
  enum class Kind { newer_version, package, refused };
  Kind kind;
  std::string sign;   // a pattern for the messages; empty if the program fails in silence
  std::string use;    // a pattern for its code, without comments and with empty strings
  std::string probe;  // a tiny program that needs the same
};

// Standard code that takes longer to compile than a student's own. A *key* is a compiler and its
// flags, with commas between them. A build may use "$PEDRA_CACHE,KEY/files" once "stamp" is beside
// it, and writes "used KEY" or "wanted KEY" to a file called .pedra-cache.
struct CachedLibrary {
  std::string sign;  // in the sources of a program that may use it
  std::string
      keys;  // a pattern; they come from a student's build, so no flag may read or run a file
  // For the shell, with the key's words as arguments. It fills files/, and may list in `inputs`
  // what that depends on.
  std::string command;
};

struct Callee;

// How a function is written and called, where an assignment asks for one.
struct Calling {
  // NAME stands for the name, and "..." for the parameters.
  std::map<ValueType, std::string> parameters;
  std::map<ValueType, std::string> declarations;  // by the result
  // Makes a recipe that `complete` has made call the function, in place of any `main`. With no
  // callee, the recipe need only build, with or without a `main`.
  void (*drive)(Recipe& recipe, const Tree& sources, const Callee* callee) = nullptr;
};

// Patterns are those of pattern.h. One that is empty, like a function that is null, does not apply.
struct ProgrammingLanguage {
  // In the order in which a submission's programs are tried.
  enum class Kind { c_family, compiled, script };
  enum class Imports {
    by_name,    // import kmp
    by_file,    // #include "kmp.h"
    by_path,    // require("./kmp")
    by_mention  // any word may name a class of another file
  };
  enum class Tracer { none, compiler, interpreter };

  // Its names.
  std::string name;           // in reports and in `code.languages`
  std::string family = name;  // the files of one family can make one program
  std::string title;
  std::string highlighted_as = name;  // by highlight.js
  Kind kind = Kind::compiled;
  std::vector<std::string> extensions;
  std::vector<std::string> headers;   // their extensions
  std::vector<Tool> tools;            // the compiler or the interpreter first
  std::vector<std::string> commands;  // that start a program from its sources or classes
  std::string shebang;                // how the interpreter's name starts in a "#!" line

  // Reading its sources.
  bool has_hash_comments = false;
  bool has_lifetimes = false;  // 'a, which starts no string
  bool (*needs_utf8)(std::string_view source) = [](std::string_view) { return true; };
  Imports imports = Imports::by_name;
  std::vector<std::string> type_keywords;  // each declares a name that other files may mention
  std::string package_file;                // is imported by the name of its folder
  std::string never_built;                 // how the names of such files end
  std::string main_guard;                  // how a script asks whether it was started
  std::string arguments_word = "arg";      // in any program that reads its arguments
  // Whether a file that lies beside an archive may be the program.
  bool (*may_be_the_program)(std::string_view source) = [](std::string_view) { return true; };

  // Names that work only on Windows.
  std::string reference;       // its groups are a keyword and the quoted name of a file
  std::string unnamed_script;  // a line that gives away a file without an extension
  std::string (*proper_stem)(const std::string& stem, std::string_view source,
                             const Tree& files) = nullptr;

  // Building.
  bool builds_neighbours = false;  // of the main file, whether it imports them or not
  // Gives its scripts to a recipe that has its label, folder and sources, and starts the
  // executable.
  void (*complete)(Recipe& recipe, const LooseFiles& files) = nullptr;
  std::string usual_dialect;     // the flag that any other dialect replaces
  std::vector<Script> dialects;  // flags to add, in any build, after the messages that they name
  sandbox::Duration extra_build_time{};
  CachedLibrary cached;
  std::string main_file;        // the usual name
  std::string trivial_program;  // that any working toolchain builds

  // Running.
  std::vector<std::string> (*environment)(const sandbox::Limits& limits) = nullptr;
  std::vector<Launch> (*other_launches)(const std::string& main, const Tree& sources) = nullptr;
  std::string online_judge;  // a variable that defines ONLINE_JUDGE in its own way
  Calling calling;
  Tracer tracer = Tracer::none;
  // These make its runtime execute the same instructions in every run, so that they can be counted.
  std::vector<std::string> steady_options;
  std::vector<std::string> steady_environment;

  // Its tools' messages.
  std::vector<std::string> noise;  // how the lines start that our own settings cause
  std::string out_of_memory;       // said when a heap that `environment` sized is full
  std::string too_deep;            // a pattern for when its runtime stops a recursion
  std::string deep_calls;          // a pattern for when memory runs out in very deep calls
  std::string harmless_refusal;    // a system call that its runtime tries, and does without
  std::string error_line;          // where it does not look like a C compiler's
  Text (*advice)(std::string_view log) = nullptr;
  std::string missing_module;  // a pattern whose group is its name

  // What this machine may lack.
  std::vector<Need> needs;
  std::string probe_command;  // succeeds if the probe on its standard input works
};

// The table.
std::span<const ProgrammingLanguage* const> programming_languages();

const ProgrammingLanguage& c_language();
const ProgrammingLanguage& cpp_language();
const ProgrammingLanguage& go_language();
const ProgrammingLanguage& java_language();
const ProgrammingLanguage& javascript_language();
const ProgrammingLanguage& python_language();
const ProgrammingLanguage& rust_language();

// A build that stops at a header that only Windows has. Its group is the header.
inline constexpr const char* windows_headers =
    "fatal error: "
    "'?((conio|[Ww]in[a-zA-Z0-9]*|dos|io|direct|process|tchar|psapi|crtdbg|stdafx|graphics)[.]h)";

// Each is null for any other file, or command.
const ProgrammingLanguage* language_of(std::string_view path);
const ProgrammingLanguage* language_started_by(std::string_view command);
const ProgrammingLanguage* language_of_script(std::string_view content);

// Whether a runtime says on standard error that it stopped a recursion.
bool tells_of_deep_recursion(std::string_view errors);

// Whether it says that memory ran out while calls were nested very deeply.
bool tells_of_calls_filling_the_heap(std::string_view errors);

// In its "#!" line. Empty if it has none.
std::string interpreter_of(std::string_view script);

}  // namespace pedra::judge
