"""river's drift detectors, row by row, at their defaults and tuned: river_alarms.py DESIGN."""

import copy
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from river import drift
from streams import Looks, Streams, print_trial

Days = list[list[float]]


def errors(days: Looks) -> Days:
    values: Days = (days.predicted != days.outcome).astype(float).tolist()
    return values


def log_losses(days: Looks) -> Days:
    values: Days = days.log_loss.tolist()
    return values


@dataclass(frozen=True)
class Tuning:
    """A detector, the keyword that is tuned, and its values from loose to strict."""

    name: str
    detector: Callable[..., Any]
    keyword: str
    ladder: Sequence[float]
    signal: Callable[[Looks], Days] = errors

    def at(self, value: float) -> Callable[[], Any]:
        return partial(self.detector, **{self.keyword: value})


DEFAULTS = {
    "ADWIN": drift.ADWIN,
    "DDM": drift.binary.DDM,
    "Page-Hinkley": drift.PageHinkley,
}
TUNINGS = [
    Tuning("ADWIN", drift.ADWIN, "delta", [0.9 / 1.5**i for i in range(60)]),
    # After only 30 rows, a lucky start fixes a minimum that no threshold makes up for.
    Tuning(
        "DDM",
        partial(drift.binary.DDM, warm_start=2000),
        "drift_threshold",
        [2 * 1.05**i for i in range(60)],
    ),
    # Only a rise is bad news, and log loss tells more about a probability than errors do.
    Tuning(
        "Page-Hinkley",
        partial(drift.PageHinkley, mode="up"),
        "threshold",
        [30 * 1.05**i for i in range(60)],
        log_losses,
    ),
]


def alarms_on(detector: Any, day: Iterable[float]) -> bool:
    """A detector resets itself after an alarm, and goes on."""
    alarmed = False
    update = detector.update
    for value in day:
        update(value)
        if detector.drift_detected:
            alarmed = True
    return alarmed


def first_alarm(detectors: list[Any], scopes: list[Days]) -> int | None:
    for number, day in enumerate(zip(*scopes, strict=True), start=1):
        if any(map(alarms_on, detectors, day)):
            return number
    return None


def tune(streams: Streams, population: str, tuning: Tuning) -> float:
    """The loosest value at which few enough stable years have an alarm."""
    # Row by row is slow, so half of the tuning streams must do.
    seeds = streams.tuning_seeds[::2]
    allowed = int(streams.false_alarm * len(seeds))
    last = len(tuning.ladder) - 1
    # Only the strictest rungs that streams need can decide, so most streams run once.
    needed = [0] * (allowed + 1)
    for seed in seeds:
        rung = min(needed)
        for days in streams.read(population, seed, "stable"):
            values = [tuning.signal(days)]
            while rung < last and first_alarm([tuning.at(tuning.ladder[rung])()], values):
                rung += 1
        needed = sorted([*needed, rung])[1:]
    return tuning.ladder[min(needed)]


def run_trials(
    streams: Streams,
    population: str,
    name: str,
    setting: str,
    new_detector: Callable[[], Any],
    signal: Callable[[Looks], Days],
) -> None:
    print(f"{name}, {population}", file=sys.stderr)
    for seed in streams.seeds:
        year = [signal(days) for days in streams.read(population, seed, "stable")]
        detectors = [new_detector() for _ in year]
        stable = [[alarms_on(detector, day) for day in days] for detector, days in zip(detectors, year, strict=True)]
        first_alarms = {}
        for scenario in streams.scenarios[population]:
            scopes = [signal(days) for days in streams.read(population, seed, scenario)]
            if day := first_alarm(copy.deepcopy(detectors), scopes):
                first_alarms[scenario] = day
        print_trial(name, setting, population, np.array(stable), first_alarms)


def main(design_file: str) -> None:
    streams = Streams(design_file)
    for population in streams.scenarios:
        for name, detector in DEFAULTS.items():
            run_trials(streams, population, f"{name}, default", "", detector, errors)
        for tuning in TUNINGS:
            value = tune(streams, population, tuning)
            name, setting = f"{tuning.name}, tuned", f"{tuning.keyword} {value:.3g}"
            run_trials(streams, population, name, setting, tuning.at(value), tuning.signal)


if __name__ == "__main__":
    main(*sys.argv[1:])
