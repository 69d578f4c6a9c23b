# It prints the last place of the substring in B.
for _ in range(int(input())):
    a = input()
    b = input()
    moves: list[dict[str, int]] = [{}]
    link, length, last = [-1], [0], 0
    for c in b:
        p, last = last, len(moves)
        moves.append({})
        link.append(0)
        length.append(length[p] + 1)
        while p >= 0 and c not in moves[p]:
            moves[p][c] = last
            p = link[p]
        if p < 0:
            continue
        q = link[last] = moves[p][c]
        if length[q] > length[p] + 1:
            clone = len(moves)
            moves.append(dict(moves[q]))
            link.append(link[q])
            length.append(length[p] + 1)
            link[q] = link[last] = clone
            while p >= 0 and moves[p][c] == q:
                moves[p][c] = clone
                p = link[p]
    p = matched = best = start = 0
    for i, c in enumerate(a):
        while p > 0 and c not in moves[p]:
            p = link[p]
            matched = length[p]
        if c in moves[p]:
            p = moves[p][c]
            matched += 1
        if matched > best:
            best, start = matched, i - matched + 1
    print(f"{best} {start} {b.rfind(a[start : start + best])}" if best else 0)
