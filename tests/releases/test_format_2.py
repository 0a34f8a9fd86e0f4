"""What release 0.2.0 (commit 7fb6d66) made still works. These tests stay for good.

That release wrote the workbooks, the _solved tables and program.json in format_2/. Never make them again.
"""

import json
import runpy
from pathlib import Path

import pytest

from tests.releases.test_format_1 import assert_same_values, close, nearly, read_table
from tests.support.books import parts
from tests.support.libreoffice import without_values

RELEASE = Path(__file__).parent / "format_2"
EXPORTS = [RELEASE / "parts.csv", "--with", RELEASE / "costs.csv", "--with", RELEASE / "sales.csv"]
EXPORTS += ["--history", RELEASE / "lots.csv"]
REPORT = [RELEASE / "report.xlsx", "--sheet", "Plans", "--column", "setup_cost=Rüstkosten"]
REPORT += ["--set", "order_cost=40", "--set", "holding_rate=20%"]


@pytest.mark.parametrize("name", ["planner", "planner_addin", "items", "items_addin", "report"])
@pytest.mark.long
def test_calc_gives_the_recorded_values(run, name):
    Path("in.xlsx").write_bytes(without_values((RELEASE / f"{name}.xlsx").read_bytes()))
    assert run("calc", "in.xlsx", "-o", "out.xlsx")[0] == 0
    assert_same_values("out.xlsx", RELEASE / f"{name}.xlsx")


def test_share_makes_the_recorded_copy_and_leaves_that_whole(run):
    assert run("share", RELEASE / "items_addin.xlsx", "-o", "copy.xlsx")[0] == 0
    assert_same_values("copy.xlsx", RELEASE / "shared.xlsx")
    assert run("share", RELEASE / "shared.xlsx", "-o", "again.xlsx")[0] == 0
    assert parts(Path("again.xlsx").read_bytes()) == parts((RELEASE / "shared.xlsx").read_bytes())


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        *((name, [RELEASE / f"{name}.xlsx"]) for name in ("items", "items_addin", "shared")),
        ("report", REPORT),
        ("settings", [*EXPORTS, "--settings", RELEASE / "settings.xlsx"]),
        ("settings", [*EXPORTS, "--settings", RELEASE / "settings.csv"]),
    ],
)
def test_solve_gives_the_recorded_columns_in_their_order(run, name, arguments):
    assert run("solve", *arguments, "-o", "out.csv")[0] < 2
    for row, recorded in zip(read_table("out.csv"), read_table(RELEASE / f"{name}_solved.csv"), strict=True):
        assert list(row)[: len(recorded)] == list(recorded)
        assert {column: row[column] for column in recorded} == nearly(recorded)


def flat(value):
    return [each for part in value for each in flat(part)] if isinstance(value, list) else [value]


def assert_finds_the_same(release, capsys):
    runpy.run_path(release / "program.py")
    found = json.loads(capsys.readouterr().out)
    recorded = json.loads((release / "program.json").read_text())
    assert list(found) == list(recorded)
    for name in recorded:
        assert flat(found[name]) == list(map(close, flat(recorded[name]))), name


@pytest.mark.slow
def test_a_program_that_uses_the_whole_interface_finds_the_same(run, capsys):
    assert_finds_the_same(RELEASE, capsys)
