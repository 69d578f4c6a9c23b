/* An example submission, written for Pedra. Its buffer for the stone is too small. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int walk(const char *word, const char *circle, int size, int from, int step) {
  while (*word && *word == circle[from]) word++, from = (from + step) % size;
  return *word == '\0';
}

static void answer(FILE *output, const char *word, const char *stone) {
  int size = strlen(stone);
  char *circle = malloc(1000);
  strcpy(circle, stone);
  int place = 0;
  for (int from = 0; from < size && !place; from++)
    if (walk(word, circle, size, from, 1) || walk(word, circle, size, from, size - 1)) place = from + 1;
  free(circle);
  fprintf(output, place ? "S %d\n" : "N\n", place);
}

int main(int argc, char *argv[]) {
  static char word[200], stone[20000];
  FILE *input = fopen(argv[1], "r"), *output = fopen("entrada.out", "w");
  if (fscanf(input, "%*d") == EOF) return EXIT_FAILURE;
  while (fscanf(input, "%s%s", word, stone) == 2) answer(output, word, stone);
  return EXIT_SUCCESS;
}
