/* Walks the ring in both directions with an index that wraps. */
int solve(const char *p, int m, const char *t, int n) {
  for (int i = 0; i < n; i++) {
    int j = 0;
    while (j < m && p[j] == t[(i + j) % n]) j++;
    if (j == m) return i + 1;
    int k = i;
    for (j = 0; j < m; j++) {
      if (p[j] != t[k]) break;
      k--;
      if (k < 0) k = n - 1;
    }
    if (j == m) return i + 1;
  }
  return 0;
}
