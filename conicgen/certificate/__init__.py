"""Theorem 1 at a fixed decision: how likely the rows can be made to fail."""

from conicgen.certificate.worst_case import Certificate, certify

__all__ = ["Certificate", "certify"]
