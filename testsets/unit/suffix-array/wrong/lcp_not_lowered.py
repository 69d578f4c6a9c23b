# Kasai's count is not lowered by one for the next suffix unless it is above 1.
for _ in range(int(input())):
    w = input()
    n = len(w)
    rank = [ord(c) - ord("a") + 1 for c in w]
    sa = list(range(n))
    base = max(n, 26) + 1
    k = 1
    while k < n:
        key = [rank[i] * base + (rank[i + k] if i + k < n else 0) for i in range(n)]
        sa.sort(key=key.__getitem__)
        rank[sa[0]] = 1
        for i, j in zip(sa, sa[1:]):
            rank[j] = rank[i] + (key[i] != key[j])
        if rank[sa[-1]] == n:
            break
        k *= 2
    before = dict(zip(sa[1:], sa))
    lcp = [0] * n
    k = 0
    for i in range(n):
        if i in before:
            j = before[i]
            while max(i, j) + k < n and w[i + k] == w[j + k]:
                k += 1
            lcp[i] = k
            if k > 1:
                k -= 1
    print(*sa)
    print(*(lcp[i] for i in sa))
