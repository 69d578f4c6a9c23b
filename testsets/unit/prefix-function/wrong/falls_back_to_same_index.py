# It falls back to pi[k] in place of pi[k - 1], and may never stop.
for _ in range(int(input())):
    w = input()
    n = len(w)
    pi = [0] * n
    k = 0
    for i in range(1, n):
        while k > 0 and w[k] != w[i]:
            k = pi[k]
        if w[k] == w[i]:
            k += 1
        pi[i] = k
    print(*pi)
