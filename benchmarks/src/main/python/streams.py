"""The seeded streams that `benchmarks/run detection` wrote, and the results it reads."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Flags: TypeAlias = NDArray[np.bool_]

_ROW = np.dtype([("probability", ">f4"), ("outcome", "u1")])


@dataclass(frozen=True)
class Looks:
    """Predictions and outcomes, with a line of the arrays for each look."""

    probability: Floats
    outcome: Flags

    @property
    def predicted(self) -> Flags:
        return self.probability >= 0.5

    @property
    def log_loss(self) -> Floats:
        return -np.log(np.where(self.outcome, self.probability, 1 - self.probability))

    def __len__(self) -> int:
        return len(self.outcome)

    def __getitem__(self, part: slice | tuple[slice, slice] | NDArray[np.intp]) -> "Looks":
        return Looks(self.probability[part], self.outcome[part])

    def to_frame(self) -> pd.DataFrame:
        return pd.DataFrame(
            {
                "y_pred_proba": self.probability.ravel(),
                "y_pred": self.predicted.ravel().astype(int),
                "y_true": self.outcome.ravel().astype(int),
            }
        )

    def merged(self, looks: int) -> "Looks":
        shape = (len(self) // looks, -1)
        return Looks(self.probability.reshape(shape), self.outcome.reshape(shape))


class Streams:
    def __init__(self, design_file: str) -> None:
        self._folder = Path(design_file).parent
        design = json.loads(Path(design_file).read_text())
        self._rows_per_day: int = design["rowsPerDay"]
        self._segments: int = design["segments"]
        self.false_alarm: float = design["falseAlarm"]
        self.seeds: list[int] = design["seeds"]
        self.tuning_seeds: list[int] = design["tuningSeeds"]
        self.scenarios: dict[str, list[str]] = design["scenarios"]

    def read(self, population: str, seed: int, period: str) -> list[Looks]:
        """A period's days in each scope: all rows first, then segment by segment."""
        rows = np.fromfile(self._folder / f"{population}-{seed}-{period}", _ROW)
        rows = rows.reshape(-1, self._rows_per_day)
        days = Looks(rows["probability"].astype(float), rows["outcome"] == 1)
        return [days] + [days[:, i :: self._segments] for i in range(self._segments)]


def print_trial(
    tool: str,
    setting: str,
    population: str,
    stable: Flags,
    first_alarms: dict[str, int],
) -> None:
    """`stable` says for each scope and look of the stable year whether it alarmed."""
    trial = {
        "tool": tool,
        "setting": setting,
        "population": population,
        "falseAlarms": int(stable.any(axis=0).sum()),
        "falseAlarmsOnAllRows": int(stable[0].sum()),
        "firstAlarms": first_alarms,
    }
    print(json.dumps(trial))
