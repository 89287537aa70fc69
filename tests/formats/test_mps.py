"""MPS and LP files."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

import conicgen as cg
from conicgen.cones import Cones
from conicgen.formats import text, write_lp, write_mps
from tests.formats.file_programs import compiled, raw, scattered
from tests.formats.mps_peers import in_highs, solved_by_highs, solved_by_scip


@pytest.fixture(params=["mps", "lp"])
def export(request, tmp_path):
    def export(program, suffix=""):
        path = tmp_path / f"a.{request.param}{suffix}"
        {"mps": write_mps, "lp": write_lp}[request.param](program, path)
        return path

    return export


@pytest.mark.parametrize("solver", [solved_by_highs, solved_by_scip])
@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize("integers", [[], [0, 2]])
def test_a_linear_file_has_the_same_optimum(solver, sense, integers, export):
    program = compiled("linear", sense, integers)
    assert solver(export(program))[0] == pytest.approx(cg.solve(program).objective, abs=1e-6)


@pytest.mark.parametrize("integers", [[], [0, 2]])
def test_a_file_with_cones_has_the_same_optimum_in_scip(integers, export, monkeypatch):
    monkeypatch.setattr(text, "BATCH", 7)
    program = compiled("conic", integers=integers)
    assert solved_by_scip(export(program))[0] == pytest.approx(cg.solve(program).objective, abs=1e-4)


def test_cones_keep_the_sign_of_their_first_entry(export):
    # |−3| ≤ x0, and x1 + 2 ≥ 0 as a cone of size 1.
    program = raw([[-1, 0], [0, 0], [0, -1]], [0, -3, 2], [1, 1], Cones(second_order=np.array([2, 1])))
    assert solved_by_scip(export(program))[0] == pytest.approx(1)


def test_a_compressed_file_is_read(export):
    assert solved_by_scip(export(raw([[2]], [-3], [-1]), ".gz"))[0] == pytest.approx(1.5)


@pytest.mark.parametrize("seed", range(4))
def test_highs_reads_the_very_same_numbers_in_the_same_order(seed, export, monkeypatch):
    monkeypatch.setattr(text, "BATCH", 7)
    program = scattered(seed, Cones(5, 15), columns=25, density=[0.04, 0.6][seed // 2], decades=4)
    program = replace(program, constant=0.0)
    lp = in_highs(export(program)).getLp()
    A = sparse.csc_array((lp.a_matrix_.value_, lp.a_matrix_.index_, lp.a_matrix_.start_), shape=(20, 25))
    np.testing.assert_array_equal(A.toarray(), program.A.toarray())
    np.testing.assert_array_equal(np.array(lp.col_cost_) * lp.sense_.value, program.c)
    np.testing.assert_array_equal(lp.row_upper_, program.b)
    np.testing.assert_array_equal(lp.row_lower_, np.where(np.arange(20) < 5, program.b, -np.inf))
    np.testing.assert_array_equal(np.flatnonzero([kind.value for kind in lp.integrality_]), program.integers)
    assert np.isinf([lp.col_lower_, lp.col_upper_]).all()


def test_a_fixed_column_carries_the_constant_of_an_lp_file(tmp_path):
    write_lp(raw([[1]], [1], [1], constant=-1 / 3, variables={"Constant": np.array(0)}), tmp_path / "a.lp")
    lp = in_highs(tmp_path / "a.lp").getLp()
    assert lp.col_names_ == ["Constant.2", "Constant"]
    assert (lp.offset_, lp.col_cost_[1], lp.col_lower_[1], lp.col_upper_[1]) == (0, -1 / 3, 1, 1)


def test_names_follow_the_index_maps(export):
    variables = {
        "alias": np.array([1, 0]),
        "x": np.arange(2),
        "v[0]": np.broadcast_to(np.array([2, 3]), (10**9, 2)),
        "repeats": np.array([[2, 4], [4, 5]]),
        "alpha": np.array(6),
        "none": np.zeros((0, 3), int),
    }
    program = raw(
        np.ones((2, 8)), [1, 1], np.ones(8), variables=variables, constraints={"cap": np.array([1])}
    )
    lp = in_highs(export(program)).getLp()
    assert " ".join(lp.col_names_) == "x(0) x(1) v_0(0,0) v_0(0,1) repeats(0,1) repeats(1,1) alpha column(7)"
    assert lp.row_names_ == ["row(0)", "cap(0)"]


@pytest.mark.parametrize("solver", [solved_by_highs, solved_by_scip])
def test_no_name_or_note_becomes_syntax(solver, export):
    names = [
        "End",
        "st",
        "free",
        "inflow",
        "nancy",
        "e1",
        "2x",
        "",
        "a b",
        "a+b",
        "a\nENDATA",
        "λ",
        "μ",
        "RHS",
    ]
    names += [
        "BOUND",
        "MARKER",
        "objective",
        "w" * 999,
        "w" * 998,
        "NAME",
        "e",
        "Bounds",
        "general",
        "S1",
        "obj",
    ]
    blocks, n = {name: np.array(k) for k, name in enumerate(names)}, len(names)
    program = raw(np.eye(n), np.arange(n) + 0.5, -np.ones(n), variables=blocks, constraints=blocks)
    path = export(replace(program, integers=np.arange(n), notes=("a\nENDATA\nEnd\n" * 99,)))
    objective, values = solver(path)
    assert objective == -sum(range(n)) and set(values.values()) >= set(range(1, n))
    assert max(map(len, path.read_text("ascii").splitlines())) < 255


def test_semidefinite_blocks_point_to_cbf(export, tmp_path):
    with pytest.raises(cg.ModelError, match=r"semidefinite blocks.*write_cbf"):
        export(compiled("semidefinite"))
    assert not list(tmp_path.iterdir())


def test_an_index_map_outside_the_program_is_refused(export):
    with pytest.raises(cg.ModelError, match=r"program.variables\['x'\]"):
        export(raw([[1]], [1], [1], variables={"x": np.arange(2)}))
