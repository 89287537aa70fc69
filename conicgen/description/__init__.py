"""The problem as the user states it. Input is checked and copied here, once."""

from conicgen.description.chance import Chance
from conicgen.description.constraints import SecondOrderCone, SemidefiniteCone
from conicgen.description.loss import Loss
from conicgen.description.problem import Problem

__all__ = ["Chance", "Loss", "Problem", "SecondOrderCone", "SemidefiniteCone"]
