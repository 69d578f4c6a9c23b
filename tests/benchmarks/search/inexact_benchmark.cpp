// Times the many-pattern and approximate searches beside Hyperscan and edlib, on random texts with
// planted matches. Each time includes preparing the patterns, since a judge's case is searched
// once.
#include <edlib.h>
#include <hs.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <functional>
#include <numeric>
#include <random>
#include <stdexcept>

#include "reference/near/near.h"
#include "reference/solve.h"

namespace {

using Search = std::function<std::size_t()>;  // returns the number of matches

std::string random_text(std::string_view letters, std::size_t size) {
  static std::mt19937 dice(1);
  std::string text(size, 0);
  for (char& letter : text) letter = letters[dice() % letters.size()];
  return text;
}

// The best of five, in CPU time. Both must find as many.
void compare(const std::string& what, const Search& ours, const char* name, const Search& peer) {
  std::size_t matches = 0;
  const auto milliseconds = [&](const Search& search) {
    const std::clock_t start = std::clock();
    const std::size_t found = search();
    if (found == 0 || (matches != 0 && found != matches))
      throw std::runtime_error(what + ": the counts differ");
    matches = found;
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  };
  double our_time = 1e9;
  double its_time = 1e9;
  for (int turn = 0; turn < 5; ++turn) {
    our_time = std::min(our_time, milliseconds(ours));
    its_time = std::min(its_time, milliseconds(peer));
  }
  std::printf("| %s | %.2f ms | %s, %.2f ms | %.2f |\n", what.c_str(), our_time, name, its_time,
              its_time / our_time);
}

std::size_t by_hyperscan(const std::vector<std::string>& patterns, const std::string& text,
                         const hs_expr_ext_t& distance = {}) {
  std::vector<const char*> expressions(patterns.size());
  std::ranges::transform(patterns, expressions.begin(), &std::string::c_str);
  std::vector<unsigned> ids(patterns.size());
  std::iota(ids.begin(), ids.end(), 0);
  const std::vector<const hs_expr_ext_t*> distances(patterns.size(), &distance);
  hs_database_t* database = nullptr;
  hs_compile_error_t* error = nullptr;
  hs_scratch_t* scratch = nullptr;
  if (hs_compile_ext_multi(expressions.data(), nullptr, ids.data(), distances.data(),
                           static_cast<unsigned>(patterns.size()), HS_MODE_BLOCK, nullptr,
                           &database, &error) != HS_SUCCESS) {
    throw std::runtime_error(error->message);
  }
  hs_alloc_scratch(database, &scratch);
  std::size_t matches = 0;
  const auto count = [](unsigned, unsigned long long, unsigned long long, unsigned, void* total) {
    ++*static_cast<std::size_t*>(total);
    return 0;
  };
  hs_scan(database, text.data(), static_cast<unsigned>(text.size()), 0, scratch, count, &matches);
  hs_free_scratch(scratch);
  hs_free_database(database);
  return matches;
}

// It gives only the ends of the best matches, so the planted one must use every edit.
std::size_t by_edlib(const std::string& pattern, const std::string& text, int most) {
  const EdlibAlignResult result = edlibAlign(
      pattern.data(), static_cast<int>(pattern.size()), text.data(), static_cast<int>(text.size()),
      edlibNewAlignConfig(most, EDLIB_MODE_HW, EDLIB_TASK_DISTANCE, nullptr, 0));
  const auto matches = static_cast<std::size_t>(result.numLocations);
  edlibFreeAlignResult(result);
  return matches;
}

// A part of the text with `changes` letters replaced.
std::string planted(const std::string& text, std::size_t size, std::size_t changes) {
  std::string pattern = text.substr(text.size() / 2, size);
  for (std::size_t i = 1; i <= changes; ++i) pattern[i * size / (changes + 1)] = 'N';
  return pattern;
}

void run(const std::string& letters) {
  const std::string text = random_text(letters, 1'000'000);
  const std::string where = std::to_string(letters.size()) + " letters, ";
  for (const std::size_t count : {10U, 10'000U}) {
    std::vector<std::string> patterns;
    for (std::size_t i = 0; i < count; ++i) patterns.push_back(text.substr(i * 97, 8 + i % 25));
    pedra::Case item{.text = text};
    item.set_patterns(patterns);
    const auto ours = [&] {
      std::vector<pedra::Found> results;
      pedra::search({.answer = pedra::AnswerKind::count, .max_patterns = count}, item, results);
      std::size_t matches = 0;
      for (const pedra::Found& found : results) matches += found.count;
      return matches;
    };
    compare(where + std::to_string(count) + " patterns", ours, "Hyperscan",
            [&] { return by_hyperscan(patterns, text); });
  }
  const std::string near = planted(text, 30, 2);
  compare(
      where + "m = 30, 2 mismatches",
      [&] { return pedra::near::with_mismatches(near, text, 2).size(); }, "Hyperscan",
      [&] {
        return by_hyperscan({near}, text,
                            {.flags = HS_EXT_FLAG_HAMMING_DISTANCE, .hamming_distance = 2});
      });
  for (const auto& [size, most] : {std::pair(30U, 2U), {1000U, 100U}}) {
    const std::string pattern = planted(text, size, most);
    compare(
        where + "m = " + std::to_string(size) + ", " + std::to_string(most) + " edits",
        [&, k = most] { return pedra::near::with_edits(pattern, text, k).size(); }, "edlib",
        [&, k = most] { return by_edlib(pattern, text, static_cast<int>(k)); });
  }
}

}  // namespace

int main() try {
  run("ACGT");
  run("abcdefghijklmnopqrstuvwxyz");
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
