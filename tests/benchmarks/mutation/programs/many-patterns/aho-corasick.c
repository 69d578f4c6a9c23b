/* A trie with fallbacks, and links to the nearest node at which a pattern ends. */
void found_for(int pattern, int position);
static int child[100001][26], back[100001], output[100001], depth[100001], ends[100001], queue[100001], twin[1001], nodes;
static int fresh(int deep) {
  for (int c = 0; c < 26; c++) child[nodes][c] = 0;
  ends[nodes] = output[nodes] = back[nodes] = 0;
  depth[nodes] = deep;
  return nodes++;
}
static int step(int v, int c) {
  while (v != 0 && child[v][c] == 0) v = back[v];
  return child[v][c];
}
void search_all(char **patterns, int count, const char *t, int n) {
  nodes = 0;
  fresh(0);
  for (int i = 0; i < count; i++) {
    int v = 0;
    for (int j = 0; patterns[i][j] != 0; j++) {
      int c = patterns[i][j] - 'a';
      if (child[v][c] == 0) child[v][c] = fresh(j + 1);
      v = child[v][c];
    }
    twin[i + 1] = ends[v];
    ends[v] = i + 1;
  }
  for (int head = 0, tail = 1; head < tail; head++) {
    for (int c = 0; c < 26; c++) {
      int v = child[queue[head]][c];
      if (v == 0) continue;
      if (head > 0) back[v] = step(back[queue[head]], c);
      output[v] = ends[back[v]] != 0 ? back[v] : output[back[v]];
      queue[tail++] = v;
    }
  }
  for (int i = 0, v = 0; i < n; i++) {
    v = step(v, t[i] - 'a');
    for (int u = v; u != 0; u = output[u])
      for (int k = ends[u]; k != 0; k = twin[k]) found_for(k - 1, i + 2 - depth[u]);
  }
}
