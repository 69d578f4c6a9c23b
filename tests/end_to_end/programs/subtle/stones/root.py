# The fault: shrinks a highly repetitive ring to its period without checking that the period divides the length.
import sys
def shrink(t):
    f, k = [0] * len(t), 0
    for i in range(1, len(t)):
        while k and t[i] != t[k]:
            k = f[k - 1]
        k += t[i] == t[k]
        f[i] = k
    per = len(t) - k
    return t[:per] if per * 8 <= len(t) else t


def solve(p, t):
    if len(t) > 500:
        t = shrink(t)
    n, m = len(t), len(p)
    e = t * (m // n + 2)
    i = e.find(p)
    if i >= 0:
        return i
    i = e.find(p[::-1])
    return (i + m - 1) % n if i >= 0 else -1


def main():
    data = sys.stdin.read().split()
    for c in range(int(data[0])):
        p, t = data[1 + 2 * c], data[2 + 2 * c]
        r = solve(p, t)
        print('N' if r < 0 else 'S %d' % (r + 1))


main()
