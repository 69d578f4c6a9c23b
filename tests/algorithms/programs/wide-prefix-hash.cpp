// count -O2 trusted-hash
#include <fstream>
#include <string>
#include <vector>

const long long modulus = (1LL << 61) - 1, base = 911382323;

int main(int, char **argv) {
  std::ifstream in(argv[1]);
  std::ofstream out("entrada.out");
  int cases;
  for (in >> cases; cases > 0; cases--) {
    std::string p, t;
    in >> p >> t;
    int m = p.size(), n = t.size(), count = 0;
    std::vector<long long> prefix(n + 1);
    long long wanted = 0, power = 1;
    for (char c : p) {
      wanted = ((__int128)wanted * base + c) % modulus;
      power = (__int128)power * base % modulus;
    }
    for (int i = 0; i < n; i++) prefix[i + 1] = ((__int128)prefix[i] * base + t[i]) % modulus;
    for (int i = 0; i + m <= n; i++)
      if ((prefix[i + m] - (__int128)prefix[i] * power % modulus + modulus) % modulus == wanted) count++;
    out << count << "\n";
  }
}
