"""The one exception that conicgen raises on purpose."""


class ModelError(ValueError):
    """Bad input, or a form or solver that does not apply. The message names the cause."""
