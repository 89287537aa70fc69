"""Turn a problem into a program. A form groups the rows; row families and supports supply the suprema."""

from conicgen.forms.compiler import compile

__all__ = ["compile"]
