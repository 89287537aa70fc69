"""The cones of a program, in the order and packing that SCS uses."""

from conicgen.cones.product import Cones

__all__ = ["Cones"]
