# Put the patterns in a trie, and walk down it from each position of the text. No walk is longer
# than the longest pattern, however many patterns there are.
import sys


class Trie:
    def __init__(self) -> None:
        self.child: dict[tuple[int, str], int] = {}  # By node and letter. Node 0 is the root.
        self.ends: set[int] = set()  # The nodes where a pattern ends.

    def insert(self, pattern: str) -> None:
        node = 0
        for letter in pattern:
            node = self.child.setdefault((node, letter), len(self.child) + 1)
        self.ends.add(node)

    def matches_at(self, text: str, start: int) -> bool:
        node = 0
        for i in range(start, len(text)):
            node = self.child.get((node, text[i]), -1)
            if node < 0:
                return False
            if node in self.ends:
                return True
        return False


def main() -> None:
    text, _, *patterns = sys.stdin.read().splitlines()
    trie = Trie()
    for pattern in patterns:
        trie.insert(pattern)
    print(*(start for start in range(len(text)) if trie.matches_at(text, start)))


main()
