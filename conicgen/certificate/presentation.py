"""A certificate as a picture and as a notebook's table."""

from typing import TYPE_CHECKING, Any

import numpy as np

from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate.growth import violation_curve
from conicgen.display import markup, plots
from conicgen.display.labelled import names_of

if TYPE_CHECKING:
    from conicgen.certificate.worst_case import Certificate

_MOST_BLAMED = 8


def plot(certificate: "Certificate", ax: Data) -> tuple[Any, Any]:
    """See `Certificate.plot`."""
    if (subject := certificate._subject) is None:
        raise ModelError("this certificate knows no problem; plot one that certify returned")
    left, right = plots.axes(ax, 2)
    plots.blame(left, np.asarray(certificate.blame), names_of(certificate.blame), certificate.tight)
    radii, violations, exact = violation_curve(subject, certificate.max_radius)
    radius = subject.chance.ball.radius
    plots.growth(right, (radii, violations), exact, certificate.risk, radius, certificate.violation)
    if ax is None:
        left.figure.suptitle(_title(certificate))
    return left, right


def html(certificate: "Certificate") -> str:
    """The figures, the rows most to blame, and each chance constraint if there are several."""
    facts = [
        (f"worst-case violation{'' if certificate.tight else ', at most'}", certificate.violation),
        ("risk", certificate.risk),
        ("violation on the samples", certificate.empirical_violation),
        (f"largest safe radius{'' if certificate.tight else ', at least'}", certificate.max_radius),
    ]
    tables = [markup.table(facts)]
    if certificate.blame.any():
        tables.append(markup.table(_most_blamed(certificate.blame), ("row", "blame")))
    if len(certificate.parts) > 1:
        parts = [
            (index, f"{'' if part.tight else '≤ '}{part.violation:.6g}", part.risk, verdict(part))
            for index, part in enumerate(certificate.parts)
        ]
        tables.append(markup.table(parts, ("constraint", "violation", "risk", "verdict")))
    return markup.card(_title(certificate), "", *tables)


def verdict(certificate: "Certificate") -> str:
    """An upper bound above the risk proves nothing."""
    return "safe" if certificate.safe else "NOT safe" if certificate.tight else "not shown to be safe"


def _title(certificate: "Certificate") -> str:
    title, parts = f"Certificate: {verdict(certificate)}", certificate.parts
    if len(parts) < 2:
        return title
    worst = next(index for index, part in enumerate(parts) if part._subject is certificate._subject)
    return f"{title}; the worst of {len(parts)} chance constraints is number {worst}"


def _most_blamed(blame: Floats) -> list[tuple[object, float]]:
    order, names = np.argsort(-blame, kind="stable")[: np.count_nonzero(blame)], names_of(blame)
    rows: list[tuple[object, float]] = [(names[t], blame[t]) for t in order[:_MOST_BLAMED]]
    if len(rest := order[_MOST_BLAMED:]):
        rows.append((f"{len(rest):,} more", blame[rest].sum()))
    return rows
