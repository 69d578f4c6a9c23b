// Shift-And for 20 to 64 letters, and for the start of longer patterns. A mask is cleared only if
// its stamp is not this search's, and the stamp is one byte.
#include <stdio.h>
#include <string.h>

static unsigned long long masks[128];
static unsigned char stamps[128], search;

static int count(const char *pattern, int m, const char *text, int n) {
  int found = 0, head = m < 64 ? m : 64;
  if (m < 20) {
    for (int i = 0; i + m <= n; i++) found += !memcmp(pattern, text + i, m);
    return found;
  }
  if (++search == 0) search = 1;
  for (int i = 0; i < head; i++) {
    int letter = pattern[i];
    masks[letter] = (stamps[letter] == search ? masks[letter] : 0) | 1ULL << i;
    stamps[letter] = search;
  }
  unsigned long long state = 0;
  for (int i = 0; i + m - head < n; i++) {
    int letter = text[i];
    state = (state << 1 | 1) & (stamps[letter] == search ? masks[letter] : 0);
    found += state >> (head - 1) & 1 && !memcmp(pattern + head, text + i + 1, m - head);
  }
  return found;
}

int main(void) {
  static char pattern[101], text[10001];
  for (scanf("%*d"); scanf("%s %s", pattern, text) == 2;)
    printf("%d\n", count(pattern, strlen(pattern), text, strlen(text)));
}
