#include "probes.h"

namespace pedra::judge {
namespace {

SearchProbes probes_of_size(const Task& task, std::size_t n) {
  SearchProbes probes{.short_text = n * 3 / 8, .long_text = n};
  const auto a = [](std::size_t count) { return std::string(count, 'a'); };
  const auto set = [&](std::size_t probe, const std::string& pattern, const std::string& text) {
    probes.cases.at(probe) = task.exact_search(pattern, text).value();
  };
  for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
    const std::size_t m = sweep == short_miss || sweep == short_near ? short_probe : long_probe;
    const std::string pattern =
        sweep < short_near ? std::string(m, 'b') : a(m / 2) + "b" + a(m / 2);
    set(in_short_text(sweep), pattern, a(probes.short_text));
    set(in_long_text(sweep), pattern, a(n));
  }
  std::string starts;
  while (starts.size() + false_start <= n) starts += "b" + a(false_start - 1);
  set(false_starts, "b" + a(false_start) + "b", starts);

  // These read differently backwards.
  const std::string word = "bbbbbbbabab";
  const auto amid = [&](const std::string& middle) {
    return a(20) + middle + a(n - 20 - middle.size());
  };
  set(almost_a_match, word,
      amid("bbbbbbbbbaa"
           "ababbbbabab"));
  set(forward_match, word, amid(word));
  set(backward_match, word, amid({word.rbegin(), word.rend()}));
  return probes;
}

}  // namespace

std::optional<SearchProbes> probes_for(const Task& task) {
  // The smallest buffers seen in real programs hold 100 letters.
  for (const std::size_t n : {std::size_t{96}, std::size_t{54}}) {
    const std::string longest(long_probe, 'a');
    if (task.exact_search(longest, std::string(n, 'a'))) return probes_of_size(task, n);
  }
  return std::nullopt;
}

}  // namespace pedra::judge
