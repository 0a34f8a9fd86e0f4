"""A command writes all its files or none, and leaves nothing else behind."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from deflot.tables import solve
from tests.support.books import values
from tests.support.items import as_csv, table

OUTPUTS = {"-o": "report.xlsx", "--orders": "orders.csv", "--save-settings": "settings.csv"}
COMMAND = ["solve", "in.csv", "--force", *(word for pair in OUTPUTS.items() for word in pair)]


def folder():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.fixture
def before(run):
    Path("in.csv").write_text(table({"On hand": [5, 5]}))
    for name in ("report.xlsx", "orders.csv"):
        Path(name).write_text("last week's")
    return folder()


@pytest.mark.parametrize("locked", OUTPUTS.values())
def test_one_file_that_cannot_be_replaced_keeps_all_the_others(run, before, monkeypatch, locked):
    def replace(source, target, real=Path.replace):
        if locked in (source.name, Path(target).name):
            raise PermissionError(13, "Permission denied")
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)
    code, text = run(*COMMAND)
    assert (code, f"{locked}: Permission denied" in text, folder()) == (2, True, before)


@pytest.mark.windows
def test_a_report_that_is_open_in_another_program(run, before):
    with open("report.xlsx"):
        assert run(*COMMAND)[0] == 2
    assert folder() == before


def test_a_request_to_end_and_a_fault_of_our_own(run, before, monkeypatch):
    for stop, words in ((lambda *_: signal.raise_signal(signal.SIGTERM), "stopped"), (None, "a fault in deflot")):
        monkeypatch.setattr(solve, "write_orders", stop)
        code, text = run(*COMMAND)
        assert (code, words in text, folder()) == (2, True, before)


def test_a_control_character_in_the_name_of_a_charted_item(run):
    weeks = [["Item", *(f"W{n}" for n in range(1, 31))], ["A\x01\ufffeB", *[9, 20] * 15]]
    Path("sales.csv").write_text(as_csv(weeks), "utf-8")
    Path("in.csv").write_text(table({"SKU": ["A\x01\ufffeB", "C"]}, without="Demand"), "utf-8")
    assert run("solve", "in.csv", "--with", "sales.csv", "--set", "service_level=90%")[0] == 1
    assert "Replay" in values(Path("in_plan.xlsx").read_bytes()).sheetnames


if os.name == "posix":

    def test_a_link_is_followed_and_permissions_stay(run, before):
        Path("orders.csv").rename("real.csv")
        Path("orders.csv").symlink_to("real.csv")
        Path("real.csv").chmod(0o640)
        assert run(*COMMAND)[0] == 0
        assert (Path("orders.csv").is_symlink(), Path("real.csv").stat().st_mode & 0o777) == (True, 0o640)
        assert Path("real.csv").read_text().startswith("Item,Supplier")
        assert set(folder()) == {*before, "real.csv", "settings.csv"}

    @pytest.mark.parametrize("command", [COMMAND, ["new", "items", "--rows", "20"]])
    def test_no_room(before, command):
        limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000))"
        program = f"import sys; from deflot.cli import main; {limit}; sys.exit(main(sys.argv[1:]))"
        done = subprocess.run([sys.executable, "-B", "-c", program, *command], capture_output=True, text=True)
        assert (done.returncode, folder()) == (2, before)
        assert done.stderr.startswith("deflot: There is no room to write in")
        assert "Traceback" not in done.stderr
