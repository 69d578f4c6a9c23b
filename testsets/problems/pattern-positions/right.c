// Aho-Corasick. Note when the text first reaches each node, and pass the earliest times along the
// fallback links at the end.
#include <stdio.h>
#include <string.h>

enum { MAX_TEXT = 100000, MAX_TOTAL = 500000, LETTERS = 26, NEVER = MAX_TEXT + 1 };

static char text[MAX_TEXT + 1], pattern[MAX_TOTAL + 1];
static int next[MAX_TOTAL + 1][LETTERS];  // The trie. Node 0 is the root.
static int fallback[MAX_TOTAL + 1];       // The node of the longest shorter suffix.
static int order[MAX_TOTAL + 1];          // The nodes, shallowest first.
static int first_end[MAX_TOTAL + 1];      // Where the node's word first ends in the text, from 1.
static int node_of[MAX_TOTAL], length_of[MAX_TOTAL];  // Of each pattern.
static int nodes = 1;

// Adds a word to the trie and returns the node where it ends.
static int insert(const char* word) {
  int node = 0;
  for (; *word; word++) {
    int letter = *word - 'a';
    if (!next[node][letter]) next[node][letter] = nodes++;
    node = next[node][letter];
  }
  return node;
}

// Sets the fallbacks, breadth first, and fills each missing edge with that of the fallback.
static void link_nodes(void) {
  int queued = 1;
  for (int i = 0; i < queued; i++) {
    int node = order[i];
    for (int letter = 0; letter < LETTERS; letter++) {
      int child = next[node][letter];
      int shorter = node == 0 ? 0 : next[fallback[node]][letter];
      if (child) {
        fallback[child] = shorter;
        order[queued++] = child;
      } else {
        next[node][letter] = shorter;
      }
    }
  }
}

int main(void) {
  int patterns;
  if (scanf("%100000s %d", text, &patterns) != 2) return 1;
  for (int i = 0; i < patterns; i++) {
    if (scanf("%500000s", pattern) != 1) return 1;
    node_of[i] = insert(pattern);
    length_of[i] = (int)strlen(pattern);
  }
  link_nodes();

  for (int i = 0; i < nodes; i++) first_end[i] = NEVER;
  int node = 0;
  for (int i = 0; text[i]; i++) {
    node = next[node][text[i] - 'a'];
    if (first_end[node] == NEVER) first_end[node] = i + 1;
  }
  // Wherever a word ends, so do its suffixes. Going deepest first passes on final values.
  for (int i = nodes - 1; i > 0; i--) {
    int end = first_end[order[i]];
    int suffix = fallback[order[i]];
    if (end < first_end[suffix]) first_end[suffix] = end;
  }

  for (int i = 0; i < patterns; i++) {
    int end = first_end[node_of[i]];
    printf("%d\n", end == NEVER ? -1 : end - length_of[i] + 1);
  }
  return 0;
}
