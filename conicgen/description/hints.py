"""Point those who pass a CVXPY object to the call that takes it, without importing CVXPY."""

from typing import Any


def cvxpy_hint(value: Any) -> str:
    """The end of a message that refuses this value; empty if it has nothing to do with CVXPY."""
    kinds = {(kind.__module__.split(".")[0], kind.__name__) for kind in type(value).__mro__}
    if type(value).__module__ == "conicgen.cvxpy.model":
        return (
            "; a conicgen.cvxpy.Problem has its own methods, such as model.solve() and model.certify(), and "
            "model.problem is the Problem in arrays"
        )
    if ("cvxpy", "Problem") in kinds:
        return "; for a CVXPY model, call conicgen.cvxpy.Problem(objective, constraints).solve()"
    if kinds & {("cvxpy", "Constraint"), ("cvxpy", "Expression")}:
        return (
            "; in CVXPY, write conicgen.cvxpy.chance([constraints], risk=...) with xi = "
            "conicgen.cvxpy.Uncertain(ball), and put that in a conicgen.cvxpy.Problem"
        )
    return ""
