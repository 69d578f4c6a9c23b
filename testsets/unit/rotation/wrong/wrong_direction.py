# It rotates B to get A, and not A to get B.
for _ in range(int(input())):
    a = input()
    b = input()
    print((b + b).find(a) if len(a) == len(b) else -1)
