// Parses the command line, and turns whatever a command throws into an exit status.
#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>

#include "console.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/environment.h"
#include "judge/grading/report.h"
#include "sandbox/interrupt.h"

namespace pedra::judge {
namespace {

using Words = std::vector<std::string>;

Language language_of_locale() {
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    if (const std::string value = variable(name); !value.empty())
      return language_named(value).value_or(Language::english);
  }
  return Language::english;
}

// Found ahead of the parser, whose help and complaints need it.
Language language_of(const Words& words) {
  std::optional<std::string> name;
  for (std::size_t i = 0; i < words.size() && words[i] != "--"; ++i) {
    if (words[i] == "--lang" && i + 1 < words.size()) name = words[i + 1];
    if (words[i].starts_with("--lang=")) name = words[i].substr(words[i].find('=') + 1);
  }
  if (!name) return language_of_locale();
  if (const auto language = language_named(*name)) return *language;
  throw BadInput(verbatim("--lang:") + tr("\"{}\" is not one of: {}", *name, "en, pt-BR"));
}

std::string last_name(const Parameter& parameter) {
  return parameter.name.substr(parameter.name.rfind(',') + 1);
}

class Parser {
 public:
  Parser(const CommandLine& program, Language language)
      : program_(program), app_("", program.name), arguments_{.language = language} {
    const auto formatter = app_.get_formatter();
    for (const auto& [label, text] : {std::pair("Usage", tr("Usage")),
                                      {"Positionals", tr("Arguments")},
                                      {"OPTIONS", tr("OPTIONS")},
                                      {"SUBCOMMAND", tr("COMMAND")},
                                      {"REQUIRED", tr("(required)")}}) {
      formatter->label(label, words(text));
    }
    formatter->column_width(26);
    app_.option_defaults()->group(words(tr("Options")));
    app_.description(words(program.about));
    app_.set_help_flag("-h,--help", words(tr("Show this help")));
    app_.set_version_flag("--version", program.name + " " + std::string(pedra_version()),
                          words(tr("Show the version")));
    app_.allow_extras()->require_subcommand(0, 1);
    for (const Parameter& option : program_.shared_options) add(app_, option)->group("");
    for (const Command& command : program_.commands) add(command);
  }

  // Returns the command to run, or none if help was all that was asked for.
  const Command* parse(Words line) {
    try {
      std::ranges::reverse(line);
      app_.parse(line);
    } catch (const CLI::Success& request) {
      app_.exit(request);
      return nullptr;
    } catch (const CLI::ParseError& error) {
      throw BadInput(complaint(error) + help_hint());
    }
    const auto chosen = app_.get_subcommands();
    const Words extras = app_.remaining(true);
    const auto extra = std::ranges::find_if(extras, [](const auto& word) { return word != "--"; });
    if (extra != extras.end()) throw BadInput(unknown(*extra) + help_hint());
    if (chosen.empty()) {
      std::fputs(app_.help().c_str(), stderr);
      throw BadInput(tr("name a command"));
    }
    for (const auto& [name, option] : options_) {
      for (const std::string& value : option->results()) arguments_.values[name].push_back(value);
    }
    return &*std::ranges::find(program_.commands, chosen.front()->get_name(), &Command::name);
  }

  const Arguments& arguments() const { return arguments_; }

 private:
  const std::string& words(const Text& text) const { return text.in(arguments_.language); }

  CLI::Option* add(CLI::App& app, const Parameter& parameter) {
    const bool is_switch = parameter.name.starts_with('-') && parameter.value.empty();
    const std::string help = words(parameter.help);
    CLI::Option* option = is_switch ? app.add_flag(parameter.name, help)
                                    : app.add_option(parameter.name, CLI::callback_t(), help);
    // As many values as the help names.
    const int values = 1 + static_cast<int>(std::ranges::count(parameter.value, ' '));
    if (!is_switch) option->type_name(parameter.value)->expected(values);
    if (parameter.repeats) option->take_all();
    options_.emplace_back(last_name(parameter), option->required(parameter.required));
    return option;
  }

  void add(const Command& command) {
    CLI::App& app =
        *app_.add_subcommand(command.name, words(command.help))->group(words(tr("Commands")));
    app.get_help_ptr()->group(words(tr("Options")));
    for (const Parameter& parameter : command.parameters) add(app, parameter);
    for (const Parameter& option : program_.shared_options) {
      CLI::Option* added = add(app, option);
      if (option.name != "--lang" && std::ranges::count(command.shared, option.name) == 0)
        added->group("");
    }
  }

  // CLI11's messages are in English, and start with the parameter's name.
  static Text complaint(const CLI::ParseError& error) {
    const std::string_view message = error.what();
    const std::string_view name = message.substr(0, message.find_first_of(": "));
    if (error.get_name() == "RequiredError") return tr("{} is required.", name);
    if (error.get_name() == "ArgumentMismatch")
      return tr("{} is given twice, or lacks a value.", name);
    return verbatim(message);
  }

  Text unknown(const std::string& word) const {
    const auto chosen = app_.get_subcommands();
    Words known;
    if (word.starts_with('-')) {
      for (const CLI::Option* option : (chosen.empty() ? &app_ : chosen.front())->get_options()) {
        for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
      }
    } else if (chosen.empty()) {
      for (const Command& command : program_.commands) known.push_back(command.name);
    } else {
      return tr("\"{}\" is one argument too many.", word);
    }
    return tr("\"{}\" is not known here; did you mean \"{}\"?", word, nearest(word, known));
  }

  Text help_hint() const {
    const auto chosen = app_.get_subcommands();
    return tr("See `{} --help`.",
              program_.name + (chosen.empty() ? "" : " " + chosen.front()->get_name()));
  }

  const CommandLine& program_;
  CLI::App app_;
  std::vector<std::pair<std::string, const CLI::Option*>> options_;
  Arguments arguments_;
};

}  // namespace

int run_command(const CommandLine& program, const Words& line) {
  std::signal(SIGXFSZ, SIG_IGN);  // a write past `ulimit -f` is then an error with a message
  Language language = language_of_locale();
  try {
    language = language_of(line);
    sandbox::catch_interrupts();
    Parser parser(program, language);
    const Command* command = parser.parse(line);
    return command == nullptr ? exit_status::done : command->run(parser.arguments());
  } catch (const sandbox::Interrupted& interrupted) {
    // Everything is cleaned up by now. Dying of the signal tells a shell to stop its loop too.
    std::raise(interrupted.signal);
    return 128 + interrupted.signal;
  } catch (const BadInput& error) {
    print_error(error.message, language, program.name);
    return exit_status::bad_input;
  } catch (const std::exception& error) {
    print_error(message_of(error), language, program.name);
    return exit_status::judge_failed;
  }
}

}  // namespace pedra::judge
