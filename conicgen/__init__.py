"""Wasserstein distributionally robust joint chance constraints, compiled straight to cone data."""

from conicgen import models
from conicgen.api import solve
from conicgen.description import (
    Affine,
    Box,
    Chance,
    Ellipsoid,
    Polyhedron,
    Problem,
    Quadratic,
    Recourse,
    SecondOrderCone,
    SemidefiniteCone,
    Wasserstein,
)
from conicgen.errors import ModelError
from conicgen.formats import *
from conicgen.forms import compile
from conicgen.program import Program
from conicgen.result import Result
