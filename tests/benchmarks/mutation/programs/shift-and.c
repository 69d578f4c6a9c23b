/* Four 32-bit words, fed by an index that steps round the ring. */
int solve(const char *p, int m, const char *t, int n) {
  static unsigned mask[26][4];
  int words = (m + 31) / 32;
  for (int c = 0; c < 26; c++) {
    for (int k = 0; k < 4; k++) mask[c][k] = 0;
  }
  for (int j = 0; j < m; j++) mask[p[j] - 97][j / 32] |= 1u << (j % 32);
  for (int step = 1; step >= -1; step -= 2) {
    unsigned state[4] = {0};
    int at = 0;
    for (int i = 1; i < n + m; i++) {
      unsigned carry = 1;
      for (int k = 0; k < words; k++) {
        unsigned top = state[k] >> 31;
        state[k] = ((state[k] << 1) | carry) & mask[t[at] - 97][k];
        carry = top;
      }
      if ((state[words - 1] >> ((m - 1) % 32)) & 1) return ((at - step * (m - 1)) % n + n) % n + 1;
      at = (at + step + n) % n;
    }
  }
  return 0;
}
