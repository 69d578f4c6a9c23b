/* Reads the cases. The faults here are those of buffers and of what one line leaves to the next. */
#include <stdlib.h>
#include <string.h>

#include "program.h"

#define QUOTE(x) #x
#define WORD(size) "%" QUOTE(size) "s"

enum variant variant;

static char pattern[MAX_PATTERN + 2], last_pattern[MAX_PATTERN + 2];
static char text[MAX_TEXT + 1], last_text[MAX_TEXT + 1];

static long at_most(long value, long limit) { return value < limit ? value : limit; }

static long cases_to_solve(long announced) {
  switch (variant) {
    case CASES_UP_TO_100: return at_most(announced, 100);
    case CASES_UP_TO_1000: return at_most(announced, 1000);
    case CASES_IN_8_BITS: return announced % 256;
    case LAST_LINE_SKIPPED: return announced - 1;
    case LONE_CASE_SKIPPED: return announced == 1 ? 0 : announced;
    default: return announced;
  }
}

static void spoil_line(long line, long lines) {
  long m = strlen(pattern), n = strlen(text);
  switch (variant) {
    case TEXT_UP_TO_100: text[at_most(n, 100)] = 0; break;
    case TEXT_UP_TO_1000: text[at_most(n, 1000)] = 0; break;
    case TEXT_BUFFER_ONE_SHORT: text[MAX_TEXT - 1] = 0; break;
    case PATTERN_BUFFER_ONE_SHORT: pattern[MAX_PATTERN - 1] = 0; break;
    case PATTERN_UP_TO_50: pattern[at_most(m, 50)] = 0; break;
    case LINE_BUFFER_ONE_SHORT:
      if (m == MAX_PATTERN) text[MAX_TEXT - 1] = 0;
      break;
    case CRASH_ON_TEXT_OF_5010:
      if (n >= 5010) abort();
      break;
    case CRASH_ON_CASE_200:
      if (line == 200) abort();
      break;
    case FIRST_LINE_KEEPS_NEWLINE:
      if (line == 1) {
        memmove(pattern + 1, pattern, m + 1);
        pattern[0] = '\n';
      }
      break;
    case LAST_LINE_LOSES_A_LETTER:
      if (line == lines && n > 1) text[n - 1] = 0;
      break;
    case STALE_TEXT_TAIL: /* copied without its terminator */
      memcpy(last_text, text, n);
      strcpy(text, last_text);
      break;
    case STALE_PATTERN_TAIL:
      memcpy(last_pattern, pattern, m);
      strcpy(pattern, last_pattern);
      break;
    default: break;
  }
}

/* Whether the program believes that the last answer will do. */
static int repeats(char *last, const char *word) {
  int same = strlen(word) > 8 && strcmp(last, word) == 0;
  strcpy(last, word);
  return same;
}

static int choose_variant(const char *name) {
  for (int i = 0; i < VARIANTS; i++) {
    variant = i;
    if (strcmp(name, variant_names[i]) == 0) return 1;
  }
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 3 || !choose_variant(argv[2])) {
    fprintf(stderr, "usage: %s entrada.txt VARIANT\n", argv[0]);
    return 2;
  }
  FILE *in = fopen(argv[1], "r");
  FILE *out = fopen("entrada.out", "w");
  long lines;
  if (!in || !out || fscanf(in, "%ld", &lines) != 1) return 1;

  for (long line = 1; line <= cases_to_solve(lines); line++) {
    if (fscanf(in, WORD(MAX_PATTERN) WORD(MAX_TEXT), pattern, text) != 2) return 1;
    spoil_line(line, lines);
    long m = strlen(pattern), n = strlen(text);
    int cached = (variant == ANSWER_CACHED_BY_PATTERN && repeats(last_pattern, pattern)) ||
                 (variant == ANSWER_CACHED_BY_TEXT && repeats(last_text, text));
    if (!cached) {
      begin_case();
      search_ring(pattern, m, text, n);
    }
    print_answer(out, m, n);
    if (variant == LAST_LINE_TWICE && line == lines) print_answer(out, m, n);
  }
  fclose(in);
  return fclose(out) != 0;
}
