"""Times gcs on generated figures, and prints the ratios that docs/performance.md gives."""

import cmath
import math
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path

Lines = list[str]
Edge = tuple[int, int]
SIXTH = cmath.rect(1, math.pi / 3)
RUNS = 5


def shaken(places: Iterable[complex], reach: float) -> list[complex]:
    return [p + cmath.rect(random.uniform(0, reach), random.uniform(0, math.tau)) for p in places]


def problem(places: list[complex], edges: Iterable[Edge], others: Iterable[str] = ()) -> Lines:
    """Hints near the places, and the edges' lengths, each in random order."""
    points = [f"point P{i} near ({p.real:.3f}, {p.imag:.3f})" for i, p in enumerate(shaken(places, 0.05))]
    constraints = [f"dist(P{a}, P{b}) = {abs(places[a] - places[b])}" for a, b in edges]
    constraints += others
    return random.sample(points, len(points)) + random.sample(constraints, len(constraints))


def truss(size: int) -> Lines:
    places = shaken((complex(5 * i, 9 * (i % 2)) for i in range(size)), 1)
    return problem(places, [(i, j) for i in range(size) for j in (i + 1, i + 2) if j < size])


def gasket(size: int) -> Lines:
    """A Sierpinski triangle of bars, with about this many points."""
    corners = [(0, 0)]
    while 1.5 * len(corners) * 2 < size:
        side = round(len(corners) ** math.log(2, 3))
        corners += [(x + side, y) for x, y in corners] + [(x, y + side) for x, y in corners]
    number: dict[Edge, int] = {}
    edges: list[Edge] = []
    for x, y in corners:
        ring = [number.setdefault(at, len(number)) for at in ((x, y), (x + 1, y), (x, y + 1))]
        edges += zip(ring, ring[1:] + ring[:1])
    return problem(shaken((10 * (x + y * SIXTH) for x, y in number), 1), edges)


def polygon(size: int) -> Lines:
    """Every length, and three interleaved trees of angles."""
    places = shaken((cmath.rect(2 * size, math.tau * i / size) for i in range(size)), 2)
    sides = [(i, (i + 1) % size) for i in range(size)]
    trees: list[list[Edge]] = [[], [], []]
    turns = []
    for a, b in random.sample(sides, size):
        tree = trees[(3 * a // size + (a % 7 == 0)) % 3]
        if tree:
            c, d = random.choice(tree)
            angle = cmath.phase((places[b] - places[a]) / (places[d] - places[c]))
            turns.append(f"turn(P{c}, P{d}, P{a}, P{b}) = {math.degrees(angle)}")
        tree.append((a, b))
    return problem(places, sides, turns)


def prisms(size: int) -> Lines:
    """Triangles in a row, each held to the one before by three bars."""
    shape = (0j, 6 + 4j, 1 + 10j)
    places = shaken((20 * i + p * cmath.rect(1, 0.5 * (i % 2)) for i in range(size // 3) for p in shape), 0.3)
    rings = [(i, i - i % 3 + (i + 1) % 3) for i in range(len(places))]
    return problem(places, rings + [(i, i + 3) for i in range(len(places) - 3)])


def rectangles(count: int) -> Lines:
    lines = []
    for i in range(count):
        corners = shaken((complex(9 * (i % 100), 9 * (i // 100)) + p for p in (0, 4, 4 + 3j, 3j)), 0.1)
        lines += [f"point {n}{i} near ({p.real:.3f}, {p.imag:.3f})" for n, p in zip("ABCD", corners)]
        lines += [f"horizontal(line({a}{i}, {b}{i}))" for a, b in ("AB", "CD")]
        lines += [f"vertical(line({a}{i}, {b}{i}))" for a, b in ("BC", "DA")]
        lines += [f"dist(A{i}, B{i}) = 4", f"dist(B{i}, C{i}) = 3"]
    return lines


def measure(gcs: str, command: str, lines: Lines, status: int = 0) -> tuple[float, float]:
    """The least time in seconds of a few runs, and the peak memory in MB."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "problem.gcs"
        path.write_text("\n".join(lines))
        # A child of this process would inherit its peak memory; a child of GNU time does not.
        call = ["/usr/bin/time", "--format=%M", gcs, *command.split(), str(path)]
        least = math.inf
        for _ in range(RUNS):
            start = time.perf_counter()
            run = subprocess.run(call, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
            least = min(least, time.perf_counter() - start)
            if run.returncode != status:
                sys.exit(f"gcs {command} ended with {run.returncode}: {run.stderr}")
        return least, int(run.stderr.split()[-1]) * 1024 / 1e6


def growth(gcs: str, command: str, family: Callable[[int], Lines], small: int, large: int) -> None:
    """A table row. Some families come in a few sizes only, so the ratio is scaled to ten times the points."""
    figures = family(small), family(large)
    few, many = (sum(line.startswith("point") for line in lines) for lines in figures)
    (before, _), (after, memory) = (measure(gcs, command, lines) for lines in figures)
    ratio = after / before * 10 * few / many
    print(f"| {family.__name__} | {few:,} | {before:.2f} s | {many:,} | {after:.2f} s "
          f"| {ratio:.1f} | {memory:.0f} MB |", flush=True)


def main(gcs: str) -> None:
    random.seed(1)
    solve = "solve --json --limit 1"
    print("| figure | points | time | points | time | ratio | peak memory |\n" + "| --- " * 7 + "|")
    for family in (truss, gasket, polygon):
        growth(gcs, solve, family, 10_000, 100_000)
    growth(gcs, solve, prisms, 1000, 10_000)
    growth(gcs, "check", rectangles, 1000, 10_000)

    whole = truss(10_000)
    intact, _ = measure(gcs, solve, whole)
    print(f"\n| truss of 10,000 | time | ratio |\n| --- | --- | --- |\n| intact, solved | {intact:.2f} s | 1 |")
    loose = [line for line in whole if not line.startswith("dist(P5000, P5001)")]
    for name, lines, status in (("one bar out", loose, 0), ("one wrong bar", whole + ["dist(P5000, P5003) = 1"], 1)):
        taken, _ = measure(gcs, "check", lines, status)
        print(f"| {name}, checked | {taken:.2f} s | {taken / intact:.1f} |")


if __name__ == "__main__":
    main(sys.argv[1])
