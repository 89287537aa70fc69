"""Turn what users pass into checked copies. Every message names the argument at fault."""

from conicgen.inputs.labels import Labels
from conicgen.inputs.scalars import choice, count, number, probability
from conicgen.inputs.shapes import (
    bounds,
    check_order,
    dense,
    limits,
    matrix,
    sample_mismatch,
    sample_table,
    samples,
    semidefinite,
    tensor,
    vector,
)

__all__ = [
    "Labels",
    "bounds",
    "check_order",
    "choice",
    "count",
    "dense",
    "limits",
    "matrix",
    "number",
    "probability",
    "sample_mismatch",
    "sample_table",
    "samples",
    "semidefinite",
    "tensor",
    "vector",
]
