"""The raw data, its index maps and its size."""

import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import conicgen as cg
from conicgen.cones.semidefinite import unpack
from tests.random_problems import datasets, problem_of, random_data, random_problem

FORMS = st.sampled_from(["cvar", "cvar_relax", "bonferroni", "robust"])


def peak_memory(action):
    tracemalloc.start()
    try:
        return action(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@given(datasets(), FORMS, st.sampled_from(["full", "compact"]))
def test_the_matrix_is_canonical_and_the_maps_cover_it(data, form, layout):
    program = cg.compile(problem_of(data), form, layout=layout)
    A = program.A
    fresh = sparse.csc_array((A.data, A.indices, A.indptr), A.shape)  # without cached flags
    assert A.format == "csc" and fresh.has_canonical_format and A.data.all()
    rows = np.concatenate([indices.ravel() for indices in program.constraints.values()])
    columns = np.concatenate([indices.ravel() for indices in program.variables.values()])
    assert np.array_equal(np.sort(rows), np.arange(A.shape[0]))
    assert np.array_equal(np.unique(columns), np.arange(A.shape[1]))


@pytest.mark.parametrize(
    ("family", "support", "form", "shapes"),
    [
        ("affine", "free", "cvar", {"v": (5, 2, 3), "q": (5,), "alpha": (), "lambda": ()}),
        (
            "affine",
            "box",
            "cvar_relax",
            {"v": (5, 2, 3), "q": (5, 2), "nu": (5, 2, 6), "alpha": (2,), "lambda": (2,)},
        ),
        ("affine", "ellipsoid", "bonferroni", {"v": (5, 2, 3), "q": (5, 2), "nu": (5, 2)}),
        (
            "quadratic",
            "polyhedron",
            "cvar_relax",
            {"v": (5, 2, 3), "u": (5, 2), "nu": (5, 2, 6), "U": (5, 2, 10)},
        ),
        (
            "weighted",
            "ellipsoid",
            "cvar",
            {"v": (5, 2, 3), "u": (5, 2), "nu": (5, 2), "U": (5, 2, 10), "tail": (5, 2)},
        ),
        ("recourse", "halfbox", "cvar", {"v": (5, 2, 3), "y": (5, 2, 3), "nu": (5, 2, 3)}),
        ("quadratic", "ellipsoid", "robust", {"u": (2,), "nu": (2,), "U": (2, 10), "robust": (2,)}),
    ],
)
def test_promised_index_maps(family, support, form, shapes):
    program = cg.compile(random_problem(0, family=family, support=support, N=5), form)
    maps = {**program.constraints, **program.variables}
    assert {name: maps[name].shape for name in shapes} == shapes
    assert program.variables["x"].tolist() == [0, 1, 2]


def test_the_blocks_are_those_of_proposition_4():
    data = random_data(0, "weighted", "ellipsoid", N=4)
    program = cg.compile(problem_of(data), "cvar_relax")
    result = cg.solve(program)
    x, v, u, nu, q, alpha = (result.variables[name] for name in ("x", "v", "u", "nu", "q", "alpha"))
    slack = program.b - program.A @ result.primal
    rows, center, inverse = data["rows"], data["support"]["center"], np.linalg.inv(data["support"]["shape"])
    for i, t in np.ndindex(4, 2):
        border = -(2 * nu[i, t] * inverse @ center + v[i, t] - rows["A"][t] @ x - rows["a"][t])[:, None] / 2
        corner = u[i, t] + nu[i, t] * (center @ inverse @ center - 1)
        matrix = rows["Q"][t] + np.tensordot(x, rows["W"][t], 1) + nu[i, t] * inverse
        expected = np.block([[matrix, border], [border.T, corner]])
        assert unpack(slack[program.constraints["U"][i, t]], 4) == pytest.approx(expected, abs=1e-6)
        used = u[i, t] - rows["b"][t] @ x - rows["h"][t] + alpha[t] - v[i, t] @ data["samples"][i]
        assert slack[program.constraints["tail"][i, t]] == pytest.approx(q[i, t] - used, abs=1e-6)


def test_without_a_support_v_is_the_slope():
    data = random_data(0, "affine", "free")
    data["rows"]["A"][0, 1] = data["rows"]["a"][0, 1] = 0
    result = cg.solve(cg.compile(problem_of(data), "cvar_relax"))
    slopes = data["rows"]["A"] @ result.x + data["rows"]["a"]
    assert result.variables["v"] == pytest.approx(np.broadcast_to(slopes, (12, 2, 3)), abs=1e-7)


def test_repr_and_unpack():
    program = cg.compile(random_problem(0, family="quadratic"), "cvar_relax")
    for words in ("cvar_relax", "relaxation", f"{program.A.nnz:,} nonzeros", "24 semidefinite"):
        assert words in repr(program)
    with pytest.raises(cg.ModelError, match="vector has 2 entries"):
        program.unpack([1, 2])


def test_constant_curvature_needs_no_psd_block_so_scip_takes_it():
    data = random_data(0, "quadratic", "ellipsoid", N=4)
    problem = problem_of(data, integrality=1)
    with pytest.raises(cg.ModelError, match="write_cbf"):
        cg.solve(cg.compile(problem, "cvar"))
    result = cg.solve(cg.compile(problem, "cvar", layout="compact"))
    candidates = sorted(np.ndindex(11, 11, 11), key=lambda x: -data["c"] @ x)
    ceiling = cg.solve(problem_of(data), "cvar").objective
    best = next(
        x
        for x in candidates
        if data["c"] @ x <= ceiling and cg.solve(problem_of(data, bounds=(x, x)), "cvar").x is not None
    )
    assert (result.status, result.solver) == ("optimal", "scip") and result.objective == pytest.approx(
        data["c"] @ best
    )


@pytest.mark.parametrize(
    ("family", "support"),
    [("affine", "box"), ("affine", "free"), ("quadratic", "ellipsoid"), ("recourse", "box")],
)
def test_nonzeros_and_memory_are_linear_in_the_samples(family, support):
    data, sizes = random_data(0, family, support, N=3000, m=6, T=4), []
    for N in (1000, 2000, 3000):
        problem = problem_of(data | {"samples": data["samples"][:N]})
        program, peak = peak_memory(lambda problem=problem: cg.compile(problem, "cvar_relax"))
        sizes.append(program.A.nnz)
    assert sizes[2] - sizes[1] == sizes[1] - sizes[0]
    assert peak <= 4 * sum(
        part.nbytes for part in (program.A.data, program.A.indices, program.A.indptr, program.b, program.c)
    )


def test_sparse_rows_stay_sparse():
    T, size = 40, 4000  # a dense A would take 5 GB
    A = [sparse.coo_array(([1.0], ([t], [7 * t])), shape=(size, size)) for t in range(T)]
    ball = cg.Wasserstein(np.ones((50, size)), 0.1)
    program, peak = peak_memory(
        lambda: cg.compile(cg.Problem(np.ones(size), cg.Chance(cg.Affine(A=A, h=1), ball, 0.1)))
    )
    assert peak < 20e6 and program.A.nnz < 10_000


@pytest.mark.parametrize(("N", "m"), [(200_000, 30), (400, 300)])
def test_a_huge_program_is_refused_before_it_is_built(N, m):
    rows = cg.Quadratic(Q=[np.eye(m)] * 8, b=np.ones((8, 1)))
    problem = cg.Problem(
        [1], cg.Chance(rows, cg.Wasserstein(np.zeros((N, m)), 0.1, support=cg.Ellipsoid(0, np.eye(m))), 0.1)
    )

    def refused():
        with pytest.raises(cg.ModelError, match=r"about [\d,]+ nonzeros.*max_nonzeros=100,000,000"):
            cg.compile(problem)

    assert peak_memory(refused)[1] < 80e6


def test_the_limit_is_adjustable_and_the_forecast_close():
    problem = random_problem(0, N=500)
    nonzeros = cg.compile(problem).A.nnz
    with pytest.raises(cg.ModelError, match="max_nonzeros=1,000") as refusal:
        cg.compile(problem, max_nonzeros=1000)
    forecast = int(str(refusal.value).split("about ")[1].split()[0].replace(",", ""))
    assert nonzeros <= forecast <= 1.05 * nonzeros
    assert cg.compile(problem, max_nonzeros=forecast).A.nnz == nonzeros
