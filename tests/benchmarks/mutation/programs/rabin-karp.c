/* Rolls one hash over the ring and compares it with the pattern's and with its mirror image's. */
static int same(const char *p, int m, const char *t, int n, int at, int step) {
  for (int j = 0; j < m; j++) {
    if (p[j] != t[(at + step * j + 100 * n) % n]) return 0;
  }
  return 1;
}

int solve(const char *p, int m, const char *t, int n) {
  const long base = 31, prime = 1000000007;
  long ahead = 0, mirror = 0, seen = 0, power = 1;
  for (int j = 0; j < m; j++) {
    ahead = (ahead * base + p[j]) % prime;
    mirror = (mirror * base + p[m - 1 - j]) % prime;
    seen = (seen * base + t[j % n]) % prime;
    power = power * base % prime;
  }
  for (int i = 0; i < n; i++) {
    int k = (i + m - 1) % n;
    if (seen == ahead && same(p, m, t, n, i, 1)) return i + 1;
    if (seen == mirror && same(p, m, t, n, k, -1)) return k + 1;
    seen = (seen * base + t[(i + m) % n] + t[i] * (prime - power)) % prime;
  }
  return 0;
}
