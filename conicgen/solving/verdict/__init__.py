"""The one way out. It sees the user's problem and the evidence, and knows nothing of guessed units."""

from conicgen.solving.verdict.gate import Fault, Verdict, judge
from conicgen.solving.verdict.proposal import Proposal
from conicgen.solving.verdict.report import Effort, result_of

__all__ = ["Effort", "Fault", "Proposal", "Verdict", "judge", "result_of"]
