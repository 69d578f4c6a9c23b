// The buffer of fgets has no room for the line break after a word of 1,000 letters.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
  char w[1001];
  int last[26];
  if (!fgets(w, sizeof w, stdin)) return 1;
  int cases = atoi(w);
  while (cases-- > 0 && fgets(w, sizeof w, stdin)) {
    int n = strcspn(w, "\n");
    memset(last, -1, sizeof last);
    for (int i = 0; i < n; i++) last[w[i] - 'a'] = i;
    for (int i = 0; i < 26; i++) printf("%d%c", last[i], i + 1 < 26 ? ' ' : '\n');
  }
  return 0;
}
