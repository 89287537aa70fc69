"""A file with every section, and ways to damage it."""

import gzip
import itertools
import re
from pathlib import Path

import numpy as np

import conicgen as cg
from conicgen.cones import Cones
from conicgen.formats import read_cbf, write_cbf
from tests.formats.file_programs import scattered

# Maximise x2 + 2 X10 − x3 + x4 + 10, where x2² ≤ 2 x0 x1, x0 ≤ 2, x1 = 9, X00 = 1, X11 = 4,
# [[x3, 3], [3, 1]] ⪰ 0 and x4 ≤ 0. Row 4 is free. So x = (2, 9, 6, 9, 0) and X10 = 2.
SAMPLE = """\
VER
2

OBJSENSE
MAX

PSDVAR
1
2

VAR
5 3
QR 3
F 1
L- 1

PSDCON
1
2

CON
5 3
L- 1
L= 3
F 1

OBJFCOORD
1
0 1 0 1.0

OBJACOORD
3
2 1.0
3 -1.0
4 1.0

OBJBCOORD
10.0

FCOORD
2
2 0 0 0 1.0
3 0 1 1 1.0

ACOORD
3
0 0 1.0
1 1 0.5
4 2 -1.0

BCOORD
4
0 -2.0
1 -4.5
2 -1.0
3 -4.0

HCOORD
1
0 3 0 0 1.0

DCOORD
2
0 1 0 3.0
0 1 1 1.0
"""
HEAD = "VER\n3\nOBJSENSE\nMIN\n"


def damaged(content, rng):
    """The file with one token, line or byte changed."""
    junk = [
        b"-1",
        b"0",
        b"1",
        b"7",
        b"1e308",
        b"nan",
        b"2147483648",
        b"9" * 19,
        b"QR",
        b"VAR",
        b"#",
        b"\xff",
        b"",
    ]
    kind = rng.integers(4)
    parts = [re.split(rb"(\s)", content), content.splitlines(True)][kind % 2]
    first, second = rng.integers(len(parts), size=2)
    if kind == 0:
        parts[first - first % 2] = junk[rng.integers(len(junk))]
    elif kind == 1:
        parts[first], parts[second] = parts[second], parts[first]
    elif kind == 2:
        parts[first] = rng.bytes(1) + parts[first][1:]
    else:
        parts[first] *= rng.choice([0, 2])
    return b"".join(parts)


def fuzz(folder, rounds):
    """Print how many damaged files were refused. Any other exception, or a warning, ends the process."""
    import resource

    mapped = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (mapped + 2**28,) * 2)
    rng, path, refused = np.random.default_rng(0), Path(folder, "a.cbf"), 0
    write_cbf(scattered(1, Cones(1, 2, np.array([3, 2]), np.array([2, 3])), 4, decades=3), path)
    originals = [path.read_bytes(), SAMPLE.encode()] * 2 + [gzip.compress(path.read_bytes(), mtime=0)]
    for original in itertools.islice(itertools.cycle(originals), rounds):
        path.write_bytes(damaged(original, rng))
        try:
            program = read_cbf(path)
        except cg.ModelError as error:
            assert re.search(r"line \d+", str(error))
            refused += 1
        else:
            assert program.A.shape == (len(program.b), len(program.c))
            assert np.isfinite(np.concatenate([program.A.data, program.b, program.c])).all()
    print(refused)
