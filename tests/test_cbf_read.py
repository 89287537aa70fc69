import csv
import gzip
import itertools
import re
import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pytest

import conicgen as cg
from conicgen.cones import Cones
from conicgen.formats import cbf_lines, read_cbf, write_cbf
from tests.cbf_peers import as_seen_by
from tests.file_programs import assert_same_program, scattered
from tests.third_party import data_path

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


@pytest.fixture
def read(tmp_path):
    def read(content, **keywords):
        (tmp_path / "a.cbf").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_cbf(tmp_path / "a.cbf", **keywords)

    return read


def test_every_section_means_what_the_format_says(read):
    result = cg.solve(read(SAMPLE))
    assert result.objective == pytest.approx(11)
    np.testing.assert_allclose(result.x, [2, 9, 6, 9, 0], atol=1e-5)
    np.testing.assert_allclose(result.variables["X[0]"], [[1, 2], [2, 4]], atol=1e-5)


def test_matrix_variables_of_several_orders_have_their_own_columns(read):
    program = read(HEAD + "PSDVAR\n3\n2\n1\n2\nVAR\n1 1\nF 1\nOBJFCOORD\n1\n2 1 0 1.5\n")
    assert {name: columns.tolist() for name, columns in program.variables.items()} == {
        "x": [0],
        "X[0]": [[1, 2], [2, 3]],
        "X[1]": [[4]],
        "X[2]": [[5, 6], [6, 7]],
    }
    assert program.c.tolist() == [0, 0, 0, 0, 0, 0, 3, 0]


COMMENTED = "# modèle – 1\n" + SAMPLE.replace("1 1 0.5\n", "1 1 0.5 # coût\n  # é\n\n")
SAVED = {
    "crlf": SAMPLE.replace("\n", "\r\n"),
    "cr": SAMPLE.replace("\n", "\r"),
    "tabs": SAMPLE.replace(" ", "\t"),
    "padded": SAMPLE.replace("\n", " \t\n  ").replace(" ", "  "),
    "no blank lines": SAMPLE.replace("\n\n", "\n").rstrip(),
    "lower case": SAMPLE.lower(),
    "typeset": SAMPLE.replace(" ", "\xa0").replace(" -", " −"),
    "dos end": SAMPLE + "\x1a",
    "numbers": SAMPLE.replace("0.5", "+.5").replace("10.0", "1E+01").replace("3.0", "3"),
    "upper triangle": SAMPLE.replace("0 1 0 1.0", "0 0 1 1.0").replace("0 1 0 3.0", "0 0 1 3.0"),
    "stored zero": SAMPLE.replace("ACOORD\n3\n0 0", "ACOORD\n4\n0 4 0\n0 0"),
    "empty section": SAMPLE + "INT\n0\n",
    "gzip": gzip.compress(SAMPLE.encode()),
    "shift-jis": "# 表示能\n".encode("shift-jis") + SAMPLE.encode(),
    **{name: COMMENTED.encode(name) for name in ("utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32")},
}


@pytest.mark.parametrize("habit", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(habit, read):
    assert_same_program(read(SAVED[habit]), read(SAMPLE))


@pytest.mark.parametrize("block", [41, 1 << 20])
@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("VER\n2", "NAME x", 1, "starts with the line VER"),
        ("VER\n2", "VER\n9", 2, "versions 1 to 3"),
        ("MAX", "UP", 5, "MIN or MAX"),
        ("PSDVAR\n1\n2", "PSDVAR\n1\n0", 9, "order 0"),
        ("PSDVAR\n1", "PSDVAR\n-1", 8, "negative count"),
        ("PSDVAR", "POWCONES", 7, "power cones"),
        ("QR 3", "EXP 3", 13, "exponential cone EXP"),
        ("QR 3", "@0:POW 3", 13, "power cone"),
        ("QR 3", "Z 3", 13, "unknown cone 'Z'"),
        ("QR 3", "QR 1", 13, "too small"),
        ("QR 3", "QR 4", 12, "declares 5 entries, but its cones hold 6"),
        ("OBJBCOORD", "CHANGE", 37, "sequence of problems"),
        ("OBJBCOORD", "VAR", 37, "the first is on line 11"),
        ("OBJBCOORD\n10.0", "INT\n1\n5", 39, "variable 5, but the file declares 5"),
        ("\nACOORD\n3", "\nACOORD\n4", 51, "not 'BCOORD'; 4 such lines should follow line 46"),
        ("\nACOORD\n3", "\nACOORD\n2", 49, "ACOORD may have more lines than its count"),
        ("1 1 0.5", "1 1 0,5", 48, "decimal mark"),
        ("1 1 0.5", "1 1.5 0.5", 48, "whole numbers"),
        ("1 1 0.5", "1 \U0010ffff 0.5", 48, "needs <row> <variable> <value>"),
        ("1 1 0.5", "1 1", 48, "needs <row> <variable> <value>"),
        ("1 1 0.5", "1 1 0.5 7", 48, "needs <row> <variable> <value>"),
        ("1 1 0.5", "1 1 nan", 48, "finite"),
        ("1 1 0.5", "1 1 1e999", 48, "finite"),
        ("1 1 0.5", "-1 1 0.5", 48, "row -1"),
        ("1 1 0.5", "0 0 -1.0", 48, "repeats the entry of line 47"),
        ("0 3 0 0", "1 3 0 0", 60, "matrix 1"),
        ("0 3 0 0", "0 3 2 0", 60, r"\(2, 0\) outside a matrix of order 2"),
        ("0 1 0 3.0", "0 1 0 1.7e308", 64, "overflows"),
        ("3.0\n0 1 1", "3.0\n0 0 1", 65, "repeats the entry of line 64.*not both"),
        ("3.0\n0 1 1 1.0\n", "3.0\n", 64, "ends inside DCOORD"),
        ("OBJSENSE\nMAX", "\n", 65, "without OBJSENSE"),
    ],
)
def test_a_fault_is_reported_with_its_line_and_cause(old, new, line, cause, block, read, monkeypatch):
    monkeypatch.setattr(cbf_lines, "_BLOCK", block)
    with pytest.raises(cg.ModelError, match=rf"a\.cbf, line {line}: .*{cause}"):
        read(SAMPLE.replace(old, new, 1))


