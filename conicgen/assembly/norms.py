"""Norm bounds as cones."""

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear


def bound_norm(asm: Assembler, name: str, vectors: Linear, order: float, limit: Linear) -> None:
    """‖vector‖ ≤ limit for each vector along the last axis, in the norm of the given order."""
    if order == 2:
        asm.second_order(name, limit, vectors)
        return
    if order == 1:
        size = asm.variable(f"{name}_terms", vectors.shape)
        asm.nonnegative(name, limit - size.sum())
    else:
        size = limit[..., None]
    asm.nonnegative(f"{name}_upper", size - vectors)
    asm.nonnegative(f"{name}_lower", size + vectors)
