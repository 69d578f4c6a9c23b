#include <stdio.h>
#include <string.h>

static int search(char *t, const char p[]) {
  printf("looking for %s\n", p);
  char *found = strstr(t, p);
  return found ? found - t : -1;
}

bool has(const char *text, int n, const char *pattern) { return n > 0 && strstr(text, pattern); }

int firsts(const char *text, const char *patterns[], int count, int *result) {
  for (int i = 0; i < count; i++) result[i] = search((char *)text, patterns[i]);
  return count;
}

char *prefix(char *text, int k) {
  text[k] = 0;
  return text;
}

int main(void) {
  while (getchar() != 'q') puts("type q");
}
