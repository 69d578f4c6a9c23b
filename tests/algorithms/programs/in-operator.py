# stones -O0 library rabin-karp library=1
import sys

def um(t, p):
    if p in t:
        return t.index(p)
    return -1

def dois(t, p):
    m, q, h, g = len(p), 2 ** 61 - 1, 0, 0
    w = pow(257, m, q)
    for c in p:
        h = (h * 257 + ord(c)) % q
    for i, c in enumerate(t):
        g = (g * 257 + ord(c) - (w * ord(t[i - m]) if i >= m else 0)) % q
        if i >= m - 1 and g == h and t[i - m + 1:i + 1] == p:
            return i - m + 1
    return -1

def tres(t, p):
    return um(t, p)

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
