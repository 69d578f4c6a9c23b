# It does not compare the lengths, so any piece of A written twice counts.
for _ in range(int(input())):
    a = input()
    b = input()
    print((a + a).find(b))
