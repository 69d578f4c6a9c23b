/* The Z algorithm on the pattern, a separator and the text. */
void found(int position);
void search(const char *p, int m, const char *t, int n, int errors) {
  static char s[10102];
  static int z[10102];
  int size = 0, left = 0, right = 0;
  for (int j = 0; j < m; j++) s[size++] = p[j];
  s[size++] = '$';
  for (int j = 0; j < n; j++) s[size++] = t[j];
  for (int i = 1; i < size; i++) {
    int k = 0;
    if (i < right) k = z[i - left] < right - i ? z[i - left] : right - i;
    while (i + k < size && s[k] == s[i + k]) k++;
    z[i] = k;
    if (i + k > right) left = i, right = i + k;
    if (k == m) found(i - m);
  }
}
