# stones -O0 boyer-moore boyer-moore kmp
import sys

def table(p):
    return {c: len(p) - i for i, c in enumerate(p)}

def same(t, i, p):
    for j in reversed(range(len(p))):
        if t[i + j] != p[j]:
            return False
    return True

def um(t, p):
    d, i, m = table(p[:-1]), 0, len(p)
    while i + m <= len(t):
        if same(t, i, p):
            return i
        i += d.get(t[i + m - 1], m)
    return -1

def dois(t, p):
    d, i, m = table(p), 0, len(p)
    while i + m <= len(t):
        if same(t, i, p):
            return i
        i += d.get(t[i + m:i + m + 1], m + 1)
    return -1

def tres(t, p):
    f, j = [-1], -1
    for c in p:
        while j >= 0 and p[j] != c:
            j = f[j]
        j += 1
        f.append(j)
    j = 0
    for i, c in enumerate(t):
        while j >= 0 and p[j] != c:
            j = f[j]
        j += 1
        if j == len(p):
            return i - j + 1
    return -1

def solve(k, t, p):
    f, n, m = [um, dois, tres][k - 1], len(t), len(p)
    e = (t * (m // n + 2))[:n + m - 1]
    x = f(e, p)
    if x >= 0:
        return x + 1
    x = f(e, p[::-1])
    return (x + m - 1) % n + 1 if x >= 0 else 0

def main():
    with open(sys.argv[1]) as f:
        words = iter(f.read().split())
    k = int(sys.argv[2])
    with open("entrada.out", "w") as out:
        for _ in range(int(next(words))):
            p, t = next(words), next(words)
            r = solve(k, t, p)
            print(f"S {r}" if r else "N", file=out)

main()
