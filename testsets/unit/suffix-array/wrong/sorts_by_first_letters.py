# To save memory, it sorts the suffixes by their first 100 letters only.
for _ in range(int(input())):
    w = input()
    n = len(w)
    sa = sorted(range(n), key=lambda i: w[i : i + 100])
    before = dict(zip(sa[1:], sa))
    lcp = [0] * n
    k = 0
    for i in range(n):
        if i in before:
            j = before[i]
            while max(i, j) + k < n and w[i + k] == w[j + k]:
                k += 1
            lcp[i] = k
            k = max(k - 1, 0)
    print(*sa)
    print(*(lcp[i] for i in sa))
