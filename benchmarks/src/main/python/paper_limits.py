"""The control limits of Franck et al. (2025), section 4, in plain NumPy.

Arguments: rows, paths, alpha, delta. Prints the seconds taken and the mean limit
of the second half of the rows.
"""

import sys
import time

import numpy as np
from numpy.typing import NDArray


def limits(predictions: NDArray[np.float64], paths: int, alpha: float, delta: float) -> NDArray[np.float64]:
    """One limit for each row, with one row at each time point."""
    random = np.random.default_rng(2)
    shifted = delta * predictions / (delta * predictions + 1 - predictions)
    if_event = np.log(shifted / predictions)
    if_none = np.log((1 - shifted) / (1 - predictions))
    result = np.empty(len(predictions))
    survivors = np.zeros(paths)
    for row, probability in enumerate(predictions):
        events = random.random(paths) < probability
        increments = np.where(events, if_event[row], if_none[row])
        statistics = np.maximum(0, random.choice(survivors, paths) + increments)
        result[row] = np.quantile(statistics, 1 - alpha)
        survivors = statistics[statistics <= result[row]]
    return result


def main() -> None:
    rows, paths, alpha, delta = sys.argv[1:]
    predictions = np.random.default_rng(1).random(int(rows))
    start = time.perf_counter()
    result = limits(predictions, int(paths), float(alpha), float(delta))
    print(time.perf_counter() - start, result[len(result) // 2 :].mean())


if __name__ == "__main__":
    main()
