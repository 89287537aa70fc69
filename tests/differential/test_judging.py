"""The judge passes true claims and catches planted false ones, and the long mode reports them."""

import signal
import time
from types import SimpleNamespace

import numpy as np
import pytest

import conicgen as cg
from tests.differential.__main__ import main
from tests.differential.dressing import Axis, Units
from tests.differential.judging import Judge
from tests.differential.model import SecondOrderCone, SemidefiniteCone
from tests.differential.test_truth import cover
from tests.differential.trial import Trial
from tests.differential.truth import Truth

# The user counts x in thousandths from −300, and maximises millions.
UNITS = Units(Axis(np.array([1e3]), np.array([300.0])), [], [], cost=1e6, sign=-1, habits=[])
EXPLAINED = "no decision meets the rows at this radius"
#: The same feasible set, but its exact optimum is not enumerated.
TWICE = {"chances": 2 * cover().chances}


def judge_of(**changes):
    """For `cover`, whose optima are 3.7 for cvar, 3.4 for exact and 2 for saa."""
    return Judge(Truth(cover(**changes)), UNITS)


def point(x, guarantee="safe", status="optimal", objective=None, bound=None):
    objective = -1e6 * (x if objective is None else objective)
    return cg.Result(status, objective, UNITS.x.dressed(x), guarantee, bound=bound and -1e6 * bound)


def no_point(status, guarantee="safe", message=EXPLAINED):
    return cg.Result(status, guarantee=guarantee, message=message)


def outcomes(verdicts):
    return {verdict.outcome for verdict in verdicts}


@pytest.mark.parametrize(
    ("changes", "result", "form", "expected"),
    [
        ({}, point(3.7, bound=3.7), "cvar", {"ok"}),
        ({}, point(3.4, "exact"), None, {"ok"}),
        ({}, point(3.6, bound=3.0), None, {"ok"}),
        ({}, point(2, "empirical"), "saa", {"ok"}),
        ({}, point(5, status="feasible"), "cvar", {"ok"}),
        ({"upper": 3.5}, no_point("infeasible"), "cvar", {"ok"}),
        ({"c": -np.ones(1)}, no_point("unbounded"), "cvar", {"ok"}),
        ({}, point(1, None, "inaccurate"), "cvar", {"inaccurate"}),
        ({"upper": 3.7 + 1e-6}, no_point("infeasible"), "cvar", {"doubt"}),
        (TWICE, point(3.6, "exact"), None, {"doubt"}),
        ({}, point(3.39), None, {"wrong safe"}),
        ({}, point(1.9, "empirical"), "saa", {"wrong safe", "wrong feasible"}),
        ({}, point(3.5), "cvar", {"wrong feasible"}),
        ({}, point(3.71), "cvar", {"wrong optimal"}),
        ({}, point(3.7, "exact"), None, {"wrong optimal"}),
        ({}, point(3.7, objective=3.6), "cvar", {"wrong objective"}),
        ({}, point(3.7, bound=3.72), "cvar", {"wrong bound"}),
        ({}, point(3.6, bound=3.5), None, {"wrong bound"}),
        ({}, no_point("infeasible"), "cvar", {"wrong infeasible"}),
        ({"upper": 3.5}, no_point("infeasible", "exact"), None, {"wrong infeasible"}),
        (
            TWICE | {"lower": 3.5, "upper": 3.6},
            no_point("infeasible", "exact"),
            None,
            {"wrong infeasible", "doubt"},
        ),
        ({}, no_point("unbounded"), "cvar", {"wrong unbounded"}),
        ({"upper": 3}, no_point("unbounded", "exact"), None, {"wrong unbounded"}),
        ({}, point(5), None, {"much worse"}),
        ({}, no_point("infeasible"), None, {"much worse"}),
    ],
)
def test_results(changes, result, form, expected):
    assert outcomes(judge_of(**changes).result(result, form)) == expected


