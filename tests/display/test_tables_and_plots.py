"""What tables, plots and progress bars show is what was computed."""

import io
import pickle
import sys
from xml.etree import ElementTree

import numpy as np
import pytest

import conicgen as cg
from tests.display.problems import TESTS, reserves

pyplot = pytest.importorskip("matplotlib.pyplot")
RADII = [0.05, 0, 9]  # the last has no decision


@pytest.fixture(autouse=True)
def no_windows():
    pyplot.switch_backend("agg")
    yield
    pyplot.close("all")


@pytest.fixture(scope="module")
def points():
    return cg.sweep(reserves(), RADII, form="cvar", test_samples=TESTS)


@pytest.fixture(scope="module")
def choice():
    return cg.choose_radius(reserves(), RADII, form="cvar", folds=2, seed=None, target=0.95)


def test_a_sweep_as_a_table_and_a_plot(points):
    table = pickle.loads(pickle.dumps(points)).to_pandas()
    assert table.radius.tolist() == RADII and table.status.tolist() == ["optimal", "optimal", "infeasible"]
    assert table.high[1] == points[1].reliability.high and np.isnan(table.objective[2])
    drawn = [[point.reliability.value, point.result.objective] for point in points[1::-1]]
    ax = pyplot.subplots()[1]
    assert points.plot(ax) is ax and ax.lines[0].get_xydata().tolist() == drawn
    assert cg.sweep(reserves(), [0.1, 0], form="cvar").plot().lines[0].get_xdata().tolist() == [0, 0.1]
    with pytest.raises(cg.ModelError, match="nothing to plot"):
        cg.sweep(reserves(), [9], form="cvar").plot()
    with pytest.raises(cg.ModelError, match="ax must be 2"):
        points[0].result.certificate.plot(ax)


def test_a_radius_choice_as_a_table_and_a_plot(choice):
    again = pickle.loads(pickle.dumps(choice))
    table, samples = again.to_pandas(), reserves().chances[0].ball.samples
    folds = [cg.solve(reserves().replace(samples=half, radius=0), "cvar") for half in np.split(samples, 2)]
    assert table.objective[0] == pytest.approx(np.mean([fold.objective for fold in folds]))
    assert len(again) == 5 and table.radius[table.chosen].tolist() == [choice.radius]
    _, target, chosen = again.plot().lines
    assert target.get_xdata()[0] == 0.95
    assert chosen.get_xydata().tolist() == table[table.chosen][["reliability", "objective"]].values.tolist()


@pytest.mark.parametrize("support", [None, cg.Box(-4, 4), cg.Ellipsoid(np.zeros(3), 16 * np.eye(3))])
@pytest.mark.parametrize("radius", [0, 0.1])
def test_the_curve_is_the_certificate_at_each_radius(support, radius):
    problem, x = reserves(radius=radius, support=support), [2.0, 2.5, 3.9]
    certificate, untouched = cg.certify(problem, x), problem.replace()
    problem.chances[0].rows.h[:] = 5  # the certificate is of the problem as it was
    (curve, *_) = pickle.loads(pickle.dumps(certificate)).plot()[1].lines
    radii, violations = curve.get_data()
    assert curve.get_linestyle() == "-" and radii[-1] > max(radius, certificate.max_radius)
    for at in np.linspace(0, radii[-1], 4):
        expected = cg.certify(untouched.replace(radius=at), x).violation
        assert np.interp(at, radii, violations) == pytest.approx(expected, abs=1e-6)


def test_an_upper_bound_is_not_drawn_as_exact():
    chance = cg.Chance(cg.Quadratic(W=np.ones((1, 1, 1, 1)), h=9), cg.Wasserstein([0.0, 1], 0.1), 0.1)
    certificate = cg.certify(chance, [-1])
    curve = certificate.plot()[1].lines[0]
    assert not certificate.tight and (curve.get_linestyle(), curve.get_label()) == ("--", "upper bound")
    assert "at most" in certificate._repr_html_()


def test_hundreds_of_rows_make_a_few_bars_that_add_up():
    rng = np.random.default_rng(0)
    rows = cg.Affine(a=rng.normal(size=(300, 20)), h=np.full(300, 15))
    certificate = cg.certify(cg.Chance(rows, cg.Wasserstein(rng.normal(size=(300, 20)), 0.05), 0.1), [0])
    widths = [bar.get_width() for bar in certificate.plot()[0].patches]
    assert len(widths) == 12 and widths[0] == certificate.blame.max()
    assert sum(widths) == pytest.approx(certificate.violation)


def test_a_decision_that_cannot_fail():
    left, right = cg.certify(reserves(support=cg.Box(-4, 4)), [5, 5, 5]).plot()
    assert not left.patches and not right.lines[0].get_ydata().any()


def test_the_users_text_stays_text(points, choice):
    names = ["<b>R&D</b>", r"$\nonsense$", '"quoted"']
    result = cg.solve(reserves(names, names), "cvar")
    twice = cg.certify(cg.Problem([1, 2, 3], reserves(names, names).chances * 2), [0, 0, 0])
    for shown in (result, result.x, twice):
        words = "".join(ElementTree.fromstring(shown._repr_html_()).itertext())
        assert all(name in words for name in names)
    twice.plot()[0].figure.canvas.draw()
    for shown, word in ((points, "infeasible"), (points[2].result, "infeasible"), (choice, "0.95")):
        assert word in "".join(ElementTree.fromstring(shown._repr_html_()).itertext())


def test_a_missing_extra_is_named(points, monkeypatch):
    for module in ("pandas", "matplotlib.pyplot"):
        monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(ImportError, match=r"pandas.*conicgen\[tables\]"):
        points.to_pandas()
    with pytest.raises(ImportError, match=r"matplotlib.*conicgen\[plots\]"):
        points.plot()


class Terminal(io.StringIO):
    def isatty(self):
        return True


class Notebook(io.StringIO):
    __module__ = "ipykernel.iostream"


@pytest.mark.parametrize(
    ("stream", "installed", "bar"),
    [(Terminal, True, True), (Notebook, True, True), (Terminal, False, False), (io.StringIO, True, False)],
)
def test_progress(stream, installed, bar, monkeypatch):
    if installed:
        pytest.importorskip("tqdm")
    else:
        monkeypatch.setitem(sys.modules, "tqdm.auto", None)
    monkeypatch.setattr(sys, "stderr", stream())
    lines = []
    cg.sweep(reserves(), [0, 0.1], form="cvar", progress=lines.append)
    assert lines == ["1/2  radius 0: optimal", "2/2  radius 0.1: optimal"] and not sys.stderr.getvalue()
    cg.sweep(reserves(), [0, 0.1], form="cvar", progress=True)
    shown = sys.stderr.getvalue()
    assert "100%" in shown if bar else shown.splitlines() == lines
