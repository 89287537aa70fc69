"""Everything that needs CVXPY, which is imported only on use."""
