"""A loss at a fixed decision: its worst case, and its value on given samples."""

from conicgen.certificate.loss.evaluation import WorstLoss, sample_loss, worst_loss

__all__ = ["WorstLoss", "sample_loss", "worst_loss"]
