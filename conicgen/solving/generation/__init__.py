"""Solve a CVaR form on the few samples that matter."""
