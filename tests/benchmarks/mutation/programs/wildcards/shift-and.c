/* Shift-And in two words. A wildcard is in every letter's mask. */
void found(int position);
void search(const char *p, int m, const char *t, int n, int errors) {
  unsigned long mask[26][2] = {0}, low = 0, high = 0, one = 1;
  for (int j = 0; j < m; j++)
    for (int c = 0; c < 26; c++)
      if (p[j] == '?' || p[j] == 'a' + c) mask[c][j / 64] |= one << j % 64;
  for (int i = 0; i < n; i++) {
    high = (high << 1 | low >> 63) & mask[t[i] - 'a'][1];
    low = (low << 1 | 1) & mask[t[i] - 'a'][0];
    if (((m > 64 ? high : low) >> (m - 1) % 64 & 1) != 0) found(i - m + 2);
  }
}
