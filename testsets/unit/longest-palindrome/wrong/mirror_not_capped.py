# It trusts the mirror image beyond the end of the palindrome around it.
for _ in range(int(input())):
    t = "#" + "#".join(input()) + "#"
    m = len(t)
    radius = [0] * m
    center = right = best = 0
    for i in range(m):
        k = radius[2 * center - i] if i < right else 0
        while i - k > 0 and i + k + 1 < m and t[i - k - 1] == t[i + k + 1]:
            k += 1
        radius[i] = k
        if i + k > right:
            center, right = i, i + k
        if k > radius[best]:
            best = i
    print((best - radius[best]) // 2, radius[best])
