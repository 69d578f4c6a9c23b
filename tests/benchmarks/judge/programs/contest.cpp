// The stones, as they are written for a contest.
#include <bits/stdc++.h>
using namespace std;

int first_match(const string& pattern, const string& stone) {
  const int m = pattern.size(), n = stone.size();
  vector<int> border(m + 1, -1);
  for (int i = 0, k = -1; i < m; border[++i] = ++k) {
    while (k >= 0 && pattern[i] != pattern[k]) k = border[k];
  }
  for (int i = 0, k = 0; i < n + m - 1; i++) {
    while (k >= 0 && stone[i % n] != pattern[k]) k = border[k];
    if (++k == m) return i - m + 1;
  }
  return -1;
}

int main(int, char** argv) {
  ifstream in(argv[1]);
  ofstream out("entrada.out");
  int cases;
  in >> cases;
  for (string pattern, stone; cases-- > 0 && in >> pattern >> stone;) {
    const int forward = first_match(pattern, stone);
    reverse(stone.begin(), stone.end());
    const int backward = forward < 0 ? first_match(pattern, stone) : -1;
    if (forward >= 0) out << "S " << forward + 1 << '\n';
    else if (backward >= 0) out << "S " << stone.size() - backward << '\n';
    else out << "N\n";
  }
}
