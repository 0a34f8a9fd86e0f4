"""The Plans sheet: every row of the input with its results. openpyxl lays it out, and the rows are streamed."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape

import numpy as np
from openpyxl.utils.cell import get_column_letter
from openpyxl.utils.datetime import to_excel

from deflot.exceptions import RefusedError
from deflot.model.results import HEADLINE
from deflot.tables.csv_output import CHUNK, number_texts
from deflot.tables.outputs import COMPARISONS, LABELS, own_titles
from deflot.tables.planning import Plans
from deflot.tables.reading.sheet import Cell, Percent, as_text
from deflot.tables.table import Column
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import BLUE, ONE_PLACE, TEXT, TWO_PLACES, WHOLE, fill
from deflot.workbooks.worksheet import escape_text

SHEET = "Plans"
_MAX_TEXT = 32_767  # Excel's most characters in a cell.
_SHOWN = (*HEADLINE, "vendor_cost", "buyer_cost", *COMPARISONS)
_PERCENT, _DATE, _MOMENT, _TIME = "0.0##%", "yyyy-mm-dd", "yyyy-mm-dd hh:mm", "[h]:mm:ss"
_FORMATS = {"shipment_size": TWO_PLACES, "used_mean_defects": _PERCENT, "used_ea": "0.00000"}
# With three places, the point may be a thousands mark.
_PLAIN_NUMBER = re.compile(r"(-?(0|[1-9][0-9]{0,10})(\.[0-9]?[1-9])?)?").fullmatch


class OwnColumn(NamedTuple):
    column: Column
    title: str
    cells: Sequence[Cell]


def _result_format(name: str) -> str:
    places = TWO_PLACES if name.startswith(("relaxed", "used")) and name != "used_lots" else WHOLE
    return _FORMATS.get(name, ONE_PLACE if name.endswith(("_days", "_size")) else places)


def _own_columns(plans: Plans) -> list[OwnColumn]:
    """Numbers that were read from text become real numbers. Another column does only if no character is lost."""
    source = plans.items.source
    titles = own_titles((column.title, column.letter) for column in source.table.cells)
    found = []
    for (column, cells), title in zip(source.table.cells.items(), titles, strict=True):
        if figures := source.reader.read_so_far.get(column):
            read = figures.values.tolist()
            for index in np.flatnonzero(figures.percent).tolist():
                read[index] = Percent(read[index])
            for index in np.flatnonzero(~np.isfinite(figures.values)).tolist():
                read[index] = cells[index]
            cells = read
        elif source.table.is_text and column != source.located.get("item") and all(map(_PLAIN_NUMBER, cells)):
            cells = [float(cell) if cell else "" for cell in cells]
        found.append(OwnColumn(column, title, cells))
    return found


def _number_format(cells: Sequence[Cell]) -> str:
    """Thousands marks, and as many places as the column needs, up to four."""
    numbers = np.array([cell for cell in cells if type(cell) in (float, int)], dtype=float)
    fitting = (places for places in (0, 2, 3, 4) if np.allclose(numbers, numbers.round(places), rtol=1e-12, atol=0))
    places = next(fitting, None)
    return "General" if places is None else WHOLE + "." * bool(places) + "0" * places


def _width(title: str, cells: Sequence[Cell]) -> float:
    sample = [*cells[:500], *cells[:: max(1, len(cells) // 500)]]
    longest = max(
        len(cell) if type(cell) is str else min(len(as_text(cell)), 17 if isinstance(cell, datetime.date) else 9)
        for cell in sample
    )
    return min(44, max(8, len(title) / 2.4, longest, *map(len, title.split())) + 4)


class PlanList:
    def __init__(self, book: Book, plans: Plans) -> None:
        self.plans, self.own = plans, _own_columns(plans)
        shown = [name for name in _SHOWN if name in plans.columns]
        self.results = [*shown, *(name for name in plans.columns if name not in shown)]
        status_width = min(110, max(10, max(map(len, plans.status)) * 0.85 + 3))
        widths = [*(_width(own.title, own.cells) for own in self.own), *[13] * len(self.results), status_width]
        self.page = Page(book, SHEET, widths[1:], landscape=True)
        self.page.sheet.column_dimensions["A"].width = widths[0]  # No margin, so that programs read it as a table.
        self.letters = [get_column_letter(number) for number in range(1, len(widths) + 1)]
        self._styles: dict[str, int] = {}
        self._lay_out(len(shown))
        formats = [
            _number_format(own.cells) if own.column in plans.items.source.reader.read_so_far else "General"
            for own in self.own
        ]
        self._own_styles = [self._style(number_format) for number_format in formats]
        self._result_styles = [self._style(_result_format(name)) for name in self.results]
        for number_format in (TEXT, _PERCENT, _DATE, _MOMENT, _TIME):
            self._style(number_format)

    def _style(self, number_format: str) -> int:
        """A style's number in the file. Asking a cell for it is what makes openpyxl write it."""
        if number_format not in self._styles:
            style = "label" if number_format == TEXT else "number"
            cell = self.page.put(f"A{len(self._styles) + 2}", None, style, number_format)
            self._styles[number_format] = cell.style_id
        return self._styles[number_format]

    def _lay_out(self, shown: int) -> None:
        page, sheet, letters = self.page, self.page.sheet, self.letters
        for own, letter in zip(self.own, letters, strict=False):
            is_text = all(type(cell) is str for cell in own.cells[:200]) and any(own.cells[:200])
            page.text(f"{letter}1", own.title[:_MAX_TEXT], "header" if is_text else "number header")
        for name, letter in zip([*self.results, "status"], letters[len(self.own) :], strict=True):
            page.put(f"{letter}1", LABELS[name], "header" if name == "status" else "number header").fill = fill(BLUE)
        page.height(1, 44)
        for letter in letters[len(self.own) + shown : -1]:  # The finer results fold away.
            sheet.column_dimensions[letter].outlineLevel, sheet.column_dimensions[letter].hidden = 1, True
        sheet.column_dimensions[letters[-1]].collapsed = True
        last, label = len(self.plans.status) + 1, self.plans.items.source.located.get("item")
        frozen = next((place for place, own in enumerate(self.own[:3]) if own.column == label), 0)
        sheet.freeze_panes, sheet.auto_filter.ref = f"{letters[frozen + 1]}2", f"A1:{letters[-1]}{last}"
        page.colour_status(f"{letters[-1]}2:{letters[-1]}{last}", f"{letters[-1]}2")
        page.colour_status(f"{letters[frozen]}2:{letters[frozen]}{last}", f"${letters[-1]}2", only_problems=True)
        sheet.print_title_rows = "1:1"
        page.print_across(break_after=len(self.own), repeated=frozen + 1)

    def _rest_of_cell(self, cell: Cell, number_style: int) -> str:
        """A cell's XML after its address."""
        if type(cell) is float and abs(cell) < np.inf:
            return f' s="{number_style}"><v>{cell!r}</v></c>'
        if isinstance(cell, bool):
            return f' s="{self._styles[TEXT]}" t="b"><v>{cell:d}</v></c>'
        if type(cell) is int or isinstance(cell, Percent):
            return f' s="{number_style if type(cell) is int else self._styles[_PERCENT]}"><v>{cell!r}</v></c>'
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            form = (
                _MOMENT if isinstance(cell, datetime.datetime) else _DATE if isinstance(cell, datetime.date) else _TIME
            )
            return f' s="{self._styles[form]}"><v>{to_excel(cell)}</v></c>'  # type: ignore[no-untyped-call]
        text = as_text(cell)
        if len(text) > _MAX_TEXT:
            raise RefusedError(
                f'The text that begins "{text[:30]}" has more than the {_MAX_TEXT:,} characters that Excel allows in '
                "a cell. Shorten it, or write a .csv with -o."
            )
        if not text:
            return f' s="{self._styles[TEXT]}"/>'
        inline = f'<is><t xml:space="preserve">{escape(escape_text(text))}</t></is>'
        return f' s="{self._styles[TEXT]}" t="inlineStr">{inline}</c>'

    def rows(self, progress: Callable[[int], None]) -> Iterator[bytes]:
        template = (
            '<row r="{0}">' + "".join(f'<c r="{x}{{0}}"{{{i}}}' for i, x in enumerate(self.letters, 1)) + "</row>"
        )
        size, step = len(self.plans.status), max(1, min(CHUNK, 200_000 // len(self.letters)))
        for start in range(0, size, step):
            part, columns = slice(start, start + step), []
            for own, style in zip(self.own, self._own_styles, strict=True):
                columns.append([self._rest_of_cell(cell, style) for cell in own.cells[part]])
            for name, style in zip(self.results, self._result_styles, strict=True):
                texts = number_texts(self.plans.columns[name][part])
                columns.append([f' s="{style}"><v>{text}</v></c>' if text else f' s="{style}"/>' for text in texts])
            columns.append([self._rest_of_cell(text, 0) for text in self.plans.status[part]])
            numbers = map(str, range(start + 2, size + 2))
            yield "".join(map(template.format, numbers, *columns)).encode(errors="replace")
            progress(min(part.stop, size))
