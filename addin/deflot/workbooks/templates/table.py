"""A block of workings: named columns, each with one formula for all its rows."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from openpyxl.utils.cell import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

from deflot.workbooks.look.page import Page

_ROW = "§"  # Stands for the row's number.
_NAMED = re.compile(r"\[(\^*)(\w+)\](?::\[\^*(\w+)\])?")
Entry = str | float | bool | None  # A value, or a formula that begins with "=".


class Working(NamedTuple):
    """In a formula, [name] is that column's cell in the same row, [^name] its header and [^^name] its note.

    Without a formula, each row gives its own.
    """

    name: str
    header: str
    formula: str = ""
    is_text: bool = False
    note: Entry = None  # Stands above the header.

    @property
    def is_message(self) -> bool:
        return self.name.endswith(("problem", "warning", "warnings", "status"))

    @property
    def width(self) -> float:
        return 90 if self.is_message else 36 if self.is_text else 14


def only_if(test: str, *columns: Working) -> list[Working]:
    """Columns that stay empty unless a test holds, so that a bad input gives no number and no error."""
    return [column._replace(formula=f'IF({test},{column.formula},"")') for column in columns]


def first_of(*cases: tuple[str, str], otherwise: str = '""') -> str:
    """Nested IFs, since Excel 2016 has no IFS."""
    return "".join(f"IF({test},{value}," for test, value in cases) + otherwise + ")" * len(cases)


def shortened(text: str, most: int) -> str:
    """A text that is cut shows that it is."""
    return f'IF(LEN({text})>{most},LEFT({text},{most - 1})&"…",{text})'


class Block:
    GAP = 4  # Rows from one table's last to the next one's header.

    def __init__(self, page: Page, header_row: int, columns: Sequence[Working], rows: int) -> None:
        self.page, self.header_row, self.columns, self.rows = page, header_row, columns, rows
        self.letters = {column.name: get_column_letter(number) for number, column in enumerate(columns, 2)}
        assert len(self.letters) == len(columns)
        self.written = 0

    @property
    def last_row(self) -> int:
        return self.header_row + self.rows

    def _pattern(self, formula: str, prefix: str = "", dollar: str = "") -> str:
        def cells(match: re.Match[str]) -> str:
            lock, row = ("$", str(self.header_row + 1 - len(match[1]))) if match[1] else (dollar, _ROW)
            return prefix + ":".join(f"{lock}{self.letters[name]}{lock}{row}" for name in match.groups()[1:] if name)

        return _NAMED.sub(cells, formula)

    def at(self, index: int, formula: str, local: bool = False) -> str:
        """A formula about one row, for use elsewhere in the workbook or, if `local`, on this sheet."""
        pattern = self._pattern(formula, "" if local else f"{self.page.title}!", "$")
        return pattern.replace(_ROW, str(self.header_row + 1 + index))

    def span(self, name: str, first: int = 0, count: int = 0, to: str = "", local: bool = False) -> str:
        top = self.header_row + 1 + first
        bottom = top + count - 1 if count else self.last_row
        cells = f"${self.letters[name]}${top}:${self.letters[to or name]}${bottom}"
        return cells if local else f"{self.page.title}!{cells}"

    def write(self, title: str, given: Sequence[Mapping[str, Entry]] = (), only: int = 0) -> None:
        """`given` has each row's own entries, by column name. With `only`, later rows are left to `filling`."""
        page, sheet = self.page, self.page.sheet
        self.written = min(only or self.rows, self.rows)
        page.put(f"B{self.header_row - 2}", title, "strong")
        page.height(self.header_row, 42)
        for number, column in enumerate(self.columns, 2):
            letter, text = self.letters[column.name], column.is_text or column.is_message
            if column.note is not None:
                page.put(f"{letter}{self.header_row - 1}", column.note, "unit")
            page.put(f"{letter}{self.header_row}", column.header, "header" if text else "number header")
            first = page.put(f"{letter}{self.header_row + 1}", None, "working text" if text else "working")
            shared = f"={self._pattern(self._spans(column.formula))}" if column.formula else None
            for index in range(self.written):
                row = self.header_row + 1 + index
                value = given[index].get(column.name) if given and not shared else shared
                if isinstance(value, str) and value.startswith("="):
                    value = (shared or self._pattern(value)).replace(_ROW, str(row))
                cell = sheet.cell(row, number, value)
                cell._style = first._style  # type: ignore[attr-defined]  # Ten times as fast as assigning a style.

    def to_chart(self, name: str, number_format: str) -> str:
        """A column's cells. Some programs label a chart in their format."""
        for row in range(self.header_row + 1, self.last_row + 1):
            cell = self.page.sheet[f"{self.letters[name]}{row}"]
            self.page.put(cell.coordinate, cell.value, "working", number_format)
        return self.span(name)

    def _spans(self, formula: str) -> str:
        """[*name] is a whole column of the table."""
        return re.sub(r"\[\*(\w+)\]", lambda match: self.span(match[1], local=True), formula)

    def fill_with_array(self, first: str, last: str, formula: str) -> None:
        cells = self.span(first, count=self.written, to=last, local=True).replace("$", "")
        self.page.sheet[cells.partition(":")[0]] = ArrayFormula(cells, f"={formula}")
