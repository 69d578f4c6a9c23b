#include "conventions.h"

#include <fnmatch.h>

#include <filesystem>
#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"

namespace pedra::judge {
namespace {

constexpr std::size_t most_strategies = 32;

void check_placeholders(const std::string& word, const std::vector<std::string>& known) {
  for (auto open = word.find('{'); open != std::string::npos; open = word.find('{', open + 1)) {
    const auto close = word.find('}', open);
    const std::string found =
        word.substr(open, close == std::string::npos ? close : close - open + 1);
    if (std::ranges::count(known, found) == 0) {
      throw BadInput(tr("\"{}\" is not one of: {}", found, join(known)));
    }
  }
}

// A list is taken as it is; a line is split at blanks outside quotes.
std::vector<std::string> command_words(const Setting& setting) {
  if (setting.is_list()) return setting.words();
  std::vector<std::string> words;
  char quote = 0;
  bool between = true;
  for (const char letter : setting.word()) {
    if (quote == 0 && (letter == ' ' || letter == '\n')) {
      between = true;
      continue;
    }
    if (std::exchange(between, false)) words.emplace_back();
    if (quote == 0 && contains("|&;<>$`*", {&letter, 1})) {
      setting.refuse(tr("this is not given to a shell, so \"{}\" has no meaning here",
                        std::string(1, letter)));
    }
    if (quote == 0 ? (letter == '"' || letter == '\'') : letter == quote) {
      quote = quote == 0 ? letter : '\0';
    } else {
      words.back() += letter;
    }
  }
  if (quote != 0) setting.refuse(tr("a quote is not closed"));
  return words;
}

void set_args(Conventions& program, std::vector<std::string> args) {
  std::vector<std::string> known = {"{strategy}", "{stem}"};
  if (program.input) known.emplace_back("{input}");
  if (program.output) known.emplace_back("{output}");
  for (const std::string& word : args) check_placeholders(word, known);
  program.args = std::move(args);
}

// Placeholders in `run` are where the arguments start. Each strategy may be a command of its own.
void read_run(const Setting& setting, Conventions& program, bool& args_given) {
  program.run = command_words(setting);
  if (program.run.empty() || program.run.front().starts_with('{'))
    setting.refuse(tr("the command is missing"));
  check_placeholders(program.run.front(), {"{strategy}"});
  const auto first = std::find_if(program.run.begin() + 1, program.run.end(),
                                  [](const auto& word) { return contains(word, "{"); });
  if (first == program.run.end()) return;
  if (std::exchange(args_given, true)) {
    setting.refuse(tr("give the arguments here or in \"args\", not in both"));
  }
  set_args(program, {first, program.run.end()});
  program.run.erase(first, program.run.end());
}

std::vector<std::string> read_strategies(const Setting& setting) {
  std::vector<std::string> names = setting.words();
  if (!setting.is_list()) {
    const std::string line = setting.word();
    const auto pieces = split(line, ",; ");
    names.assign(pieces.begin(), pieces.end());
  }
  const std::set<std::string> distinct(names.begin(), names.end());
  const auto unfit = [](const auto& name) { return name.empty() || contains(name, "/"); };
  if (names.empty() || names.size() > most_strategies || distinct.size() != names.size() ||
      std::ranges::any_of(names, unfit)) {
    setting.refuse(tr("list from 1 to {} different names, without slashes", most_strategies));
  }
  return names;
}

std::string read_build(const Setting& setting) {
  std::vector<std::string> words = setting.words();
  if (setting.is_list()) {
    for (std::string& word : words) word = contains(word, " ") ? shell_word(word) : word;
  }
  return joined(words, " ");
}

DeviationPolicy read_deviations(const Setting& setting) {
  const std::string word = lower(setting.word());
  if (is_one_of(word, {"warn", "reject"})) return {.reject = word == "reject"};
  if (word.find_first_of("0123456789") == std::string::npos) {
    setting.refuse(tr("\"{}\" is not one of: {}", word, "warn, reject, 10%"));
  }
  return {.percent = parse_percent(word)};
}

std::vector<std::string> read_tools(const Setting& setting, const std::string& folder) {
  std::vector<std::string> tools;
  for (const std::string& word : setting.words()) {
    std::error_code error;
    const auto path = std::filesystem::canonical(std::filesystem::path(folder) / word, error);
    if (error || !std::filesystem::is_directory(path) || path == "/") {
      setting.refuse(tr("\"{}\" is not a folder of tools", word));
    }
    tools.push_back(path);
  }
  return tools;
}

// Pedra's drivers know the two files by these names.
void read_function(const Setting& setting, Conventions& program) {
  program.function = parse_signature(setting.word());
  program.input = "pedra-calls.txt";
  program.output = "pedra-results.txt";
  program.args.clear();
}

void read_drivers(const Setting& section, Conventions& program) {
  if (!section.is_map()) section.refuse(tr("give each language its file, as in {}", "{c: main.c}"));
  Setting::Readers readers;
  for (const std::string& language : language_names()) {
    readers.emplace_back(language, [&](const Setting& s) {
      std::vector<own::OwnProgram> files;
      for (const std::string& name : s.words()) {
        if (std::filesystem::is_directory(s.file(name)))
          s.refuse(tr("{} is a folder; list its files", name));
        files.push_back(own::read_own_program(s.file(name)));
      }
      if (files.empty()) s.refuse(tr("the value is missing"));
      program.drivers[language] = std::move(files);
    });
  }
  section.read(readers);
}

void refuse_what_a_driver_decides(const Setting& section, Conventions& program) {
  if (!program.is_driven()) return;
  for (const Setting& entry : section.entries()) {
    if (is_one_of(entry.key(), {"build", "run"}) ||
        (program.function && is_one_of(entry.key(), {"args", "input", "output"})))
      entry.refuse(tr("the driver decides this; remove the line"));
  }
  // Those of a file that this one extends.
  program.build.clear();
  program.run.clear();
}

}  // namespace

std::vector<std::string> read_file_patterns(const Setting& setting) {
  std::vector<std::string> patterns;
  for (const std::string& word : setting.words()) {
    const std::optional<std::string> pattern = resolved("", word);
    if (pattern.value_or("").empty())
      setting.refuse(tr("\"{}\" is not a name inside a submission, such as \"ex2*\"", word));
    patterns.push_back(*pattern);
  }
  return patterns;
}

std::string Conventions::expand(const std::string& word, const std::string& strategy) const {
  return replaced(
      replaced(replaced(word, "{input}", input_name()), "{stem}", stem_of(input_name())),
      "{strategy}", strategy);
}

bool Conventions::allows(const std::string& path) const {
  return files.empty() || std::ranges::any_of(files, [&](const std::string& pattern) {
           return ::fnmatch(("*/" + pattern).c_str(), ("/" + path).c_str(),
                            FNM_CASEFOLD | FNM_LEADING_DIR) == 0;
         });
}

Conventions for_the_solution(Conventions program) {
  program.files.clear();
  if (contains(joined(program.run, " "), "{strategy}")) program.run.clear();
  return program;
}

void use_input_files(const std::vector<std::string>& names, Conventions& program) {
  if (names.empty()) return;
  program.input = names.front();
  if (const auto input = std::ranges::find(program.args, "{input}"); input != program.args.end())
    program.args.insert(input + 1, names.begin() + 1, names.end());
  const std::string output = program.expand(program.output.value_or(""), "");
  if (std::ranges::count(names, output) > 0 ||
      std::set(names.begin(), names.end()).size() < names.size())
    throw BadInput(tr("the input and the output have the same name"));
}

void read_program(const Setting& section, const std::string& folder, Assignment& assignment,
                  const std::vector<std::string>& elsewhere) {
  Conventions& program = assignment.program;
  bool args_given = false;
  bool strategies_given = false;
  const auto stream_or_file = [](const Setting& setting, const char* stream) {
    return lower(setting.word()) == stream ? std::nullopt
                                           : std::optional(parse_file_name(setting.word()));
  };
  // YAML cuts {function: f(a, b)} at its comma, and the rest would be called an unknown key.
  if (const auto function = section.find("function");
      function && std::ranges::any_of(section.entries(), [](const Setting& entry) {
        return contains(entry.key(), ")");
      }))
    function->refuse(tr("inside braces, a signature needs quotes around it"));
  section.read(
      {{"executable",
        [&](const Setting& s) {
          program.executable = parse_file_name(s.word());
          program.has_chosen_executable = true;
        }},
       {"files", [&](const Setting& s) { program.files = read_file_patterns(s); }},
       {"input",
        [&](const Setting& s) {
          program.input = stream_or_file(s, "stdin");
          check_placeholders(program.input.value_or(""), {});
          if (!program.input) std::erase(program.args, "{input}");
        }},
       {"output",
        [&](const Setting& s) {
          program.output = stream_or_file(s, "stdout");
          check_placeholders(program.output.value_or(""), {"{stem}", "{input}", "{strategy}"});
        }},
       {"args",
        [&](const Setting& s) {
          set_args(program, command_words(s));
          args_given = true;
        }},
       {"run", [&](const Setting& s) { read_run(s, program, args_given); }},
       {"strategies",
        [&](const Setting& s) {
          program.strategies = read_strategies(s);
          strategies_given = true;
        }},
       {"build", [&](const Setting& s) { program.build = read_build(s); }},
       {"tools", [&](const Setting& s) { program.tools = read_tools(s, folder); }},
       {"deviations", [&](const Setting& s) { assignment.deviations = read_deviations(s); }},
       {"function", [&](const Setting& s) { read_function(s, program); }},
       {"driver", [&](const Setting& s) { read_drivers(s, program); }}},
      elsewhere);
  refuse_what_a_driver_decides(section, program);

  if (!contains(joined(program.run, " ") + joined(program.args, " "), "{strategy}")) {
    if (strategies_given && program.strategies.size() > 1) {
      section.refuse(tr("there are several strategies, but no argument says which one to run"));
    }
    program.strategies.resize(1);
  }
  if (program.input && program.output && program.expand(*program.output, "") == *program.input) {
    section.refuse(tr("the input and the output have the same name"));
  }
}

}  // namespace pedra::judge
