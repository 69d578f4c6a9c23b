# It takes only a divisor of the length for a period.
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
    borders = 0
    while k > 0:
        borders += 1
        k = pi[k - 1]
    period = n - longest if n % (n - longest) == 0 else n
    power = n // period
    print(longest, borders, period, power)
