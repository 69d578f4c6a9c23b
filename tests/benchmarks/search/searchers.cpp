#include "searchers.h"

#include <algorithm>
#include <cstring>

#include "reference/fast/search.h"
#include "reference/solve.h"

namespace pedra::bench {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

// Each of these sets a pattern up, and returns what finds it in a text.

auto with_memmem(const std::string& pattern) {
  return [&pattern](const std::string& text) {
    const void* const found = memmem(text.data(), text.size(), pattern.data(), pattern.size());
    return found ? static_cast<std::size_t>(static_cast<const char*>(found) - text.data()) : kNone;
  };
}

auto with_strstr(const std::string& pattern) {
  return [&pattern](const std::string& text) {
    const char* const found = std::strstr(text.c_str(), pattern.c_str());
    return found ? static_cast<std::size_t>(found - text.data()) : kNone;
  };
}

auto with_find(const std::string& pattern) {
  return [&pattern](std::string_view text) { return text.find(pattern); };
}

template <class Standard>
auto with_standard(const std::string& pattern) {
  return [searcher = Standard(pattern.begin(), pattern.end())](const std::string& text) {
    const auto found = searcher(text.begin(), text.end()).first;
    return found == text.end() ? kNone : static_cast<std::size_t>(found - text.begin());
  };
}

// As a careful user would: the text is searched in place, nothing is allocated, a pattern is set up
// once per direction, and a palindrome that is absent forwards is not looked for backwards.
template <auto SetUp>
Solver prepare_peer(std::span<const Case> cases) {
  return [cases, seam = std::string(), reversed = std::string()](std::size_t index) mutable {
    const Case& one = cases[index];
    const std::size_t m = one.pattern.size();
    copy_seam(one, seam);
    reversed.resize(m);
    std::reverse_copy(one.pattern.begin(), one.pattern.end(), reversed.begin());

    const auto forward = SetUp(one.pattern);
    std::size_t best = forward(one.text);
    if (best == kNone) {
      if (const std::size_t at = forward(seam); at != kNone) best = one.text.size() - (m - 1) + at;
    }
    if (best == kNone && reversed == one.pattern) return Answer{0};

    const auto backward = SetUp(reversed);
    if (const std::size_t in_seam = backward(seam); in_seam != kNone) {
      best = std::min(best, in_seam);
    } else if (const std::size_t in_text = backward(one.text); in_text != kNone) {
      best = std::min(best, in_text + m - 1);
    }
    return best == kNone ? 0 : best + 1;
  };
}

Solver prepare_auto(std::span<const Case> cases) {
  return [cases](std::size_t i) { return solve({}, cases[i].pattern, cases[i].text); };
}

Searcher path_of_auto(const char* name, const fast::Kernels* kernels) {
  return {name, false, [kernels](std::span<const Case> cases) -> Solver {
            return [kernels, cases](std::size_t i) {
              return fast::search({}, cases[i].pattern, cases[i].text, *kernels).answer;
            };
          }};
}

}  // namespace

void copy_seam(const Case& one, std::string& seam) {
  const std::size_t side = one.pattern.size() - 1;
  seam.assign(one.text, one.text.size() - side).append(one.text, 0, side);
}

std::vector<Searcher> searchers() {
  using Letters = std::string::const_iterator;
  std::vector<Searcher> all = {{kAuto, false, prepare_auto}};
  if (fast::avx2_kernels()) all.push_back(path_of_auto("avx2", fast::avx2_kernels()));
  all.push_back(path_of_auto("portable", fast::portable_kernels()));
  all.push_back({"memmem", true, prepare_peer<with_memmem>});
  all.push_back({"strstr", true, prepare_peer<with_strstr>});
  all.push_back({"find", true, prepare_peer<with_find>});
  all.push_back({"std-bm", true, prepare_peer<with_standard<std::boyer_moore_searcher<Letters>>>});
  all.push_back(
      {"std-bmh", true, prepare_peer<with_standard<std::boyer_moore_horspool_searcher<Letters>>>});
#ifdef PEDRA_HYPERSCAN
  all.push_back({"hyperscan", true, prepare_hyperscan});
#endif
  return all;
}

}  // namespace pedra::bench
