import subprocess
import sys
from pathlib import Path

import pytest

from deflot import files
from tests.support.books import values, with_cells
from tests.support.reference import NUMBERS


@pytest.fixture
def book(run):
    with_cells({"A1": "=DEFLOT_EA(0.5)"}).save("in.xlsx")
    return Path("in.xlsx")


def test_calc_writes_a_copy_and_leaves_the_input(run, book):
    before = book.read_bytes()
    assert run("calc", book, "-o", "out.xlsx")[0] == 0
    assert values(Path("out.xlsx").read_bytes()).active["A1"].value == 2
    assert book.read_bytes() == before
    assert sorted(path.name for path in Path().iterdir()) == ["in.xlsx", "out.xlsx"]


def test_calc_exits_1_and_names_the_cells(run):
    with_cells({"B2": "=DEFLOT_EA(2)", "C3": "=NOSUCH()"}).save("in.xlsx")
    code, text = run("calc", "in.xlsx", "-o", "out.xlsx")
    assert code == 1
    assert "Sheet!B2: #NUM! defects has the rate 2" in text
    assert "Sheet!C3: the function NOSUCH is not known" in text


def test_a_file_is_replaced_only_with_force_and_the_input_never(run, book):
    Path("out.xlsx").write_text("mine")
    assert run("calc", book, "-o", "out.xlsx")[0] == 2
    assert Path("out.xlsx").read_text() == "mine"
    assert run("calc", book, "-o", "out.xlsx", "--force")[0] == 0
    assert "never changed" in run("calc", book, "-o", "./in.xlsx", "--force")[1]


def test_refusals_name_their_cause(run, book, monkeypatch):
    Path("locked.xlsx").write_bytes(files.OLE_SIGNATURE + "EncryptedPackage".encode("utf-16-le"))
    assert "password" in run("calc", "locked.xlsx", "-o", "out.xlsx")[1]
    assert "Cannot read" in run("calc", "absent.xlsx", "-o", "out.xlsx")[1]
    assert "does not exist" in run("calc", book, "-o", "no/out.xlsx")[1]
    assert "must end in .xlsx" in run("calc", book, "-o", "out.csv")[1]
    monkeypatch.setattr(files, "MAX_BYTES", book.stat().st_size + 1)
    assert "unpacked" in run("calc", book, "-o", "out.xlsx")[1]
    assert not Path("out.xlsx").exists()


def test_a_list_from_csv_to_csv_waits_for_no_heavy_library(tmp_path):
    (tmp_path / "in.csv").write_text(f"item,{','.join(NUMBERS)},defects\nA,12000,48000,500,25,25,50,10,12,2%\n")
    code = (
        "import sys; from deflot.cli import main; main(['solve', 'in.csv', '-o', 'out.csv']);"
        "print({name.split('.')[0] for name in sys.modules} & {'scipy', 'openpyxl', 'lxml', 'formualizer'})"
    )
    lines = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=tmp_path).splitlines()
    assert lines[-2:] == ["Wrote out.csv.", "set()"]
