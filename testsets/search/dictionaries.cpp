#include "dictionaries.h"

#include <array>

namespace pedra::testsets::search {
namespace {

// The patterns' letters together, where the question sets no limit.
constexpr std::size_t usual_total = 500'000;

}  // namespace

std::vector<Query> parts_of_a_word(Sketch& sketch, std::size_t count, std::size_t most_patterns) {
  Draft& draft = sketch.draft;
  Random& random = draft.random;
  most_patterns = std::min(most_patterns, sketch.question.max_patterns);
  std::vector<Query> all;
  for (std::size_t i = 0; i < count && most_patterns > 1; ++i) {
    const std::size_t patterns = random.between(2, most_patterns);
    const std::string letters =
        palette(draft, random.pick(std::array<std::size_t, 4>{2, 3, 4, 26}));
    const std::size_t least = sketch.question.errors() + 1;
    const std::string word = random.word(letters, least + random.between(3, 6 + patterns));
    const auto part = [&] {
      const std::size_t length = random.between(least, std::min(word.size(), least + 7));
      return word.substr(random.between(0, word.size() - length), length);
    };
    Query query = sketch.start({part(), random.one_in(2) ? word : part()});
    while (query.patterns.size() < patterns) {
      std::string pattern = random.one_in(8) ? random.pick(query.patterns) : part();
      if (random.one_in(2)) pattern.back() = random.pick(letters);
      query.patterns.push_back(pattern.substr(0, draft.bounds.max_pattern));
    }
    for (std::size_t more = random.below(patterns); more > 0; --more) query.text += part();
    query.text.resize(std::min(query.text.size(), draft.bounds.max_text));
    all.push_back(std::move(query));
  }
  return all;
}

std::vector<Query> link_traps(Sketch& sketch) {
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
  const std::string letters = palette(sketch.draft, 4);
  std::vector<Query> all;
  for (const std::vector<std::string>& words : traps) {
    Query query = sketch.start({words[1], words[0]});
    query.patterns.assign(words.begin() + 1, words.end());
    all.push_back(query::with_letters(query, [&](char letter) {
      return letters[static_cast<std::size_t>(letter - 'a') % letters.size()];
    }));
  }
  return all;
}

Query large_dictionary(Sketch& sketch, std::size_t patterns, std::size_t text) {
  Draft& draft = sketch.draft;
  Random& random = draft.random;
  const Question& question = sketch.question;
  const std::size_t total =
      question.max_total > 0 ? question.max_total : std::max(usual_total, patterns);
  patterns = std::min({patterns, question.max_patterns, total});
  const std::size_t length =
      std::min({total / patterns, draft.bounds.max_pattern, draft.bounds.max_text});
  text = std::min(std::max(text, length + 20), draft.bounds.max_text);
  Query query = sketch.start({std::string(length, ' '), random.word(draft.bounds.alphabet, text)});
  query.patterns.clear();
  // Short patterns are many only in their output, so few of them match.
  const std::size_t odds = question.wanted == Wanted::all && length < 4 ? 1 + patterns / 1000 : 4;
  // Those after so many repeat earlier ones.
  const std::size_t fresh = std::max<std::size_t>(most_nodes / length, 1);
  const char absent = query.text.back() == draft.bounds.alphabet.front()
                          ? draft.bounds.alphabet.back()
                          : draft.bounds.alphabet.front();
  if (length < 4) std::ranges::replace(query.text, absent, query.text.back());
  for (std::size_t i = 1; i < patterns; ++i) {
    std::string pattern =
        i > fresh
            ? random.pick(query.patterns)
            : query.text.substr(random.below(std::max<std::size_t>(text - length, 1)), length);
    if (i <= fresh && !random.one_in(odds)) {
      // Most misses share nothing, so that the trie is large.
      if (!random.one_in(4)) pattern = random.word(draft.bounds.alphabet, length);
      pattern.back() = absent;
    }
    query.patterns.push_back(std::move(pattern));
  }
  query.patterns.push_back(query.text.substr(text - length));
  return query;
}

Query widest_dictionary(Sketch& sketch) {
  Draft& draft = sketch.draft;
  const Question& question = sketch.question;
  const std::size_t total =
      question.max_total > 0 ? std::min(question.max_total, most_nodes) : most_nodes;
  const std::size_t length = std::min({total, draft.bounds.max_pattern, draft.bounds.max_text});
  const auto pattern = [&] { return draft.random.word(draft.bounds.alphabet, length); };
  Query query = sketch.start({pattern(), ""});
  while (query.patterns.size() < std::min(question.max_patterns, total / length))
    query.patterns.push_back(pattern());
  query.text = (query.patterns.back() + query.patterns.front()).substr(0, draft.bounds.max_text);
  return query;
}

}  // namespace pedra::testsets::search
