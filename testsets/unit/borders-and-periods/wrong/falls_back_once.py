# Its prefix function tries one shorter border only: "if" in place of "while".
for _ in range(int(input())):
    w = input()
    n = len(w)
    pi = [0] * n
    k = 0
    for i in range(1, n):
        if k > 0 and w[k] != w[i]:
            k = pi[k - 1]
        if w[k] == w[i]:
            k += 1
        pi[i] = k
    longest = pi[-1]
    borders = 0
    while k > 0:
        borders += 1
        k = pi[k - 1]
    period = n - longest
    power = n // period if n % period == 0 else 1
    print(longest, borders, period, power)
