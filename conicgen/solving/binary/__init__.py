"""Branch and bound for binary decisions under affine rows on R^m, with the certificate as its test."""

from conicgen.solving.binary.alternation import applies, proposals

__all__ = ["applies", "proposals"]
