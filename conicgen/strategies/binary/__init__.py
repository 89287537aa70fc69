"""Branch and bound for binary decisions under affine rows on R^m, with the certificate as its test."""

from conicgen.strategies.binary.alternation import solve_binary
from conicgen.strategies.binary.search import search_applies

__all__ = ["search_applies", "solve_binary"]
