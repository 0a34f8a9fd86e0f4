"""A workbook that `deflot new company` made: its sheets have roles, and its reports have dates."""

import datetime
from dataclasses import replace
from pathlib import Path

from deflot.exceptions import RefusedError
from deflot.tables.files.sheet import Sheet, is_empty
from deflot.tables.files.table_file import TableFile, open_file
from deflot.tables.notes import Notes, assumed
from deflot.tables.queries import MEMO, Answers
from deflot.tables.settings.leftovers import without_leftovers
from deflot.tables.settings.sheet import read_answers, read_settings
from deflot.tables.settings.values import Location, Settings
from deflot.tables.vocabulary.roles import Role

SETTINGS = "Settings"
MARK = "deflot company workbook"  # In a hidden cell of that sheet.
ROLES = [role for role in Role if role is not Role.DETAILS]


def _read(file: TableFile, name: str) -> Sheet:
    return file.read(name, lambda _: 0)


def is_company(file: TableFile) -> bool:
    return SETTINGS in file.sheets and any(MARK in row for row in _read(file, SETTINGS).rows[:10])


def report_name(workbook: Path, day: datetime.date) -> Path:
    return workbook.with_name(f"{workbook.stem}_plan_{day}.xlsx")


def _earlier_answers(workbook: Path) -> tuple[Answers, Notes]:
    """Without a button, the answers are given in a report."""
    start = f"{workbook.stem}_plan_"
    reports = [path for path in workbook.parent.glob("*_plan_????-??-??.xlsx") if path.name[:-15] == start]
    if not reports:
        return Answers(), Notes()
    latest = max(reports, key=lambda path: path.stat().st_mtime)
    try:
        answers = read_answers(open_file(latest, None))
    except RefusedError:
        return Answers(), Notes()  # Its questions are asked again.
    return answers, assumed(f"Where the workbook has no answer to a question, that in {latest.name} holds.")


def _is_used(role: Role, sheet: Sheet) -> bool:
    """Headers alone say that there is no stock, or no open order."""
    filled = (row for row in sheet.rows if not all(map(is_empty, row)))
    has_headers = next(filled, None) is not None
    return has_headers and (role in (Role.STOCK, Role.OPEN_ORDERS) or next(filled, None) is not None)


def read_company_book(file: TableFile, settings: Settings) -> tuple[TableFile, Settings, Notes]:
    """Gives the file without what is left over on its sheets."""
    path = settings.table.path
    own = read_settings(file, settings, SETTINGS)
    earlier, notes = _earlier_answers(path)
    memos = Answers([answer for answer in earlier.by_key.values() if answer.key.startswith(MEMO)])
    answers = earlier + own.answers + memos + settings.answers
    names = {name.strip().casefold(): name for name in file.sheets}
    sheets: dict[str, Sheet] = {}
    locations = {}
    for role in ROLES:
        name = names.get(role.value.casefold())
        if name and _is_used(role, sheet := _read(file, name)):
            trimmed = without_leftovers(name, sheet.rows, answers)
            sheets[name] = sheet._replace(rows=trimmed.rows)
            locations[role] = Location(path, name, role=role)
            answers += Answers([trimmed.memo])
            notes += trimmed.notes
    items = locations.pop(Role.ITEMS, None)
    if settings.table.sheet is None and not items:
        raise RefusedError(f'The sheet "Items" of {path.name} is empty or gone. Paste your list of items on it, at A1.')
    settings = settings.over(replace(own, others=(*locations.values(), *own.others)))
    table = items if items and settings.table.sheet is None else settings.table
    trimmed_file = file._replace(read=lambda name, score: sheets.get(name) or file.read(name, score))
    return trimmed_file, replace(settings, table=table, answers=answers, is_company=True), notes
