#include "search.h"

int brute_force(const char *pattern, int m, const char *text, int n) {
  for (int i = 0; i + m <= n; i++) {
    int j = 0;
    while (j < m && pattern[j] == text[i + j]) j++;
    if (j == m) return i;
  }
  return -1;
}

int kmp(const char *pattern, int m, const char *text, int n) {
  int border[MAX_PATTERN] = {0};
  for (int i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] != pattern[k]) k = border[k - 1];
    if (pattern[i] == pattern[k]) k++;
    border[i] = k;
  }
  for (int i = 0, k = 0; i < n; i++) {
    while (k > 0 && text[i] != pattern[k]) k = border[k - 1];
    if (text[i] == pattern[k]) k++;
    if (k == m) return i - m + 1;
  }
  return -1;
}

int horspool(const char *pattern, int m, const char *text, int n) {
  int shift[26];
  for (int c = 0; c < 26; c++) shift[c] = m;
  for (int j = 0; j < m - 1; j++) shift[pattern[j] - 'a'] = m - 1 - j;
  for (int i = 0; i + m <= n; i += shift[text[i + m - 1] - 'a']) {
    int j = m - 1;
    while (j >= 0 && pattern[j] == text[i + j]) j--;
    if (j < 0) return i;
  }
  return -1;
}
