"""Hourly wind power and its forecast, per unit of capacity: measured, or generated in the same shape."""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from benchmarks import third_party
from benchmarks.models.affine import Array

#: GEFCom2012 has 156 forecasts, each of 48 consecutive hours at 7 farms.
RUNS, RUN_HOURS, FARMS = 156, 48, 7


@dataclass(frozen=True, eq=False)
class Wind:
    """Two tables of shape (hours, farms), in time order."""

    actual: Array
    forecast: Array
    origin: str

    @property
    def errors(self) -> Array:
        return self.actual - self.forecast

    def error_windows(self, hours: int) -> Array:
        """Every stretch of so many hours within one run, flattened hour by hour. Stretches overlap."""
        if not 1 <= hours <= RUN_HOURS:
            raise ValueError(f"hours must be from 1 to {RUN_HOURS}, the length of a forecast, not {hours}")
        runs = self.errors.reshape(-1, RUN_HOURS, FARMS)
        windows = [runs[:, start : start + hours] for start in range(RUN_HOURS - hours + 1)]
        return np.concatenate(windows).reshape(-1, hours * FARMS)


def measured_wind() -> Wind:
    """GEFCom2012. Raises `third_party.MissingData` without its two files."""

    def read(name: str) -> Array:
        table = np.loadtxt(third_party.path(f"wind/GEFC2012_{name}.csv"), delimiter=",", skiprows=1)
        return table[np.argsort(table[:, 0]), -FARMS:]  # the forecasts come shuffled

    return Wind(read("solution"), read("bronze"), "GEFCom2012 wind")


def generated_wind(seed: int = 0) -> Wind:
    """Weather and surprises that persist over hours and are partly common to the farms."""
    rng = np.random.default_rng(seed)

    def persistent(memory: float) -> Array:
        common, local = rng.normal(size=(RUNS, RUN_HOURS, 1)), rng.normal(size=(RUNS, RUN_HOURS, FARMS))
        series = 0.6 * common + 0.8 * local
        for hour in range(1, RUN_HOURS):
            series[:, hour] = memory * series[:, hour - 1] + np.sqrt(1 - memory**2) * series[:, hour]
        return series.reshape(-1, FARMS)

    weather = 1.2 * persistent(0.95) - 1
    return Wind(expit(weather + persistent(0.8)), expit(weather), "generated wind")
