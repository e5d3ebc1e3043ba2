"""Writes specimens.json: characteristic strengths by Student's t. It needs scipy 1.11 or later."""

import json
from pathlib import Path

import numpy as np
from scipy import stats

COUNTS = [*range(3, 13), 15, 19, 20, 21, 30, 31, 60]
KNOWN_VARIATION = 0.3


def case(results: np.ndarray) -> dict[str, object]:
    count, logs = len(results), np.log(results)
    spread = np.sqrt(1 + 1 / count)
    unknown, known = stats.t.ppf(0.95, count - 1) * spread, stats.norm.ppf(0.95) * spread
    return {
        "results": results.tolist(),
        "normal": results.mean() - unknown * results.std(ddof=1),
        "lognormal": np.exp(logs.mean() - unknown * logs.std(ddof=1)),
        "normal, known": results.mean() * (1 - known * KNOWN_VARIATION),
        "lognormal, known": np.exp(logs.mean() - known * np.sqrt(np.log1p(KNOWN_VARIATION**2))),
    }


def main() -> None:
    random = np.random.default_rng(1990)
    samples = (random.uniform(0.3, 8) * random.lognormal(0, 0.13, count) for count in COUNTS)
    rows = ",\n".join(json.dumps(case(sample.round(3))) for sample in samples)
    Path(__file__).with_name("specimens.json").write_text(f"[\n{rows}\n]\n", encoding="utf-8")


if __name__ == "__main__":
    main()
