// melodies -O2 kmp kmp brute-force z
// Each looks a note up with strcmp whenever it needs its pitch.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef char Note[4];
Note all[110002];
int border[110002];

int pitch(const char *note) {
    static const char *names[] = {"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B",
                                  "B#", "Db", "", "Eb", "Fb", "E#", "Gb", "", "Ab", "", "Bb", "Cb"};
    int i = 0;
    while (strcmp(note, names[i]) != 0) i++;
    return i % 12;
}

int from(Note a, Note b) { return (pitch(b) - pitch(a) + 12) % 12; }

int um(Note *t, int n, Note *p, int m) {
    if (m == 1) return 0;
    for (int i = 1, j = 0; i < m - 1; i++) {
        while (j && from(p[i], p[i + 1]) != from(p[j], p[j + 1])) j = border[j - 1];
        if (from(p[i], p[i + 1]) == from(p[j], p[j + 1])) j++;
        border[i] = j;
    }
    for (int i = 0, j = 0; i < n - 1; i++) {
        while (j && from(t[i], t[i + 1]) != from(p[j], p[j + 1])) j = border[j - 1];
        if (from(t[i], t[i + 1]) == from(p[j], p[j + 1]) && ++j == m - 1) return i - j + 1;
    }
    return -1;
}

// Whether note j of the window at t is in the key of its first note.
int agrees(Note *t, Note *p, int j) { return from(p[j], t[j]) == from(p[0], t[0]); }

int dois(Note *t, int n, Note *p, int m) {
    for (int i = 1, j = 0; i < m; i++) {
        while (!agrees(p + i - j, p, j)) j = border[j - 1];
        border[i] = ++j;
    }
    for (int i = 0, j = 0; i < n; i++) {
        while (!agrees(t + i - j, p, j)) j = border[j - 1];
        if (++j == m) return i - m + 1;
    }
    return -1;
}

int tres(Note *t, int n, Note *p, int m) {
    for (int i = 0; i + m <= n; i++) {
        int j = 0;
        while (j < m && agrees(t + i, p, j)) j++;
        if (j == m) return i;
    }
    return -1;
}

// The text follows the pattern in memory.
int quatro(Note *t, int n, Note *p, int m) {
    for (int i = 1, left = 0, right = 0; i <= n; i++) {
        int j = i < right ? border[i - left] : 0;
        if (i + j >= right) {
            j = i < right ? right - i : 0;
            while (j < m && agrees(p + i, p, j)) j++;
            left = i;
            right = i + j;
        }
        border[i] = j;
        if (i >= m && j == m) return i - m;
    }
    return -1;
}

int main(int argc, char **argv) {
    if (argc < 3) return 1;
    FILE *in = fopen(argv[1], "r"), *out = fopen("entrada.out", "w");
    int k = atoi(argv[2]), n, m;
    while (fscanf(in, "%d %d", &n, &m) == 2 && n) {
        for (int i = 0; i < n + m; i++)
            if (fscanf(in, "%3s", all[(i + m) % (n + m)]) != 1) return 1;
        int r = (k == 1 ? um : k == 2 ? dois : k == 3 ? tres : quatro)(all + m, n, all, m);
        if (r >= 0) fprintf(out, "S %d\n", r);
        else fputs("N\n", out);
    }
    return fclose(out);
}
