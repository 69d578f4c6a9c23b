// Writes a setup as the keys that choose it.
#include "inference.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge::inference {
namespace {

std::string only_if(bool has_effect, const std::string& value) { return has_effect ? value : ""; }

std::string yaml_switch(bool is_on) { return is_on ? "true" : "false"; }

std::string choice_of(auto value, std::initializer_list<const char*> names) {
  return std::data(names)[static_cast<std::size_t>(value)];
}

std::string files_in_yaml(const Layout& layout) {
  std::vector<std::string> files;
  for (const auto& [name, content] : layout.files)
    files.push_back(yaml_string(name) + ": " + yaml_string(content));
  return only_if(!files.empty(), "{" + joined(files, ", ") + "}");
}

std::vector<Key> keys_of_the_input(const Setup& setup) {
  const Layout& layout = setup.layout;
  const Text limit = tr("a guess: put the statement's limit");
  const bool has_many = setup.rules.max_patterns > 1;
  return {{"layout.case", only_if(layout.files.empty(), yaml_string(layout.one_case)),
           tr("how one case is written")},
          {"layout.files", files_in_yaml(layout),
           tr("in the order of a program's arguments, which is a guess")},
          {"layout.cases",
           layout.cases == CaseList::until_line
               ? yaml_string("until " + layout.last_line)
               : choice_of(layout.cases, {"counted", "until-end", "single"}),
           tr("counted, until-end, single, or \"until 0 0\"")},
          {"matching.alphabet", yaml_string(alphabet_of(setup)),
           tr("a guess: put the statement's letters")},
          {"matching.max_pattern", std::to_string(setup.bounds.max_pattern), limit},
          {"matching.max_text", std::to_string(setup.bounds.max_text), limit},
          {"matching.max_patterns", std::to_string(setup.rules.max_patterns), limit, has_many}};
}

std::vector<Key> keys_of_the_search(const Setup& setup) {
  const Rules& rules = setup.rules;
  const Text errors = setup.errors_vary() ? tr("a guess: put the statement's limit")
                                          : tr("the errors that a match may have");
  return {{"matching.cyclic", yaml_switch(rules.cyclic), tr("the text is a ring"), rules.cyclic},
          {"matching.reversible", yaml_switch(rules.reversible), tr("backward matches count"),
           rules.reversible},
          {"matching.transposed", yaml_switch(rules.transposed), tr("a tune matches in any key"),
           rules.transposed},
          {"matching.mismatches", std::to_string(rules.mismatches), errors, rules.mismatches > 0},
          {"matching.edits", std::to_string(rules.edits), errors, rules.edits > 0},
          {"matching.wildcard", only_if(rules.wildcard != 0, yaml_string({&rules.wildcard, 1})),
           tr("in a pattern, it matches any letter")},
          {"matching.answer", choice_of(rules.answer, {"position", "presence", "count", "all"}),
           tr("what is asked: position, presence, count or all")},
          {"matching.ties",
           only_if(rules.answer == AnswerKind::position,
                   choice_of(rules.ties, {"any", "first", "forward-first"})),
           tr("which of several positions is right")}};
}

std::vector<Key> keys_of_the_output(const Setup& setup) {
  const Layout layout = layout::completed(setup.layout, setup.rules);
  return {
      {"layout.merge", choice_of(layout.merge, {"none", "union", "pairs"}),
       tr("the patterns' matches are listed together"), layout.merge != Merge::none},
      {"layout.base", only_if(contains(*layout.found, "{position"), std::to_string(layout.base)),
       tr("the position of the first letter")},
      {"layout.positions",
       only_if(setup.rules.unicode && contains(*layout.found, "{position"),
               layout.byte_positions ? "bytes" : "letters"),
       tr("what positions count: letters or bytes")},
      {"layout.separator",
       only_if(contains(*layout.found, "{positions}"), yaml_string(layout.separator)),
       tr("between positions")},
      {"layout.found", yaml_string(*layout.found), tr("the answer for a match")},
      {"layout.omit_missing", yaml_switch(layout.omit_missing),
       tr("nothing is written if there is none"), layout.omit_missing},
      {"layout.missing", only_if(!layout.omit_missing, yaml_string(*layout.missing)),
       tr("the answer if there is none")},
      {"layout.compare", layout.by_words ? "words" : "lines", tr("blanks and line breaks are free"),
       layout.by_words}};
}

}  // namespace

std::string yaml_string(std::string_view text) {
  std::string value(text);
  // Setting takes the last three for an editor's slips.
  for (const auto& [letter, escape] : {std::pair("\\", "\\\\"),
                                       {"\"", "\\\""},
                                       {"\n", "\\n"},
                                       {"\t", "\\t"},
                                       {"\u00A0", "\\u00A0"},
                                       {"“", "\\u201C"},
                                       {"”", "\\u201D"}}) {
    value = replaced(value, letter, escape);
  }
  return "\"" + value + "\"";
}

std::vector<Key> keys_of(const Setup& setup) {
  std::vector<Key> keys;
  for (const auto part : {keys_of_the_input, keys_of_the_search, keys_of_the_output})
    std::ranges::move(part(setup), std::back_inserter(keys));
  return keys;
}

std::vector<Key> changes_between(const Setup& from, const Setup& to) {
  const std::vector<Key> before = keys_of(from);
  std::vector<Key> changes;
  for (std::size_t i = 0; Key & key : keys_of(to)) {
    const bool differs = key.value != before[i++].value;
    // The others do no harm where they have no effect.
    if (differs && (!key.value.empty() || key.name == "matching.wildcard"))
      changes.push_back(std::move(key));
  }
  return changes;
}

Text in_words(const std::vector<Key>& keys) {
  std::vector<Text> words;
  words.reserve(keys.size());
  for (const Key& key : keys) {
    words.push_back(key.value.empty() ? tr("no {}", key.name)
                                      : verbatim(key.name + ": " + key.value));
  }
  return join(words, ", ");
}

std::string sections_of(const Setup& setup, Language language) {
  const std::vector<Key> keys = keys_of(setup);
  std::string yaml;
  for (const std::string section : {"matching", "layout"}) {
    yaml += section + ":\n";
    for (const Key& key : keys) {
      if (!key.name.starts_with(section) || !key.is_needed || key.value.empty()) continue;
      const std::string line = "  " + key.name.substr(section.size() + 1) + ": " + key.value;
      yaml += pad_right(line, 26) + "  # " + key.comment.in(language) + "\n";
    }
  }
  return yaml;
}

Setup setup_in(const std::string& sections) {
  Setup setup{.rules = {.cyclic = false, .reversible = false, .ties = Ties::first}};
  std::optional<Signature> no_function;
  matching::read_setup(Setting::parse(sections, ""), setup, matching::Answers::of_a_search,
                       no_function, {});
  return setup;
}

}  // namespace pedra::judge::inference
