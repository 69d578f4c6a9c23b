/* Both shift rules, on whole copies of the text and then of the text reversed. */
static char line[30000];
static int last[128], good[101], edge[101];

static void prepare(const char *p, int m) {
  for (int c = 0; c < 128; c++) last[c] = -1;
  for (int j = 0; j < m; j++) last[(int)p[j]] = j;
  for (int j = 0; j <= m; j++) good[j] = 0;
  int k = m + 1;
  edge[m] = k;
  for (int j = m; j > 0; j--) {
    while (k <= m && p[j - 1] != p[k - 1]) {
      if (good[k] == 0) good[k] = k - j;
      k = edge[k];
    }
    k--;
    edge[j - 1] = k;
  }
  for (int j = 0; j <= m; j++) {
    if (good[j] == 0) good[j] = k;
    if (j == k) k = edge[k];
  }
}

int solve(const char *p, int m, const char *t, int n) {
  prepare(p, m);
  int length = (m / n + 2) * n;
  for (int back = 0; back < 2; back++) {
    for (int i = 0; i < length; i++) line[i] = back ? t[n - 1 - i % n] : t[i % n];
    int i = 0;
    while (i < n && i + m <= length) {
      int j = m - 1;
      while (j >= 0 && p[j] == line[i + j]) j--;
      if (j < 0) return back ? n - i : i + 1;
      int bad = j - last[(int)line[i + j]];
      i += bad > good[j + 1] ? bad : good[j + 1];
    }
  }
  return 0;
}
