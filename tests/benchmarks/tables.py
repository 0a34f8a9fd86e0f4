"""`deflot solve` as a whole command, start-up included, against the bare libraries."""

import csv
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import openpyxl

from tests.benchmarks.measuring import Figure, fastest, ordinary_items, ratio

# Linux reports the peak here. ru_maxrss would include the memory of the benchmark that started the process.
_WITH_PEAK = "import sys; from deflot.cli import main; main(sys.argv[1:]); print(open('/proc/self/status').read())"


def _write_export(path: Path, count: int) -> None:
    numbers, worst = ordinary_items(count)
    columns = [values.round(2).tolist() for values in numbers.values()]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["SKU", *numbers, "defects"])
        writer.writerows(zip(map("{:07}".format, range(count)), *columns, worst.round(4).tolist(), strict=True))


def _solve(table: Path, output: Path, start: tuple[str, str] = ("-m", "deflot")) -> str:
    command = [sys.executable, *start, "solve", table, "-o", output, "--force"]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def _bare_csv(table: Path, rows: list[list[object]], output: Path) -> None:
    with table.open(newline="") as source, output.open("w", newline="") as file:
        list(csv.reader(source))
        csv.writer(file).writerows(rows)


def _bare_openpyxl(rows: list[list[object]], output: Path) -> None:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(output)


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        small, large, text, book = (Path(folder, name) for name in ("small.csv", "large.csv", "out.csv", "out.xlsx"))
        _write_export(small, 100_000)
        _write_export(large, 1_000_000)
        _solve(small, text)
        with text.open(newline="") as file:
            header, *lines = csv.reader(file)
        rows = [header, *([*line[:10], *map(float, line[10:-1]), line[-1]] for line in lines)]
        to_csv, bare = fastest(partial(_solve, small, text), partial(_bare_csv, small, rows, text), repeats=3)
        yield ratio("solve, 100,000 rows to CSV / the csv module", to_csv, bare, 5)
        rows[1:] = [[line[0], *map(float, line[1:-1]), line[-1]] for line in lines]
        to_xlsx, bare = fastest(partial(_solve, small, book), partial(_bare_openpyxl, rows, book), repeats=1)
        yield ratio("solve, 100,000 rows to .xlsx / openpyxl write-only", to_xlsx, bare, 1.3)
        for output, seconds in ((text, to_csv), (book, to_xlsx)):
            if sys.platform == "linux":
                peak = _solve(small, output, ("-c", _WITH_PEAK)).partition("VmHWM:")[2].split()[0]
                yield Figure(f"solve, 100,000 rows to {output.suffix}: peak MB", int(peak) * 1024 / 1e6, 500)
            (longer,) = fastest(partial(_solve, large, output), repeats=1)
            yield ratio(f"solve to {output.suffix}, 1,000,000 rows / 100,000 rows", longer, seconds, 12)
