# stones -O0 automaton brute-force boyer-moore
import sys

def um(t, p):
    rows, x = [{p[0]: 1}], 0
    for j in range(1, len(p)):
        rows.append({**rows[x], p[j]: j + 1})
        x = rows[x].get(p[j], 0)
    x = 0
    for i, c in enumerate(t):
        x = rows[x].get(c, 0)
        if x == len(p):
            return i - x + 1
    return -1

def dois(t, p):
    for i in range(len(t) - len(p) + 1):
        if all(t[i + j] == c for j, c in enumerate(p)):
            return i
    return -1

def tres(t, p):
    last, s = {c: i for i, c in enumerate(p)}, 0
    while s <= len(t) - len(p):
        j = len(p) - 1
        while j >= 0 and p[j] == t[s + j]:
            j -= 1
        if j < 0:
            return s
        s += max(1, j - last.get(t[s + j], -1))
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
