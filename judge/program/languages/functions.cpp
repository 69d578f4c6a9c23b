#include "functions.h"

#include <nlohmann/json.hpp>
#include <span>
#include <utility>

#include "embedded/resources.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/templates.h"

namespace pedra::judge {
namespace {

using Tokens = std::span<const Token>;

const std::string drivers_folder = "program/languages/drivers/";

std::string_view word_at(Tokens tokens, std::size_t i) {
  return i < tokens.size() ? tokens[i].text : "";
}

// The place after the bracket that closes the one at `i`.
std::size_t after_brackets(Tokens tokens, std::size_t i, std::string_view close) {
  const std::string_view open = word_at(tokens, i);
  for (int depth = 0; i < tokens.size(); ++i) {
    if (tokens[i].text == open) ++depth;
    if (tokens[i].text == close && --depth == 0) return i + 1;
  }
  return i;
}

struct Definition {
  Tokens parameters;
  std::size_t body;  // where it starts
};

// Absent unless the name at `i` is followed by parameters and a body.
std::optional<Definition> definition_at(Tokens tokens, std::size_t i) {
  // No header is longer, and a file of open brackets must not take quadratic time.
  constexpr std::size_t longest_header = 300;
  tokens = tokens.first(std::min(tokens.size(), i + longest_header));
  const bool has_keyword = is_one_of(word_at(tokens, i - 1), {"def", "function", "fn", "func"});
  const std::size_t open =
      has_keyword && word_at(tokens, i + 1) == "<" ? after_brackets(tokens, i + 1, ">") : i + 1;
  if (word_at(tokens, open) != "(" || word_at(tokens, i - 1) == ".") return std::nullopt;
  const std::size_t end = after_brackets(tokens, open, ")");
  std::size_t body = end;
  while (!is_one_of(word_at(tokens, body), {"{", "}", ")", ";", "=", ""}))
    body = word_at(tokens, body) == "(" ? after_brackets(tokens, body, ")") : body + 1;
  if (end < open + 2 || !(has_keyword || word_at(tokens, body) == "{")) return std::nullopt;
  return Definition{tokens.subspan(open + 1, end - open - 2), body};
}

std::vector<std::vector<std::string>> split_at_commas(Tokens tokens) {
  std::vector<std::vector<std::string>> all(tokens.empty() ? 0 : 1);
  int depth = 0;
  for (const Token& token : tokens) {
    if (is_one_of(token.text, {"(", "<", "["})) ++depth;
    if (is_one_of(token.text, {")", ">", "]"})) --depth;
    if (token.text == "," && depth == 0) {
      all.emplace_back();
    } else {
      all.back().emplace_back(token.text);
    }
  }
  if (!all.empty() && all.back().empty()) all.pop_back();
  return all;
}

// The blocks that are open at a token.
class Blocks {
 public:
  void pass(Tokens tokens, std::size_t i) {
    const std::string_view word = tokens[i].text;
    if (is_one_of(word,
                  {"class", "struct", "interface", "enum", "impl", "namespace", "mod", "extern"}) ||
        (word == "for" && next_)) {
      const bool is_named = i + 1 < tokens.size() && tokens[i + 1].kind == Token::Kind::word;
      next_ = {is_named ? std::string(tokens[i + 1].text) : "",
               !is_one_of(word, {"namespace", "mod"})};
    }
    if (word == "{") open_.push_back(next_);
    if (word == "}" && !open_.empty()) open_.pop_back();
    if (is_one_of(word, {"{", ";", "("})) next_.reset();
  }

  // Absent inside a function.
  std::optional<std::vector<Callee::Scope>> scopes() const {
    constexpr std::size_t deepest = 8;
    if (open_.size() > deepest) return std::nullopt;
    std::vector<Callee::Scope> named;
    for (const std::optional<Callee::Scope>& block : open_) {
      if (!block) return std::nullopt;
      if (!block->name.empty()) named.push_back(*block);
    }
    return named;
  }

