"""The weekly job as a whole command: dated orders with the vendors' runs, long stock lists, and the forecast."""

import csv
import tempfile
from collections import deque
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from tests.benchmarks.forecasts import seeded_sales
from tests.benchmarks.measuring import Figure, medians, ratio
from tests.benchmarks.tables import COSTS, peak, solve

_RUNNING = [word for value in ("service_level=95%", "step_days=7", "truck_cost=300") for word in ("--set", value)]
_DAY = np.datetime64("2027-01-04")


def _write(path: Path, header: str, lines: Iterator[str]) -> str:
    path.write_text("\n".join([header, *lines, ""]))
    return str(path)


def _company(folder: Path, items: int, lines: int) -> tuple[Path, list[str], list[str]]:
    """The items, with 156 weeks of sales; and the flags for so many lines of stock, and of open orders."""
    weeks = ",".join((_DAY - 7 * np.arange(156, 0, -1)).astype(str))
    sales = seeded_sales(items, 156).astype(int).tolist()
    rows = (f"P{n},S{n // 100},{3 + n % 12},{','.join(map(str, row))}" for n, row in enumerate(sales))
    table = _write(folder / f"items{items}.csv", f"SKU,Supplier,Lead time,{weeks}", rows)
    units = np.random.default_rng(2018).integers(1, 500, lines).tolist()
    stock = (f"P{n % items},Part {n % items},W{n // items % 3},B{n:07},{units[n]}" for n in range(lines))
    due = (_DAY + np.arange(-5, 25)).astype(str).tolist()
    orders = (f"PO{n},P{n * 7 % items},Part {n * 7 % items},{units[n]},{due[n % 30]}" for n in range(lines))
    return (
        Path(table),
        ["--stock", _write(folder / f"stock{lines}.csv", "SKU,Description,Warehouse,Batch,On hand", stock)],
        ["--open-orders", _write(folder / f"orders{lines}.csv", "PO number,SKU,Description,Open qty,Due date", orders)],
    )


def _bare(path: str) -> None:
    with open(path, newline="") as file:
        deque(csv.reader(file), maxlen=0)


def _long_lists(folder: Path) -> Iterator[Figure]:
    _, stock, orders = _company(folder, 10_000, 1_000_000)
    items = Path(
        _write(
            folder / "plain.csv", "SKU,Demand,Lead time", (f"P{n},{5000 + n * 7919 % 90_001},7" for n in range(10_000))
        )
    )
    for what, flags, more in (("stock", stock, []), ("order", orders, ["--set", "on_hand=500"])):
        job = partial(solve, items, folder / "out.csv", flags=[*COSTS, *flags, *more, "--as-of", str(_DAY)])
        times = medians(job, partial(_bare, flags[1]), repeats=3)
        yield ratio(f"solve, 1,000,000 {what} lines / the csv module reading them", *times, 10)


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder, report = Path(name), Path(name, "out.xlsx")
        flags = [*COSTS, *_RUNNING, "--as-of", str(_DAY)]
        table, stock, orders = _company(folder, 10_000, 10_000)
        plain, dated, foreseen = (
            partial(solve, table, report, flags=[*flags, *more])
            for more in ([], [*stock, *orders], [*stock, *orders, "--forecast"])
        )
        without, with_orders, with_forecast = medians(plain, dated, foreseen, repeats=3)
        yield ratio("10,000 items with projection, schedule and runs / without", with_orders, without, 2)
        yield Figure("the same: peak MB", peak(table, report, [*flags, *stock, *orders]), 700)
        yield ratio("the same with --forecast and its replay / without", with_forecast, with_orders, 3)
        table, stock, orders = _company(folder, 100_000, 100_000)
        (larger,) = medians(partial(solve, table, report, flags=[*flags, *stock, *orders]), repeats=1)
        yield ratio("100,000 items with projection, schedule and runs / 10,000", larger, with_orders, 12)
        yield from _long_lists(folder)
