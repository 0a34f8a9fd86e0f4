"""The forecast against statsforecast's AutoETS, which gets an environment of its own: it needs an older pandas."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import deflot
from tests.benchmarks.forecasts import seeded_sales
from tests.benchmarks.measuring import Figure, medians, ratio

_ITEMS, _AHEAD = 200, 13
_THEIRS = f"""
import json, sys, time, numpy
from statsforecast.models import AutoETS
rows = numpy.array(json.load(sys.stdin))
AutoETS(season_length=52).forecast(rows[0], {_AHEAD})
start = time.perf_counter()
found = [AutoETS(season_length=52).forecast(row, {_AHEAD})["mean"].tolist() for row in rows]
print(json.dumps([time.perf_counter() - start, found]))
"""


def figures() -> Iterator[Figure]:
    sales = seeded_sales(10_000, 156 + _AHEAD)
    history, coming = sales[:, :-_AHEAD], sales[:_ITEMS, -_AHEAD:]
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        python = Path(folder, "Scripts" if sys.platform == "win32" else "bin", "python")
        subprocess.run([python, "-m", "pip", "install", "-q", "statsforecast"], check=True, capture_output=True)
        given = json.dumps(history[:_ITEMS].tolist())
        seconds, theirs = json.loads(subprocess.check_output([python, "-P", "-c", _THEIRS], input=given, text=True))
    job = partial(deflot.forecast, history, "week", 7 * _AHEAD)
    (own,) = medians(job, repeats=3)
    yield ratio("AutoETS / forecast, by the item", seconds / _ITEMS, own / len(history), 30, at_least=True)
    errors = [
        np.mean(np.abs(each - coming) / history[:_ITEMS].mean(axis=1, keepdims=True))
        for each in (job().by_period[:_ITEMS, :_AHEAD], np.array(theirs))
    ]
    yield Figure(
        "the error over 13 weeks / that of AutoETS", errors[0] / errors[1], 1.1, "{:.3f} / {:.3f}".format(*errors)
    )
