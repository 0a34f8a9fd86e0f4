"""Settings as a table that an analyst keeps and edits: Input, Column, Value, Unit."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from deflot.cells.number_text import read_number
from deflot.exceptions import DeflotError, RefusedError
from deflot.model.fields import plain_name
from deflot.tables.files.sheet import Cell, Percent, Rows, as_text
from deflot.tables.files.table_file import TableFile
from deflot.tables.queries import Answer, Answers
from deflot.tables.settings import flags
from deflot.tables.settings.values import CHOICES, QUESTIONS_SHEET, SETTINGS_SHEET, Condition, Location, Settings
from deflot.tables.vocabulary.roles import Role

HEADERS = ("Input", "Column", "Value", "Unit")
STARTING_VALUE = "Starting value"
NO_COLUMN = "(none)"
ANSWER, FORECAST, AS_OF = "answer", "forecast", "as_of"
# The headers of a Questions sheet. The last two are hidden.
QUESTION, ABOUT, ASSUMED, YOUR_ANSWER, KEY, TOTAL = (
    "Question",
    "About",
    "Assumed for now",
    "Your answer",
    "Key",
    "Total",
)
SHEET_ROLES = {"with": Role.DETAILS, "history": Role.LOTS}
SHEET_HELP = {
    "with": "Under Value, another sheet of this workbook to join by item code: sales, stock or open orders",
    "history": "Under Value, the sheet of this workbook that has a log of inspected lots",
}


class Row(NamedTuple):
    input: str
    column: str = ""
    value: str = ""
    unit: str = ""
    note: str = ""
    assumed: str = ""  # These two are for an answer.
    options: str = ""
    starting: str = ""  # The value that the company workbook came with.


def _text(cell: Cell) -> str:
    """A number stays itself: as text, 1.234 might be read as 1234."""
    text = as_text(cell).strip()
    if isinstance(cell, float) and read_number(text).only_meaning is None:
        return text.replace("%", "0%") if isinstance(cell, Percent) else f"{text}0"
    return text[1:] if text[:1] == "'" and text[1:2] in tuple("=+-@") else text


def _count_headers(rows: Rows) -> int:
    return max((len({as_text(cell).strip().title() for cell in row} & set(HEADERS)) for row in rows), default=0)


def _rows(file: TableFile, sheet: str, place: str) -> Iterator[tuple[int, Row]]:
    rows = file.read(sheet, _count_headers).rows
    top = next((index for index, row in enumerate(rows) if _count_headers([row]) > 1), None)
    titles = [] if top is None else [as_text(cell).strip().title() for cell in rows[top]]
    if top is None or "Input" not in titles:
        raise RefusedError(f"{place} needs the headers {', '.join(HEADERS)}. --save-settings writes such a table.")
    for number, row in enumerate(rows[top + 1 :], top + 2):
        cells = dict(zip(titles, row, strict=False))
        headers = (*HEADERS, "Note", ASSUMED, "Answers", STARTING_VALUE)
        yield number, Row(*(_text(cells.get(header.title(), "")) for header in headers))


def settings_sheet(file: TableFile) -> str | None:
    return next((name for name in file.sheets if name.strip().casefold() == SETTINGS_SHEET), None)


def _with_sheet(settings: Settings, name: str, sheet: str) -> Settings:
    """Another sheet of the items' own workbook, as --with or --history would name it."""
    if not sheet:
        return settings
    location = Location(settings.table.path, sheet, f"The setting {name} ", SHEET_ROLES[name])
    return replace(settings, others=(*settings.others, location))


def _with_switch(settings: Settings, name: str, text: str) -> Settings:
    if not text:
        return settings
    if name == AS_OF:
        return replace(settings, as_of=flags.day(text, AS_OF))
    return replace(settings, forecast=flags.choice(name, text) == "yes")


def _total(text: str) -> float:
    total = read_number(text).only_meaning
    return math.nan if total is None else total


def read_answers(file: TableFile) -> Answers:
    """Those on a workbook's Questions sheet, if it has one."""
    rows = file.read(QUESTIONS_SHEET, _count_headers).rows if QUESTIONS_SHEET in file.sheets else []
    top = next((index for index, row in enumerate(rows) if KEY in row and YOUR_ANSWER in row), len(rows))
    answers = []
    question = ""
    for row in rows[top + 1 :]:
        cells = dict(zip(rows[top], map(_text, row), strict=False))
        question = cells.get(QUESTION) or question
        if key := cells.get(KEY):
            in_full = f"{question} {cells.get(ABOUT, '').partition(': ')[0]}".strip()
            answers.append(
                Answer(key, cells[YOUR_ANSWER], _total(cells.get(TOTAL, "")), in_full, cells.get(ASSUMED, ""))
            )
    return Answers(answers)


def _conditions(row: Row) -> list[Condition]:
    """Its header stands before the value, or under Column."""
    sign = "" if not row.column or row.value.startswith(("=", "!=")) else "="
    return [flags.condition(f"{row.column}{sign}{row.value}")] if row.column or row.value else []


def read_settings(file: TableFile, blank: Settings, sheet: str = "") -> Settings:
    """`blank` gives the tables."""
    sheet = sheet or settings_sheet(file) or (file.visible or file.sheets or [""])[0]
    place = f'sheet "{sheet}" of {file.name}' if sheet else file.name
    pairs: dict[str, list[str]] = {"columns": [], "values": [], "units": []}
    found = Settings(blank.table)
    answers = []
    for number, row in _rows(file, sheet, place):
        name = plain_name(row.input)
        if row.value and row.value == row.starting:
            found = replace(found, starting=found.starting | {name})
        try:
            if name == ANSWER:
                answers.append(Answer(row.column, row.value, _total(row.unit), row.note, row.assumed))
                continue
            if name in (FORECAST, AS_OF):
                found = _with_switch(found, name, row.value)
                continue
            if name in SHEET_ROLES:
                found = _with_sheet(found, name, row.value or row.column)
                continue
            if name == "where":
                found = replace(found, where=(*found.where, *_conditions(row)))
                continue
            if name in CHOICES and row.value:
                found = replace(found, **{name: flags.choice(name, row.value)})  # type: ignore[arg-type]
            for kind, text in (
                ("columns", row.column),
                ("values", "" if name in CHOICES else row.value),
                ("units", row.unit),
            ):
                if text:
                    pairs[kind].append(f"{row.input}={'' if text.lower() == NO_COLUMN else text}")
                    found = replace(found, **{kind: getattr(flags, kind)(pairs[kind])})
        except DeflotError as error:
            raise RefusedError(f"In row {number} of {place}: {error}") from None
    return replace(found, answers=Answers(answers) + read_answers(file))


def answers_in(file: TableFile) -> Answers:
    """For --answers."""
    if QUESTIONS_SHEET not in file.sheets:
        raise RefusedError(f"{file.name} has no sheet {QUESTIONS_SHEET}. Give --answers a report that has one.")
    return read_answers(file)
