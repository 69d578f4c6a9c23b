/* Aho-Corasick, with each node's children in a list. Node 0 is the root. */
#include <stdlib.h>

#include "program.h"

static struct node {
  int child, sibling, fallback;
  int output;  /* the next node on the way back at which a pattern ends */
  int pattern; /* the last that ends here, from 1 */
  int depth, visits, first_end;
  char letter;
} *trie;
static int nodes, *twin; /* for each pattern, the one before it at its node */

static int child_of(int node, char letter) {
  int child = trie[node].child;
  while (child && trie[child].letter != letter) child = trie[child].sibling;
  return child;
}

static void insert(struct word p, int number) {
  int node = 0;
  for (long j = 0; j < p.size; j++) {
    if (variant == TRIE_STOPS_AT_A_PREFIX && trie[node].pattern) return;
    int child = child_of(node, p.at[j]);
    if (!child) {
      if (variant == TRIE_UP_TO_1000_NODES && nodes == 1000) return;
      trie[child = nodes++] = (struct node){.sibling = trie[node].child, .depth = j + 1, .letter = p.at[j]};
      trie[node].child = child;
    }
    node = child;
  }
  if (variant == ONLY_LEAVES_END_PATTERNS && trie[node].child) return;
  twin[number] = variant == REPEATED_PATTERN_LOST ? 0 : trie[node].pattern;
  trie[node].pattern = number;
}

static int step(int node, char letter, int in_table) {
  for (int steps = 0; node && !child_of(node, letter); steps++) {
    int gives_up = in_table ? variant == FALLBACKS_MADE_IN_ONE_STEP
                            : variant == SEARCH_RESTARTS || (variant == SEARCH_FALLS_BACK_ONCE && steps > 0);
    node = gives_up ? 0 : trie[node].fallback;
  }
  return child_of(node, letter);
}

/* Returns the nodes by depth. */
static int *link_nodes(void) {
  int *queue = zeros(nodes, sizeof(int));
  for (int head = 0, tail = 1; head < tail; head++) {
    int node = queue[head];
    for (int child = trie[node].child; child; child = trie[child].sibling) {
      int back = trie[child].fallback = node ? step(trie[node].fallback, trie[child].letter, 1) : 0;
      if (trie[back].pattern) trie[child].output = back;
      else if (variant != OUTPUT_LINK_NOT_INHERITED) trie[child].output = trie[back].output;
      queue[tail++] = child;
    }
  }
  return queue;
}

static void report_each(int node, long end) {
  if (variant == OUTPUTS_ONLY_AT_AN_END && !trie[node].pattern) return;
  for (int links = 0; node; node = trie[node].output, links++) {
    if (links == (variant == NO_OUTPUT_LINKS ? 1 : variant == ONE_OUTPUT_LINK ? 2 : -1)) break;
    for (int p = trie[node].pattern; p; p = twin[p]) found(p - 1, end - trie[node].depth + 1);
  }
}

/* Passes each node's visits back along the fallbacks, so that no match is visited. */
static void report_totals(const int *by_depth) {
  for (int i = nodes - 1; i > 0; i--) {
    struct node *node = &trie[by_depth[i]], *back = &trie[node->fallback];
    if (node->visits == 0) continue;
    if (back->visits == 0 || node->first_end < back->first_end) back->first_end = node->first_end;
    back->visits += node->visits;
    for (int p = node->pattern; p; p = twin[p]) found_many(p - 1, node->visits, node->first_end - node->depth + 1);
  }
}

void aho_corasick(const struct word *patterns, long count, struct word t) {
  long letters = 0;
  for (long i = 0; i < count; i++) letters += patterns[i].size;
  trie = zeros(letters, sizeof *trie);
  twin = zeros(count, sizeof(int));
  nodes = 1;
  for (long i = 0; i < count; i++) insert(patterns[i], i + 1);
  int *by_depth = link_nodes(), node = 0;
  for (long i = 0; i < t.size; i++) {
    node = step(node, t.at[i], 0);
    if (WANTED == ALL || variant != AHO_CORASICK) report_each(node, i + 1);
    else if (trie[node].visits++ == 0) trie[node].first_end = i + 1;
    if (variant == RESTARTS_AFTER_A_MATCH && trie[node].pattern) node = 0;
  }
  report_totals(by_depth);
  free(by_depth);
  free(twin);
  free(trie);
}
