"""Restate a problem in units that suit a solver. They are a guess: it may cost time, but decides nothing."""
