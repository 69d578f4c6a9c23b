/* These stand in for the library's functions, to tell how many letters each call compares. They are
   weak, so that a student's own function of the same name wins. Another file follows this one. */
#include <stddef.h>

static void note_comparison(size_t letters);

static int compare(const void *left, const void *right, size_t most, int ends_at_zero) {
  const unsigned char *a = left, *b = right;
  size_t same = 0;
  while (same < most && a[same] == b[same] && (a[same] || !ends_at_zero)) same++;
  note_comparison(same);
  return same < most ? a[same] - b[same] : 0;
}

__attribute__((weak)) int memcmp(const void *a, const void *b, size_t n) { return compare(a, b, n, 0); }
__attribute__((weak)) int bcmp(const void *a, const void *b, size_t n) { return compare(a, b, n, 0); }
__attribute__((weak)) int strncmp(const char *a, const char *b, size_t n) { return compare(a, b, n, 1); }
__attribute__((weak)) int strcmp(const char *a, const char *b) { return compare(a, b, (size_t)-1, 1); }
