# The fault: reuses the previous case's trie when the patterns joined with no separator (and their number) are the same.
import sys


def build(ps):
    root = {}
    for k, p in enumerate(ps):
        v = root
        for c in p:
            v = v.setdefault(c, {})
        v.setdefault('', []).append(k)
    return root


def main():
    it = iter(sys.stdin.read().split())
    last = root = None
    for _ in range(int(next(it))):
        t = next(it)
        ps = [next(it) for _ in range(int(next(it)))]
        key = (len(ps), ''.join(ps))
        if key != last:
            last, root = key, build(ps)
        res = [[] for _ in ps]
        for i in range(len(t)):
            v = root
            for c in t[i:i + 100]:
                v = v.get(c)
                if v is None:
                    break
                for k in v.get('', ()):
                    res[k].append(str(i + 1))
        for r in res:
            print('S ' + ' '.join(r) if r else 'N')


main()
