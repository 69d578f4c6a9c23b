/* Shift-And with one state for each number of mismatches. */
void found(int position);
typedef unsigned __int128 bits;
void search(const char *p, int m, const char *t, int n, int k) {
  bits mask[26] = {0}, state[3] = {0}, one = 1;
  for (int j = 0; j < m; j++) mask[p[j] - 'a'] |= one << j;
  for (int i = 0; i < n; i++) {
    for (int j = k; j >= 0; j--) {
      state[j] = (state[j] << 1 | 1) & mask[t[i] - 'a'];
      if (j > 0) state[j] |= state[j - 1] << 1 | 1;
    }
    if ((state[k] >> (m - 1) & 1) != 0) found(i - m + 2);
  }
}
