/* Unrolls the ring once, and searches it for the pattern and for the pattern reversed. */
static char line[10100], reversed[100];

static int find(const char *p, int m, int n) {
  int shift[26];
  for (int c = 0; c < 26; c++) shift[c] = m;
  for (int j = 0; j < m - 1; j++) shift[p[j] - 97] = m - 1 - j;
  for (int i = 0; i < n; i += shift[line[i + m - 1] - 97]) {
    int j = m - 1;
    while (j >= 0 && p[j] == line[i + j]) j--;
    if (j < 0) return i;
  }
  return -1;
}

int solve(const char *p, int m, const char *t, int n) {
  for (int i = 0; i < n + m - 1; i++) line[i] = t[i % n];
  int at = find(p, m, n);
  if (at >= 0) return at + 1;
  for (int j = 0; j < m; j++) reversed[j] = p[m - 1 - j];
  at = find(reversed, m, n);
  return at < 0 ? 0 : (at + m - 1) % n + 1;
}
