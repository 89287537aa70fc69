"""Point those who pass a CVXPY object to the call that takes it, without importing CVXPY."""

from typing import Any


def cvxpy_hint(value: Any) -> str:
    """The end of a message that refuses this value; empty if it has nothing to do with CVXPY."""
    kinds = {(kind.__module__.split(".")[0], kind.__name__) for kind in type(value).__mro__}
    # Both are called Problem, so the message that this ends would seem to refuse what it asks for.
    if type(value).__module__ == "conicgen.cvxpy.model":
        return (
            " (this one is a conicgen.cvxpy.Problem); call its own methods, such as model.solve() and "
            "model.certify(), or pass model.problem, which is the Problem in arrays"
        )
    if ("cvxpy", "Problem") in kinds:
        return " (this one is a cvxpy.Problem); call conicgen.cvxpy.Problem(objective, constraints).solve()"
    if ("cvxpy", "Objective") in kinds:
        return "; for a CVXPY model, call conicgen.cvxpy.Problem(objective, constraints).solve()"
    if kinds & {("cvxpy", "Constraint"), ("cvxpy", "Expression")}:
        call = "chance([constraints], risk=...)" if ("cvxpy", "Constraint") in kinds else "loss(expression)"
        return (
            f"; in CVXPY, write conicgen.cvxpy.{call} with xi = conicgen.cvxpy.Uncertain(ball), and put "
            "that in a conicgen.cvxpy.Problem"
        )
    return ""
