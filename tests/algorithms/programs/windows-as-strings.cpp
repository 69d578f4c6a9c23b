// find -O0 rehash brute-force brute-force
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

int um(char *t, int n, char *p, int m) {
    std::hash<std::string> hash;
    std::string text = t;
    size_t wanted = hash(p);
    for (int i = 0; i + m <= n; i++)
        if (hash(text.substr(i, m)) == wanted && text.compare(i, m, p) == 0) return i;
    return -1;
}

int dois(char *t, int n, char *p, int m) {
    for (int i = 0; i + m <= n; i++)
        if (std::mismatch(p, p + m, t + i).first == p + m) return i;
    return -1;
}

int tres(char *t, int n, char *p, int m) {
    std::string pattern = p;
    for (int i = 0; i + m <= n; i++) {
        std::string window;
        for (int j = 0; j < m; j++) window += t[i + j];
        if (window == pattern) return i;
    }
    return -1;
}

int main(int argc, char **argv) {
    if (argc < 3) return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    static char p[101], t[10001];
    int k = atoi(argv[2]), casos;
    if (!in || !out || fscanf(in, "%d", &casos) != 1) return 1;
    while (casos-- && fscanf(in, "%100s %10000s", p, t) == 2) {
        int n = strlen(t), m = strlen(p);
        int r = m > n ? -1 : (k == 1 ? um : k == 2 ? dois : tres)(t, n, p, m);
        if (r >= 0) fprintf(out, "S %d\n", r + 1);
        else fputs("N\n", out);
    }
    return fclose(out);
}
