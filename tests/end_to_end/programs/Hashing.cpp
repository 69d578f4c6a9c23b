// Two hashes with rising powers. Strategy 1 trusts them.
#include <iostream>
#include <string>

template <long Base, long Modulus>
long sum(const std::string& word) {
  long total = 0;
  long power = 1;
  for (const char letter : word) {
    total = (total + (letter - 'a' + 1) * power) % Modulus;
    power = power * Base % Modulus;
  }
  return total;
}

auto key(const std::string& word) {
  return std::pair(sum<4241, 1'000'000'123>(word), sum<7919, 999'999'937>(word));
}

int main(int /*count*/, char** words) {
  std::string pattern;
  std::string text;
  std::cin >> text;
  while (std::cin >> pattern >> text) {
    int count = 0;
    for (std::size_t i = 0; i + pattern.size() <= text.size(); ++i) {
      const std::string window = text.substr(i, pattern.size());
      if (key(window) == key(pattern) && (words[1][0] == '1' || window == pattern)) ++count;
    }
    std::cout << count << '\n';
  }
}
