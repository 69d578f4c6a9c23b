/* Sellers' table with Ukkonen's cut-off. */
void found(int position);
void search(const char *p, int m, const char *t, int n, int k) {
  static int column[102];
  int active = k + 1;
  for (int j = 0; j <= m; j++) column[j] = j;
  for (int i = 0; i < n; i++) {
    int diagonal = 0, above = 0;
    for (int j = 1; j <= active; j++) {
      if (p[j - 1] == t[i]) {
        above = diagonal;
      } else {
        if (diagonal < above) above = diagonal;
        if (column[j] < above) above = column[j];
        above++;
      }
      diagonal = column[j];
      column[j] = above;
    }
    while (column[active] > k) active--;
    if (active == m) found(i + 1);
    else active++;
  }
}