 private:
  std::vector<std::optional<Callee::Scope>> open_;
  std::optional<Callee::Scope> next_;
};

// As in Solution::search, or Go's (s *Solution) search.
void add_owner(Tokens tokens, std::size_t i, Callee& callee) {
  if (word_at(tokens, i - 1) == ":" && word_at(tokens, i - 2) == ":") {
    const std::string owner(word_at(tokens, i - 3));
    const auto opens_it = [&](const Token& keyword, const Token& name) {
      return keyword.text == "namespace" && name.text == owner;
    };
    callee.scopes.push_back({owner, std::ranges::adjacent_find(tokens, opens_it) == tokens.end()});
  } else if (word_at(tokens, i - 1) == ")" && word_at(tokens, i - 2) != ")") {
    callee.scopes.push_back({std::string(word_at(tokens, i - 2))});
  }
}

auto unlikeliness_of(const Callee& callee) {
  const auto more = std::ssize(callee.declared) - std::ssize(callee.signature.parameters);
  return std::tuple(more < 0, callee.name != callee.signature.name, more,
                    !callee.scopes.empty() && callee.scopes.back().name != "Solution");
}

std::string kind_in_drivers(ValueType type) {
  return type == ValueType::strings ? "strings" : result_word(type);
}

std::string kind_of_result(const Signature& function) {
  return function.answers_each_pattern ? "column" : kind_in_drivers(function.result.value());
}

// Each has its kind as a flag, and "has_WORD" for the words that declare it.
nlohmann::json arguments_of(const Callee& callee) {
  nlohmann::json all;
  auto words = callee.declared.begin();
  for (const std::string& parameter : callee.signature.parameters) {
    nlohmann::json& argument = all.emplace_back();
    argument = {{"variable", "pedra_" + parameter},
                {"is_" + kind_in_drivers(type_of(parameter)), true},
                {"is_borrowed", type_of(parameter) != ValueType::number},
                {"comma", all.size() > 1 ? ", " : ""}};
    // In Go, a name alone has the type of the next.
    const auto typed =
        std::find_if(words, callee.declared.end(), [](const auto& one) { return one.size() > 1; });
    if (typed == callee.declared.end()) continue;
    for (const std::string& word : *typed) argument["has_" + word] = true;
    argument["is_borrowed"] = contains(joined(*typed, " "), ": &");
    // In C, the length of an array follows it.
    const bool has_length = argument.contains("is_strings") && argument.contains("has_char");
    if (++words != callee.declared.end() && has_length) ++words;
  }
  return all;
}

bool is_in_script_code(std::string_view source, std::size_t line) {
  bool is_script = false;
  for (; line > 0 && !source.empty(); --line) {
    const std::string_view text = source.substr(0, source.find('\n'));
    source.remove_prefix(std::min(text.size() + 1, source.size()));
    if (text.empty() || contains(" \t\r#)]}", text.substr(0, 1))) continue;
    is_script = has_match(R"(^(def (main|test\w*)\(|if __name__|assert\b|print\())", text);
  }
  return is_script;
}

}  // namespace

std::optional<Callee> callee_in(const Tree& sources, const std::string& path,
                                const Signature& function) {
  const std::vector<Token> tokens = tokens_in(sources, path);
  const std::string wanted = lower(replaced(function.name, "_", ""));
  const bool has_braces = !language_of(path)->has_hash_comments;
  std::optional<Callee> best;
  Blocks blocks;
  std::size_t mentions_left = 200;
  for (std::size_t i = 0; i < tokens.size() && mentions_left > 0; blocks.pass(tokens, i++)) {
    // One such as _search is a helper.
    if (lower(replaced(tokens[i].text, "_", "")) != wanted || tokens[i].text[0] == '_') continue;
    --mentions_left;
    const auto definition = definition_at(tokens, i);
    const auto scopes = blocks.scopes();
    if (!definition || !(has_braces ? scopes.has_value() : word_at(tokens, i - 1) == "def"))
      continue;
    Callee callee{function, std::string(tokens[i].text),
                  scopes.value_or(std::vector<Callee::Scope>()),
                  split_at_commas(definition->parameters)};
    add_owner(tokens, i, callee);
    callee.takes_self = std::erase_if(callee.declared, [](const auto& words) {
                          return !words.empty() && words.back() == "self";
                        }) > 0;
    if (!best || unlikeliness_of(callee) < unlikeliness_of(*best)) best = std::move(callee);
  }
  return best;
}

std::string declaration_of(const Signature& function, const ProgrammingLanguage& language) {
  std::vector<std::string> parameters;
  parameters.reserve(function.parameters.size());
  for (const std::string& name : function.parameters)
    parameters.push_back(replaced(language.calling.parameters.at(type_of(name)), "NAME", name));
  const std::string& form = language.calling.declarations.at(function.result.value());
  return replaced(replaced(form, "...", joined(parameters, ", ")), "NAME", function.name);
}

bool is_in_own_main(const Tree& sources, const std::string& path, std::size_t line) {
  if (language_of(path)->has_hash_comments)
    return is_in_script_code(sources.at(path).content, line);
  const std::vector<Token> tokens = tokens_in(sources, path);
  for (std::size_t i = 0; i < tokens.size() && tokens[i].line <= line; ++i) {
    const auto own = tokens[i].text == "main" ? definition_at(tokens, i) : std::nullopt;
    if (!own) continue;
    // Another function may share its first or its last line.
    return tokens[i].line < line && line < tokens[after_brackets(tokens, own->body, "}") - 1].line;
  }
  return false;
}

std::string with_main_renamed(std::string source, const ProgrammingLanguage& language,
                              const std::string& name) {
  const std::vector<Token> tokens = tokens_of(source, &language);
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].text == "main" && definition_at(tokens, i))
      return source.replace(static_cast<std::size_t>(tokens[i].text.data() - source.data()),
                            tokens[i].text.size(), name);
  }
  return source;
}

std::string filled_driver(const std::string& name, const Callee& callee,
                          const std::vector<std::string>& flags) {
  nlohmann::json values = {{"function", callee.name},
                           {"arguments", arguments_of(callee)},
                           {"takes_self", callee.takes_self},
                           {"returns_" + kind_in_drivers(callee.signature.result.value()), true},
                           {"separator", callee.signature.answers_each_pattern ? "\\n" : " "}};
  for (const Callee::Scope& scope : callee.scopes) {
    if (values.contains("type")) values["path"].push_back(values["type"]);
    values.erase("type");
    (scope.is_a_type ? values["type"] : values["path"].emplace_back()) = scope.name;
  }
  for (const std::string& flag : flags) values[flag] = true;
  return render_template(drivers_folder + name, values);
}

std::string add_driver_file(Recipe& recipe, const std::string& name) {
  std::string path = ".pedra-driver/" + name;
  recipe.added[path_in(recipe.folder, path)].content =
      embedded::resources().at(drivers_folder + name);
  return path;
}

std::string launch_driver(Recipe& recipe, std::vector<std::string> launch, const Callee& callee) {
  launch.insert(launch.end(), {callee.name, kind_of_result(callee.signature)});
  for (const std::string& parameter : callee.signature.parameters)
    launch.push_back(kind_in_drivers(type_of(parameter)));
  recipe.launch = launch;
  std::ranges::transform(launch, launch.begin(), shell_word);
  // Any other failure is for the runs to show.
  return "{ PEDRA_ONLY_LOOK=1 timeout 10 " + joined(launch, " ") +
         " >/dev/null 2>&1; [ $? != 99 ]; }";
}

}  // namespace pedra::judge
