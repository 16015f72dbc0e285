"""Trials of a peer that compares the metrics of each day or week with a reference.

These packages take up to a second for a chunk, and the trials have millions. So a peer's
rule is restated on arrays, and each run checks it against the package on a sample.
"""

import sys
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from streams import Flags, Floats, Looks, Streams, print_trial

TUNED_CHUNKS = {"daily": 1, "weekly": 7}
# Stands in for the limit of a metric that never moves.
SMALLEST_LIMIT = 1e-6


class Peer(Protocol):
    name: str
    default_limit: float
    # How many chunks each check against the package can afford.
    sample_chunks: int

    def values(self, chunks: Looks) -> Floats:
        """A line for each chunk, and a column for each metric."""

    def yardstick(self, reference: Looks) -> tuple[Floats, Floats]:
        """For each metric, its expected value and the unit that limits are counted in."""

    def ask_package(self, reference: Looks, chunks: Looks, limits: Floats | None) -> tuple[Floats, Flags]:
        """The package's own values and alerts; at its defaults if there are no limits."""


@dataclass(frozen=True)
class Rule:
    peer: Peer
    streams: Streams
    population: str
    days: int

    def chunks(self, seed: int, period: str) -> list[Looks]:
        scopes = self.streams.read(self.population, seed, period)
        return [days.merged(self.days) for days in scopes]

    def scores(self, seed: int, periods: list[str]) -> list[Floats]:
        """For each period, an array by scope, chunk and metric."""
        yardsticks = [self.peer.yardstick(it) for it in self.chunks(seed, "reference")]
        return [np.array(list(map(self.score, yardsticks, self.chunks(seed, period)))) for period in periods]

    def score(self, yardstick: tuple[Floats, Floats], chunks: Looks) -> Floats:
        """The distance from the expected value; 0 where there is none to tell."""
        expected, unit = yardstick
        with np.errstate(invalid="ignore", divide="ignore"):
            distance = np.abs(self.peer.values(chunks) - expected) / unit
        return np.nan_to_num(distance, nan=0, posinf=1 / SMALLEST_LIMIT)

    def tune(self) -> Floats:
        """Limits by scope and metric, at which few enough stable years have an alarm.

        Each is the same multiple of its test's usual peak in a year, so that a noisy
        metric or a small segment does not blunt the other tests.
        """
        seeds = self.streams.tuning_seeds
        peaks = np.array([self.scores(seed, ["stable"])[0].max(axis=1) for seed in seeds])
        usual = np.median(peaks, axis=0)
        usual[1:] = np.median(peaks[:, 1:], axis=(0, 1))
        usual = np.maximum(usual, SMALLEST_LIMIT)
        multiples = np.sort((peaks / usual).max(axis=(1, 2)))
        allowed = int(self.streams.false_alarm * len(seeds))
        # Half-way to the next year, so that no limit falls on a value that a metric takes.
        limits: Floats = usual * multiples[-allowed - 1 :][:2].mean()
        return limits

    def run_trials(self, name: str, limits: Floats | None) -> None:
        print(f"{name}, {self.population}", file=sys.stderr)
        self.check_against_package(limits)
        setting = ""
        bounds = np.array(self.peer.default_limit)
        if limits is not None:
            moving = limits[0][limits[0] > 100 * SMALLEST_LIMIT]
            setting = f"{moving.min():.2g} to {moving.max():.2g}"
            bounds = limits[:, np.newaxis]
        scenarios = self.streams.scenarios[self.population]
        for seed in self.streams.seeds:
            scores = self.scores(seed, ["stable", *scenarios])
            stable, *changed = ((it > bounds).any(axis=2) for it in scores)
            first_alarms = {
                scenario: self.days * (int(alarms.any(axis=0).argmax()) + 1)
                for scenario, alarms in zip(scenarios, changed, strict=True)
                if alarms.any()
            }
            print_trial(name, setting, self.population, stable, first_alarms)

    def check_against_package(self, limits: Floats | None) -> None:
        """On all rows and a segment, in the first scenario's most and least alarming chunks."""
        seed, count = self.streams.seeds[0], self.peer.sample_chunks
        changed = self.chunks(seed, self.streams.scenarios[self.population][0])
        alerts = []
        for scope, whole_reference in enumerate(self.chunks(seed, "reference")[:2]):
            reference = whole_reference[: max(count, 28 // self.days)]
            own = None if limits is None else limits[scope]
            scores = self.score(self.peer.yardstick(reference), changed[scope])
            bounds = self.peer.default_limit if own is None else own
            order = (scores / bounds).max(axis=1).argsort()
            picked = order[np.linspace(0, len(order) - 1, count).astype(int)]
            sample = changed[scope][picked]
            values, real = self.peer.ask_package(reference, sample, own)
            message = f"{self.peer.name} does not follow the rule that stands in for it"
            np.testing.assert_allclose(self.peer.values(sample), values, 1e-5, err_msg=message)
            np.testing.assert_array_equal(scores[picked] > bounds, real, err_msg=message)
            alerts += real.ravel().tolist()
        print(
            f"  the package agrees on {len(alerts)} decisions, {sum(alerts)} of them alerts",
            file=sys.stderr,
        )


def run(peer: Peer, design_file: str) -> None:
    streams = Streams(design_file)
    for population in streams.scenarios:
        Rule(peer, streams, population, 1).run_trials(f"{peer.name}, default", None)
        for label, days in TUNED_CHUNKS.items():
            rule = Rule(peer, streams, population, days)
            rule.run_trials(f"{peer.name}, tuned, {label}", rule.tune())
