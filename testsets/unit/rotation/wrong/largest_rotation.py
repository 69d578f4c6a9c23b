# Of several rotations that fit, it prints the largest.
for _ in range(int(input())):
    a = input()
    b = input()
    print((a + a[:-1]).rfind(b) if len(a) == len(b) else -1)
