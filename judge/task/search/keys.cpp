#include "keys.h"

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "reference/notes/notes.h"

namespace pedra::judge::search {
namespace {

void read_alphabet(const std::string& word, Question& question) {
  std::string& alphabet = question.bounds.alphabet;
  question.notes = lower(word) == "notes";
  if (question.notes) {
    alphabet = notes::kLetters;
  } else if (lower(word) == "text") {
    // The plainest first, since small cases are made of the first few.
    alphabet = parse_alphabet("a-z") + parse_alphabet("A-Z") + parse_alphabet("0-9") +
               parse_alphabet("!-/:-@[-`{-~") + " ";
  } else {
    alphabet = parse_alphabet(word);
  }
}

char wildcard_in(const std::string& word) {
  if (word.size() != 1 || word[0] <= ' ' || word[0] > '~')
    throw BadInput(tr("the wildcard is one visible ASCII character in quotes, such as \"?\""));
  return word[0];
}

std::string template_in(const Setting& setting) {
  if (contains(setting.text(), "\\n"))
    throw BadInput(tr("\\n is a line break only inside double quotes"));
  return setting.text();
}

std::string separator_in(const Setting& setting) {
  std::string separator = template_in(setting);
  if (separator.empty() || separator.find_first_of("-0123456789") != std::string::npos)
    throw BadInput(tr("the separator cannot be empty, nor hold a digit or a minus sign"));
  return separator;
}

void read_case_list(const Setting& setting, Layout& layout) {
  const std::string word = setting.word();
  if (word == "until end") throw BadInput(tr("did you mean \"until-end\"?"));
  const bool has_line = lower(word).starts_with("until ") && !contains(word, "\n");
  layout.last_line = has_line ? trim(std::string_view(word).substr(word.find(' '))) : "";
  layout.cases = has_line ? layout::CaseList::until_line
                          : static_cast<layout::CaseList>(
                                setting.choice({"counted", "until-end", "single", "until 0 0"}));
}

void read_files(const Setting& setting, const Setting& section, Layout& layout) {
  if (section.find("case")) setting.refuse(tr("give \"case\" or \"files\", not both"));
  if (section.find("cases") && layout.cases != layout::CaseList::single)
    setting.refuse(tr("several files hold one case, so \"cases\" can only be \"single\""));
  layout.cases = layout::CaseList::single;
  for (const Setting& entry : setting.entries()) {
    entry.read_with([&](const Setting& s) {
      layout.files.emplace_back(parse_file_name(s.key()), template_in(s));
    });
  }
  if (layout.files.empty()) setting.refuse(tr("the value is missing"));
}

}  // namespace

void read_question(const Setting& section, Question& question,
                   const std::vector<std::string>& elsewhere) {
  const auto on_or_off = [](bool& value) {
    return [&value](const Setting& s) { value = parse_switch(s.word()); };
  };
  const auto whole = [](std::size_t& value, std::size_t least, std::size_t most) {
    return [&value, least, most](const Setting& s) { value = parse_whole(s.word(), least, most); };
  };
  section.read(
      {{"cyclic", on_or_off(question.cyclic)},
       {"reversible", on_or_off(question.reversible)},
       {"answer",
        [&](const Setting& s) {
          question.wanted = static_cast<Wanted>(s.choice({"position", "presence", "count", "all"}));
        }},
       {"ties",
        [&](const Setting& s) {
          question.ties = static_cast<Ties>(s.choice({"any", "first", "forward-first"}));
        }},
       {"alphabet", [&](const Setting& s) { read_alphabet(joined(s.words(), ""), question); }},
       {"max_pattern", whole(question.bounds.max_pattern, 1, 10'000'000)},
       {"max_text", whole(question.bounds.max_text, 1, 10'000'000)},
       {"max_patterns", whole(question.max_patterns, 1, 1'000'000)},
       {"max_total", whole(question.max_total, 1, 10'000'000)},
       {"mismatches", whole(question.mismatches, 0, 1000)},
       {"edits", whole(question.edits, 0, 1000)},
       {"wildcard", [&](const Setting& s) { question.wildcard = wildcard_in(s.word()); }},
       {"transposed", on_or_off(question.transposed)}},
      elsewhere);
}

void require_supported(const Setting& section, const Question& question) {
  struct Key {
    const char* name;
    bool is_set;
  };
  const auto refuse_together = [&](Key one, std::initializer_list<Key> others,
                                   const Text& remedy = {}) {
    for (const Key& other : others) {
      if (one.is_set && other.is_set)
        key_among(section, {other.name, one.name})
            .refuse(tr("\"{}\" is not supported together with \"{}\".", other.name, one.name) +
                    remedy);
    }
  };
  const Key mismatches{"mismatches", question.mismatches > 0};
  const Key edits{"edits", question.edits > 0};
  const Key wildcard{"wildcard", question.wildcard != 0};
  for (const Key ring : {Key{"cyclic", question.cyclic}, Key{"reversible", question.reversible}}) {
    refuse_together(ring,
                    {mismatches,
                     edits,
                     wildcard,
                     {"max_patterns", question.max_patterns > 1},
                     {"transposed", question.transposed},
                     {"alphabet", question.notes || question.has_spaces()}},
                    tr("For a plain text in place of a ring, add \"extends: find\"."));
  }
  refuse_together(edits, {mismatches, wildcard});
  refuse_together({"transposed", question.transposed}, {mismatches, edits});
  refuse_together({"alphabet: notes", question.notes}, {wildcard});
  if (question.transposed && !question.notes)
    key_among(section, {"transposed", "alphabet"})
        .refuse(tr("\"transposed\" needs \"alphabet: notes\""));
  const std::size_t longest =
      std::min(question.bounds.max_pattern, question.max_total > 0 ? question.max_total : SIZE_MAX);
  if (question.errors() >= std::min(longest, question.bounds.max_text))
    key_among(section, {"mismatches", "edits"})
        .refuse(tr("patterns and texts must be able to be longer than the number of errors"));
  // The table has a cell for each pair of letters.
  constexpr std::size_t longest_edited = 10'000;
  if (question.edits > 0 && longest > longest_edited)
    key_among(section, {"max_pattern"})
        .refuse(tr("with \"edits\", a pattern has at most {} letters", longest_edited));
}

void read_layout(const Setting& section, Layout& layout,
                 const std::vector<std::string>& elsewhere) {
  section.read(
      {{"cases", [&](const Setting& s) { read_case_list(s, layout); }},
       {"case", [&](const Setting& s) { layout.one_case = template_in(s); }},
       {"files", [&](const Setting& s) { read_files(s, section, layout); }},
       {"found", [&](const Setting& s) { layout.found = template_in(s); }},
       {"missing", [&](const Setting& s) { layout.missing = template_in(s); }},
       {"omit_missing", [&](const Setting& s) { layout.omit_missing = parse_switch(s.word()); }},
       {"separator", [&](const Setting& s) { layout.separator = separator_in(s); }},
       {"base",
        [&](const Setting& s) {
          layout.base = static_cast<long long>(parse_whole(s.word(), 0, 1));
        }},
       {"compare",
        [&](const Setting& s) {
          layout.by_words = s.choice({"lines", "words"}) == 1;
        }},
       {"merge",
        [&](const Setting& s) {
          layout.merge = static_cast<layout::Merge>(s.choice({"none", "union", "pairs"}));
        }}},
      elsewhere);
}

Setting key_among(const Setting& section, std::initializer_list<const char*> keys) {
  for (const char* key : keys) {
    if (auto found = section.find(key)) return *found;
  }
  return section;
}

}  // namespace pedra::judge::search
