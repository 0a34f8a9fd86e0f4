"""The Plans sheet: every row of the input with its results. openpyxl lays it out, and the rows are streamed."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
from openpyxl.utils.cell import get_column_letter

from deflot.model.arrays import Floats, Mask
from deflot.model.results import HEADLINE
from deflot.tables.outputs import COMPARISONS, LABELS, own_titles
from deflot.tables.planning import Plans
from deflot.tables.reading.sheet import Cell, Percent, as_text
from deflot.tables.report.cell_xml import MAX_TEXT, RATE, CellWriter
from deflot.tables.table import Column
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import BLUE, ONE_PLACE, TWO_PLACES, WHOLE, fill

SHEET = "Plans"
_CELLS_A_STEP = 50_000
_SHOWN = (*HEADLINE, "vendor_cost", "buyer_cost", *COMPARISONS)
_FORMATS = {"shipment_size": TWO_PLACES, "used_mean_defects": RATE, "used_ea": "0.00000"}
# With three places, the point may be a thousands mark.
_PLAIN_NUMBER = re.compile(r"(-?(0|[1-9][0-9]{0,10})(\.[0-9]?[1-9])?)?").fullmatch


class OwnColumn(NamedTuple):
    column: Column
    title: str
    cells: Sequence[Cell]
    numbers: Floats | None = None  # What its cells were read as; NaN where a cell stays as it is.
    percent: Mask | None = None
    number_format: str = "General"


def _result_format(name: str) -> str:
    places = TWO_PLACES if name.startswith(("relaxed", "used")) and name != "used_lots" else WHOLE
    return _FORMATS.get(name, ONE_PLACE if name.endswith(("_days", "_size")) else places)


def _own_columns(plans: Plans) -> list[OwnColumn]:
    """Numbers that were read from text become real numbers. Another column does only if no character is lost."""
    source = plans.items.source
    titles = own_titles((column.title, column.letter) for column in source.table.cells)
    found = []
    for (column, cells), title in zip(source.table.cells.items(), titles, strict=True):
        own = OwnColumn(column, title, cells)
        if figures := source.reader.read_so_far.get(column):
            numbers = np.where(np.isfinite(figures.values), figures.values, np.nan)
            own = OwnColumn(column, title, cells, numbers, figures.percent, _number_format(numbers[~figures.percent]))
        elif source.table.is_text and column != source.located.get("item") and all(map(_PLAIN_NUMBER, cells)):
            own = own._replace(numbers=np.array([float(cell or "nan") for cell in cells]))
        found.append(own)
    return found


def _number_format(numbers: Floats) -> str:
    """Thousands marks, and as many places as the column needs, up to four."""
    for places in (0, 2, 3, 4):
        if np.allclose(numbers, numbers.round(places), rtol=1e-12, atol=0, equal_nan=True):
            return WHOLE + "." * bool(places) + "0" * places
    return "General"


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
        status_width = min(150, max(10, max(map(len, plans.status)) * 0.85 + 3))
        widths = [*(_width(own.title, own.cells) for own in self.own), *[13] * len(self.results), status_width]
        self.page = Page(book, SHEET, widths[1:], landscape=True)
        self.page.sheet.column_dimensions["A"].width = widths[0]  # No margin, so that programs read it as a table.
        self.letters = [get_column_letter(number) for number in range(1, len(widths) + 1)]
        self._lay_out(len(shown))
        formats = [*(own.number_format for own in self.own), *map(_result_format, self.results)]
        self._writer = CellWriter(self.page, formats)

    def _lay_out(self, shown: int) -> None:
        page, sheet, letters = self.page, self.page.sheet, self.letters
        for own, letter in zip(self.own, letters, strict=False):
            is_text = own.numbers is None and all(type(cell) is str for cell in own.cells[:200])
            page.text(f"{letter}1", own.title[:MAX_TEXT], "header" if is_text else "number header")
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
        sheet.print_title_rows, sheet.print_area = "1:1", sheet.auto_filter.ref
        page.print_across(break_after=len(self.own), repeated=frozen + 1)

    def most_bytes(self) -> int:
        """A bound on the size of the rows' XML: 60 bytes a cell, and more for text, which may need escapes."""
        texts: list[Sequence[Cell]] = [self.plans.status]
        for own in self.own:
            texts.append(own.cells if own.numbers is None else list(compress(own.cells, np.isnan(own.numbers))))
        escaped = sum(25 + 7 * len(cell) for cells in texts for cell in cells if type(cell) is str)
        return escaped + len(self.plans.status) * (25 + 60 * len(self.letters))

    def _own_cells(self, own: OwnColumn, part: slice) -> list[str]:
        cells, writer = own.cells[part], self._writer
        if own.numbers is None:
            if self.plans.items.source.table.is_text:
                return writer.texts(cells)
            return [writer.cell(cell, own.number_format) for cell in cells]
        numbers = own.numbers[part]
        written = writer.numbers(numbers, own.number_format)
        for index in np.flatnonzero(own.percent[part]).tolist() if own.percent is not None else ():
            written[index] = writer.cell(Percent(numbers[index]), RATE)
        for index in np.flatnonzero(np.isnan(numbers)).tolist():
            written[index] = writer.cell(cells[index], own.number_format)
        return written

    def rows(self, progress: Callable[[int], None]) -> Iterator[bytes]:
        cells = "".join(f'<c r="{letter}{{0}}"{{{place}}}' for place, letter in enumerate(self.letters, 1))
        template = f'<row r="{{0}}">{cells}</row>'
        size, step = len(self.plans.status), max(1, _CELLS_A_STEP // len(self.letters))
        for start in range(0, size, step):
            part = slice(start, start + step)
            columns = [self._own_cells(own, part) for own in self.own]
            columns += [self._writer.numbers(self.plans.columns[n][part], _result_format(n)) for n in self.results]
            columns.append(self._writer.texts(self.plans.status[part]))
            numbers = map(str, range(start + 2, size + 2))
            yield "".join(map(template.format, numbers, *columns)).encode(errors="replace")
            progress(min(part.stop, size))
