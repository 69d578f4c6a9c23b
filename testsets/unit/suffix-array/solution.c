// The suffix array by prefix doubling, in O(n log n) time, and the LCP array by Kasai's algorithm.
#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 200000
#define LETTERS 26

// Counting sort of n positions by their ranks, from 1 to `ranks`. Equal ones keep their order.
static void sort_by_rank(const int* from, int* to, int n, const int* rank, int ranks) {
  static int count[MAX_LENGTH + 1];
  for (int r = 0; r <= ranks; r++) count[r] = 0;
  for (int i = 0; i < n; i++) count[rank[i]]++;
  for (int r = 1; r <= ranks; r++) count[r] += count[r - 1];
  for (int i = n - 1; i >= 0; i--) to[--count[rank[from[i]]]] = from[i];
}

// The empty suffix has rank 0, so it comes before all the others.
static int rank_at(const int* rank, int n, int i) { return i < n ? rank[i] : 0; }

static void suffix_array(const char* w, int n, int* sa) {
  static int rank[MAX_LENGTH], new_rank[MAX_LENGTH], order[MAX_LENGTH];
  for (int i = 0; i < n; i++) {
    rank[i] = w[i] - 'a' + 1;
    order[i] = i;
  }
  int ranks = LETTERS;
  sort_by_rank(order, sa, n, rank, ranks);

  // Each round starts with the suffixes sorted and ranked by their first k letters. The first 2k
  // letters of suffix i are then the pair of ranks at i and at i + k.
  for (int k = 1; k < n; k *= 2) {
    // Order by the second rank, which sa already tells, and then sort by the first.
    int placed = 0;
    for (int i = n - k; i < n; i++) order[placed++] = i;
    for (int r = 0; r < n; r++) {
      if (sa[r] >= k) order[placed++] = sa[r] - k;
    }
    sort_by_rank(order, sa, n, rank, ranks);

    ranks = 1;
    new_rank[sa[0]] = 1;
    for (int r = 1; r < n; r++) {
      int i = sa[r - 1], j = sa[r];
      if (rank[i] != rank[j] || rank_at(rank, n, i + k) != rank_at(rank, n, j + k)) ranks++;
      new_rank[j] = ranks;
    }
    memcpy(rank, new_rank, n * sizeof *rank);
    if (ranks == n) break;  // no ties are left
  }
}

static void lcp_array(const char* w, int n, const int* sa, int* lcp) {
  static int place[MAX_LENGTH];
  for (int r = 0; r < n; r++) place[sa[r]] = r;

  // If suffix i shares k letters with the one before it, suffix i + 1 shares at least k - 1.
  lcp[0] = 0;
  int k = 0;
  for (int i = 0; i < n; i++) {
    if (place[i] == 0) continue;
    int j = sa[place[i] - 1];
    while (i + k < n && j + k < n && w[i + k] == w[j + k]) k++;
    lcp[place[i]] = k;
    if (k > 0) k--;
  }
}

static void print_table(const int* table, int n) {
  for (int i = 0; i < n; i++) printf("%d%c", table[i], i + 1 < n ? ' ' : '\n');
}

int main(void) {
  static char w[MAX_LENGTH + 1];
  static int sa[MAX_LENGTH], lcp[MAX_LENGTH];
  int cases;
  if (scanf("%d", &cases) != 1) return 1;
  while (cases-- > 0) {
    if (scanf("%s", w) != 1) return 1;
    int n = (int)strlen(w);
    suffix_array(w, n, sa);
    lcp_array(w, n, sa, lcp);
    print_table(sa, n);
    print_table(lcp, n);
  }
  return 0;
}
