#include "adapted_families.h"

#include <array>

namespace pedra::testsets {
namespace {

// The patterns' letters together, where the rules sets no limit.
constexpr std::size_t usual_total = 500'000;

}  // namespace

std::vector<Case> parts_of_a_word(Sampler& sampler, std::size_t count, std::size_t most_patterns) {
  Draft& draft = sampler.draft;
  Random& random = draft.random;
  most_patterns = std::min(most_patterns, sampler.rules.max_patterns);
  std::vector<Case> all;
  for (std::size_t i = 0; i < count && most_patterns > 1; ++i) {
    const std::size_t patterns = random.between(2, most_patterns);
    const std::string letters =
        palette(draft, random.pick(std::array<std::size_t, 4>{2, 3, 4, 26}));
    const std::size_t least = sampler.rules.errors() + 1;
    const std::string word = random.word(letters, least + random.between(3, 6 + patterns));
    const auto part = [&] {
      const std::size_t length = random.between(least, std::min(word.size(), least + 7));
      return word.substr(random.between(0, word.size() - length), length);
    };
    Case item = sampler.start({part(), random.one_in(2) ? word : part()});
    while (item.pattern_count() < patterns) {
      std::string pattern =
          random.one_in(8) ? item.pattern_at(random.below(item.pattern_count())) : part();
      if (random.one_in(2)) pattern.back() = random.pick(letters);
      item.more_patterns.push_back(pattern.substr(0, draft.bounds.max_pattern));
    }
    for (std::size_t more = random.below(patterns); more > 0; --more) item.text += part();
    item.text.resize(std::min(item.text.size(), draft.bounds.max_text));
    all.push_back(std::move(item));
  }
  return all;
}

std::vector<Case> link_traps(Sampler& sampler) {
  // The text, then the patterns.
  const std::vector<std::vector<std::string>> traps = {
      {"abc", "abd", "bc"},                   // a fallback
      {"abcd", "abca", "bcb", "cd"},          // two in a row
      {"abcda", "abcdb", "bcb", "cda"},       // two in a row, while the fallbacks are made
      {"ab", "ab", "b"},                      // a suffix
      {"ab", "a", "ab"},                      // a prefix
      {"ab", "ab", "a"},                      // that comes later
      {"abc", "abc", "b"},                    // an inner part
      {"abc", "abd", "b"},                    // of a false start
      {"abc", "abc", "bc", "c"},              // two suffixes
      {"abc", "c", "bc", "abc"},              // the shortest first
      {"abc", "abca", "bcb", "c"},            // a suffix behind a node that ends no pattern
      {"abcd", "abcda", "bcdb", "cdc", "d"},  // behind two
      {"abc", "ab", "ab"},
      {"cab", "ab", "cc", "ab", "ab"},
  };
  const std::string letters = palette(sampler.draft, 4);
  std::vector<Case> all;
  for (const std::vector<std::string>& words : traps) {
    Case item = sampler.start({words[1], words[0]});
    item.more_patterns.assign(words.begin() + 2, words.end());
    all.push_back(with_letters(item, [&](char letter) {
      return letters[static_cast<std::size_t>(letter - 'a') % letters.size()];
    }));
  }
  return all;
}

Case large_dictionary(Sampler& sampler, std::size_t patterns, std::size_t text) {
  Draft& draft = sampler.draft;
  Random& random = draft.random;
  const Rules& rules = sampler.rules;
  const std::size_t total = rules.max_total > 0 ? rules.max_total : std::max(usual_total, patterns);
  patterns = std::min({patterns, rules.max_patterns, total});
  const std::size_t length =
      std::min({total / patterns, draft.bounds.max_pattern, draft.bounds.max_text});
  text = std::min(std::max(text, length + 20), draft.bounds.max_text);
  Case item = sampler.start({std::string(length, ' '), random.word(draft.bounds.alphabet, text)});
  std::vector<std::string> all;
  // Short patterns are many only in their output, so few of them match.
  const std::size_t odds = rules.answer == AnswerKind::all && length < 4 ? 1 + patterns / 1000 : 4;
  // Those after so many repeat earlier ones.
  const std::size_t fresh = std::max<std::size_t>(most_nodes / length, 1);
  const char absent = item.text.back() == draft.bounds.alphabet.front()
                          ? draft.bounds.alphabet.back()
                          : draft.bounds.alphabet.front();
  if (length < 4) std::ranges::replace(item.text, absent, item.text.back());
  for (std::size_t i = 1; i < patterns; ++i) {
    std::string pattern =
        i > fresh ? random.pick(all)
                  : item.text.substr(random.below(std::max<std::size_t>(text - length, 1)), length);
    if (i <= fresh && !random.one_in(odds)) {
      // Most misses share nothing, so that the trie is large.
      if (!random.one_in(4)) pattern = random.word(draft.bounds.alphabet, length);
      pattern.back() = absent;
    }
    all.push_back(std::move(pattern));
  }
  all.push_back(item.text.substr(text - length));
  item.set_patterns(std::move(all));
  return item;
}

std::vector<Case> extreme_dictionaries(Sampler& sampler) {
  Draft& draft = sampler.draft;
  const Rules& rules = sampler.rules;
  const std::size_t total =
      std::min(rules.max_total > 0 ? rules.max_total : SIZE_MAX, most_nodes / 2);
  const std::size_t longest = std::min({draft.bounds.max_pattern, draft.bounds.max_text, 300UL});
  const std::string word =
      draft.random.word(draft.bounds.alphabet, std::min(draft.bounds.max_text, 1000 + longest));
  std::vector<Case> all;
  // As many as fit, from `make(0)` on.
  const auto add_list = [&](std::size_t most, const std::string& text, const auto& make) {
    Case& item = all.emplace_back(sampler.start({make(0), text}));
    for (std::size_t letters = item.pattern.size();
         item.pattern_count() < std::min(most, rules.max_patterns);) {
      std::string pattern = make(item.pattern_count());
      if ((letters += pattern.size()) > total) break;
      item.more_patterns.push_back(std::move(pattern));
    }
  };
  const std::string head = word.substr(0, longest);
  add_list(longest, head, [&](std::size_t i) { return head.substr(longest - 1 - i); });
  add_list(longest, head, [&](std::size_t i) { return head.substr(0, i + 1); });
  add_list(1000, head, [&](std::size_t) { return head.substr(0, 5); });
  add_list(word.size() - longest + 1, word, [&](std::size_t i) { return word.substr(i, longest); });
  for (std::size_t cut = 1; cut <= 4 && longest >= 5; ++cut)
    add_list(2, head, [&](std::size_t i) {
      return i == 0 ? head.substr(0, cut) : head.substr(cut, 5 - cut);
    });
  return all;
}

Case widest_dictionary(Sampler& sampler) {
  Draft& draft = sampler.draft;
  const Rules& rules = sampler.rules;
  const std::size_t total =
      rules.max_total > 0 ? std::min(rules.max_total, most_nodes) : most_nodes;
  const std::size_t length = std::min({total, draft.bounds.max_pattern, draft.bounds.max_text});
  const auto pattern = [&] { return draft.random.word(draft.bounds.alphabet, length); };
  Case item = sampler.start({pattern(), ""});
  while (item.pattern_count() < std::min(rules.max_patterns, total / length))
    item.more_patterns.push_back(pattern());
  item.text =
      (item.pattern_at(item.pattern_count() - 1) + item.pattern).substr(0, draft.bounds.max_text);
  return item;
}

}  // namespace pedra::testsets
