import numpy as np
import pytest

import conicgen as cg
from conicgen import load_solution, write_lp, write_mps
from conicgen.cones import Cones
from tests.formats.file_programs import compiled, raw
from tests.formats.mps_peers import in_highs, solved_by_scip

# Maximise x0 + 2 x1 + 1 over x ≥ 0 with x0 + x1 ≤ 1.
SIMPLEX = {"A": [[1, 1], [-1, 0], [0, -1]], "b": [1, 0, 0], "c": [-1, -2], "sense": "max", "constant": 1.0}
PROGRAM = raw(**SIMPLEX, variables={"x": np.arange(2)})


@pytest.mark.parametrize(
    ("solution", "dual", "status", "objective"),
    [
        ([0, 1], [2, 1, 0], "optimal", 3),
        ({"x(1)": 1}, {"row(1)": 1, "row(0)": 2}, "optimal", 3),
        ([0, 1], None, "feasible", 3),
        ({}, None, "feasible", 1),
        ([0, 1], [-2, -1, 0], "feasible", 3),
        ([1, 0], [2, 1, 0], "feasible", 2),
        ([0, 1.01], None, "inaccurate", 3.02),
        ([-2, 2], [2, 1, 0], "inaccurate", 3),
    ],
)
def test_the_status_is_what_the_residuals_prove(solution, dual, status, objective):
    result = load_solution(PROGRAM, solution, dual)
    assert result.status == status and result.objective == pytest.approx(objective)
    assert result.bound == (3 if status == "optimal" else None)
    assert ("does not prove" in result.message) == (dual is not None and status != "optimal")


def test_integrality_is_checked_at_the_callers_tolerance():
    program = raw(**SIMPLEX, integers=np.array([0]))
    assert load_solution(program, [1e-5, 0.5]).status == "inaccurate"
    assert load_solution(program, [1e-5, 0.5], tolerance=1e-4).status == "feasible"


def test_a_series_is_read_by_its_names():
    pandas = pytest.importorskip("pandas")
    assert load_solution(PROGRAM, pandas.Series({"x(1)": 1.0, "x(0)": 0.0})).x.tolist() == [0, 1]
    assert load_solution(PROGRAM, pandas.Series([1.0, 0.0])).x.tolist() == [1, 0]


def test_the_files_own_columns_and_rows_are_ignored():
    program = raw([[-1], [0]], [0, 3], [1], Cones(second_order=np.array([2])))
    assert load_solution(program, [3, 3, 3]).primal.tolist() == [3]
    dual = {"row(0)": 1, "row(1)": -1, "cone(0)": 0.2}
    assert load_solution(program, {"column(0)": 3, "slack(1)": 3}, dual).status == "optimal"


@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize(("write", "name"), [(write_mps, "a.mps"), (write_lp, "a.lp")])
def test_highs_proves_its_optimum(sense, write, name, tmp_path):
    program = compiled("linear", sense)
    write(program, tmp_path / name)
    highs = in_highs(tmp_path / name)
    highs.run()
    found = highs.getSolution()
    result = load_solution(program, found.col_value, np.array(found.row_dual) * (1 if sense == "max" else -1))
    assert result.status == "optimal" and result.guarantee == "safe"
    assert result.objective == pytest.approx(highs.getObjectiveValue())
    assert {name: block.shape for name, block in result.variables.items()} == {
        name: columns.shape for name, columns in program.variables.items()
    }


def test_scip_values_come_back_by_name(tmp_path):
    program = compiled("conic", integers=[2])
    write_lp(program, tmp_path / "a.lp")
    objective, values = solved_by_scip(tmp_path / "a.lp")
    assert any(name.startswith("slack(") for name in values)
    result = load_solution(program, values, tolerance=1e-4)
    assert result.status == "feasible" and result.objective == pytest.approx(objective)
    assert result.x.tolist() == [values.get(f"x({j})", 0) for j in range(3)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"solution": [1, 2, 3]}, "solution has shape .* needs 2 entries, one per column"),
        ({"solution": [0, np.nan]}, r"solution\[1\] is NaN"),
        ({"solution": None}, "solution"),
        ({"solution": {"x[0]": 1}}, r"names 'x\[0\]'.*look like 'x\(0\)'"),
        ({"solution": {"x(0)": "one"}}, r"solution\['x\(0\)'\] must be a single number"),
        ({"dual": [1, 2]}, "dual has shape .* needs 3 entries, one per row"),
        ({"tolerance": -1}, "tolerance"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(cg.ModelError, match=message):
        load_solution(PROGRAM, **{"solution": [0, 1], **arguments})
