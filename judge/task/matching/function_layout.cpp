// The layout in which a driver reads the calls of a function, and writes their results.
#include "judge/basics/text/ascii.h"
#include "matching.h"

namespace pedra::judge::matching {
namespace {

void refuse_keys_of_text(const Setting& layout) {
  for (const Setting& entry : layout.entries()) {
    const std::string word = is_one_of(entry.key(), {"cases", "merge"}) ? lower(entry.word()) : "";
    if (entry.key() != "base" && !is_one_of(word, {"single", "until-end", "union"}))
      entry.refuse(tr("a function reads and prints nothing, so \"layout\" takes only: {}",
                      "base, cases: single, cases: until-end, merge: union"));
  }
}

void require_the_parameters(const Signature& function, const Rules& rules, Answers answers) {
  const auto has = [&](const char* name) {
    return std::ranges::count(function.parameters, name) > 0;
  };
  const auto require_if = [&](bool is_needed, const char* name) {
    if (is_needed && !has(name))
      throw BadInput(tr("the function needs the parameter \"{}\"", name));
  };
  const bool is_a_search = answers == Answers::of_a_search;
  const bool lists = rules.max_patterns > 1;
  if (has("patterns") && !lists)
    throw BadInput(tr("{} needs \"{}\" under \"matching\"", "patterns", "max_patterns"));
  require_if(is_a_search || has("n") || !(lists || has("pattern")), "text");
  require_if(is_a_search || lists || has("m"), lists ? "patterns" : "pattern");
  if (lists && (has("pattern") || has("m")))
    throw BadInput(tr("{} does not go with {}", has("m") ? "m" : "pattern", "patterns"));
  if (has("k") && is_a_search && rules.errors() == 0)
    throw BadInput(tr("{} needs \"{}\" under \"matching\"", "k", "mismatches\" / \"edits"));
}

// As the drivers write them.
void lay_out_results(Signature& function, Setup& setup) {
  struct Form {
    ValueType result;
    const char* found;
    const char* missing;
  };
  const std::map<AnswerKind, Form> forms = {
      {AnswerKind::position, {ValueType::number, "{position}", "-1"}},
      {AnswerKind::presence, {ValueType::truth, "true", "false"}},
      {AnswerKind::count, {ValueType::number, "{count}", "{count}"}},
      {AnswerKind::all, {ValueType::list, "{positions}", "[]"}}};
  if (setup.is_merged()) setup.rules.answer = AnswerKind::all;
  const Form& form = forms.at(setup.rules.answer);
  function.answers_each_pattern = setup.rules.max_patterns > 1 && !setup.is_merged();
  if (function.answers_each_pattern && form.result != ValueType::number)
    throw BadInput(
        tr("a function can return one number for each pattern, or one list for all; set {} or {}",
           "matching: {answer: count}", "layout: {merge: union}"));
  function.result = function.answers_each_pattern ? ValueType::list : form.result;
  setup.layout.found = form.found;
  setup.layout.missing = form.missing;
}

}  // namespace

void lay_out_calls(const Setting& file, Signature& function, Setup& setup, Answers answers) {
  const std::optional<Setting> layout = file.find("layout");
  if (layout) refuse_keys_of_text(*layout);
  // It may come from a file that this one extends.
  const std::optional<Setting> key = file.find("program").value_or(file).find("function");
  const bool is_a_search = answers == Answers::of_a_search;
  const Layout given = setup.layout;
  setup.layout = {.cases = is_a_search ? CaseList::until_end : CaseList::single,
                  .one_case = case_template(function),
                  .base = given.base,
                  .merge = given.merge == Merge::united ? Merge::united : Merge::none};
  if (!key || (layout && layout->find("cases"))) setup.layout.cases = given.cases;
  key.value_or(file.find("matching").value_or(file)).read_with([&](const Setting&) {
    // Each language has its own idea of a string's letters.
    if (setup.rules.unicode)
      throw BadInput(
          tr("\"{}\" is not supported together with \"{}\".", "alphabet: unicode", "function"));
    require_the_parameters(function, setup.rules, answers);
    const std::optional<ValueType> stated = function.result;
    if (is_a_search) lay_out_results(function, setup);
    if (!function.result)
      throw BadInput(tr("say what it returns, as in {}; the choices are {}", "z(text) -> list",
                        "number, bool, string, list"));
    if (key && stated && result_word(*stated) != result_word(*function.result))
      throw BadInput(tr("this search returns a {}, not a {}; \"matching.answer\" decides that",
                        result_word(*function.result), result_word(*stated)));
  });
}

}  // namespace pedra::judge::matching
