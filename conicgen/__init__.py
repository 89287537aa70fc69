"""Wasserstein distributionally robust joint chance constraints, compiled straight to cone data."""

from conicgen import models
from conicgen.ambiguity import Box, Ellipsoid, Polyhedron, Wasserstein
from conicgen.api import load_solution, solve
from conicgen.basics.errors import ModelError
from conicgen.certificate import Certificate, certify
from conicgen.certificate.loss import sample_loss, worst_loss
from conicgen.cvxpy.bridge import cvxpy_constraints
from conicgen.description import Chance, Loss, Problem, SecondOrderCone, SemidefiniteCone
from conicgen.families import Affine, Quadratic, Recourse
from conicgen.formats import read_cbf, write_cbf, write_lp, write_mps
from conicgen.forms import compile
from conicgen.program import Program
from conicgen.result import Result
from conicgen.studies import choose_radius, reliability, sweep

__all__ = [
    "Affine",
    "Box",
    "Certificate",
    "Chance",
    "Ellipsoid",
    "Loss",
    "ModelError",
    "Polyhedron",
    "Problem",
    "Program",
    "Quadratic",
    "Recourse",
    "Result",
    "SecondOrderCone",
    "SemidefiniteCone",
    "Wasserstein",
    "certify",
    "choose_radius",
    "compile",
    "cvxpy_constraints",
    "load_solution",
    "models",
    "read_cbf",
    "reliability",
    "sample_loss",
    "solve",
    "sweep",
    "worst_loss",
    "write_cbf",
    "write_lp",
    "write_mps",
]
