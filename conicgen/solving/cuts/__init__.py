"""Solve a CVaR form with many affine rows by adding its broken inequalities to one warm linear program."""

from conicgen.solving.cuts.pool import Pool
from conicgen.solving.cuts.rounds import applies, by_cuts, weight_step

__all__ = ["Pool", "applies", "by_cuts", "weight_step"]
