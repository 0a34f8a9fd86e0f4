"""`deflot solve` as a whole command, start-up included, against the bare libraries."""

import compileall
import csv
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import cycle
from pathlib import Path

import numpy as np
import openpyxl

import deflot
from tests.benchmarks.measuring import Figure, medians, ordinary_items, ratio

# Linux reports the peak here. ru_maxrss would include the memory of the benchmark that started the process.
_WITH_PEAK = "import sys; from deflot.cli import main; main(sys.argv[1:]); print(open('/proc/self/status').read())"
_POLARS = (
    "import sys, polars as pl; more = [(pl.col('demand') / (n + 3)).sqrt().alias(str(n)) for n in range(22)];"
    "pl.read_csv(sys.argv[1]).with_columns(more).write_csv(sys.argv[2])"
)
_GROUP_BY = (
    "import sys, polars as pl; lines = pl.read_csv(sys.argv[1]);"
    "lines.group_by('SKU', 'Date').agg(pl.col('Quantity').sum())"
)
_VALUES = "capacity_multiple=4 setup_cost=500 order_cost=25 shipment_cost=25 disposal_cost=50 defects=2% unit_cost=50"
COSTS = [word for value in [*_VALUES.split(), "holding_rate=20%"] for word in ("--set", value)]


def _write_export(path: Path, count: int) -> None:
    numbers, worst = ordinary_items(count)
    columns = [values.round(2).tolist() for values in numbers.values()]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["SKU", *numbers, "defects"])
        writer.writerows(zip(map("{:07}".format, range(count)), *columns, worst.round(4).tolist(), strict=True))


def solve(table: Path, output: Path, start: tuple[str, str] = ("-m", "deflot"), flags: Sequence[str] = ()) -> str:
    command = [sys.executable, *start, "solve", table, "-o", output, "--force", *flags]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def _write_history(path: Path, lines: int, items: int, span: int = 365) -> None:
    generator = np.random.default_rng(2018)
    codes, counts = generator.integers(0, items, lines).tolist(), generator.integers(1, 200, lines).tolist()
    days = (np.datetime64("2026-01-01") + np.sort(generator.integers(0, span, lines))).astype(str).tolist()
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Order", "Date", "SKU", "Branch", "Quantity"])
        writer.writerows(zip(range(lines), days, map("{:07}".format, codes), cycle("NESW"), counts))


def peak(table: Path, output: Path, flags: Sequence[str] = ()) -> float:
    return int(solve(table, output, ("-c", _WITH_PEAK), flags).partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def _histories(folder: Path) -> Iterator[Figure]:
    history, output = folder / "history.csv", folder / "out.csv"
    whole = partial(solve, history, output, flags=COSTS)

    def bare() -> None:
        with history.open(newline="") as file:
            deque(csv.reader(file), maxlen=0)

    _write_history(history, 1_000_000, 10_000)
    yield ratio("solve, 1,000,000 sales lines / the csv module reading them", *medians(whole, bare, repeats=3), 10)
    _write_history(history, 10_000_000, 10_000, 730)
    polars = partial(subprocess.run, [sys.executable, "-c", _GROUP_BY, history], check=True)
    yield ratio("solve, 10,000,000 sales lines / polars' group-by", *medians(whole, polars, repeats=3), 10)
    yield Figure("solve, 10,000,000 sales lines: peak MB", peak(history, output, COSTS), 1000)


def _whole_run(folder: Path, scale: int) -> tuple[Path, list[str]]:
    """Made-up exports of the size of the Online Retail data, or a multiple."""
    items = 4070 * scale
    sales, stock = folder / f"sales{scale}.csv", folder / f"stock{scale}.csv"
    _write_history(sales, 541_909 * scale, items, 374)
    rows = (f"{n:07},S{n % (40 * scale)},{3 + n % 12},{n * 37 % 2000},{n % 7 * 50},500\n" for n in range(items))
    stock.write_text("SKU,Supplier,Lead time,On hand,On order,Reorder level\n" + "".join(rows))
    flags = ["--with", str(stock), "--orders", str(folder / "orders.csv"), *COSTS]
    return sales, [*flags, "--set", "service_level=95%", "--set", "truck_cost=300"]


def _orders(folder: Path) -> Iterator[Figure]:
    report = folder / "out.xlsx"
    (sales, flags), (more_sales, more_flags) = _whole_run(folder, 1), _whole_run(folder, 10)
    whole = partial(solve, sales, report, flags=flags)
    plain = partial(solve, sales, report, flags=COSTS)
    yield ratio("orders, routes and replay, 541,909 lines / the plain run", *medians(whole, plain, repeats=3), 4)
    yield Figure("the same: peak MB", peak(sales, report, flags), 600)
    larger = partial(solve, more_sales, report, flags=more_flags)
    yield ratio("ten times the lines and items / the same", *medians(larger, whole, repeats=1), 12)


def _bare_openpyxl(rows: list[list[object]], output: Path) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(output)


def figures() -> Iterator[Figure]:
    compileall.compile_dir(Path(deflot.__file__).parent, quiet=1)  # As pip does for the baselines.
    with tempfile.TemporaryDirectory() as folder:
        small, large, text, book = (Path(folder, name) for name in ("small.csv", "large.csv", "out.csv", "out.xlsx"))
        _write_export(small, 100_000)
        _write_export(large, 1_000_000)
        solve(small, text)
        with text.open(newline="") as file:
            header, *lines = csv.reader(file)
        polars = [sys.executable, "-c", _POLARS, small, text]
        to_csv, bare = medians(partial(solve, small, text), partial(subprocess.run, polars, check=True), repeats=5)
        yield ratio("solve, 100,000 rows to CSV / polars", to_csv, bare, 3.2)
        rows = [header, *([line[0], *map(float, line[1:-1]), line[-1]] for line in lines)]
        to_xlsx, bare = medians(partial(solve, small, book), partial(_bare_openpyxl, rows, book), repeats=1)
        yield ratio("solve, 100,000 rows to .xlsx / openpyxl write-only", to_xlsx, bare, 1.3)
        for output, seconds in ((text, to_csv), (book, to_xlsx)):
            if sys.platform == "linux":
                yield Figure(f"solve, 100,000 rows to {output.suffix}: peak MB", peak(small, output), 500)
            (longer,) = medians(partial(solve, large, output), repeats=1)
            yield ratio(f"solve to {output.suffix}, 1,000,000 rows / 100,000 rows", longer, seconds, 12)
        if sys.platform == "linux":
            yield Figure("solve, 1,000,000 rows to .csv: peak MB", peak(large, text), 1000)
        yield from _histories(Path(folder))
        yield from _orders(Path(folder))
