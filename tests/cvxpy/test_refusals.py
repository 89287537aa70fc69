"""What cannot be translated is named, and a wrong guess points to the right call."""

import copy
import subprocess
import sys

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg
import conicgen.cvxpy as cgx
from conicgen.cvxpy import rows
from tests.manual.running import ROOT

ball = cg.Wasserstein(np.eye(2), 0.1)
xi, w = cgx.Uncertain(ball), cp.Variable(2, name="w")
other = cgx.Uncertain(cg.Wasserstein(np.eye(2), 0.1), name="eta")
cost, holds = cp.Minimize(cp.sum(w)), cgx.chance(xi @ w >= 1, 0.1)


def translated(*constraints, objective=cost):
    return cgx.Problem(objective, constraints).problem


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cgx.Uncertain(np.eye(2)), "ball must be a Wasserstein"),
        (lambda: cgx.Uncertain(ball, (2, 2)), r"shape \(2, 2\) has 4 entries"),
        (lambda: cgx.Uncertain(ball, (-1, -2)), "shape"),
        (lambda: cgx.chance(xi @ w >= 0, 1.5), "risk"),
        (lambda: cgx.chance([xi @ w], 0.1), r"constraints\[0\] must be a CVXPY constraint"),
        (lambda: cgx.chance([w >= 0], 0.1), "hold no Uncertain"),
        (lambda: cgx.chance([holds], 0.1), "takes only"),
        (lambda: cgx.chance(cp.SOC(w[0], xi), 0.1), "takes only"),
        (lambda: cgx.chance([xi <= w, other <= w], 0.1), "mix xi and eta"),
        (lambda: cgx.chance(cp.abs(xi - w) + 1 <= 2, 0.1), r"`abs\(xi \+ -w\)` is not affine"),
        (lambda: cgx.chance(xi @ (xi + w) <= 1, 0.1), r"`xi @ \(xi \+ w\)` is not affine"),
        (lambda: cgx.chance(w / xi <= 1, 0.1), "`w / xi` is not affine"),
        (lambda: cgx.chance(xi[0] * cp.norm1(w) <= 1, 0.1), r"norm1\(w\).* convex for each"),
        (lambda: cgx.chance(xi @ w + cp.norm1(w) >= 1, 0.1), r"norm1\(w\).* convex for each"),
        (lambda: cgx.chance(xi @ w == cp.norm1(w), 0.1), "is an equality"),
        (lambda: translated(xi @ w >= 1), "`1.0 <= xi @ w` holds the Uncertain xi outside"),
        (lambda: translated(holds, objective=cp.Minimize(xi @ w)), "xi @ w` holds the Uncertain"),
        (lambda: translated(cp.norm1(w) >= 1), r"norm1\(w\)` is not convex"),
        (lambda: translated(holds, cp.sum(cp.exp(w)) <= 9), r"^`exp\(w\)` needs an exponential"),
        (lambda: translated(cgx.chance(xi <= cp.log(w), 0.1)), r"^`log\(w\)` needs an exponential"),
        (lambda: translated(cp.PowCone3D(w[0], w[1], 1, 0.3)), "power cone"),
        (lambda: translated(w >= cp.Parameter(name="least")), "`least` has no value"),
        (lambda: translated(cgx.chance(xi + w >= cp.Parameter(name="p"), 0.1)), "`p` has no value"),
        (lambda: translated(cp.abs(cp.Variable(complex=True, name="z")) <= 1), "`z` is complex"),
        (lambda: translated(cgx.chance(xi + w <= np.array([1, np.inf]), 0.1)), "infinite or missing"),
        (lambda: translated(cgx.chance(xi <= cp.Variable(2, bounds=[0, xi]), 0.1)), "xi outside"),
        (lambda: translated(objective=cp.sum(w)), "objective must be"),
        (lambda: translated(objective=cp.Minimize(0)), "no variables"),
        (lambda: cgx.Problem(cost, [holds]).certify(), "`w` has no value; solve"),
        (lambda: cgx.Problem(cost, [holds]).solve(warm_start=True), "warm_start is no argument"),
        (lambda: cgx.Problem(cost, [holds]).unpack(cg.Result("optimal", x=np.ones(5))), "5 variables"),
        (lambda: copy.deepcopy(cgx.Problem(cost, [holds])), "build it again"),
        (lambda: cg.solve(cp.Problem(cost)), r"call conicgen.cvxpy.Problem\(objective"),
        (lambda: cg.solve(cgx.Problem(cost, [holds])), r"model.solve\(\)"),
        (lambda: cg.sweep(cgx.Problem(cost, [holds]), [0.1]), "call its own"),
        (lambda: cg.Chance(xi @ w >= -0.03, ball, 0.1), "conicgen.cvxpy.chance"),
        (lambda: cg.Chance([xi @ w >= -0.03], ball, 0.1), "conicgen.cvxpy.chance"),
        (lambda: cg.compile(cgx.Problem(cost, [holds])), r"is a conicgen.cvxpy.Problem.*model\.problem"),
        (lambda: cg.certify(cgx.Problem(cost, [holds]), [1, 1]), "this one is a conicgen.cvxpy.Problem"),
        (lambda: cg.Loss(xi @ w, ball), "conicgen.cvxpy.loss"),
        (lambda: cg.Problem(cost), r"c must be a vector.*conicgen.cvxpy.Problem\(objective"),
        (lambda: cgx.Problem(cp.Maximize(cgx.loss(xi @ w))), r"Minimize\(loss\(-payoff"),
        (lambda: (model := cgx.Problem(cost, [holds])).unpack(model.sweep([0], form="cvar")[0]), r"\.result"),
        (lambda: cg.Problem([1, 1], holds), "conicgen.cvxpy.Problem"),
        (lambda: cp.Problem(cost, [holds]).solve(), "in place of cvxpy.Problem"),
    ],
)
def test_the_message_names_the_cause(call, message):
    with pytest.raises(cg.ModelError, match=message):
        call()


