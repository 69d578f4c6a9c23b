# It stops following the borders before one of a single letter.
for _ in range(int(input())):
    w = input()
    n = len(w)
    pi = [0] * n
    k = 0
    for i in range(1, n):
        while k > 0 and w[k] != w[i]:
            k = pi[k - 1]
        if w[k] == w[i]:
            k += 1
        pi[i] = k
    longest = pi[-1]
    borders = min(k, 1)
    while k > 0 and pi[k - 1] > 1:
        borders += 1
        k = pi[k - 1]
    period = n - longest
    power = n // period if n % period == 0 else 1
    print(longest, borders, period, power)
