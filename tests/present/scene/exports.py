"""Gives the drawings to independent readers: an XML parser, pdflatex, Poppler and ezdxf."""

import json
import math
import re
import struct
import subprocess
import sys
import tempfile
import unicodedata
import xml.dom.minidom
import zlib
from pathlib import Path

import ezdxf

ROOT = Path(__file__).resolve().parents[3]
FOLDERS = ["examples", "../shared/acceptance/problems/first", "../shared/acceptance/problems/classics"]
ODD_NAMES = "# 100% <odd> & \\bad{names}\nA_1 = (0, 0)\nÉté' = (4, 0)\nω = (1, 3)\nЖ = (2, 1)\nparam λ_2 = 9\ndist(A_1, ω) = λ_2\n"


def draw(gcs, problem, out, *flags):
    done = subprocess.run([gcs, "draw", problem, "-o", out, *flags], capture_output=True, text=True, timeout=60)
    assert done.returncode in (0, 1), f"{problem}: {done.stderr}"
    return done.returncode == 0


def check_dxf(gcs, problem, path):
    drawing = ezdxf.readfile(path)
    assert not drawing.audit().has_errors, problem
    space = drawing.modelspace()
    answer = subprocess.run([gcs, "solve", "--json", problem], capture_output=True, text=True, timeout=60)
    points = [(e.dxf.location.x, e.dxf.location.y) for e in space.query("POINT")]
    circles = [(e.dxf.center.x, e.dxf.center.y, e.dxf.radius) for e in space.query("CIRCLE ARC")]
    unit = json.loads(answer.stdout).get("unit")
    assert drawing.header.get("$INSUNITS", 0) == {None: 0, "mm": 4, "cm": 5}[unit], problem
    for name, shape in json.loads(answer.stdout)["solutions"][0].items():
        if isinstance(shape, dict) and "x" in shape:
            drawn = circles if "r" in shape else points
            assert any(math.dist(shape.values(), place) < 1e-9 for place in drawn), f"{problem}: {name} is missing"
    return space


def check_bracket(space):
    arcs = [(round(e.dxf.radius, 9), round(e.dxf.start_angle, 6) % 360, round(e.dxf.end_angle, 6)) for e in space.query("ARC")]
    assert arcs == [(6, 0, 90)], arcs
    assert sorted(round(e.dxf.start.distance(e.dxf.end), 9) for e in space.query("LINE")) == [19, 25, 34, 40]
    assert [e.dxf.radius for e in space.query("CIRCLE")] == [3]


def pdflatex(folder, name):
    done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name],
                          cwd=folder, capture_output=True, text=True, errors="replace", timeout=300)
    assert done.returncode == 0, done.stdout[-2000:]
    return done.stdout.replace("\n", "")


def printed(gcs, folder, problem, *flags):
    """The text that a reader sees in the one page of a drawing, without its spaces."""
    (folder / "page.gcs").write_text(problem, encoding="utf-8")
    draw(gcs, folder / "page.gcs", folder / "page.tex", *flags)
    assert "(1 page" in pdflatex(folder, "page.tex")
    # At its default resolution, pdftotext drops tiny letters once it has seen many.
    text = subprocess.check_output(["pdftotext", "-r", "600", "-raw", "page.pdf", "-"], cwd=folder, encoding="utf-8")
    return unicodedata.normalize("NFC", "".join(text.split()))


def check_letters(gcs, folder):
    names = {"A₁": "A1", "ℓ": "ℓ", "Ő": "Ő", "Ğ": "Ğ", "θ₂": "θ2", "B''": "B′′", "C3'": "C3′", "𝒟": "D", "Ж": "U+0416"}
    text = printed(gcs, folder, "".join(f"{name} = ({x}, 0)\n" for x, name in enumerate(names)))
    assert text == "".join(names.values()), text
    # Whatever a name may have must compile, upright and in italics.
    codes = [*range(0xAA, 0x400), *range(0x1D00, 0x2150), *range(0x1D400, 0x1D800)]
    letters = [chr(code) for code in codes if unicodedata.category(chr(code))[0] in "LM"]
    names = [f"P{at}" + "".join(letters[at:at + 12]) for at in range(0, len(letters), 12)] + ["P" + "\u0302" * 300]
    (folder / "letters.gcs").write_text("".join(f"{name} = (0, 0)\n" for name in names), encoding="utf-8")
    steps = subprocess.check_output([gcs, "steps", "--format", "latex", folder / "letters.gcs"], encoding="ascii")
    (folder / "letters.tex").write_text(
        f"\\documentclass{{article}}\\tracinglostchars=3\\begin{{document}}\n{steps}\\itshape {steps}\\end{{document}}")
    pdflatex(folder, "letters.tex")


