"""Filling in the templates with openpyxl, as a user's program would, and reading what they show."""

import re
from functools import cache
from pathlib import Path

from deflot.model.fields import FIELDS, plain_name
from deflot.workbooks.calculation.calculate import calculate
from deflot.workbooks.templates.making import uncalculated
from tests.support.books import formulas, saved, values

READY_MADE = Path(__file__).parents[2] / "workbook_templates"
HEADER_ROW = 6
_HEADERS = {plain_name(field.label): name for name, field in FIELDS.items()}
blank_template = cache(uncalculated)


def named(book, name):
    sheet, cell = next(book.defined_names[name].destinations)
    return book[sheet][cell]


def spread_defects(item):
    """An item with its `defects` as the templates' four cells."""
    item = dict(item)
    defects = item.pop("defects", None)
    if isinstance(defects, str):
        kind, *numbers = re.split(r"[(;)]", defects if "(" in defects else f"fixed({defects})")[:-1]
        defects = (kind, *(float(text.rstrip("%")) / (100 if "%" in text else 1) for text in numbers))
    elif isinstance(defects, float | int):
        defects = ("fixed", defects)
    return dict(zip(["defect_kind", "defect_1", "defect_2", "defect_3"], defects or (), strict=False)) | item


def filled_planner(item, addin=False, cells=None, scenario="My product"):
    book = formulas(blank_template("planner", addin))
    named(book, "scenario").value = scenario
    for name, value in spread_defects(item).items():
        named(book, f"my_{name}").value = value
    for address, value in (cells or {}).items():
        sheet, _, cell = address.rpartition("!")
        (book[sheet][cell] if sheet else named(book, cell)).value = value
    return saved(book)


def _columns(sheet):
    names = {plain_name(cell.value).replace("'s", ""): cell.column for cell in sheet[HEADER_ROW] if cell.value.strip()}
    return {_HEADERS.get(name, name): column for name, column in names.items()}


def filled_items(items, addin=False):
    book = formulas(blank_template("items", addin, len(items) + 3))
    sheet, columns = book["Items"], _columns(book["Items"])
    for row, item in enumerate(items, HEADER_ROW + 1):
        for name, column in columns.items():
            if sheet.cell(row, column).data_type != "f":
                sheet.cell(row, column).value = spread_defects(item).get(name)
    return saved(book)


def item_rows(book):
    columns = _columns(book["Items"])
    rows = book["Items"].iter_rows(min_row=HEADER_ROW + 1, values_only=True)
    return [{name: row[column - 1] for name, column in columns.items()} for row in rows]


def shown(data):
    """The workbook's values after calculation, in which every formula must have been given one."""
    result = calculate(data)
    assert result.left == []
    return values(result.data)


def text_of(sheet):
    return "\n".join(str(value) for row in sheet.iter_rows(values_only=True) for value in row if value is not None)


def error_cells(book):
    return [f"{s.title}!{c.coordinate}" for s in book for row in s.iter_rows() for c in row if c.data_type == "e"]


def row_labelled(sheet, label, after=0):
    """The values to the right of a label in column B."""
    row = next(row for row in sheet.iter_rows(min_row=after + 1) if row[1].value == label)
    return [cell.value for cell in row[2:] if cell.value is not None]