@pytest.mark.parametrize("name", ["own.cbf", "own.cbf.gz"])
def test_our_own_file_is_refused_wherever_it_is_cut(name, read, tmp_path):
    write_cbf(scattered(1, Cones(1, 1, np.array([2]), np.array([2])), 2, density=0.5), tmp_path / name)
    whole = (tmp_path / name).read_bytes()
    for end in range(0, len(whole) - 1, 2):
        with pytest.raises(cg.ModelError, match=r"line \d+"):
            read(whole[:end])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("VAR\n2000000000 1\nF 2000000000\n", "2,000,000,000 columns, more than max_size"),
        ("PSDVAR\n1\n100000\n", "5,000,050,000 columns, more than max_size"),
        ("PSDCON\n2\n4294967296\n9223372036854775807\n", "rows, more than max_size"),
        ("CON\n3 2000000000\n", "cannot divide"),
        ("CON\n2 2\nL+ 9223372036854775807\nL+ 9223372036854775807\n", "its cones hold"),
        ("VAR\n19000000 1\nF 19000000\nACOORD\n19000000\n0 0 1\n", "ends inside ACOORD"),
        ("VAR\n9 1\nF 9\nCON\n9 1\nL+ 9\nACOORD\n19000000\n", "cannot have 19,000,000 entries"),
        ("ACOORD\n99999999999999999999999\n", "needs <count>"),
    ],
)
def test_sizes_are_refused_before_they_are_allocated(content, cause, read):
    assert peak_of_refusal(lambda: read(HEAD + content), cause) < 5e6


@pytest.mark.parametrize(
    ("filling", "cause"),
    [(b"0", "characters long"), (b"#" * 99 + b"\n", "blanks and comments"), (b"0 0 1.00000000\n", "keyword")],
)
def test_a_gzip_bomb_is_not_inflated(filling, cause, read):
    bomb = gzip.compress(HEAD.encode()) + gzip.compress(filling * (10**6 // len(filling))) * 2000
    assert peak_of_refusal(lambda: read(bomb, max_size=10**6), cause) < 3e7


def peak_of_refusal(action, cause):
    tracemalloc.start()
    try:
        with pytest.raises(cg.ModelError, match=cause):
            action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_the_size_limit_is_the_callers(read):
    content = HEAD + "VAR\n10 1\nF 10\n"
    assert read(content, max_size=10).A.shape == (0, 10)
    with pytest.raises(cg.ModelError, match="line 6: the file declares 10 columns, more than max_size = 9"):
        read(content, max_size=9)
    with pytest.raises(cg.ModelError, match="max_size must be a single number"):
        read(content, max_size="big")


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


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
def test_damaged_files_meet_only_our_own_errors(tmp_path):
    code = f"from tests.test_cbf_read import fuzz; fuzz({str(tmp_path)!r}, 1000)"
    command, root = [sys.executable, "-W", "error::RuntimeWarning", "-c", code], Path(__file__).parents[1]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    assert 500 < int(done.stdout) < 1000


def published(*, integer_psd):
    with data_path("cbf/expected.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    chosen = [row for row in rows if ("INT" in row["cones"] and "PSD" in row["cones"]) == integer_psd]
    assert chosen
    return [(data_path(f"cbf/{row['file']}"), row) for row in chosen]


def test_published_files_give_their_published_values():
    for path, row in published(integer_psd=False):
        if "EXP" in row["cones"]:
            with pytest.raises(cg.ModelError, match="exponential cone EXP"):
                read_cbf(path)
            continue
        result = cg.solve(read_cbf(path))
        if row["expected"].isalpha():
            assert result.status == row["expected"], path.name
        else:
            assert result.status == "optimal", path.name
            assert result.objective == pytest.approx(float(row["expected"]), rel=1e-5, abs=1e-6), path.name


def test_published_integer_psd_files_survive_as_mosek_sees_them(tmp_path):
    pytest.importorskip("mosek")
    originals = [path for path, _ in published(integer_psd=True)]
    copies = [tmp_path / path.name for path in originals]
    for original, copy in zip(originals, copies, strict=True):
        write_cbf(read_cbf(original), copy)
    seen = as_seen_by("mosek", originals + copies)
    for path, before, after in zip(originals, seen, seen[len(originals) :], strict=False):
        assert after["integers"] == before["integers"] != [], path.name
        assert after["cost"][: len(before["cost"])] == before["cost"], path.name
        assert after["objective"] == pytest.approx(before["objective"], rel=1e-5, abs=1e-5), path.name
