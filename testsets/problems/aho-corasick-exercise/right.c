// Aho-Corasick. Each node also links to its longest suffix that is a pattern, so listing the
// matches takes one step for each. They are found by where they end, and sorted afterwards.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_TEXT = 100000, MAX_PATTERN = 75, MAX_PATTERNS = 3000, LETTERS = 5 };
enum { MAX_NODES = MAX_PATTERN * MAX_PATTERNS + 1 };

typedef struct {
  int position, number;
} Match;

static char text[MAX_TEXT + 1];
static int next[MAX_NODES][LETTERS];  // The trie. Node 0 is the root.
static int fallback[MAX_NODES];       // The node of the longest shorter suffix.
static int next_match[MAX_NODES];     // The node of the longest shorter suffix that is a pattern.
static int pattern_at[MAX_NODES];     // The number of a pattern that ends here, or 0.
static int nodes = 1;

static int length_of[MAX_PATTERNS + 1];
static int same_as[MAX_PATTERNS + 1];  // The number of an earlier, equal pattern, or 0.

static Match* matches;
static size_t found, capacity;

static int code(char letter) {
  static const char alphabet[] = "ACGTN";
  return (int)(strchr(alphabet, letter) - alphabet);
}

static void insert(const char* pattern, int number) {
  int node = 0;
  for (int i = 0; pattern[i]; i++) {
    int letter = code(pattern[i]);
    if (!next[node][letter]) next[node][letter] = nodes++;
    node = next[node][letter];
  }
  length_of[number] = (int)strlen(pattern);
  same_as[number] = pattern_at[node];
  pattern_at[node] = number;
}

// Sets the links, breadth first, and fills each missing edge with that of the fallback.
static void link_nodes(void) {
  static int queue[MAX_NODES];
  int queued = 1;
  for (int i = 0; i < queued; i++) {
    int node = queue[i];
    for (int letter = 0; letter < LETTERS; letter++) {
      int child = next[node][letter];
      int shorter = node == 0 ? 0 : next[fallback[node]][letter];
      if (child) {
        fallback[child] = shorter;
        next_match[child] = pattern_at[shorter] ? shorter : next_match[shorter];
        queue[queued++] = child;
      } else {
        next[node][letter] = shorter;
      }
    }
  }
}

static void add_match(int position, int number) {
  if (found == capacity) {
    capacity = 2 * capacity + 1;
    matches = realloc(matches, capacity * sizeof *matches);
    if (!matches) exit(1);
  }
  matches[found++] = (Match){position, number};
}

static int compare(const void* left, const void* right) {
  const Match *a = left, *b = right;
  return a->position != b->position ? a->position - b->position : a->number - b->number;
}

int main(void) {
  int patterns;
  if (scanf("%100000s %d", text, &patterns) != 2) return 1;
  for (int number = 1; number <= patterns; number++) {
    char pattern[MAX_PATTERN + 1];
    if (scanf("%75s", pattern) != 1) return 1;
    insert(pattern, number);
  }
  link_nodes();

  int node = 0;
  for (int end = 1; text[end - 1]; end++) {
    node = next[node][code(text[end - 1])];
    for (int suffix = node; suffix; suffix = next_match[suffix]) {
      for (int number = pattern_at[suffix]; number; number = same_as[number]) {
        add_match(end - length_of[number] + 1, number);
      }
    }
  }

  if (found > 0) qsort(matches, found, sizeof *matches, compare);
  for (size_t i = 0; i < found; i++) printf("%d %d\n", matches[i].position, matches[i].number);
  free(matches);
  return 0;
}
