"""Compares what GeoGebra computes from the files of `gcs draw` with what `gcs solve` says.

Usage: compare.py GCS FILE... on an X display. A FILE is a problem, or else a .ggb file that has
its expected values in a .json file beside it.
"""

import json
import math
import re
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

JAR = "/usr/share/geogebra/geogebra.jar"
TOLERANCE = 1e-7
WARNING = "For these values, this construction gives no solution"
FROZEN = "A numeric step cannot be followed"

Solution = dict[str, Any]


class Mismatch(Exception):
    pass


@dataclass
class Object:
    label: str
    name: str
    type: str
    is_free: bool
    is_shown: bool
    value: str

    @property
    def numbers(self) -> list[float]:
        return [float(word) for word in self.value.split()]


Sheet = list[Object]


class GeoGebra:
    def __init__(self, home: str) -> None:
        self.log = Path(home, "geogebra.log")
        self.process = subprocess.Popen(
            ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", f"-Duser.home={home}",
             "-cp", JAR, str(Path(__file__).with_name("Driver.java"))],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.log.open("w"),
            encoding="utf-8")

    def ask(self, *words: object) -> Sheet:
        assert self.process.stdin and self.process.stdout
        print(*words, sep="\t", file=self.process.stdin, flush=True)
        lines = []
        while (line := self.process.stdout.readline()) != "done\n":
            if not line:
                sys.exit("GeoGebra stopped:\n" + self.log.read_text(errors="replace"))
            lines.append(line.rstrip("\n"))
        if lines and lines[-1].startswith("error "):
            raise Mismatch(lines[-1])
        sheet = []
        for label, caption, kind, free, shown, value in (line.split("\t") for line in lines):
            name = (caption.removesuffix(" = %v").replace("ˍ", "_") if caption not in ("", label)
                    else re.sub(r"('*)_\{(\w+)\}", r"\2\1", label))
            sheet.append(Object(label, name, kind, free == "true", shown == "true", value))
        return sheet


def says(sheet: Sheet, words: str) -> bool:
    return any(item.type == "text" and item.is_shown and words in item.value for item in sheet)


def gaps(sheet: Sheet, solution: Solution) -> dict[str, float]:
    """By name: how far the sheet's object is from the solution's, in sizes of the figure."""
    shapes = {name: shape for name, shape in solution.items() if isinstance(shape, dict)}
    # Measured from one of its own points, a figure far from the origin gets no wider tolerance.
    x, y = next(((shape["x"], shape["y"]) for shape in shapes.values() if "x" in shape), (0, 0))
    size = max((max(math.dist((x, y), (shape["x"], shape["y"])), shape.get("r", 0)) if "x" in shape
                else abs(shape["a"] * x + shape["b"] * y + shape["c"])
                for shape in shapes.values()), default=0)
    size = max(size, 1e-5 * math.hypot(x, y)) or 1
    objects = {(item.name, item.type): item for item in reversed(sheet)}
    found = {}
    for name, shape in shapes.items():
        kind = "line" if "a" in shape else "conic" if "r" in shape else "point"
        numbers = objects[name, kind].numbers if (name, kind) in objects else []
        if not numbers or not all(map(math.isfinite, numbers)):
            found[name] = math.inf
        elif kind == "line":
            a, b, c = (number / math.hypot(*numbers[:2]) for number in numbers)
            wanted = [shape["a"], shape["b"], (shape["a"] * x + shape["b"] * y + shape["c"]) / size]
            offset = (a * x + b * y + c) / size
            found[name] = min(math.dist([s * a, s * b, s * offset], wanted) for s in (1, -1))
        else:
            found[name] = math.dist(numbers, [shape[key] for key in "xyr" if key in shape]) / size
    return found


def gap(sheet: Sheet, solution: Solution) -> float:
    return max(gaps(sheet, solution).values(), default=0)


def expect_figure(sheet: Sheet, solution: Solution, when: str) -> None:
    wrong = {name: f"{off:.1g}" for name, off in gaps(sheet, solution).items() if off > TOLERANCE}
    if wrong:
        raise Mismatch(f"{when}: off by {wrong}")


