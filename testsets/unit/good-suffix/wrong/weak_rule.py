# It follows the weak rule, which lets the letter that failed come back.
for _ in range(int(input())):
    w = input()
    n = len(w)
    w = w[::-1]
    pi = [0] * n
    k = 0
    for i in range(1, n):
        while k > 0 and w[k] != w[i]:
            k = pi[k - 1]
        if w[k] == w[i]:
            k += 1
        pi[i] = k
    shift = [n - pi[-1]] * (n + 1)
    for i in range(n):
        shift[pi[i]] = min(shift[pi[i]], i + 1 - pi[i])
    print(*reversed(shift[:n]))
