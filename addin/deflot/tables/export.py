"""`deflot export`: a report's orders, as the buyer left them, and its levels, as two files for an ERP."""

import datetime
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from openpyxl.utils.cell import get_column_letter

from deflot.exceptions import RefusedError
from deflot.files import Outputs, check_output
from deflot.model.codes import code_key
from deflot.tables.files.sheet import Cell, as_text, is_empty
from deflot.tables.files.table_file import TableFile, open_file
from deflot.tables.output import order_columns as named
from deflot.tables.output.plain_tables import Value, is_workbook, write_table
from deflot.tables.output.question_rows import OPEN
from deflot.tables.settings.values import QUESTIONS_SHEET
from deflot.tables.vocabulary.dates import EXCEL_DAY_0
from deflot.wording import counted, some_of

ORDER_HEADERS = ("Supplier", "Item", "Quantity", "Unit", "Price", "Due date")
LEVEL_HEADERS = (
    "Item",
    "Location",
    "Minimum",
    "Maximum",
    "Pack",
    "Reorder quantity",
    "Safety stock",
    "Unit",
    "Record id",
)
_NEEDED = (named.ITEM, named.SUPPLIER, named.ORDER_DAY, named.DUE, named.POINT, named.TOP, named.ORDER, named.OWN)
_NEEDED_HIDDEN = (named.PRICE, named.REORDER_QUANTITY, named.SAFETY, named.UNIT, named.LOCATION, named.RECORD)
_MOST_NAMED = 8


class _Row(NamedTuple):
    """Of the Orders sheet."""

    number: int
    cells: dict[str, Cell]  # By header.
    letters: dict[str, str]

    def _refusal(self, header: str, wanted: str) -> RefusedError:
        return RefusedError(
            f'Cell {self.letters[header]}{self.number} of the sheet "{named.SHEET}", under {header}, is '
            f'"{self.text(header)[:40]}": enter {wanted}.'
        )

    def text(self, header: str) -> str:
        return as_text(self.cells[header]).strip()

    def figure(self, header: str) -> float | None:
        cell = self.cells[header]
        if is_empty(cell):
            return None
        if type(cell) not in (float, int) or float(as_text(cell)) < 0:
            raise self._refusal(header, "a number, 0 or more, or leave it blank")
        return float(as_text(cell))

    def day(self, header: str) -> datetime.date:
        cell = self.cells[header]
        if isinstance(cell, datetime.date):
            return datetime.date(cell.year, cell.month, cell.day)
        if type(cell) is not float or not 20_000 < cell < 100_000:
            raise self._refusal(header, "a date")
        return EXCEL_DAY_0 + datetime.timedelta(int(cell))

    @property
    def quantity(self) -> float:
        own = self.figure(named.OWN)
        return (self.figure(named.ORDER) or 0) if own is None else own

    @property
    def unit(self) -> str:
        return self.text(named.UNIT) or "Unit"


def _open_questions(report: TableFile) -> Iterator[str]:
    rows = report.read(QUESTIONS_SHEET, lambda _: 0).rows if QUESTIONS_SHEET in report.sheets else []
    section = ""
    for row in rows:
        texts = [as_text(cell) for cell in row[1:]]
        if any(texts[:1]) and not any(texts[1:]):
            section = texts[0]
        elif section == OPEN and texts[0]:
            yield texts[0]


def _refuse_a_draft(report: TableFile, is_marked: bool) -> None:
    questions = list(_open_questions(report))
    if questions or is_marked:
        lines = [f"  {text}" for text in questions[:_MOST_NAMED]]
        lines += [f"  and {len(questions) - _MOST_NAMED:,} more."] * (len(questions) > _MOST_NAMED)
        heading = f"{report.name} is a draft. Answer its questions, plan again, and export the new report."
        raise RefusedError("\n".join([heading, *lines]))


def _rows(report: TableFile) -> list[_Row]:
    if named.SHEET not in report.sheets:
        raise RefusedError(
            f'{report.name} has no sheet "{named.SHEET}". Export a report that was planned with the stock on hand.'
        )
    rows = report.read(named.SHEET, lambda _: 0).rows
    top = next((at for at, row in enumerate(rows) if named.ITEM in row and named.OWN in row), None)
    headers = [] if top is None else list(map(as_text, rows[top]))
    lacking = [header for header in (*_NEEDED, *_NEEDED_HIDDEN, named.ERP_PACK) if header not in headers]
    if top is None or lacking:
        raise RefusedError(f'The sheet "{named.SHEET}" of {report.name} lacks {some_of(lacking, 3)}. Plan again.')
    _refuse_a_draft(report, any(named.DRAFT in row for row in rows[:top]))
    letters = {header: get_column_letter(number) for number, header in enumerate(headers, 1)}
    found = [_Row(n, dict(zip(headers, row, strict=True)), letters) for n, row in enumerate(rows[top + 1 :], top + 2)]
    for row in found:
        if row.quantity and not row.text(named.ITEM):
            raise RefusedError(
                f'Row {row.number} of the sheet "{named.SHEET}" has an order and no item. Name its item.'
            )
    return [row for row in found if row.text(named.ITEM)]


