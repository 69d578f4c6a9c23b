# It cuts the doubled word one letter too short, and misses k = n - 1.
for _ in range(int(input())):
    a = input()
    b = input()
    print((a + a[:-2]).find(b) if len(a) == len(b) else -1)
