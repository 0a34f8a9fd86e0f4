"""The Plans sheet: every row of the input with its results. openpyxl lays it out, and the rows are streamed."""

import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import compress

import numpy as np
from openpyxl.utils.cell import get_column_letter

from deflot.model.fields import Kind
from deflot.model.results import RESULTS, headline
from deflot.model.solver.policies import UNEQUAL
from deflot.tables.files.sheet import Cell, Percent, as_text
from deflot.tables.items.listing import OwnColumn
from deflot.tables.output.report.cell_xml import MAX_TEXT, RATE, CellWriter
from deflot.tables.plans import Plans
from deflot.tables.vocabulary.results import AFTER_STATUS, COMPARISONS, DATES, LABELS
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import BLUE, ONE_PLACE, PERCENT, TWO_PLACES, WHOLE, fill

SHEET = "Plans"
_CELLS_A_STEP = 50_000
_FORMATS = {"shipment_size": TWO_PLACES, "first_shipment": TWO_PLACES, "used_mean_defects": RATE, "used_ea": "0.00000"}
_FORMATS |= dict.fromkeys(("used_lots", "scrapped_units", "reworked_units", "order_now"), WHOLE)
_FORMATS |= dict.fromkeys(("replayed_fill_rate", "replayed_service", "line_load"), PERCENT) | dict.fromkeys(
    DATES, "yyyy-mm-dd"
)
_RESULT_WIDTH = 11.4
BY_KIND = {Kind.NUMBER: TWO_PLACES, Kind.COUNT: WHOLE, Kind.MONEY: WHOLE, Kind.UNITS: ONE_PLACE, Kind.DAYS: ONE_PLACE}
BY_KIND[Kind.SHARE] = PERCENT
# With three places, the point may be a thousands mark.
_PLAIN_NUMBER = re.compile(r"(-?(0|[1-9][0-9]{0,10})(\.[0-9]?[1-9])?)?").fullmatch


def _result_format(name: str) -> str:
    if name in _FORMATS:
        return _FORMATS[name]
    if name in RESULTS:
        return BY_KIND[RESULTS[name].kind]
    return TWO_PLACES if name.startswith("used") else WHOLE


def _with_numbers(own: OwnColumn) -> OwnColumn:
    """Numbers that were read from text become real numbers. Another column does only if no character is lost."""
    if own.numbers is not None:
        return own._replace(numbers=np.where(np.isfinite(own.numbers), own.numbers, np.nan))
    if own.is_text and not own.is_label and all(map(_PLAIN_NUMBER, own.texts())):
        return own._replace(numbers=np.array([float(text or "nan") for text in own.texts()]))
    return own


