"""A sheet of tables that grow downwards, written fast enough for thousands of rows."""

import math
from collections.abc import Sequence
from typing import Any

from openpyxl.cell import Cell

from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.xlsx.worksheet import escape_text

DATE = "d mmm yyyy"
_STYLES = {(False, False): "label", (False, True): "number", (True, False): "total label", (True, True): "total"}
_Look = tuple[str, str]  # A style, and a number format.


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


class ListingSheet:
    def __init__(self, book: Book, title: str, note: str, widths: Sequence[float], landscape: bool = False) -> None:
        self.page = Page(book, title, widths, landscape)
        self.page.heading(title, note)
        self.widths = widths
        self.row = 2
        self._looks: dict[_Look, Any] = {}

    def section(self, title: str) -> None:
        self.row += 2
        self.page.section(self.row, "")
        self.page.text(f"B{self.row}", title, "section")

    def say(self, text: str, style: str = "body") -> None:
        self.row += 1
        self.page.text(f"B{self.row}", text, style)

    def header(self, columns: dict[str, str]) -> None:
        """By its title, each column's number format. One without is for text."""
        self.row += 1
        for place, (title, form) in enumerate(columns.items(), 2):
            self._cell(place, title, ("number header" if form else "header", ""))
        self.page.height(self.row, 29)

    def line(self, columns: dict[str, str], values: Sequence[Any], is_total: bool = False) -> None:
        """NaN and infinity are left blank, and a text that is too long for its column is cut."""
        self.row += 1
        for place, (form, value, width) in enumerate(zip(columns.values(), values, self.widths, strict=False), 2):
            style = _STYLES[is_total, bool(form)]
            if isinstance(value, str):
                value = shortened(value, int(width * (0.98 if value.isupper() else 1.12)) - 1)
            elif value is not None and not math.isfinite(value):
                value = None
            self._cell(place, value, (style, form))

    def _cell(self, column: int, value: Any, look: _Look) -> None:
        """A style is looked up once, which is ten times as fast as for each cell."""
        cell = self.page.sheet.cell(self.row, column)
        assert isinstance(cell, Cell)
        if look not in self._looks:
            self._looks[look] = self.page.put(cell.coordinate, None, *look)._style  # type: ignore[attr-defined]
        cell._style = self._looks[look]  # type: ignore[attr-defined]
        cell.value = escape_text(value) if isinstance(value, str) else value
        if isinstance(value, str):
            cell.data_type = "s"

    def finish(self) -> None:
        self.page.print_to(self.row)
