# The fault: pieces of 8 or more letters are kept in a dict keyed by their text, so of two equal long pieces only the last is checked.
import sys
import re


def solve(p, t):
    m, n = len(p), len(t)
    anchors, small = {}, []
    for x in re.finditer('[a-z]+', p):
        if len(x.group()) >= 8:
            anchors[x.group()] = x.start()
        else:
            small.append((x.group(), x.start()))
    starts = list(range(n - m + 1))
    for piece, at in list(anchors.items()) + small:
        starts = [s for s in starts if t.startswith(piece, s + at)]
    return starts


def main():
    data = sys.stdin.read().split()
    for c in range(int(data[0])):
        p, t = data[1 + 2 * c], data[2 + 2 * c]
        r = solve(p, t)
        print('S ' + ' '.join(str(i + 1) for i in r) if r else 'N')


main()
