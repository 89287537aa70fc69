"""Third-party data for the tests. A test that asks for an absent file skips."""

import pytest

from benchmarks import third_party
from benchmarks.models.wind import measured_wind


def or_skip(read, *arguments):
    try:
        return read(*arguments)
    except third_party.MissingData as absence:
        pytest.skip(f"third-party data: {absence}")


def data_path(relative):
    return or_skip(third_party.path, relative)


def wind_errors():
    """Forecast errors of 7 farms over 7,488 hours, in time order (GEFCom2012)."""
    return or_skip(measured_wind).errors