class Comparison:
    def __init__(self, gcs: str, folder: str) -> None:
        self.gcs = gcs
        self.file = Path(folder, "figure.ggb")
        self.geogebra = GeoGebra(folder)
        self.tally: Counter[str] = Counter()

    def run(self, source: str, *args: str) -> str:
        done = subprocess.run([self.gcs, *args, "-"], input=source, capture_output=True,
                              encoding="utf-8", timeout=120, check=False)
        if done.returncode not in (0, 1, 3):
            raise Mismatch(done.stderr)
        return done.stdout

    def solve(self, source: str, settings: dict[str, float], limit: int) -> dict[str, Any]:
        sets = [f"--set={name}={value:.20f}" for name, value in settings.items()]
        return json.loads(self.run(source, "solve", "--json", f"--limit={limit}", *sets))

    def check_change(self, before: Sheet, after: Sheet, answer: dict[str, Any], when: str) -> None:
        """The sheet must show the new solution that is nearest to the old one, or else warn."""
        solutions = answer["solutions"]
        if not solutions or says(after, FROZEN):
            if not says(after, WARNING) and not any(gap(after, s) <= TOLERANCE for s in solutions):
                raise Mismatch(f"{when}: the figure is wrong, and the sheet does not say so")
            self.tally["changes that leave no figure, or meet a fixed block"] += 1
            return
        nearest = min(gap(before, solution) for solution in solutions)
        near = [s for s in solutions if gap(before, s) <= 2 * nearest + TOLERANCE]
        expect_figure(after, min(near, key=lambda solution: gap(after, solution)), when)
        if says(after, WARNING):
            raise Mismatch(f"{when}: the sheet warns of a right figure")
        self.tally["sliders set" if when.startswith("with") else "points moved"] += 1

    def check_leap(self, source: str, slider: Object, settings: dict[str, float]) -> None:
        """Far from the saved value the branch may end, but not in silence."""
        value = slider.numbers[0] * 0.7
        after = self.geogebra.ask("set", slider.label, value)
        if value == next(item for item in after if item.label == slider.label).numbers[0]:
            solutions = self.solve(source, settings | {slider.name: value}, 64)["solutions"]
            is_right = any(gap(after, solution) <= TOLERANCE for solution in solutions)
            if is_right == says(after, WARNING):
                raise Mismatch(f"with {slider.name} = {value}: " + (
                    "the sheet warns of a right figure" if is_right else "the figure is no solution"))
            self.tally["leaps that warn" if says(after, WARNING) else "leaps"] += 1

    def check_problem(self, source: str) -> None:
        self.file.unlink(missing_ok=True)
        self.run(source, "draw", "-o", str(self.file))
        sheet = self.geogebra.ask("open", self.file)
        answer = self.solve(source, {}, 1)
        if not answer["solutions"]:
            if not says(sheet, answer["messages"][0][:40]) and not says(sheet, "hold:"):
                raise Mismatch("the sheet does not say why there is no figure")
            self.tally["without a figure"] += 1
            return
        expect_figure(sheet, answer["solutions"][0], "as saved")
        if says(sheet, WARNING):
            raise Mismatch("as saved: the sheet warns of a right figure")
        self.tally["figures"] += 1

        free = [item for item in sheet if item.is_free and item.is_shown]
        sliders = [item for item in free if item.type == "numeric"]
        points = [item for item in free if item.type == "point"]
        if lacking := {handle["name"] for handle in answer["handles"]} - {s.name for s in sliders}:
            raise Mismatch(f"no slider for {lacking}")
        settings = {slider.name: slider.numbers[0] for slider in sliders}
        for slider in sliders[:1] + sliders[1:][-1:]:
            wanted = slider.numbers[0] * 0.99
            after = self.geogebra.ask("set", slider.label, wanted)
            value = next(item for item in after if item.label == slider.label).numbers[0]
            self.check_change(sheet, after, self.solve(source, settings | {slider.name: value}, 64),
                              f"with {slider.name} = {value}")
            self.geogebra.ask("set", slider.label, slider.numbers[0])
        for slider in sliders[:1]:
            self.check_leap(source, slider, settings)
            expect_figure(self.geogebra.ask("set", slider.label, slider.numbers[0]),
                          answer["solutions"][0], f"with {slider.name} set back")
        for point in points[-1:]:
            step = 0.004 * (max(math.dist(point.numbers, other.numbers) for other in points) or 1)
            x, y = point.numbers[0] + step, point.numbers[1] + 0.6 * step
            moved, count = re.subn(rf"(?m)^((?:\w+: *)?{re.escape(point.name)} *= *)\([^#\n]*\)",
                                   rf"\1({x:.20f}, {y:.20f})", source)
            if count == 1:
                self.check_change(sheet, self.geogebra.ask("move", point.label, x, y),
                                  self.solve(moved, settings, 64), f"{point.name} at ({x}, {y})")

    def check(self, path: Path) -> None:
        if path.suffix == ".ggb":
            expected = json.loads(path.with_suffix(".json").read_text())
            expect_figure(self.geogebra.ask("open", path), expected, "as saved")
            self.tally["results of single operations"] += len(expected)
        else:
            self.check_problem(path.read_text(encoding="utf-8"))


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        comparison = Comparison(sys.argv[1], folder)
        for path in map(Path, sys.argv[2:]):
            try:
                comparison.check(path)
            except Mismatch as mismatch:
                print(f"{path}: {mismatch}", flush=True)
                comparison.tally["failures"] += 1
        comparison.geogebra.process.communicate()
    print(f"{len(sys.argv) - 2} files:", ", ".join(f"{n} {s}" for s, n in comparison.tally.items()))
    return 1 if comparison.tally["failures"] else 0


if __name__ == "__main__":
    sys.exit(main())
