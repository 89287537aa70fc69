"""Bounds on the exact optimum, and the searches that close them."""
