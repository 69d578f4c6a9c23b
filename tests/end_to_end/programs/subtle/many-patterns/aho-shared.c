// The fault: results shared by equal patterns are released by a one-byte reference count; more than 256 copies release them early.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stdint.h>

#define NODES 100005
static int go[NODES][26], fail[NODES], dict[NODES], word[NODES], queue[NODES], nodes;
static int id[1000], len[1001], cnt[1001];
static uint8_t refs[1001];
static short pos[1001][10000];
static char t[10005], p[105];

static int fresh(void) {
    memset(go[nodes], 0, sizeof go[0]);
    fail[nodes] = dict[nodes] = word[nodes] = 0;
    return nodes++;
}

int main(void) {
    int cases, k;
    if (scanf("%d", &cases) != 1) return 0;
    while (cases-- && scanf("%s %d", t, &k) == 2) {
        int words = 0, head = 0, tail = 0;
        nodes = 0;
        fresh();
        for (int i = 0; i < k && scanf("%s", p) == 1; i++) {
            int v = 0;
            for (char *s = p; *s; s++) {
                if (!go[v][*s - 'a']) { int u = fresh(); go[v][*s - 'a'] = u; }
                v = go[v][*s - 'a'];
            }
            if (!word[v]) { word[v] = ++words; len[words] = strlen(p); cnt[words] = refs[words] = 0; }
            id[i] = word[v];
            refs[id[i]]++;
        }
        queue[tail++] = 0;
        while (head < tail) {
            int v = queue[head++];
            for (int c = 0; c < 26; c++) {
                int u = go[v][c], f = v ? go[fail[v]][c] : 0;
                if (!u) { go[v][c] = f; continue; }
                fail[u] = f;
                dict[u] = word[f] ? f : dict[f];
                queue[tail++] = u;
            }
        }
        for (int i = 0, v = 0; t[i]; i++) {
            v = go[v][t[i] - 'a'];
            for (int u = word[v] ? v : dict[v]; u; u = dict[u]) pos[word[u]][cnt[word[u]]++] = i + 2 - len[word[u]];
        }
        for (int i = 0; i < k; i++) {
            int w = id[i];
            putchar(cnt[w] ? 'S' : 'N');
            for (int j = 0; j < cnt[w]; j++) printf(" %d", pos[w][j]);
            putchar('\n');
            if (--refs[w] == 0) cnt[w] = 0;
        }
    }
    return 0;
}