def _number_format(own: OwnColumn) -> str:
    """For an input: thousands marks, and as many places as the column needs, up to four."""
    if own.numbers is not None and own.percent is not None:
        numbers = own.numbers[~own.percent]
        for places in (0, 2, 3, 4):
            if np.allclose(numbers, numbers.round(places), rtol=1e-12, atol=0, equal_nan=True):
                return f"{WHOLE}.{'0' * places}" if places else WHOLE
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
        self.plans = plans
        self.own = list(map(_with_numbers, plans.items.listing.columns))
        self._own_formats = list(map(_number_format, self.own))
        wanted = [*headline(plans.policy == UNEQUAL), "vendor_cost", "buyer_cost", *COMPARISONS]
        if plans.items.has("unit_cost"):
            wanted += ["defect_cost", "full_cost"]
        shown = [name for name in wanted if name in plans.columns]
        self.results = [*shown, *(name for name in plans.columns if name not in (*shown, *AFTER_STATUS))]
        self.trailing = [name for name in plans.columns if name in AFTER_STATUS]
        status_width = min(150, max(10, max(map(len, plans.status)) * 0.85 + 3))
        widths = [
            *(_width(own.title, own.cells) for own in self.own),
            *[_RESULT_WIDTH] * len(self.results),
            status_width,
        ]
        widths += [_RESULT_WIDTH] * len(self.trailing)
        self.page = Page(book, SHEET, widths[1:], landscape=True)
        self.page.sheet.column_dimensions["A"].width = widths[0]  # No margin, so that programs read it as a table.
        self.letters = [get_column_letter(number) for number in range(1, len(widths) + 1)]
        self._lay_out(len(shown))
        formats = [*self._own_formats, *map(_result_format, (*self.results, *self.trailing))]
        self._writer = CellWriter(self.page, formats)

    def _lay_out(self, shown: int) -> None:
        page = self.page
        sheet = self.page.sheet
        letters = self.letters
        for own, letter in zip(self.own, letters, strict=False):
            is_text = own.numbers is None and all(type(cell) is str for cell in own.cells[:200])
            page.text(f"{letter}1", own.title[:MAX_TEXT], "header" if is_text else "number header")
        for name, letter in zip([*self.results, "status", *self.trailing], letters[len(self.own) :], strict=True):
            page.put(f"{letter}1", LABELS[name], "header" if name == "status" else "number header").fill = fill(BLUE)
        page.height(1, 54)
        status = letters[len(self.own) + len(self.results)]
        for letter in letters[
            len(self.own) + shown : len(self.own) + len(self.results)
        ]:  # The finer results fold away.
            sheet.column_dimensions[letter].outlineLevel = 1
            sheet.column_dimensions[letter].hidden = True
        sheet.column_dimensions[status].collapsed = True
        last = len(self.plans.status) + 1
        frozen = next((place for place, own in enumerate(self.own[:3]) if own.is_label), 0)
        sheet.freeze_panes = f"{letters[frozen + 1]}2"
        sheet.auto_filter.ref = f"A1:{letters[-1]}{last}"
        page.colour_status(f"{status}2:{status}{last}", f"{status}2")
        page.colour_status(f"{letters[frozen]}2:{letters[frozen]}{last}", f"${status}2", only_problems=True)

        # Only the results print, beside the item's code: the plans on one page across, and the levels on another.
        blocks = [letters[len(self.own) :][:shown], letters[len(letters) - len(self.trailing) :]]
        page.print_blocks([f"{block[0]}1:{block[-1]}{last}" for block in blocks if block], "1:1", letters[frozen])

    def most_bytes(self) -> int:
        """A bound on the size of the rows' XML: 60 bytes a cell, and more for text, which may need escapes."""
        texts: list[Sequence[Cell]] = [self.plans.status]
        for own in self.own:
            texts.append(own.cells if own.numbers is None else list(compress(own.cells, np.isnan(own.numbers))))
        escaped = sum(25 + 7 * len(cell) for cells in texts for cell in cells if type(cell) is str)
        return escaped + len(self.plans.status) * (25 + 60 * len(self.letters))

    def _own_cells(self, own: OwnColumn, number_format: str, part: slice) -> list[str]:
        cells = own.cells[part]
        writer = self._writer
        if own.numbers is None:
            if own.is_text:
                return writer.texts(own.texts()[part])
            return [writer.cell(cell, number_format) for cell in cells]
        numbers = own.numbers[part]
        written = writer.numbers(numbers, number_format)
        for index in np.flatnonzero(own.percent[part]).tolist() if own.percent is not None else ():
            written[index] = writer.cell(Percent(numbers[index]), RATE)
        for index in np.flatnonzero(np.isnan(numbers)).tolist():
            written[index] = writer.cell(cells[index], number_format)
        return written

    def rows(self, progress: Callable[[int], None]) -> Iterator[bytes]:
        cells = "".join(f'<c r="{letter}{{0}}"{{{place}}}' for place, letter in enumerate(self.letters, 1))
        template = f'<row r="{{0}}">{cells}</row>'
        size = len(self.plans.status)
        step = max(1, _CELLS_A_STEP // len(self.letters))
        for start in range(0, size, step):
            part = slice(start, start + step)
            columns = [self._own_cells(own, form, part) for own, form in zip(self.own, self._own_formats, strict=True)]
            columns += [self._writer.numbers(self.plans.columns[n][part], _result_format(n)) for n in self.results]
            columns.append(self._writer.texts(self.plans.status[part]))
            columns += [self._writer.numbers(self.plans.columns[n][part], _result_format(n)) for n in self.trailing]
            numbers = map(str, range(start + 2, size + 2))
            yield "".join(map(template.format, numbers, *columns)).encode(errors="replace")
            progress(min(part.stop, size))
