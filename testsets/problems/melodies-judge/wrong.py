# Mistake: steps are not taken modulo 12, so B to C differs from E to F.
def steps(line: str) -> str:
    pitch = ["C D EF G A B".index(n[0]) + n.count("#") - n.count("b") for n in line.split()]
    return "".join(f"({b - a})" for a, b in zip(pitch, pitch[1:]))


while input() != "0 0":
    song, tune = steps(input()), steps(input())
    print("S" if tune in song else "N")
