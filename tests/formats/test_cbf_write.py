import gzip
import os
import stat
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import conicgen as cg
from conicgen.cones import Cones
from conicgen.formats import read_cbf, text, write_cbf, write_lp, write_mps
from conicgen.formats.files import write_file
from tests.formats.cbf_peers import as_seen_by
from tests.formats.file_programs import assert_same_program, compiled, raw, scattered
from tests.random_problems import datasets, problem_of

MIXED = Cones(2, 3, np.array([3, 1, 2]), np.array([3, 1, 4, 3]))
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


def round_trip(program, path):
    write_cbf(program, path)
    return read_cbf(path)


def test_sections_signs_and_scaling(tmp_path):
    root = np.sqrt(2)
    A = [[1, 0], [0, -0.1], [-1, 0], [0, -3 * root], [0, 0]]
    cones = Cones(1, 1, semidefinite=np.array([2]))
    program = raw(A, [4, 0, 0, root, 7], [-1, 0], cones, sense="max", constant=0.5, integers=np.array([1]))
    write_cbf(program, tmp_path / "a.cbf")
    sections = [" | ".join(part.splitlines()) for part in (tmp_path / "a.cbf").read_text().split("\n\n")]
    assert sections[0].endswith("VER | 3")
    assert sections[1:-1] == [
        "OBJSENSE | MAX",
        "VAR | 2 1 | F 2",
        "INT | 1 | 1",
        "PSDCON | 1 | 2",
        "CON | 2 2 | L= 1 | L+ 1",
        "OBJACOORD | 1 | 0 1.0",
        "OBJBCOORD | 0.5",
        "ACOORD | 2 | 0 0 -1.0 | 1 1 0.1",
        "BCOORD | 1 | 0 4.0",
        "HCOORD | 2 | 0 0 0 0 1.0 | 0 1 1 0 3.0",
        "DCOORD | 2 | 0 1 0 1.0 | 0 1 1 7.0",
    ]


@pytest.mark.parametrize("peer", ["mosek", "picos"])
def test_other_parsers_find_the_same_optimum(peer, tmp_path):
    pytest.importorskip(peer)
    programs = [compiled("linear"), compiled("conic", "min"), compiled("semidefinite")]
    paths = [tmp_path / f"{k}.cbf" for k in range(3)]
    if peer == "mosek":
        programs += [
            compiled("conic", integers=[0, 2]),
            raw([[-1.0]], [-1 / 3], [1 / 7], Cones(second_order=np.array([1])), notes=("é\nVER\n" * 300,)),
        ]
        paths += [tmp_path / "integer.cbf.gz", tmp_path / "notes.cbf"]
    for program, path in zip(programs, paths, strict=True):
        write_cbf(program, path)
    for program, seen in zip(programs, as_seen_by(peer, paths), strict=True):
        relaxed = cg.solve(replace(program, integers=program.integers[:0]))
        assert seen["objective"] == pytest.approx(relaxed.objective, abs=1e-5)
        if peer == "mosek":
            assert seen["integers"] == program.integers.tolist()
            assert seen["cost"] == (-program.c if program.sense == "max" else program.c).tolist()


def test_mosek_keeps_sparse_neighbouring_matrices_apart(tmp_path):
    pytest.importorskip("mosek")
    cones = Cones(semidefinite=np.random.default_rng(0).integers(2, 5, 600))
    program = scattered(0, cones, columns=3, density=0.08, decades=1)
    assert_same_program(round_trip(program, tmp_path / "a.cbf"), program)
    entries = program.A.tocsr().tocoo()
    (seen,) = as_seen_by("mosek matrix", [tmp_path / "a.cbf"])
    np.testing.assert_allclose(seen, np.column_stack([*entries.coords, -entries.data]), rtol=1e-14)


@pytest.mark.parametrize("layout", ["full", "compact"])
@pytest.mark.parametrize("form", ["cvar", "cvar_relax", "bonferroni", "robust"])
@settings(max_examples=8)
@given(data=datasets())
def test_continuous_forms_come_back_the_same(form, layout, data, tmp_path):
    program = cg.compile(problem_of(data), form=form, layout=layout)
    assert_same_program(round_trip(program, tmp_path / "a.cbf"), program)


@pytest.mark.parametrize("layout", ["full", "compact"])
@pytest.mark.parametrize("form", ["binary_cvar", "exact", "saa"])
@settings(max_examples=5)
@given(seed=st.integers(0, 10**6), N=st.integers(4, 12), T=st.integers(1, 3))
def test_integer_forms_come_back_the_same(form, layout, seed, N, T, tmp_path):
    rng = np.random.default_rng(seed)
    problem = cg.models.knapsack(rng.uniform(1, 10, 4), rng.uniform(1, 10, (N, T, 4)), 15, 0.25, 0.05)
    program = cg.compile(problem, form=form, layout=layout)
    assert len(program.integers)
    assert_same_program(round_trip(program, tmp_path / "a.cbf.gz"), program)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("cones", [MIXED, Cones(), Cones(semidefinite=np.array([15]))])
