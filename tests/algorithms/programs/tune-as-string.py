# melodies -O0 brute-force kmp shift-and library
import sys

def um(t, p):
    for i in range(len(t) - len(p) + 1):
        if t.startswith(p, i):
            return i
    return -1

def dois(t, p):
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

def tres(t, p):
    masks, s, top = {}, 0, 1 << (len(p) - 1)
    for j, c in enumerate(p):
        masks[c] = masks.get(c, 0) | 1 << j
    for i, c in enumerate(t):
        s = (s << 1 | 1) & masks.get(c, 0)
        if s & top:
            return i - len(p) + 1
    return -1

def solve(k, t, p):
    return [um, dois, tres, str.find][k - 1](t, p) if p else 0

def main():
    with open(sys.argv[1]) as f:
        words = iter(f.read().split())
    k = int(sys.argv[2])
    with open("entrada.out", "w") as out:
        while True:
            n, m = int(next(words)), int(next(words))
            if n == 0:
                break
            t, p = steps(words, n), steps(words, m)
            r = solve(k, t, p)
            print(f"S {r}" if r >= 0 else "N", file=out)

def steps(words, n):
    notes = [next(words) for _ in range(n)]
    v = ["C.D.EF.G.A.B".index(w[0]) + w.count("#") - w.count("b") for w in notes]
    return "".join(chr(97 + (b - a) % 12) for a, b in zip(v, v[1:]))

main()
