# Build the text's suffix automaton, whose paths from state 0 spell exactly the text's substrings.
# It has at most 2n states and takes linear time. Each pattern is then one walk through it.
import sys


def suffix_automaton(text: str) -> list[dict[str, int]]:
    """Each state's edges. A state stands for the substrings that end at the same places."""
    edges: list[dict[str, int]] = [{}]
    longest = [0]  # The length of the state's longest substring.
    link = [-1]  # The state of its longest suffix that ends at more places.

    def add_state(its_edges: dict[str, int], its_longest: int, its_link: int) -> int:
        edges.append(its_edges)
        longest.append(its_longest)
        link.append(its_link)
        return len(edges) - 1

    whole = 0  # The state of all the text read so far.
    for letter in text:
        state = whole
        whole = add_state({}, longest[state] + 1, 0)
        # Suffixes that this letter never followed before now lead to the new state.
        while state >= 0 and letter not in edges[state]:
            edges[state][letter] = whole
            state = link[state]
        if state < 0:
            continue
        target = edges[state][letter]
        if longest[target] == longest[state] + 1:
            link[whole] = target
            continue
        # Only the target's shorter substrings end here too, so they get a state of their own.
        shorter = add_state(dict(edges[target]), longest[state] + 1, link[target])
        link[target] = link[whole] = shorter
        while state >= 0 and edges[state][letter] == target:
            edges[state][letter] = shorter
            state = link[state]
    return edges


def occurs(pattern: str, edges: list[dict[str, int]]) -> bool:
    state = 0
    for letter in pattern:
        if letter not in edges[state]:
            return False
        state = edges[state][letter]
    return True


def main() -> None:
    text, _, *patterns = sys.stdin.read().splitlines()
    edges = suffix_automaton(text)
    print("\n".join("YES" if occurs(pattern, edges) else "NO" for pattern in patterns))


main()
