import a_module_for_plots
words = input().split()
NONE = -1


def search(text, pattern):
    print("looking for", pattern)
    return text.find(pattern) if pattern in text else NONE


class Solution:
    def has(self, text: str, n: int, pattern: str) -> bool:
        return n > 0 and pattern in text

    @staticmethod
    def firsts(text: str, patterns: List[str]) -> List[int]:
        return (search(text, pattern) for pattern in patterns)


prefix = lambda text, k: text[:k]
while True:
    print(search(input(), "b"))
