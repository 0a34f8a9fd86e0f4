"""A sheet of tables that grow downwards. Its rows are written as XML, since openpyxl is several times slower."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from textwrap import wrap
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from openpyxl.cell import WriteOnlyCell
from openpyxl.utils.cell import get_column_letter
from openpyxl.worksheet.pagebreak import Break

from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import FIGURE_STYLES, padded
from deflot.workbooks.xlsx.worksheet import escape_text

DATE, SHORT_DATE = "d mmm yyyy", "ddd d mmm"
WRAPPED = "wrapped"  # In place of a number format: a text that is shown whole.
MOST_ROWS = 1_000_000
_CHART_ROWS = 14
Columns = Mapping[str, str]  # By its title, each column's number format. One without is for text.


class Formula(NamedTuple):
    text: str
    value: float | str  # What is stored beside it.


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def lines_for(text: str, width: float) -> int:
    """How many a wrapped text takes, at the most."""
    return math.ceil(len(text) / (0.95 * width)) if len(text) > width else 1


def _contents(value: Any) -> str:
    """What follows a cell's style."""
    if type(value) is float or type(value) is int:
        return f"><v>{value!r}</v></c>" if math.isfinite(value) else "/>"
    if isinstance(value, str):
        return (
            f' t="inlineStr"><is><t xml:space="preserve">{escape(escape_text(value))}</t></is></c>' if value else "/>"
        )
    if isinstance(value, Formula):
        kind, stored = (
            (' t="str"', escape(escape_text(value.value))) if isinstance(value.value, str) else ("", float(value.value))
        )
        return f"{kind}><f>{escape(value.text)}</f><v>{stored}</v></c>"
    return "/>" if value is None else _contents(float(value))


class Report(Book):
    def __init__(self, title: str) -> None:
        super().__init__(title)
        self.listings: list[ListingSheet] = []


class ListingSheet:
    """Rows 1 and 2 are the page's own. With `has_charts`, it keeps its values for them."""

    def __init__(
        self,
        book: Report,
        title: str,
        note: str,
        widths: Sequence[float],
        landscape: bool = False,
        has_charts: bool = False,
    ) -> None:
        self.page = Page(book, title, widths, landscape)
        self.page.heading("", "")
        self.page.text("B1", title, "title")
        self.page.text("B2", note, "note")
        self.widths = widths
        self.row = 2
        self.rows: list[str] = []
        self.values: dict[tuple[int, int], Any] | None = {} if has_charts else None
        self.last_column = len(widths) + 1
        self._style = cache(self._style_id)
        book.listings.append(self)

    def _style_id(self, style: str, form: str = "") -> int:
        cell = WriteOnlyCell(self.page.sheet)
        cell.style = f"deflot {style}"
        if form:
            cell.number_format = padded(form) if style in FIGURE_STYLES else form
        return int(cell.style_id)

    def looks(self, columns: Columns, is_total: bool = False) -> list[int]:
        text, number = ("total label", "total") if is_total else ("label", "number")
        return [
            self._style("message" if form == WRAPPED and not is_total else text)
            if form in ("", WRAPPED)
            else self._style(number, form)
            for form in columns.values()
        ]

    def look(self, style: str, form: str = "") -> int:
        return self._style(style, form)

    def cells(self, values: Sequence[Any], looks: Sequence[int], height: float = 0) -> None:
        """The next row, from column B. NaN and infinity are left blank."""
        self.row += 1
        row = self.row
        self.last_column = max(self.last_column, len(values) + 1)
        cells = (
            f'<c r="{get_column_letter(column)}{row}" s="{look}"{_contents(value)}'
            for column, value, look in zip(range(2, len(values) + 2), values, looks, strict=False)
        )
        size = f' ht="{height}" customHeight="1"' if height else ""
        self.rows.append(f'<row r="{row}"{size}>{"".join(cells)}</row>')
        if self.values is not None:
            self.values |= {
                (row, column): each.value if isinstance(each, Formula) else each
                for column, each in enumerate(values, 2)
            }

    def across(self, text: str | Formula, style: str, height: float = 0) -> None:
        self.cells([text, *[None] * (len(self.widths) - 1)], [self._style(style)] * len(self.widths), height)

    def section(self, title: str) -> None:
        self.row += 1
        self.across(title, "section", 22)

    def say(self, text: str | Formula, style: str = "body") -> None:
        """No cell is merged, so a long sentence is broken into lines that run across the page."""
        letters = int((1.25 if style == "note" else 1.08) * sum(self.widths))
        for line in [text] if isinstance(text, Formula) else wrap(text, letters):
            self.cells([line], [self._style(style)])

    def header(self, columns: Columns, height: float = 29) -> None:
        looks = [self._style("header" if form in ("", WRAPPED) else "number header") for form in columns.values()]
        self.cells([title.strip() for title in columns], looks, height)

    def line(self, columns: Columns, values: Sequence[Any], is_total: bool = False) -> None:
        """A text that is too long for its column is cut, unless the column wraps."""
        shown = list(values)
        lines = 1
        for place, (form, value, width) in enumerate(zip(columns.values(), values, self.widths, strict=False)):
            if isinstance(value, str) and form == WRAPPED:
                lines = max(lines, lines_for(value, width))
            elif isinstance(value, str):
                shown[place] = shortened(value, int(width * (0.98 if value.isupper() else 1.12)) - 1)
        self.cells(shown, self.looks(columns, is_total), 0 if lines == 1 else min(400, 4 + 12.5 * lines))

    def chart(self, chart: object, description: str, rows: int = _CHART_ROWS) -> None:
        last = get_column_letter(len(self.widths) + 1)
        self.page.chart(chart, f"B{self.row + 1}:{last}{self.row + rows}", description)
        self.row += rows

    def new_page(self) -> None:
        """Excel allows about a thousand breaks."""
        if len(self.page.sheet.row_breaks.brk) < 1000:
            self.page.sheet.row_breaks.append(Break(self.row))

    def finish(self, one_page: bool = False) -> None:
        self.page.print_to(self.row, one_page)
