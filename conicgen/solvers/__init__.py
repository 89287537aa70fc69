"""Thin adapters: one program to one solver, with one status vocabulary."""

from conicgen.solvers.adapter import Settings
from conicgen.solvers.run import SOLVERS, solve_program

__all__ = ["SOLVERS", "Settings", "solve_program"]
