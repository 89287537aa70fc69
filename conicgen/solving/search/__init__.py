"""Local searches for a safe decision that is better than any one convex form gives."""
