"""Thin adapters: one program to one solver, with one status vocabulary."""

from conicgen.solvers.adapter import Settings
from conicgen.solvers.retries import solve_scaled
from conicgen.solvers.run import SOLVERS, solve_program

__all__ = ["SOLVERS", "Settings", "solve_program", "solve_scaled"]
