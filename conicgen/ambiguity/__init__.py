"""The ball of distributions, and a file for each support with all that it does."""

from conicgen.ambiguity.ball import Wasserstein
from conicgen.ambiguity.box import Box
from conicgen.ambiguity.ellipsoid import Ellipsoid
from conicgen.ambiguity.polyhedron import Polyhedron
from conicgen.ambiguity.support import Support

__all__ = ["Box", "Ellipsoid", "Polyhedron", "Support", "Wasserstein"]
