"""The uncertain rows: a file for each family with all that it does. `Rows` lists what that is."""

from conicgen.families.affine import Affine
from conicgen.families.quadratic import Quadratic
from conicgen.families.recourse import Recourse
from conicgen.families.rows import Rows

__all__ = ["Affine", "Quadratic", "Recourse", "Rows"]
