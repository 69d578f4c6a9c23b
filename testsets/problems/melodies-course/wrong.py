# Mistake: the search stops one place early, so a tune that ends the song is missed.
import sys
from pathlib import Path


def steps(line: str) -> bytes:
    pitch = ["C D EF G A B".index(n[0]) + n.count("#") - n.count("b") for n in line.split()]
    return bytes((b - a) % 12 for a, b in zip(pitch, pitch[1:]))


lines = Path(sys.argv[1]).read_text().splitlines()
with Path(sys.argv[1]).with_suffix(".out").open("w") as out:
    for song, tune in zip(lines[1::3], lines[2::3]):
        position = steps(song)[:-1].find(steps(tune))
        print(f"S {position}" if position >= 0 else "N", file=out)
