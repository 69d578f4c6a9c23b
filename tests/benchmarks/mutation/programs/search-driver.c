/* Reads the cases of testsets/search/known_search.h for the program under mutation. This file is
   never mutated. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>

/* A program has one of these two. It calls found() with rising positions, from 1. */
__attribute__((weak)) void search(const char *p, int m, const char *t, int n, int k);
__attribute__((weak)) void search_all(char **patterns, int count, const char *t, int n);

enum { MOST_PATTERNS = 1000, MOST_MATCHES = 400000 };
static int head[MOST_PATTERNS], tail[MOST_PATTERNS], next[MOST_MATCHES], at[MOST_MATCHES];
static int matches, current;

void found_for(int pattern, int position) {
  if (pattern < 0 || pattern >= MOST_PATTERNS || ++matches == MOST_MATCHES) abort();
  at[matches] = position;
  next[matches] = 0;
  if (head[pattern]) next[tail[pattern]] = matches;
  else head[pattern] = matches;
  tail[pattern] = matches;
}

void found(int position) { found_for(current, position); }

static char *line_of(FILE *in) {
  char *line = NULL;
  size_t room = 0;
  long size = getline(&line, &room, in);
  if (size < 1) exit(1);
  line[size - 1] = 0;
  return line;
}

static void print(FILE *out, int match) {
  fputs(match ? "S" : "N", out);
  for (; match; match = next[match]) {
    fprintf(out, " %d", at[match]);
#ifdef FIRST_ONLY
    break;
#endif
  }
  fputc('\n', out);
}

int main(int argc, char **argv) {
  struct stat file;
  if (argc < 2 || stat(argv[1], &file) != 0) return 2;
  long microseconds = 150000 + file.st_size; /* ends an endless loop */
  struct itimerval timer = {{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_VIRTUAL, &timer, NULL);
  FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
  for (int cases = atoi(line_of(in)), count, k; cases > 0; cases--) {
    static char *patterns[MOST_PATTERNS];
    if (sscanf(line_of(in), "%d %d", &count, &k) != 2) return 1;
    char *t = line_of(in);
    for (int i = 0; i < count; i++) patterns[i] = line_of(in), head[i] = 0;
    matches = 0;
    if (search_all) search_all(patterns, count, t, strlen(t));
    for (current = 0; search && current < count; current++)
      search(patterns[current], strlen(patterns[current]), t, strlen(t), k);
    for (int i = 0; i < count; i++) print(out, head[i]);
  }
  return fclose(out) != 0;
}
