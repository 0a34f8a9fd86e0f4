"""The Plans sheet: every row of the input with its results. openpyxl lays it out, and the rows are streamed."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
from openpyxl.utils.cell import get_column_letter

from deflot.model.arrays import Floats
from deflot.model.fields import Kind
from deflot.model.results import RESULTS, headline
from deflot.model.solver.policies import UNEQUAL
from deflot.tables.files.sheet import Cell, Percent, as_text
from deflot.tables.items.listing import OwnColumn
from deflot.tables.output.report.cell_xml import MAX_TEXT, RATE, CellWriter
from deflot.tables.plans import Plans
from deflot.tables.vocabulary.results import AFTER_STATUS, COMPARISONS, DATES, LABELS, heading
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import BLUE, ONE_PLACE, PERCENT, TWO_PLACES, WHOLE, fill

SHEET = "Plans"
_CELLS_A_STEP = 50_000
_FORMATS = {"shipment_size": TWO_PLACES, "first_shipment": TWO_PLACES, "used_mean_defects": RATE, "used_ea": "0.00000"}
_FORMATS |= dict.fromkeys(("used_lots", "scrapped_units", "reworked_units", "order_now", "position"), WHOLE)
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


class _Column(NamedTuple):
    title: str
    width: float
    number_format: str  # Empty for text.
    own: OwnColumn | None = None
    figures: Floats | None = None
    texts: Sequence[str] = ()


def _of_the_user(own: OwnColumn) -> _Column:
    own = _with_numbers(own)
    return _Column(own.title[:MAX_TEXT], _width(own.title, own.cells), _number_format(own), own)


def _of_texts(title: str, texts: Sequence[str]) -> _Column:
    return _Column(title, min(60, max(10, max(map(len, texts)) * 0.85 + 3)), "", texts=texts)


class PlanList:
    """The item, its results and its status, the user's other columns, and last the finer results, folded away."""

    def __init__(self, book: Book, plans: Plans, order_notes: list[str] | None) -> None:
        self.plans = plans
        listing = plans.items.listing
        titles = [own.title for own in listing.columns]

        def label(name: str) -> str:
            return LABELS[name] if heading(name, titles) == name else f"Deflot {LABELS[name].lower()}"

        def results(names: Iterable[str]) -> list[_Column]:
            return [
                _Column(label(name), _RESULT_WIDTH, _result_format(name), figures=plans.columns[name]) for name in names
            ]

        wanted = [*headline(plans.policy == UNEQUAL), "vendor_cost", "buyer_cost", *COMPARISONS]
        wanted += ["defect_cost", "full_cost"] * plans.items.has("unit_cost")
        shown = results(name for name in wanted if name in plans.columns)
        levels = results(name for name in plans.columns if name in AFTER_STATUS)
        finer = results(name for name in plans.columns if name not in (*wanted, *AFTER_STATUS))
        names = [_of_the_user(own) for own in listing.columns if own.is_label]
        names += [_of_the_user(own) for own in listing.columns if own.cells is listing.descriptions][:1]
        others = [
            _of_the_user(own) for own in listing.columns if own.title[:MAX_TEXT] not in [each.title for each in names]
        ]
        texts = [
            _of_texts(LABELS["status"], plans.status),
            *([_of_texts(label("order_note"), order_notes)] if order_notes else []),
        ]
        self._columns = [*names, *shown, *levels, *texts, *others, *finer]

        widths = [column.width for column in self._columns]
        self.page = Page(book, SHEET, widths[1:], landscape=True)
        self.page.sheet.column_dimensions["A"].width = widths[0]  # No margin, so that programs read it as a table.
        self.letters = [get_column_letter(number) for number in range(1, len(widths) + 1)]
        self._lay_out(len(names), len(shown), len(levels), len(finer))
        self._writer = CellWriter(self.page, [column.number_format for column in self._columns if column.number_format])

    def _lay_out(self, names: int, shown: int, levels: int, finer: int) -> None:
        page, sheet, letters = self.page, self.page.sheet, self.letters
        for column, letter in zip(self._columns, letters, strict=True):
            own = column.own
            is_text = (
                own.numbers is None and all(type(cell) is str for cell in own.cells[:200])
                if own
                else bool(column.texts)
            )
            cell = page.text(f"{letter}1", column.title, "header" if is_text else "number header")
            if not own:
                cell.fill = fill(BLUE)
        page.height(1, 54)
        for letter in letters[-finer:]:
            sheet.column_dimensions[letter].outlineLevel = 1
            sheet.column_dimensions[letter].hidden = True
        sheet.column_dimensions[get_column_letter(len(letters) + 1)].collapsed = True

        last = len(self.plans.status) + 1
        status = letters[names + shown + levels]
        sheet.freeze_panes = "B2"
        sheet.auto_filter.ref = f"A1:{letters[-1]}{last}"
        page.colour_status(f"{status}2:{status}{last}", f"{status}2")
        page.colour_status(f"A2:A{last}", f"${status}2", only_problems=True)
        # Only the results print, beside the item's code: the plans on one page across, and the levels on another.
        blocks = [letters[names : names + shown], letters[names + shown : names + shown + levels]]
        page.print_blocks([f"{block[0]}1:{block[-1]}{last}" for block in blocks if block], "1:1", "A")

    def most_bytes(self) -> int:
        """A bound on the size of the rows' XML: 60 bytes a cell, and more for text, which may need escapes."""
        texts: list[Sequence[Cell]] = [column.texts for column in self._columns]
        for own in filter(None, (column.own for column in self._columns)):
            texts.append(own.cells if own.numbers is None else list(compress(own.cells, np.isnan(own.numbers))))
        escaped = sum(25 + 7 * len(cell) for cells in texts for cell in cells if type(cell) is str)
        return escaped + len(self.plans.status) * (25 + 60 * len(self.letters))

    def _own_cells(self, own: OwnColumn, number_format: str, part: slice) -> list[str]:
        cells = own.cells[part]
        writer = self._writer
        if own.numbers is None:
            return (
                writer.texts(own.texts()[part]) if own.is_text else [writer.cell(cell, number_format) for cell in cells]
            )
        numbers = own.numbers[part]
        written = writer.numbers(numbers, number_format)
        for index in np.flatnonzero(own.percent[part]).tolist() if own.percent is not None else ():
            written[index] = writer.cell(Percent(numbers[index]), RATE)
        for index in np.flatnonzero(np.isnan(numbers)).tolist():
            written[index] = writer.cell(cells[index], number_format)
        return written

    def _cells(self, column: _Column, part: slice) -> list[str]:
        if column.own:
            return self._own_cells(column.own, column.number_format, part)
        if column.figures is None:
            return self._writer.texts(column.texts[part])
        return self._writer.numbers(column.figures[part], column.number_format)

    def rows(self, progress: Callable[[int], None]) -> Iterator[bytes]:
        cells = "".join(f'<c r="{letter}{{0}}"{{{place}}}' for place, letter in enumerate(self.letters, 1))
        template = f'<row r="{{0}}">{cells}</row>'
        size = len(self.plans.status)
        step = max(1, _CELLS_A_STEP // len(self.letters))
        for start in range(0, size, step):
            part = slice(start, start + step)
            columns = [self._cells(column, part) for column in self._columns]
            yield "".join(map(template.format, map(str, range(start + 2, size + 2)), *columns)).encode(errors="replace")
            progress(min(part.stop, size))
