"""The weekly job by the extension's menu, in a real LibreOffice window under Xvfb."""

import os
import shutil
import subprocess
import time
from pathlib import Path

import pytest

from deflot.cli import main
from tests.releases.test_format_1 import read_table
from tests.support.calc_session import Calc, private_profile, uno_python
from tests.support.libreoffice import need
from tests.support.templates import READY_MADE

pytestmark = pytest.mark.long
MENU = ["Plan", "Export", "Export grouped", "New company"]


class Screen:
    def __init__(self, display):
        self.display = display

    def xdotool(self, *words):
        environment = os.environ | {"DISPLAY": self.display}
        return subprocess.run(["xdotool", *words], env=environment, capture_output=True, text=True).stdout.split()

    def window(self, title):
        for _ in range(600):
            if found := self.xdotool("search", "--onlyvisible", "--name", title):
                return found[-1]
            time.sleep(0.2)
        raise AssertionError(f"No window is called {title}")

    def press(self, title, *keys, text=""):
        window = self.window(title)
        self.xdotool("windowraise", window, "windowfocus", "--sync", window)
        time.sleep(1)
        if text:
            self.xdotool("key", "ctrl+a", "type", text)
        self.xdotool("key", "--delay", "400", *keys)

    def choose(self, title, entry):
        self.press(title, "alt+l", *["Down"] * MENU.index(entry), "Return")


@pytest.fixture(scope="module")
def office():
    need(uno_python() and shutil.which("Xvfb") and shutil.which("xdotool"), "LibreOffice, Xvfb or xdotool")
    with subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", "1500x950x24"], stdout=subprocess.PIPE, text=True
    ) as x:
        try:
            screen = Screen(f":{x.stdout.readline().strip()}")
            with private_profile():
                assert main(["install", "--libreoffice"]) == 0
                with Calc(screen.display) as calc:
                    yield calc, screen
        finally:
            x.terminate()


def test_from_an_unsaved_edit_to_the_files_for_the_erp(office, tmp_path):
    calc, screen = office
    path = Path(shutil.copy(READY_MADE / "company.xlsx", tmp_path))
    calc.open(path.as_uri(), False)
    sheets = calc.turn_to(path.name)

    def answers():
        return [row[5] for row in calc.used("Questions") if row[6] and not row[6].startswith("memo")]

    assert calc.toolbar("addon_org.deflot") == [True, True]

    # A run that fails changes nothing.
    calc.put({"Settings!C7": "soon"})
    before = calc.used("Questions")
    screen.choose("company.xlsx", "Plan")
    screen.press("^deflot$", "Return")
    assert (calc.titles(), calc.used("Questions")) == ([path.name], before)

    # The stock doubles, which is asked about in the workbook.
    calc.put({"Settings!C7": "7", "Stock!B2": 0, "Stock!B3": 40_000})
    screen.choose("company.xlsx", "Plan")
    screen.press("^deflot$", "Return")
    (draft,) = set(calc.titles()) - {path.name}
    calc.turn_to(draft)
    assert calc.read("Orders!B4")[0][0].startswith("Draft")
    calc.close()
    assert calc.turn_to(path.name) == sheets
    open_rows = [number for number, row in enumerate(calc.used("Questions"), 1) if row[6] and not row[5]]
    assert (answers().count("Yes"), len(open_rows) > 0) == (5, True)
    calc.put({f"Questions!F{number}": "As assumed" for number in open_rows[1:]})
    calc.select(f"Questions!F{open_rows[0]}")
    screen.press("company.xlsx", "Y", "e", "s")  # The cell is still being typed in.

    screen.choose("company.xlsx", "Plan")
    screen.window("company_plan_2026-12-21")
    time.sleep(2)
    assert (calc.turn_to(path.name), all(answers())) == (sheets, True)
    (report,) = set(calc.titles()) - {path.name}
    calc.turn_to(report)
    row = next(number for number, row in enumerate(calc.used("Orders"), 1) if row[1] == "00410")
    calc.put({f"Orders!P{row}": 48})
    assert calc.read(f"Orders!G{row}") + calc.read(f"Orders!Q{row}") == [[0], [pytest.approx(48 * 62.16)]]
    screen.choose("company_plan_2026-12-21", "Export")
    screen.press("Export the orders", "Return", text=str(tmp_path / "week.csv"))
    screen.press("^deflot$", "Return")
    assert {line["Item"]: line["Quantity"] for line in read_table(tmp_path / "week.csv")}["00410"] == "48"
    assert len(read_table(tmp_path / "week_levels.csv")) == 24
    assert path.read_bytes() == (READY_MADE / "company.xlsx").read_bytes()

    screen.choose("company_plan_2026-12-21", "New company")
    screen.window("^company — ")
