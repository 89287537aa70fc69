"""Files that the release exported still open, and their solutions still find the way back."""

import json

import numpy as np
import pytest

import conicgen as cg
from tests.formats.mps_peers import solved_by_highs, solved_by_scip
from tests.release.problems import EXPORTED, exported
from tests.release.record import FILES, checksums, outline

EXPECTED = json.loads((FILES / "expected.json").read_text(encoding="utf-8"))


def stored(*suffixes):
    return [(name, file) for name in EXPORTED for file in EXPECTED[name]["files"] if file.endswith(suffixes)]


def optimum(name):
    return pytest.approx(EXPECTED[name]["optimum"], rel=1e-5)


@pytest.mark.parametrize(("name", "file"), stored(".cbf", ".cbf.gz"))
def test_a_cbf_file_opens_whole(name, file):
    program = cg.read_cbf(FILES / file)
    assert outline(program) == EXPECTED[name]["outline"]
    assert checksums(program) == pytest.approx(EXPECTED[name]["checksums"], rel=1e-11)
    assert np.array_equal(program.variables["x"], np.arange(len(program.c)))
    result = cg.solve(program)
    assert result.status == "optimal" and result.objective == optimum(name)


def test_a_cut_between_two_sections_is_still_noticed(tmp_path):
    whole = (FILES / "linear.cbf").read_bytes()
    (tmp_path / "cut.cbf").write_bytes(whole[: whole.index(b"\nBCOORD")])
    with pytest.raises(cg.ModelError):
        cg.read_cbf(tmp_path / "cut.cbf")


@pytest.mark.parametrize("name", EXPORTED)
def test_the_same_problem_has_the_same_optimum(name):
    result = cg.solve(exported(name))
    assert result.status == "optimal" and result.objective == optimum(name)


@pytest.mark.parametrize(("name", "file"), stored(".mps", ".lp"))
def test_a_solution_by_the_old_names_loads(name, file):
    is_linear = not EXPECTED[name]["outline"]["cones"]["q"]
    value, solution = (solved_by_highs if is_linear else solved_by_scip)(FILES / file)
    assert value == optimum(name)
    result = cg.load_solution(exported(name), solution)
    assert result.status == "feasible" and result.objective == optimum(name)
    assert result.x == pytest.approx([solution.get(f"x({j})", 0) for j in range(len(result.x))], abs=1e-6)
