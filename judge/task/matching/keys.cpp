// Reads the sections `matching` and `layout`.
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"
#include "matching.h"
#include "reference/accents/accents.h"
#include "reference/notes/notes.h"

namespace pedra::judge::matching {
namespace {

// The first of these that the section has, or else the section.
Setting key_among(const Setting& section, std::initializer_list<const char*> keys) {
  for (const char* key : keys) {
    if (auto found = section.find(key)) return *found;
  }
  return section;
}

void read_alphabet(const std::string& word, Rules& rules, Bounds& bounds) {
  std::string& alphabet = bounds.alphabet;
  rules.notes = lower(word) == "notes";
  rules.unicode = lower(word) == "unicode";
  if (rules.notes) {
    alphabet = notes::kLetters;
  } else if (rules.unicode || lower(word) == "text") {
    // The plainest first, since small cases are made of the first few.
    alphabet = parse_alphabet("a-z") + parse_alphabet("A-Z") + parse_alphabet("0-9") +
               parse_alphabet("!-/:-@[-`{-~") + " ";
    // Small inputs have the last few too.
    if (rules.unicode) {
      alphabet.insert(alphabet.size() - 1, accents::letters());
      std::erase(alphabet, accents::kUsual);
      alphabet += accents::kUsual;
    }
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
  layout.cases =
      has_line
          ? CaseList::until_line
          : static_cast<CaseList>(setting.choice({"counted", "until-end", "single", "until 0 0"}));
}

void read_files(const Setting& setting, const Setting& section, Layout& layout) {
  if (section.find("case")) setting.refuse(tr("give \"case\" or \"files\", not both"));
  if (section.find("cases") && layout.cases != CaseList::single)
    setting.refuse(tr("several files hold one case, so \"cases\" can only be \"single\""));
  layout.cases = CaseList::single;
  for (const Setting& entry : setting.entries()) {
    entry.read_with([&](const Setting& s) {
      layout.files.emplace_back(parse_file_name(s.key()), template_in(s));
    });
  }
  if (layout.files.empty()) setting.refuse(tr("the value is missing"));
}

void read_rules(const Setting& section, Rules& rules, Bounds& bounds,
                const std::vector<std::string>& elsewhere) {
  const auto on_or_off = [](bool& value) {
    return [&value](const Setting& s) { value = parse_switch(s.word()); };
  };
  const auto whole = [](std::size_t& value, std::size_t least, std::size_t most) {
    return [&value, least, most](const Setting& s) { value = parse_whole(s.word(), least, most); };
  };
  section.read(
      {{"cyclic", on_or_off(rules.cyclic)},
       {"reversible", on_or_off(rules.reversible)},
       {"answer",
        [&](const Setting& s) {
          rules.answer =
              static_cast<AnswerKind>(s.choice({"position", "presence", "count", "all"}));
        }},
       {"ties",
        [&](const Setting& s) {
          rules.ties = static_cast<Ties>(s.choice({"any", "first", "forward-first"}));
        }},
       {"alphabet", [&](const Setting& s) { read_alphabet(joined(s.words(), ""), rules, bounds); }},
       {"max_pattern", whole(bounds.max_pattern, 1, 10'000'000)},
       {"max_text", whole(bounds.max_text, 1, 10'000'000)},
       {"max_patterns", whole(rules.max_patterns, 1, 1'000'000)},
       {"max_total", whole(rules.max_total, 1, 10'000'000)},
       {"max_intervals", whole(rules.max_intervals, 1, 1'000'000)},
       {"mismatches", whole(rules.mismatches, 0, 1000)},
       {"edits", whole(rules.edits, 0, 1000)},
       {"wildcard", [&](const Setting& s) { rules.wildcard = wildcard_in(s.word()); }},
       {"transposed", on_or_off(rules.transposed)}},
      elsewhere);
}

void require_supported(const Setting& section, const Rules& rules, const Bounds& bounds) {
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
  const Key mismatches{"mismatches", rules.mismatches > 0};
  const Key edits{"edits", rules.edits > 0};
  const Key wildcard{"wildcard", rules.wildcard != 0};
  for (const Key ring : {Key{"cyclic", rules.cyclic}, Key{"reversible", rules.reversible}}) {
    refuse_together(ring,
                    {mismatches,
                     edits,
                     wildcard,
                     {"max_patterns", rules.max_patterns > 1},
                     {"transposed", rules.transposed},
                     {"alphabet", rules.notes || bounds.has_spaces()}},
                    tr("For a plain text in place of a ring, add \"extends: find\"."));
  }
  refuse_together(edits, {mismatches, wildcard});
  refuse_together({"transposed", rules.transposed}, {mismatches, edits});
  refuse_together({"alphabet: notes", rules.notes}, {wildcard});
  if (rules.transposed && !rules.notes)
    key_among(section, {"transposed", "alphabet"})
        .refuse(tr("\"transposed\" needs \"alphabet: notes\""));
  const std::size_t longest =
      std::min(bounds.max_pattern, rules.max_total > 0 ? rules.max_total : SIZE_MAX);
  if (rules.errors() >= std::min(longest, bounds.max_text))
    key_among(section, {"mismatches", "edits"})
        .refuse(tr("patterns and texts must be able to be longer than the number of errors"));
  // The table has a cell for each pair of letters.
  constexpr std::size_t longest_edited = 10'000;
  if (rules.edits > 0 && longest > longest_edited)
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
       {"positions",
        [&](const Setting& s) {
          layout.byte_positions = s.choice({"letters", "bytes"}) == 1;
        }},
       {"compare",
        [&](const Setting& s) {
          layout.by_words = s.choice({"lines", "words", "unordered"}) == 1;
        }},
       {"tolerance", [](const Setting&) {}},  // these two are the comparison's
       {"answer", [](const Setting&) {}},
       {"merge",
        [&](const Setting& s) {
          layout.merge = static_cast<Merge>(s.choice({"none", "union", "pairs"}));
        }}},
      elsewhere);
}

void refuse_keys_of_answers(const Setting& section, std::initializer_list<const char*> keys) {
  for (const char* key : keys) {
    if (const auto found = section.find(key))
      found->refuse(tr("your solution decides the answers, so this would have no effect"));
  }
}

}  // namespace

