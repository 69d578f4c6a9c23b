# It trusts the copied value beyond the end of the box.
for _ in range(int(input())):
    w = input()
    n = len(w)
    z = [n] * n
    left = right = 0
    for i in range(1, n):
        k = min(z[i - left], n - i) if i < right else 0
        while i + k < n and w[k] == w[i + k]:
            k += 1
        z[i] = k
        if i + k > right:
            left, right = i, i + k
    print(*z)
