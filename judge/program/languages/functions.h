// For an assignment that asks for a function: finds it in a student's files, and gives a recipe the
// driver, which is the program that calls it. The drivers are in drivers/.
#pragma once

#include "source_files.h"

namespace pedra::judge {

// What a source says of the function. It only chooses how to call it; the build decides.
struct Callee {
  struct Scope {
    std::string name;
    bool is_a_type = true;  // or else a namespace
  };

  Signature signature;
  std::string name;                                // as the student spells it
  std::vector<Scope> scopes;                       // around it, outermost first
  std::vector<std::vector<std::string>> declared;  // the tokens of each parameter
  bool takes_self = false;                         // which is not among those
};

// The likeliest definition in the file. Case and underscores count only between two of them.
std::optional<Callee> callee_in(const Tree& sources, const std::string& path,
                                const Signature& function);

// How the function starts in this language.
std::string declaration_of(const Signature& function, const ProgrammingLanguage& language);

// Whether the line is in what only starts the student's own program, which no driver runs.
bool is_in_own_main(const Tree& sources, const std::string& path, std::size_t line);

// With another name for its function `main`, and the same lines.
std::string with_main_renamed(std::string source, const ProgrammingLanguage& language,
                              const std::string& name);

// A template of drivers/, filled in for the call. `flags` are true there.
std::string filled_driver(const std::string& name, const Callee& callee,
                          const std::vector<std::string>& flags = {});

// For a driver that finds the function when it runs: adds its file to the recipe, and returns the
// path to it from the recipe's folder.
std::string add_driver_file(Recipe& recipe, const std::string& name);

// Makes `launch`, with arguments that describe the function, start the program. Returns a command
// that fails if that driver finds no such function.
std::string launch_driver(Recipe& recipe, std::vector<std::string> launch, const Callee& callee);

}  // namespace pedra::judge
