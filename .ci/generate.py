"""generate.py ACCEPTANCE FOLDER: writes the generated acceptance problems, in one process."""

import runpy
import sys
from pathlib import Path

acceptance, folder = map(Path, sys.argv[1:])
generator = runpy.run_path(str(acceptance / "generate"))
graphs = len((acceptance / "laman-graphs.txt").read_text().splitlines())

problems = [("laman", row, 1) for row in range(graphs)]
problems += [
    (family, size, seed)
    for family in ("truss", "gasket", "polygon", "prisms")
    for size in (10, 1000)
    for seed in range(1, 10)
]
problems += [("molecule", size, 1) for size in (100, 1000, 10000)]
for family, size, seed in problems:
    text = generator["write"](generator[family], size, seed)
    (folder / f"{family}-{size}-{seed}.gcs").write_text(text + "\n")