def check_large_sheet(gcs, folder):
    """Long captions make it taller than TeX counts. The memory that it takes must not grow with it."""
    name = "w" * 2800
    words = []
    for steps in (8, 36):
        points = "".join(f"P{at} = polar(P{at - 1}, {name}, {37 * at})\n" for at in range(1, steps))
        text = printed(gcs, folder, f"param {name} = 1\nP0 = (0, 0)\n{points}", "--sheet")
        assert re.findall(r"MarkP(\d+),thepoint", text) == [str(at) for at in range(1, steps)]
        words += re.findall(r"(\d+) words of memory", (folder / "page.log").read_text(errors="replace"))
    assert int(words[1]) < 1.1 * int(words[0]), words


def check_worksheet(gcs, folder):
    """Poppler finds the text, and measures the triangle's sides on the page."""
    (folder / "sheet.gcs").write_text("# 100% <été> (Ж) \\ 漢\ntriangle ABC\nAB = 83 mm\nBC = 6.1 cm\n∠B = 90°\n", encoding="utf-8")
    assert draw(gcs, folder / "sheet.gcs", folder / "sheet.pdf", "--worksheet")
    info = subprocess.check_output(["pdfinfo", folder / "sheet.pdf"], encoding="utf-8")
    assert re.search(r"Pages: +2\n", info) and "(A4)" in info, info
    task, answer, _ = subprocess.check_output(["pdftotext", folder / "sheet.pdf", "-"], encoding="utf-8").split("\f")
    assert "100% <été> (Ж) \\ [U+6F22]" in task and "∠B = 90°" in task and "Answer" in answer, task
    subprocess.check_call(["pdftocairo", "-svg", "-noshrink", "-f", "2", "-l", "2", folder / "sheet.pdf", folder / "sheet.svg"])
    sides = []
    for path in xml.dom.minidom.parse(str(folder / "sheet.svg")).getElementsByTagName("path"):
        if ends := re.fullmatch(r"M (\S+) (\S+) L (\S+) (\S+) ?", path.getAttribute("d")):
            zoom = re.match(r"matrix\(([^,]+)", path.getAttribute("transform"))
            x, y, u, v = map(float, ends.groups())
            sides.append(math.dist((x, y), (u, v)) * float(zoom[1] if zoom else 1) * 25.4 / 72)
    error = max(min(abs(side - wanted) for side in sides) for wanted in (83, 61, math.hypot(83, 61), 50))
    print(f"lengths in the PDF are off by at most {error:.4f} mm")
    assert error < 0.1
    assert draw(gcs, folder / "sheet.gcs", folder / "sheet.png", "--paper", "letter")
    png = (folder / "sheet.png").read_bytes()
    assert struct.unpack(">II", png[16:24]) == (1632, 2112) and png[37:45] == b"pHYs" + struct.pack(">I", 7559)
    assert png[50:54] == struct.pack(">I", zlib.crc32(png[37:50]))
    for flags in (["--all"], ["--sheet", "--ruler-compass"], ["--step", "2"], ["--tools", "compass"]):
        assert draw(gcs, folder / "sheet.gcs", folder / "sheet.pdf", *flags)
        assert "B" in subprocess.check_output(["pdftotext", folder / "sheet.pdf", "-"], encoding="utf-8"), flags


def check_docs(gcs, folder):
    """Each picture of the docs has its command as its title, and is what that command draws."""
    shown = [(page, *found) for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
             for found in re.findall(r'\((\S+\.svg) "gcs draw (\S+)([^"]*)"\)', page.read_text(encoding="utf-8"))]
    assert shown
    for page, image, problem, flags in shown:
        draw(gcs, ROOT / problem, folder / "a.svg", *flags.split())
        assert (folder / "a.svg").read_bytes() == (page.parent / image).read_bytes(), f"{image} is out of date"


def main():
    gcs = sys.argv[1]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "odd.gcs").write_text(ODD_NAMES, encoding="utf-8")
        problems = [path for place in FOLDERS for path in sorted((ROOT / place).glob("*.gcs"))] + [folder / "odd.gcs"]
        pictures = ""
        for index, problem in enumerate(problems):
            draw(gcs, problem, folder / "a.svg")
            assert xml.dom.minidom.parse(str(folder / "a.svg")).getElementsByTagName("text"), problem
            draw(gcs, problem, folder / f"{index}.tikz")
            pictures += f"\\input{{{index}.tikz}}\\newpage\n"
            if draw(gcs, problem, folder / "a.dxf"):
                space = check_dxf(gcs, problem, folder / "a.dxf")
                if problem.name == "bracket.gcs":
                    check_bracket(space)
        (folder / "all.tex").write_text(f"\\documentclass{{article}}\\usepackage{{tikz}}\\begin{{document}}\n{pictures}\\end{{document}}")
        assert f"({len(problems)} pages" in pdflatex(folder, "all.tex")
        for flags in (["--all"], ["--sheet"], ["--sheet", "--lang", "fr"]):
            draw(gcs, ROOT / "examples/apollonius.gcs", folder / "one.tex", *flags)
            assert "(1 page" in pdflatex(folder, "one.tex"), flags
        check_letters(gcs, folder)
        check_large_sheet(gcs, folder)
        check_worksheet(gcs, folder)
        check_docs(gcs, folder)
    print(f"exports: {len(problems)} passed, 0 failed")


if __name__ == "__main__":
    main()
