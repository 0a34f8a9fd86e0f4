"""The ready-made planners, filled in case after case in one LibreOffice. `calc` takes ten times as long."""

import shutil
from contextlib import ExitStack, contextmanager
from pathlib import Path

import openpyxl

from deflot.cli import main
from deflot.hosts.libreoffice import installer
from deflot.workbooks.templates.making import file_name
from tests.support.calc_session import Calc, private_profile, uno_python
from tests.support.templates import READY_MADE, filled_planner, named, shown, spread_defects


class _OpenPlanner:
    def __init__(self, calc, addin, folder):
        path = Path(shutil.copy(READY_MADE / file_name("planner", addin), folder))  # LibreOffice locks it.
        calc.open_beside(path.as_uri())
        self._title = path.name
        calc.recalculate()  # LibreOffice would trust the stored values.
        layout = openpyxl.load_workbook(path, read_only=True)
        self._calc, self._names, self._sheets, self._before = calc, layout.defined_names, layout.sheetnames, {}

    def filled(self, cells):
        """Its values as a workbook. Of the workings it has the named cells, and an error if they have any."""
        self._calc.turn_to(self._title)
        was = self._calc.put(self._before | cells)
        self._before = {where: self._before.get(where, was[where]) for where in cells}
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name in self._sheets:
            sheet = book.create_sheet(name)
            for row in self._calc.used(name) if name not in ("Workings", "Lots") else ():
                sheet.append([None if cell == "" else cell for cell in row])
        for _ in self._calc.cells_in_error():
            book["Workings"].append(["#N/A"])
        book.defined_names = self._names
        for name, place in self._names.items():
            if place.attr_text.startswith("Workings") and ":" not in place.attr_text:
                named(book, name).value = self._calc.read(name)[0][0]
        return book


@contextmanager
def planners():
    """Gives a function like `filled_planner`, but of the values. `cells` may have defined names too."""
    if not uno_python() or next(installer.checks()).remedy:
        yield lambda *arguments, **more: shown(filled_planner(*arguments, **more))
        return
    opened = {}
    with private_profile() as home, ExitStack() as stack:
        assert main(["install", "--libreoffice"]) == 0
        calc = stack.enter_context(Calc())

        def filled(item, addin=False, cells=None, scenario="My product"):
            if addin not in opened:
                opened[addin] = _OpenPlanner(calc, addin, home)
            inputs = {f"my_{name}": value for name, value in spread_defects(item).items()}
            return opened[addin].filled({"scenario": scenario, **inputs, **(cells or {})})

        yield filled
