# Inside the box it only copies, and never compares the letters after the box.
for _ in range(int(input())):
    w = input()
    n = len(w)
    z = [n] * n
    left = right = 0
    for i in range(1, n):
        k = min(z[i - left], right - i) if i < right else 0
        while i >= right and i + k < n and w[k] == w[i + k]:
            k += 1
        z[i] = k
        if i + k > right:
            left, right = i, i + k
    print(*z)
