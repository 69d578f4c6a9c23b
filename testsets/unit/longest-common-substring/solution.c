// The longest common substring in linear time: build the suffix automaton of B, and read A in it.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 100000
#define LETTERS 26
#define NONE (-1)

// A state stands for the substrings of B that end at the same set of positions.
struct state {
  int length;     // of the longest of them
  int first_end;  // the smallest of those positions
  int link;       // the state of their longest suffix that also ends elsewhere
  int next[LETTERS];
};

static struct state states[2 * MAX_LENGTH];  // state 0 stands for the empty word
static int state_count;

static int new_state(int length) {
  struct state* s = &states[state_count];
  s->length = length;
  s->first_end = length - 1;
  s->link = NONE;
  for (int c = 0; c < LETTERS; c++) s->next[c] = NONE;
  return state_count++;
}

// Adds the letter c to the word whose state is `last`, and returns the state of the longer word.
static int extend(int last, int c) {
  int whole = new_state(states[last].length + 1);
  int p = last;
  for (; p != NONE && states[p].next[c] == NONE; p = states[p].link) states[p].next[c] = whole;
  if (p == NONE) {
    states[whole].link = 0;
    return whole;
  }

  int q = states[p].next[c];
  if (states[q].length == states[p].length + 1) {
    states[whole].link = q;
    return whole;
  }

  // Only the shorter substrings of q end at the new letter, so they move to a state of their own.
  int clone = state_count++;
  states[clone] = states[q];
  states[clone].length = states[p].length + 1;
  for (; p != NONE && states[p].next[c] == q; p = states[p].link) states[p].next[c] = clone;
  states[q].link = clone;
  states[whole].link = clone;
  return whole;
}

static void build_automaton(const char* b) {
  state_count = 0;
  int last = new_state(0);
  for (int i = 0; b[i] != '\0'; i++) last = extend(last, b[i] - 'a');
}

static void print_longest_common(const char* a) {
  int best = 0, start_in_a = 0, start_in_b = 0;
  // The longest piece of A that ends here and is in B has `matched` letters, and the state p.
  int p = 0, matched = 0;
  for (int i = 0; a[i] != '\0'; i++) {
    int c = a[i] - 'a';
    while (p != 0 && states[p].next[c] == NONE) {
      p = states[p].link;
      matched = states[p].length;
    }
    if (states[p].next[c] != NONE) {
      p = states[p].next[c];
      matched++;
    }
    if (matched > best) {
      best = matched;
      start_in_a = i - matched + 1;
      start_in_b = states[p].first_end - matched + 1;
    }
  }
  if (best == 0) {
    printf("0\n");
  } else {
    printf("%d %d %d\n", best, start_in_a, start_in_b);
  }
}

int main(void) {
  static char a[MAX_LENGTH + 1], b[MAX_LENGTH + 1];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s %s", a, b) != 2) return 1;
    build_automaton(b);
    print_longest_common(a);
  }
  return 0;
}
