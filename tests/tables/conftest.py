import csv
from pathlib import Path

import pytest

from tests.support.items import Outcome
from tests.support.reference import NUMBERS


@pytest.fixture
def solve(run):
    """Solve a file, or text or bytes put in one, to CSV."""

    def solve_table(table, *options, name="in.csv"):
        if not isinstance(table, Path):
            Path(name).write_bytes(table.encode() if isinstance(table, str) else table)
            table = Path(name)
        Path("out.csv").unlink(missing_ok=True)
        code, text = run("solve", table, "-o", "out.csv", "--verbose", *options)
        assert Path("out.csv").exists() == (code != 2)
        if code == 2:
            return Outcome(code, text, [])
        with open("out.csv", encoding="utf-8-sig", newline="") as file:
            return Outcome(code, text, list(csv.DictReader(file)))

    return solve_table


@pytest.fixture
def solve_export(solve):
    """With every input from --set that the file lacks. `values` changes those, or with None leaves one out."""

    def with_values(table, *options, name="in.csv", **values):
        defaults = dict(zip(NUMBERS[1:], [480000, 500, 25, 25, 50, 10, 12], strict=True)) | {"defects": "2%"}
        if "holding_rate" in values:
            defaults |= {"vendor_holding": None, "buyer_holding": None}
        given = [f"{key}={value}" for key, value in (defaults | values).items() if value is not None]
        return solve(table, *options, *(word for pair in given for word in ("--set", pair)), name=name)

    return with_values
