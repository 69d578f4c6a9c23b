# It takes equal hashes modulo 10^9 + 7 for equal pieces, and long words have collisions.
MODULUS = 10**9 + 7


def hashes(w: str, k: int) -> list[int]:
    found, h, top = [], 0, pow(131, k, MODULUS)
    for i, c in enumerate(w):
        h = (h * 131 + ord(c) - (ord(w[i - k]) * top if i >= k else 0)) % MODULUS
        found.append(h)
    return found[k - 1 :]


for _ in range(int(input())):
    a = input()
    b = input()
    low, high, answer = 1, min(len(a), len(b)), "0"
    while low <= high:
        k = (low + high) // 2
        in_b = hashes(b, k)
        known = set(in_b)
        for i, h in enumerate(hashes(a, k)):
            if h in known:
                low, answer = k + 1, f"{k} {i} {in_b.index(h)}"
                break
        else:
            high = k - 1
    print(answer)
