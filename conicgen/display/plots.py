"""The pictures. Each draws on the axes that it is given, and leaves showing and saving to the caller."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.display.extras import from_extra
from conicgen.display.markup import text

_MOST_BARS = 12
_LONGEST_NAME = 28
_MAIN, _MARK, _QUIET = "C0", "C3", "0.55"


def axes(given: Data, count: int) -> list[Any]:
    """The user's axes, checked, or else a new figure with so many side by side."""
    if given is None:
        pyplot = from_extra("matplotlib.pyplot", "plots")
        size = (6.8 if count == 1 else 5.4 * count, 4.2)
        return list(pyplot.subplots(1, count, figsize=size, layout="constrained", squeeze=False)[1][0])
    found, kind = list(np.ravel(given)), from_extra("matplotlib.axes", "plots").Axes
    if len(found) != count or not all(isinstance(one, kind) for one in found):
        raise ModelError(f"ax must be {'one' if count == 1 else count} matplotlib Axes, not {given!r}")
    return found


def blame(ax: Any, shares: Floats, names: Sequence[Hashable], tight: bool) -> None:
    """The rows with the largest shares as bars, and all others as one."""
    order = np.argsort(-shares, kind="stable")[: np.count_nonzero(shares)]
    shown = order if len(order) <= _MOST_BARS else order[: _MOST_BARS - 1]
    labels = [f"row {t}" if isinstance(names, range) else _short(text(names[t])) for t in shown]
    widths, colours = shares[shown].tolist(), [_MAIN] * len(shown)
    if rest := len(order) - len(shown):
        labels.append(f"{rest:,} other rows")
        widths.append(shares[order[len(shown) :]].sum())
        colours.append(_QUIET)
    if widths:
        bars = ax.barh(range(len(widths)), widths, color=colours)
        ax.bar_label(bars, [f"{100 * width:.3g}%" for width in widths], padding=3, fontsize="small")
    else:
        ax.text(0.5, 0.5, "no row fails at this radius", ha="center", transform=ax.transAxes)
    ax.set_yticks(range(len(labels)), labels, parse_math=False)
    ax.set_ylim(max(len(labels), 4) - 0.4, -0.6)
    ax.set_xlim(0, 1.18 * max(widths, default=1 / 1.18))
    ax.set_xlabel("worst-case probability of failure" if tight else "part of the bound on the violation")
    ax.set_title(f"Rows to blame: {len(order):,} of {len(shares):,}")
    _finish(ax, ax.xaxis)


def growth(
    ax: Any, curve: tuple[Floats, Floats], exact: bool, risk: float, radius: float, violation: float
) -> None:
    """The worst-case violation against the radius, with the risk and the ball's own radius."""
    ax.plot(*curve, "-" if exact else "--", color=_MAIN, label="worst case" if exact else "upper bound")
    ax.axhline(risk, color=_QUIET, linestyle=":", label=f"risk {100 * risk:.3g}%")
    ax.plot(radius, violation, "o", color=_MARK, clip_on=False, zorder=3, label=f"radius {radius:.3g}")
    ax.set_xlim(0, curve[0][-1])
    ax.set_ylim(0, 1.1 * max(curve[1][-1], risk))
    ax.set(xlabel="radius", ylabel="probability of failure", title="Violation as the radius grows")
    ax.locator_params(axis="x", nbins=5)
    ax.legend(frameon=False, loc="best")
    _finish(ax, ax.yaxis)


def trade_off(
    ax: Data, columns: Mapping[str, Data], chosen: float | None = None, target: float | None = None
) -> Any:
    """The objective against the reliability and its interval, or against the radius if there is none."""
    keys = ("radius", "objective", "reliability", "low", "high")
    table = np.array([columns[key] for key in keys], float)
    table = table[:, np.isfinite(table[1])]
    if not table.size:
        raise ModelError("no radius gave a decision, so there is nothing to plot")
    radii, objectives, values, low, high = table[:, np.argsort(table[0], kind="stable")]
    (ax,) = axes(ax, 1)
    ax.set_ylabel("objective" if chosen is None else "objective, mean over the folds")
    if missing := len(columns["radius"]) - len(radii):
        ax.set_title(f"no decision at {missing} of the radii", loc="right", fontsize="small", color=_QUIET)
    if np.isnan(values).all():
        ax.plot(radii, objectives, "o-", color=_MAIN, label="worst case, in sample")
        if "held-out objective" in columns:
            order = np.argsort(columns["radius"])
            held = np.array([columns["radius"], columns["held-out objective"]], float)[:, order]
            ax.plot(*held, "o-", color=_MARK, label="held out")
            ax.axvline(chosen, color=_QUIET, linestyle=":", label=f"chosen, δ = {chosen:.3g}")
            ax.legend(frameon=False)
        ax.set_xlabel("radius")
        _finish(ax, None)
        return ax
    ax.hlines(objectives, low, high, color=_MAIN, alpha=0.25, linewidth=3, label="confidence interval")
    ax.plot(values, objectives, "o-", color=_MAIN, markersize=4, label="decision at radius δ")
    if target is not None:
        ax.axvline(target, color=_QUIET, linestyle=":", label=f"target {100 * target:.4g}%")
    if (picked := radii == chosen).any():
        style = {"color": _MARK, "markersize": 10, "fillstyle": "none", "markeredgewidth": 2}
        ax.plot(values[picked], objectives[picked], "o", label=f"chosen, δ = {chosen:.3g}", **style)
    _name_radii(ax, radii, objectives, high)
    ax.set_xlabel("reliability out of sample")
    ax.legend(frameon=False, loc="upper left" if objectives[-1] >= objectives[0] else "lower left")
    _finish(ax, ax.xaxis)
    left, right = ax.get_xlim()
    ax.set_xticks([tick for tick in ax.get_xticks() if left <= tick <= min(right, 1 + 1e-9)])
    ax.set_xlim(left, right + 0.14 * (right - left))  # room for the names
    return ax


def _name_radii(ax: Any, radii: Floats, heights: Floats, ends: Floats) -> None:
    """Beside the end of each interval, leaving out those that would overprint."""
    named: list[float] = []
    for radius, height, end in zip(radii, heights, ends, strict=True):
        if all(abs(height - other) > 0.05 * np.ptp(heights) for other in named):
            named.append(height)
            place = {"xytext": (5, 0), "textcoords": "offset points", "va": "center"}
            ax.annotate(f"δ = {radius:.3g}", (end, height), fontsize="small", **place)


def _short(name: str) -> str:
    """Long names tend to differ at either end."""
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[:half]}…{name[1 - half :]}"


def _finish(ax: Any, in_percent: Any) -> None:
    ax.spines[["top", "right"]].set_visible(False)
    if in_percent is not None:
        in_percent.set_major_formatter(lambda share, _: f"{100 * share:.6g}%")
