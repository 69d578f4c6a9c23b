// Counts patterns with a suffix array. Its fault: it sorts by the first 65,536 letters only.
#include <algorithm>
#include <iostream>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

int main() {
  std::string text;
  std::string pattern;
  std::cin >> text >> pattern;  // the number of patterns is not needed
  const std::size_t n = text.size();
  std::vector<std::size_t> order(n);
  std::iota(order.begin(), order.end(), 0);
  std::vector<int> rank(text.begin(), text.end());
  for (std::size_t half = 1; half < std::min<std::size_t>(n + 1, 65'536); half *= 2) {
    std::vector<std::pair<int, int>> key(n);
    for (std::size_t i = 0; i < n; ++i) key[i] = {rank[i], i + half < n ? rank[i + half] : -1};
    std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return key[a] < key[b]; });
    for (std::size_t i = 0; i < n; ++i)
      rank[order[i]] =
          i == 0 ? 0 : rank[order[i - 1]] + (key[order[i - 1]] < key[order[i]] ? 1 : 0);
  }
  while (std::cin >> pattern) {
    const auto first = [&](int sign) {
      return std::partition_point(order.begin(), order.end(), [&](auto at) {
        return text.compare(at, pattern.size(), pattern) < sign;
      });
    };
    std::cout << first(1) - first(0) << '\n';
  }
}
