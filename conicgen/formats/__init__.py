"""Programs to and from files, and the way back for a solution that was found elsewhere."""

from conicgen.formats.cbf_read import read_cbf
from conicgen.formats.cbf_write import write_cbf
from conicgen.formats.lp import write_lp
from conicgen.formats.mps import write_mps

__all__ = ["read_cbf", "write_cbf", "write_lp", "write_mps"]
