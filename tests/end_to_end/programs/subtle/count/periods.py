# The fault: for a highly periodic pattern, resumes after the end of a run of matches, missing an overlap by a short border.
import sys
def solve(p, t):
    m = len(p)
    per = next(d for d in range(1, m + 1) if p.startswith(p[d:]))
    tail = p[m - per:]
    total = 0
    i = t.find(p)
    while i >= 0:
        total += 1
        while t.startswith(tail, i + m):
            total += 1
            i += per
        i = t.find(p, i + (m if 4 * per <= m else 1))
    return total


def main():
    data = sys.stdin.read().split()
    for c in range(int(data[0])):
        p, t = data[1 + 2 * c], data[2 + 2 * c]
        print(solve(p, t))


main()
