"""Reading CBF files that are wrong, cut short or too large."""

import gzip
import subprocess
import sys
import tracemalloc
from pathlib import Path

import numpy as np
import pytest

import conicgen as cg
from conicgen.cones import Cones
from conicgen.formats import cbf_lines, write_cbf
from tests.formats.cbf_samples import HEAD, SAMPLE
from tests.formats.file_programs import scattered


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


@pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")
def test_damaged_files_meet_only_our_own_errors(tmp_path):
    code = f"from tests.formats.cbf_samples import fuzz; fuzz({str(tmp_path)!r}, 1000)"
    command, root = [sys.executable, "-W", "error::RuntimeWarning", "-c", code], Path(__file__).parents[2]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    assert 500 < int(done.stdout) < 1000
