"""How files/ was written, by ``python -m tests.release.record`` with conicgen at commit 69eeff0.

It refuses to replace them, because files written by a later version would show nothing.
"""

import json
from pathlib import Path

import numpy as np

import conicgen as cg
from tests.release.problems import EXPORTED, exported

FILES = Path(__file__).parent / "files"


def outline(program):
    """Everything but the numbers."""
    return {
        "shape": list(program.A.shape),
        "nonzeros": int(program.A.count_nonzero()),
        "cones": program.cones.as_dict(),
        "integers": program.integers.tolist(),
        "sense": program.sense,
        "constant": program.constant,
    }


def checksums(program):
    """Weighted sums, which change if an entry is lost, altered or moved."""
    by_row, by_column = (np.sqrt(np.arange(2, size + 2)) for size in program.A.shape)
    return [by_row @ program.A @ by_column, by_row @ program.b, program.c @ by_column]


def main():
    FILES.mkdir()
    entries = []
    for name in EXPORTED:
        program = exported(name)
        writers = {"cbf": cg.write_cbf, "mps": cg.write_mps, "lp": cg.write_lp}
        if len(program.cones.semidefinite):
            writers = {"cbf": cg.write_cbf}
        if name in ("linear", "semidefinite"):
            writers["cbf.gz"] = cg.write_cbf
        for suffix, write in writers.items():
            write(program, FILES / f"{name}.{suffix}")
        entry = {
            "files": [f"{name}.{suffix}" for suffix in writers],
            "optimum": cg.solve(program).objective,
            "outline": outline(program),
            "checksums": checksums(program),
        }
        entries.append(f'"{name}": {json.dumps(entry)}')
    (FILES / "expected.json").write_text("{\n" + ",\n".join(entries) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
