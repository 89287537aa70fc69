"""Bounds for any rows on any support, from the samples that a feasible decision must keep clear of failure.

If samples of mass ε all lay within δ/ε of failing, the adversary could afford to move more than ε. So among
any such samples, one has all rows hold within that distance. At δ = 0 the mass must exceed ε.
"""

from conicgen.solving.bounds.scenarios.distances import distance_tree
from conicgen.solving.bounds.scenarios.groups import Groups
from conicgen.solving.bounds.scenarios.relaxation import Relaxation

__all__ = ["Groups", "Relaxation", "distance_tree"]
