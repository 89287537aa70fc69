"""The exact optimum for right-hand-side rows, by branching on the threshold γ and then on samples.

With each row divided by its slope's dual norm, sample i needs y_t(x) ≥ ξ_it, and Theorem 1 asks for w and γ:

    y_t(x) ≥ w_t + γ,     Σ_i p_i r_i ≤ εγ − δ,     r_i ≥ min(γ, (ξ_it − w_t)₊)

The last is the sample's charge. At δ = 0 it is 1 where ξ_it > w_t, with y_t(x) ≥ w_t and Σ_i p_i r_i ≤ ε.
"""

from conicgen.solving.bounds.threshold.covering import applies, is_long
from conicgen.solving.bounds.threshold.search import ThresholdSearch

__all__ = ["ThresholdSearch", "applies", "is_long"]
