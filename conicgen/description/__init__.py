"""The problem as the user states it. Input is checked and copied here, once."""

from conicgen.description.ball import Wasserstein
from conicgen.description.chance import Chance
from conicgen.description.constraints import SecondOrderCone, SemidefiniteCone
from conicgen.description.problem import Problem
from conicgen.description.quadratic import Quadratic
from conicgen.description.record import evolve
from conicgen.description.recourse import Recourse
from conicgen.description.rows import Affine, Rows
from conicgen.description.supports import Box, Ellipsoid, Polyhedron, Support

__all__ = [
    "Affine",
    "Box",
    "Chance",
    "Ellipsoid",
    "Polyhedron",
    "Problem",
    "Quadratic",
    "Recourse",
    "Rows",
    "SecondOrderCone",
    "SemidefiniteCone",
    "Support",
    "Wasserstein",
    "evolve",
]
