# It assumes that the lengths of all borders are one smallest period apart.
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
    period = n - longest
    borders = len(range(longest, 0, -period))
    power = n // period if n % period == 0 else 1
    print(longest, borders, period, power)