def test_coefficients_that_do_not_reproduce_the_expression_are_refused(monkeypatch):
    products = rows.products
    monkeypatch.setattr(
        rows, "products", lambda *a: (found := products(*a))._replace(factor=2 * found.factor)
    )
    with pytest.raises(cg.ModelError, match="do not reproduce"):
        translated(cgx.chance(xi @ w >= 1, 0.1))


def test_cvxpy_is_imported_on_first_use_only():
    code = "import sys, conicgen.cvxpy as c; assert 'cvxpy' not in sys.modules; print(c.chance.__name__)"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stdout.strip() == "chance"


def test_a_change_that_no_solve_would_see_is_refused():
    loss, holds = cgx.loss(xi @ w), cgx.chance(xi @ w >= 1, 0.5)
    model = cgx.Problem(cp.Minimize(loss), [holds, w >= 0, cp.norm(w) <= 99])
    problem, before = model.problem, model.solve("cvar").objective
    for part, names in [
        (xi, "radius samples ball risk"),
        (holds, "ball radius constraints"),
        (loss, "ball mean cvar limit"),
        (model, "objective constraints radius risk"),
        (problem, "c constant"),
        (problem.chances[0], "risk ball"),
        (problem.chances[0].rows, "h"),
        (problem.losses[0], "mean"),
    ]:
        for name in names.split():
            with pytest.raises(cg.ModelError, match=f"{name} cannot be assigned"):
                setattr(part, name, 0.3)
    with pytest.raises(cg.ModelError, match="build a new one"):
        model.constraints.append(w >= 9)
    with pytest.raises(ValueError, match="read-only"):
        problem.c[0] = 1
    more = [w >= 9]
    assert cgx.Problem(model.objective, model.constraints + more).solve("cvar").objective > before
    assert cg.solve(problem.replace(constant=1, risk=[0.5, None]), "cvar").objective == pytest.approx(
        before + 1
    )
