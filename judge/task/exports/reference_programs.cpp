#include "reference_programs.h"

#include "embedded/reference.h"
#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"

namespace pedra::judge {
namespace {

std::string exported_template(const std::string& name) {
  return std::string(embedded::resources().at("task/exports/templates/" + name));
}

std::string string_in_cpp(std::string_view text) {
  std::string literal = "\"";
  for (const char letter : text) {
    const bool is_plain = letter >= ' ' && letter <= '~' && !contains("\"\\?", {&letter, 1});
    literal += is_plain ? std::string(1, letter)
                        : formatted("\\{:03o}", static_cast<unsigned char>(letter));
  }
  return literal + '"';
}

std::string setup_in_cpp(const testsets::Setup& setup) {
  // Naming them all here makes a new member an error until it is written too.
  const auto& [cyclic, reversible, answer, ties, mismatches, edits, wildcard, notes, transposed,
               max_patterns, max_total, max_intervals, unicode] = setup.rules;
  const auto& [alphabet, max_pattern, max_text] = setup.bounds;
  const auto& [cases, last_line, one_case, files, found, missing, omit_missing, separator, base,
               by_words, merge, byte_positions] = setup.layout;
  return formatted("const pedra::Rules rules = {{{}, {}, pedra::AnswerKind({}), pedra::Ties({}), ",
                   cyclic, reversible, static_cast<int>(answer), static_cast<int>(ties)) +
         formatted("{}, {}, {}, {}, {}, {}, {}, {}, {}}};\n", mismatches, edits, int{wildcard},
                   notes, transposed, max_patterns, max_total, max_intervals, unicode) +
         formatted("const pedra::Bounds bounds = {{{}, {}, {}}};\n", string_in_cpp(alphabet),
                   max_pattern, max_text) +
         formatted("const pedra::Layout layout = {{pedra::CaseList({}), {}, {}, {{}}, {}, {}, ",
                   static_cast<int>(cases), string_in_cpp(last_line), string_in_cpp(one_case),
                   string_in_cpp(found.value()), string_in_cpp(missing.value())) +
         formatted("{}, {}, {}, {}, pedra::Merge({}), {}}};\n", omit_missing,
                   string_in_cpp(separator), base, by_words, static_cast<int>(merge),
                   byte_positions);
}

}  // namespace

// A judge gives a compiler little time. As one file and without optimisation, the library takes 4 s
// in place of 70.
own::OwnProgram reference_program(const std::string& role, const testsets::Setup& setup) {
  own::OwnProgram program{role};
  std::string includes = "#pragma GCC optimize(\"O0\")\n\n";
  for (const auto& [path, content] : embedded::reference()) {
    const bool is_a_source = extension_of(path) == ".cpp";
    const std::string name = "pedra/" + replaced(path, ".cpp", ".inc");
    program.files[name].content = content;
    if (is_a_source) includes += "#include \"" + name + "\"\n";
  }
  program.files["library.h"].content = includes + "\n" + exported_template("library.inc");
  program.files["setup.h"].content = setup_in_cpp(setup);
  program.files[role + ".cpp"].content = exported_template(role + ".inc");
  return program;
}

bool has_several_right_answers(const testsets::Setup& setup) {
  return setup.rules.answer == AnswerKind::position && setup.rules.ties == Ties::any;
}

own::OwnProgram validator_of_plain_text() {
  return {"text.py", {{"text.py", {.content = exported_template("text.py")}}}};
}

}  // namespace pedra::judge