void read_setup(const Setting& file, Setup& setup, Answers answers,
                std::optional<Signature>& function, const std::vector<std::string>& elsewhere) {
  Rules& rules = setup.rules;
  const std::optional<Setting> matching = file.find("matching");
  const std::optional<Setting> layout = file.find("layout");
  if (matching) read_rules(*matching, rules, setup.bounds, elsewhere);
  if (layout) read_layout(*layout, setup.layout, elsewhere);
  if (function) lay_out_calls(file, *function, setup, answers);

  const Setting section = layout.value_or(matching.value_or(file));
  key_among(section, {"case", "files", "alphabet", "max_patterns"}).read_with([&](const Setting&) {
    require_readable_cases(setup, answers);
  });
  if (answers == Answers::of_a_solution) {
    if (matching)
      refuse_keys_of_answers(*matching, {"cyclic", "reversible", "answer", "ties", "transposed"});
    if (layout)
      refuse_keys_of_answers(
          *layout, {"found", "missing", "omit_missing", "separator", "merge", "positions"});
    rules.cyclic = rules.reversible = false;
    return;
  }

  // Without `answer`, the layout says which is wanted.
  if (layout && !(matching && matching->find("answer"))) {
    const auto infer = [&](const Setting& s) {
      const AnswerKind shown = answer_shown_by(s.text());
      if (shown != AnswerKind::position || rules.answer != AnswerKind::all) rules.answer = shown;
    };
    if (const auto found = layout->find("found")) found->read_with(infer);
    if (setup.layout.merge != Merge::none) rules.answer = AnswerKind::all;
  }
  if (setup.layout.byte_positions && !rules.unicode)
    key_among(section, {"positions"})
        .refuse(tr("\"positions: bytes\" needs \"alphabet: unicode\""));
  require_supported(matching.value_or(section), rules, setup.bounds);
  if (const auto missing = section.find("missing")) {
    missing->read_with([](const Setting& s) {
      checked_template(s.text(), std::span(layout::kAnswerFields).subspan(2));
    });
  }
  key_among(section, {"found", "merge", "missing", "separator", "answer"})
      .read_with([&](const Setting&) { require_readable_answers(setup); });
}

}  // namespace pedra::judge::matching