def test_any_doubles_come_back_across_batches(seed, cones, tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BATCH", 7)
    program = scattered(seed, cones, columns=12)
    assert_same_program(round_trip(program, tmp_path / "a.cbf"), program)


def test_extreme_doubles_are_exact(tmp_path):
    values = [5e-324, np.finfo(float).max, -np.finfo(float).tiny, 0.1 + 0.2, 1e22, 1e23]
    program = raw(np.diag(values), values, values)
    assert_same_program(round_trip(program, tmp_path / "a.cbf"), program)


def test_repeated_and_zero_entries_are_merged_without_touching_the_program(tmp_path):
    A = sparse.csc_array(([1.0, 0.0, 2.0], [1, 0, 1], [0, 3]), shape=(2, 1))
    program = replace(raw([[0], [3]], [1, 1], [1]), A=A)
    assert_same_program(round_trip(program, tmp_path / "a.cbf"), raw([[0], [3]], [1, 1], [1]))
    assert A.nnz == 3


def test_memory_stays_below_the_size_of_the_matrix(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "BATCH", 4096)
    program = raw(np.ones((1000, 500)), np.ones(1000), np.ones(500))
    tracemalloc.start()
    write_cbf(program, tmp_path / "a.cbf")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < program.A.data.nbytes / 2


def test_gzip_holds_the_same_text_whatever_the_name(tmp_path):
    for name in ("a.cbf", "a.cbf.gz", "b.CBF.GZ"):
        write_cbf(scattered(0, MIXED, 5), str(tmp_path / name))
    assert gzip.decompress((tmp_path / "a.cbf.gz").read_bytes()) == (tmp_path / "a.cbf").read_bytes()
    assert (tmp_path / "a.cbf.gz").read_bytes() == (tmp_path / "b.CBF.GZ").read_bytes()


def test_notes_stay_comments(tmp_path):
    program = replace(scattered(0, MIXED, 5), notes=("one\nOBJBCOORD\r7\u2028" + "é" * 900,), form="a\nVER")
    assert_same_program(round_trip(program, tmp_path / "a.cbf"), program)
    assert max(map(len, (tmp_path / "a.cbf").read_bytes().splitlines())) < 100


@pytest.mark.parametrize("write", [write_cbf, write_mps, write_lp])
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"b": np.array([np.inf])}, "program.b holds NaN or infinity"),
        ({"c": np.ones(2)}, "shape"),
        ({"A": sparse.csr_array([[1.0]])}, "CSC"),
        ({"sense": "MAX\nVAR"}, "program.sense"),
        ({"constant": np.nan}, "program.constant"),
        ({"integers": np.array([1])}, "program.integers"),
    ],
)
def test_a_broken_program_writes_nothing(write, change, message, tmp_path):
    with pytest.raises(cg.ModelError, match=message):
        write(replace(raw([[1]], [1], [1]), **change), tmp_path / "a")
    assert not list(tmp_path.iterdir())


def test_wrong_arguments_are_named(tmp_path):
    program = raw([[1]], [1], [1])
    with pytest.raises(cg.ModelError, match="program must be a Program"):
        write_cbf("a.cbf", program)
    with pytest.raises(cg.ModelError, match="path must be a file name"):
        write_cbf(program, None)
    with pytest.raises(FileNotFoundError, match=r"absent.a\.cbf"):
        write_cbf(program, tmp_path / "absent" / "a.cbf")


@pytest.mark.parametrize("name", ["a.cbf", "a.cbf.gz"])
def test_an_interrupted_write_leaves_the_old_file_alone(name, tmp_path):
    def pieces():
        yield b"VER\n" * 100_000
        raise KeyboardInterrupt

    (tmp_path / name).write_text("good")
    with pytest.raises(KeyboardInterrupt):
        write_file(tmp_path / name, pieces())
    assert [path.read_text() for path in tmp_path.iterdir()] == ["good"]


@posix
def test_permissions_and_links_are_those_of_a_plain_write(tmp_path):
    program, target, link = raw([[1]], [1], [1]), tmp_path / "a.cbf", tmp_path / "link.cbf"
    (tmp_path / "plain").write_text("")
    write_cbf(program, target)
    assert target.stat().st_mode == (tmp_path / "plain").stat().st_mode
    target.chmod(0o640)
    link.symlink_to(target.name)
    write_cbf(replace(program, constant=3.0), link)
    assert link.is_symlink() and read_cbf(target).constant == 3
    assert stat.S_IMODE(target.stat().st_mode) == 0o640


@posix
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_cbf(raw([[1]], [1], [1]), pipe)
        assert pipe.is_fifo() and b"ACOORD" in reader.read()
