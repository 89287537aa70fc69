"""How decisions fare on data that they have not seen, and which radius makes them fare well enough."""

from conicgen.studies.cross_validation import RadiusChoice, choose_radius
from conicgen.studies.out_of_sample import Reliability, reliability
from conicgen.studies.sweeps import Sweep, SweepPoint, sweep

__all__ = ["RadiusChoice", "Reliability", "Sweep", "SweepPoint", "choose_radius", "reliability", "sweep"]