@pytest.mark.parametrize(
    "changes",
    [
        {"upper": 3.6},
        {"integer": True},
        {"A_ub": [1], "b_ub": [3.6]},
        {"A_eq": [1], "b_eq": [3.8]},
        {"cones": [SecondOrderCone(np.eye(1), np.zeros(1), np.zeros(1), 3.6)]},
        {"cones": [SemidefiniteCone(3.6 * np.eye(2), np.array([[[0, 1], [1, 0]]]))]},
    ],
)
def test_each_kind_of_constraint_is_checked(changes):
    assert outcomes(judge_of(**changes).result(point(3.7), None)) == {"wrong constraint"}


def test_flow_through_a_closed_site_is_a_miss():
    model = cover(c=np.ones(2), integer=[False, True], links=((0, 1),))
    assert model.misses(np.array([3.7, 1e-7]))["a link"] == 3.7
    assert model.misses(np.array([3.7, 1]))["a link"] == 0


@pytest.mark.parametrize("message", ["", "Clarabel reports PrimalInfeasible", "SCS reports infeasible"])
def test_a_code_word_explains_nothing(message):
    result = no_point("infeasible", message=message)
    assert outcomes(judge_of(upper=3).result(result, "cvar")) == {"wrong message"}


def test_scs_is_held_to_less():
    assert outcomes(judge_of().result(point(3.71), "cvar", "scs")) == {"ok"}
    assert outcomes(judge_of().result(point(3.9), "cvar", "scs")) == {"wrong optimal"}


@pytest.mark.parametrize(
    ("violation", "tight", "empirical", "expected"),
    [
        (0.45, True, 0.25, "ok"),  # one sample fails, and the budget of 0.4 moves 0.8 of the next
        (0.44, False, 0.25, "wrong low"),
        (0.46, True, 0.25, "wrong high"),
        (0.46, False, 0.25, "ok"),
        (0.45, True, 0.0, "wrong empirical"),
    ],
)
def test_certificates(violation, tight, empirical, expected):
    part = SimpleNamespace(violation=violation, tight=tight, empirical_violation=empirical)
    assert outcomes(judge_of().certificate(SimpleNamespace(parts=[part]), np.array([3.5]))) == {expected}


@pytest.mark.parametrize(
    ("value", "expected"), [(0.25, "wrong reliability"), (0.5, "ok"), (0.75, "ok"), (1, "wrong reliability")]
)
def test_reliability_may_count_a_sample_on_the_border_either_way(value, expected):
    samples = [np.arange(1.0, 5)[:, None]]
    assert outcomes(judge_of().reliability(SimpleNamespace(value=value), np.array([3.0]), samples)) == {
        expected
    }


def test_a_seed_gives_the_same_trial_each_time():
    first, second = Trial(0), Trial(0)
    assert str(first) == str(second) and list(first.calls()) == list(second.calls())
    assert np.array_equal(first.dressed.chances[0].samples, second.dressed.chances[0].samples)


def overconfident(*arguments, reliability=cg.reliability):
    return reliability(*arguments)._replace(value=1.5)


def crashing(*_):
    raise ZeroDivisionError


@pytest.mark.parametrize(
    ("reliability", "code", "outcome"),
    [
        (cg.reliability, 0, "ok"),
        (overconfident, 1, "wrong reliability"),
        (crashing, 1, "exception"),
        pytest.param(
            lambda *_: time.sleep(60),
            1,
            "hang",
            marks=pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs POSIX timers"),
        ),
    ],
)
def test_the_long_mode_tallies_and_fails(monkeypatch, capsys, reliability, code, outcome):
    monkeypatch.setattr(cg, "reliability", reliability)
    monkeypatch.setattr(Trial, "calls", lambda trial: {"reliability": trial.tested})
    assert main(["0", "1", "--patience", "0.1" if outcome == "hang" else "60"]) == code
    assert capsys.readouterr().out.splitlines()[-1].endswith(outcome)
