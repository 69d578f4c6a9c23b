#include "probes.h"

namespace pedra::judge {
namespace {

constexpr std::size_t usual_pattern = 11;

// `longest` is odd, and so is the short pattern's length, so that each has a middle.
// Absent unless the task allows them all.
std::optional<SearchProbes> probes_of_size(const Task& task, std::size_t longest, std::size_t n) {
  SearchProbes probes{.short_pattern = (longest * 5 / 11) | 1U,
                      .long_pattern = longest,
                      .short_text = n * 3 / 8,
                      .long_text = n,
                      .false_start = longest - 2};
  const auto a = [](std::size_t count) { return std::string(count, 'a'); };
  const auto b = [](std::size_t count) { return std::string(count, 'b'); };
  bool are_legal = true;
  const auto set = [&](std::size_t probe, const std::string& pattern, const std::string& text) {
    const auto item = are_legal ? task.exact_search(pattern, text) : std::nullopt;
    are_legal = item.has_value();
    if (item) probes.cases.at(probe) = *item;
  };
  for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
    const std::size_t m =
        sweep == short_miss || sweep == short_near ? probes.short_pattern : longest;
    const std::string pattern = sweep < short_near ? b(m) : a(m / 2) + "b" + a(m / 2);
    set(in_short_text(sweep), pattern, a(probes.short_text));
    set(in_long_text(sweep), pattern, a(n));
  }
  std::string starts;
  while (starts.size() + probes.false_start <= n) starts += "b" + a(probes.false_start - 1);
  set(false_starts, "b" + a(probes.false_start) + "b", starts);

  // These read differently backwards.
  const std::string word = b(longest - 4) + "abab";
  const auto amid = [&](const std::string& middle) {
    return a(letters_before_the_match) + middle + a(n - letters_before_the_match - middle.size());
  };
  set(almost_a_match, word, amid(b(longest - 2) + "aa" + "aba" + b(longest - 7) + "abab"));
  set(forward_match, word, amid(word));
  set(backward_match, word, amid({word.rbegin(), word.rend()}));
  return are_legal ? std::optional(std::move(probes)) : std::nullopt;
}

}  // namespace

std::optional<SearchProbes> probes_for(const Task& task) {
  // The smallest buffers seen in real programs hold 100 letters.
  for (const std::size_t n : {std::size_t{96}, std::size_t{54}}) {
    if (auto probes = probes_of_size(task, usual_pattern, n)) return probes;
  }
  return std::nullopt;
}

std::optional<SearchProbes> larger_probes_for(const Task& task) {
  for (const std::size_t longest : {41U, 29U, 19U, 15U, 11U}) {
    for (const std::size_t n : {400U, 200U, 96U}) {
      // The text must hold a few false starts, and a few of the longest skips.
      if (n < 6 * longest || (longest == usual_pattern && n == 96)) continue;
      if (auto probes = probes_of_size(task, longest, n)) return probes;
    }
  }
  return std::nullopt;
}

}  // namespace pedra::judge