def _order_lines(orders: list[_Row], grouped: bool) -> Iterator[list[Value]]:
    previous = None
    for row in sorted(orders, key=lambda row: (code_key(row.text(named.SUPPLIER)), row.text(named.ITEM))):
        supplier = row.text(named.SUPPLIER)
        if grouped and not supplier:
            raise RefusedError(
                f"Cell {row.letters[named.SUPPLIER]}{row.number} names no supplier for {row.text(named.ITEM)[:40]}, "
                "so a grouped file would give its order to another. Type the supplier there."
            )
        shown = "" if grouped and code_key(supplier) == previous else supplier
        previous = code_key(supplier)
        yield [shown, row.text(named.ITEM), row.quantity, row.unit, row.figure(named.PRICE), row.day(named.DUE)]


def _level_lines(rows: list[_Row]) -> Iterator[list[Value]]:
    """An item with several orders has the levels of its first. Some ERP systems refuse a maximum at the minimum."""
    with_levels = [row for row in rows if row.figure(named.REORDER_QUANTITY) and not is_empty(row.cells[named.POINT])]
    latest_first = sorted(with_levels, key=lambda row: row.day(named.ORDER_DAY), reverse=True)
    for item, row in sorted({row.text(named.ITEM): row for row in latest_first}.items()):
        point, pack = row.figure(named.POINT) or 0, row.figure(named.ERP_PACK)
        top = max(row.figure(named.TOP) or 0, point + (pack or 1))
        others = [row.figure(named.REORDER_QUANTITY), row.figure(named.SAFETY)]
        yield [item, row.text(named.LOCATION), point, top, pack, *others, row.unit, row.text(named.RECORD)]


def _remarks(rows: list[_Row], with_levels: set[Value]) -> Iterator[str]:
    def is_in_packs(row: _Row) -> bool:
        packs = row.quantity / (row.figure(named.ERP_PACK) or row.quantity or 1)
        return abs(packs - round(packs)) < 1e-6

    for finding, items in (
        ("Your quantity is not in whole packs", [row.text(named.ITEM) for row in rows if not is_in_packs(row)]),
        ("There is no price", [row.text(named.ITEM) for row in rows if row.quantity and not row.figure(named.PRICE)]),
        (
            "There are no levels, so any in the ERP stay as they are,",
            [row.text(named.ITEM) for row in rows if with_levels and row.text(named.ITEM) not in with_levels],
        ),
    ):
        if names := list(dict.fromkeys(items)):
            yield f"{finding} for {counted(len(names), 'item')}: {some_of(names)}."


def export(report: Path, orders: Path | None, levels: Path | None, grouped: bool, force: bool) -> list[str]:
    """Gives what there is to say."""
    paths = [path for path in (orders, levels) if path]
    if not paths:
        raise RefusedError("Name the files to write, with --orders FILE and --levels FILE.")
    for path in paths:
        check_output(path, force, [report])
        if path.suffix.lower() not in (".csv", ".xlsx") or len({each.resolve() for each in paths}) < len(paths):
            raise RefusedError(f"{path.name} needs a name of its own that ends in .csv or .xlsx.")
    rows = _rows(open_file(report, None))
    order_lines = list(_order_lines([row for row in rows if row.quantity], grouped)) if orders else []
    level_lines = list(_level_lines(rows)) if levels else []
    changed = sum(row.quantity != (row.figure(named.ORDER) or 0) for row in rows)
    said = list(_remarks(rows, {line[0] for line in level_lines}))
    with Outputs() as outputs:
        if orders:
            with outputs.draft(orders) as draft:
                write_table("Orders", ORDER_HEADERS, order_lines, draft, is_workbook(orders))
            said.append(
                f"Wrote {orders}: {counted(len(order_lines), 'line')}, with {counted(changed, 'change')} of yours."
            )
        if levels:
            with outputs.draft(levels) as draft:
                write_table("Levels", LEVEL_HEADERS, level_lines, draft, is_workbook(levels))
            said.append(f"Wrote {levels}: the levels of {counted(len(level_lines), 'item')}.")
    return said
