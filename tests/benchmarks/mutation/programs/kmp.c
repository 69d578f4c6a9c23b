/* Feeds the automaton from the ring with %, forwards and then backwards. */
int solve(const char *p, int m, const char *t, int n) {
  static int border[100];
  int k = 0;
  border[0] = 0;
  for (int j = 1; j < m; j++) {
    while (k > 0 && p[j] != p[k]) k = border[k - 1];
    if (p[j] == p[k]) k++;
    border[j] = k;
  }
  for (int back = 0; back < 2; back++) {
    k = 0;
    for (int i = 0; i < n + m - 1; i++) {
      char c = back ? t[n - 1 - i % n] : t[i % n];
      while (k > 0 && c != p[k]) k = border[k - 1];
      if (c == p[k]) k++;
      if (k == m) return back ? n - (i - m + 1) : i - m + 2;
    }
  }
  return 0;
}
