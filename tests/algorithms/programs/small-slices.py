# find -O0 rabin-karp kmp automaton
# Each cuts or compares strings at every letter, and none is a brute force.
import sys

def um(t, p):
    m, q = len(p), 1000003
    h = sum(ord(c) * 256 ** (m - 1 - j) for j, c in enumerate(p)) % q
    g = sum(ord(c) * 256 ** (m - 1 - j) for j, c in enumerate(t[:m])) % q
    for i in range(len(t) - m + 1):
        window = t[i:i + m]
        if g == h and window == p:
            return i
        g = (g * 256 + ord((t + " ")[i + m]) - ord(t[i]) * pow(256, m, q)) % q
    return -1

def dois(t, p):
    f, j = [-1], -1
    for c in p:
        while j >= 0 and p[j] != c:
            j = f[j]
        j += 1
        f.append(j)
    j = 0
    for i in range(len(t)):
        while j >= 0 and not t.startswith(p[j:j + 1], i):
            j = f[j]
        j += 1
        if j == len(p):
            return i - j + 1
    return -1

def tres(t, p):
    table, x = [], 0
    for j, c in enumerate(p):
        for a in range(26):
            table.append(table[x * 26 + a] if j else 0)
        x, table[j * 26 + ord(c) - 97] = table[j * 26 + ord(c) - 97], j + 1
    state = 0
    for i in range(len(t)):
        state = table[state * 26 + ord(t[i:i + 1]) - 97]
        if state == len(p):
            return i - state + 1
    return -1

search = [um, dois, tres][int(sys.argv[2]) - 1]
words = open(sys.argv[1]).read().split()[1:]
with open("entrada.out", "w") as out:
    for p, t in zip(words[::2], words[1::2]):
        r = search(t, p) if len(p) <= len(t) else -1
        print(f"S {r + 1}" if r >= 0 else "N", file=out)
