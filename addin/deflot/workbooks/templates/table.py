"""A block of workings: named columns, each with one formula for all its rows."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from openpyxl.utils.cell import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

from deflot.workbooks.look.page import Page

ROW = "§"  # Stands for the row's number.
_NAMED = re.compile(r"\[(\w+)\](?::\[(\w+)\])?")


class Column(NamedTuple):
    """In a formula, [name] is that column's cell in the same row. Without one, each row gives its own."""

    name: str
    header: str
    formula: str = ""
    is_text: bool = False

    @property
    def is_message(self) -> bool:
        return self.name.endswith(("problem", "warning", "warnings", "status"))

    @property
    def width(self) -> float:
        return 90 if self.is_message else 36 if self.is_text else 14


def only_if(test: str, *columns: Column) -> list[Column]:
    """Columns that stay empty unless a test holds, so that a bad input gives no number and no error."""
    return [column._replace(formula=f'IF({test},{column.formula},"")') for column in columns]


class Table:
    def __init__(self, page: Page, header_row: int, columns: Sequence[Column], rows: int) -> None:
        self.page, self.header_row, self.columns, self.rows = page, header_row, columns, rows
        self.letters = {column.name: get_column_letter(number) for number, column in enumerate(columns, 2)}
        assert len(self.letters) == len(columns)

    @property
    def last_row(self) -> int:
        return self.header_row + self.rows

    def _pattern(self, formula: str, prefix: str = "", dollar: str = "") -> str:
        def cells(match: re.Match[str]) -> str:
            return prefix + ":".join(f"{dollar}{self.letters[n]}{dollar}{ROW}" for n in match.groups() if n)

        return _NAMED.sub(cells, formula)

    def at(self, index: int, formula: str, local: bool = False) -> str:
        """A formula about one row, for use elsewhere in the workbook or, if `local`, on this sheet."""
        pattern = self._pattern(formula, "" if local else f"{self.page.title}!", "$")
        return pattern.replace(ROW, str(self.header_row + 1 + index))

    def span(self, name: str, first: int = 0, count: int = 0, to: str = "", local: bool = False) -> str:
        top = self.header_row + 1 + first
        bottom = top + count - 1 if count else self.last_row
        cells = f"${self.letters[name]}${top}:${self.letters[to or name]}${bottom}"
        return cells if local else f"{self.page.title}!{cells}"

    def write(self, title: str, given: Sequence[Mapping[str, Any]] = ()) -> None:
        """`given` has each row's own values and formulas, by column name."""
        page, sheet = self.page, self.page.sheet
        page.put(f"B{self.header_row - 1}", title, "strong")
        page.height(self.header_row, 42)
        for number, column in enumerate(self.columns, 2):
            letter, text = self.letters[column.name], column.is_text or column.is_message
            page.put(f"{letter}{self.header_row}", column.header, "header" if text else "number header")
            first = page.put(f"{letter}{self.header_row + 1}", None, "working text" if text else "working")
            shared = f"={self._pattern(column.formula)}" if column.formula else None
            for index in range(self.rows):
                row = self.header_row + 1 + index
                value = given[index].get(column.name) if given and not shared else shared
                if isinstance(value, str) and value.startswith("="):
                    value = (shared or self._pattern(value)).replace(ROW, str(row))
                cell = sheet.cell(row, number, value)
                cell._style = first._style  # type: ignore[attr-defined]  # Ten times as fast as assigning a style.

    def fill_with_array(self, first: str, last: str, formula: str) -> None:
        cells = self.span(first, to=last, local=True).replace("$", "")
        self.page.sheet[cells.partition(":")[0]] = ArrayFormula(cells, f"={formula}")
