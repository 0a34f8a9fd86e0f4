"""Finding the table in a file: the sheet, the header row, and the columns that are the user's own."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, takewhile, zip_longest

from deflot.cells.number_text import read_number
from deflot.exceptions import RefusedError
from deflot.tables.files.packed_texts import PackedTexts
from deflot.tables.files.sheet import Cell, Rows, Sheet, as_text, is_empty
from deflot.tables.files.table_file import TableFile
from deflot.tables.headers.table import Column, Table
from deflot.tables.headers.wide import names_a_period
from deflot.tables.notes import Notes, assumed
from deflot.tables.settings.values import OR, QUESTIONS_SHEET, SETTINGS_SHEET, Location, Settings
from deflot.tables.shell import is_safe_in_any_shell, shell_word
from deflot.tables.vocabulary.inputs import (
    ROLE_COLUMNS,
    SIDE_INPUTS,
    is_only_a_unit,
    names_an_amount,
    recognise,
    recognise_in,
)
from deflot.tables.vocabulary.results import is_earlier_result, results_among
from deflot.tables.vocabulary.roles import Role
from deflot.tables.vocabulary.words import read_header
from deflot.wording import some_of

HEADER_WITHIN = 100  # Rows from the top.
_UNIT_ROWS = 3  # Below the header.
_PERIODS_SOUGHT = 40  # Cells of a row.
TEMPLATE_SHEETS = {"Summary", "Items", "Workings", "About"}


class Finder:
    def __init__(self, location: Location, settings: Settings) -> None:
        self.role = location.role
        self.wanted_sheet = location.sheet
        self.flag = location.sheet_flag
        self.label = location.label
        others = [each for each in settings.others if each != location]
        self.other_sheets = {
            SETTINGS_SHEET,
            QUESTIONS_SHEET.casefold(),
            *((each.sheet or "").casefold() for each in others if each.path == location.path),
        }
        named = [text for texts in settings.columns.values() for text in texts.split(OR) if text]
        self.chosen = {read_header(text.removeprefix(f"{self.label}:")).text.casefold() for text in named}

    def known(self, row: Sequence[Cell], with_side_inputs: bool = True) -> int:
        """How many different inputs a row names. Columns of periods count for two."""
        texts = {cell for cell in row if type(cell) is str and any(map(str.isalpha, cell[:40]))}
        headers = [read_header(text) for text in texts]
        own = ROLE_COLUMNS.get(self.role, {})
        names = {
            found.name for header in headers if (found := recognise(header, self.role) or recognise_in(own, header))
        }
        if not with_side_inputs:
            names -= SIDE_INPUTS
        periods = sum(map(names_a_period, islice(filter(_may_be_a_period, row), _PERIODS_SOUGHT)))
        has_figures = any(isinstance(cell, float) or (type(cell) is str and cell.isdecimal()) for cell in row)
        # A record may hold two or three dates too, but beside figures.
        is_wide = periods > 1 and not has_figures and (bool(names) or periods > 2)
        return len(names) + 2 * is_wide + len(self.chosen & {header.text.casefold() for header in headers})

    def score(self, rows: Rows) -> int:
        return max(map(self.known, rows[:HEADER_WITHIN]), default=0)

    def _choose_sheet(self, sheets: list[Sheet], name: str) -> Sheet:
        scores = {
            sheet.name: max(
                (self.known(row, self.role is not Role.ITEMS) for row in sheet.rows[:HEADER_WITHIN]), default=0
            )
            for sheet in sheets
        }
        enough = min(max(scores.values()), 6 if self.role is Role.ITEMS else 3)
        rivals = [sheet for sheet in sheets if scores[sheet.name] >= enough]
        if len(rivals) > 1:
            names = some_of([f'"{sheet.name}"' for sheet in rivals])
            finding = "several sheets that may be the table" if enough > 1 else "no sheet with headers that are known"
            example = shell_word(rivals[0].name) if is_safe_in_any_shell(rivals[0].name) else "NAME"
            raise RefusedError(f"{name} has {finding}: {names}. Name the one to read, as in {self.flag}{example}")
        return rivals[0]

    def _from_workbook(self, book: TableFile) -> Table:
        name = book.name
        is_template = set(book.sheets) >= TEMPLATE_SHEETS and self.role is not Role.LOTS
        names = ["Items"] if is_template else book.visible or book.sheets
        names = [sheet for sheet in names if sheet.strip().casefold() not in self.other_sheets]
        if self.wanted_sheet is not None:
            names = [sheet for sheet in book.sheets if sheet.strip().casefold() == self.wanted_sheet.strip().casefold()]
            if not names:
                sheets = some_of([f'"{sheet}"' for sheet in book.sheets], 20)
                raise RefusedError(
                    f'{self.flag.strip()} asks for "{self.wanted_sheet}", but the worksheets of {name} are {sheets}.'
                )
        filled = [sheet for each in names if any((sheet := book.read(each, self.score)).rows)]
        if not filled:
            raise RefusedError(f"{name} has nothing on {some_of(names) or 'any worksheet'}. Check the file and sheet.")
        sheet = self._choose_sheet(filled, name)
        table = self._table(sheet, f'sheet "{sheet.name}" of {name}', book.notes)
        if is_template:
            labelled = (row for row in book.read("Summary", self.score).rows if "Currency label" in row)
            return replace(table, currency=next((as_text(row[4]).strip() for row in labelled if len(row) > 4), ""))
        return table

    def _header_row(self, rows: Rows) -> int:
        top = rows[:HEADER_WITHIN]
        scores = [self.known(row) for row in top]
        if max(scores) < 2:
            words = [sum(type(cell) is str and any(map(str.isalpha, cell)) for cell in row) for row in top]
            scores = [2 * count + known for count, known in zip(words, scores, strict=True)]
        return scores.index(max(scores))

    def _is_a_record(self, row: Sequence[Cell]) -> bool:
        """Whether the row that was taken for the header has no known word, and a number other than a year."""
        texts = [as_text(cell).strip() for cell in row]
        numbers = [
            text for text in texts if read_number(text).is_number and not re.fullmatch(r"(19|20)\d\d(\d\d)?", text)
        ]
        is_named = self.known(row) or self.chosen.intersection(map(str.casefold, texts))
        return bool(numbers) and not is_named and not any(read_header(text).month for text in texts)

    def _columns(self, sheet: Sheet, place: str, at: int, width: int) -> tuple[list[Column], int]:
        """The columns, and the index of their first row of data. A unit may stand above or below its header."""

        def texts(index: int) -> list[str]:
            row = sheet.rows[index] if 0 <= index < len(sheet.rows) else []
            return [as_text(cell).strip() for cell in row] + [""] * (width - len(row))

        def gives_units(index: int) -> bool:
            units = list(map(read_header, texts(index)))
            has_figures = any(any(map(str.isdigit, unit.text)) and unit.unit.scale == 1 for unit in units)
            is_last = index + 1 >= len(sheet.rows) and not sheet.lengths  # Then it is the only record.
            return not (has_figures or is_last) and any(is_only_a_unit(unit) or names_an_amount(unit) for unit in units)

        above = texts(at - 1)
        below = [texts(index) for index in takewhile(gives_units, range(at + 1, at + 1 + _UNIT_ROWS))]
        banners = [""] * width
        if sum(map(names_a_period, texts(at)[:_PERIODS_SOUGHT])) > 1 and any(above[1:]):
            for position, text in enumerate(above):
                banners[position] = text or (banners[position - 1] if position else "")
        columns = []
        for position, title in enumerate(texts(at)):
            title = title or (above[position] if banners[position] else "")
            extra = [above[position]] if is_only_a_unit(read_header(above[position])) else []
            extra += [row[position] for row in below]
            text = " ".join([title, *(f"({unit.strip('()')})" for unit in extra if unit)])
            columns.append(
                Column(place, self.label, position, title, read_header(text), sheet.is_text, banner=banners[position])
            )
        return columns, at + 1 + len(below)

    def _table(self, sheet: Sheet, place: str, notes: Notes) -> Table:
        if self.score(sheet.rows) < 3 and self.known([row[0] for row in sheet.rows[:HEADER_WITHIN] if row]) > 5:
            raise RefusedError(f"The inputs run down the side of {place}. Transpose it, so that each item is a row.")
        at = self._header_row(sheet.rows)
        width = max(len(sheet.blocks), *map(len, sheet.rows))
        columns, first = self._columns(sheet, place, at, width)
        if self._is_a_record(sheet.rows[at]):
            columns = [column._replace(title="", header=read_header("")) for column in columns]
            first = at
            notes += assumed(f"{place} has no headers: its records begin in row {at + 1}.")
        elif first > at + 1:
            notes += assumed(f"Row {first} of {place} gives units, and is no record.")
        body = sheet.rows[first:]
        cells = _by_column(sheet, body, width)
        own = {column: each for column, each in zip(columns, cells, strict=True) if column.title or _has_content(each)}
        if is_earlier_result(column.title for column in own):
            results = results_among([column.title for column in own])
            own = {column: each for column, each in own.items() if column.title not in results}
            notes += assumed(f"The result columns of {place} were replaced.")
        if not own:
            raise RefusedError(f"There is nothing in {place}. Check the export.")
        titles = [as_text(cell) for row in sheet.rows[:at] for cell in row if not is_empty(cell)]
        lengths = [*map(len, body), *sheet.lengths]
        rows = range(first + 1, first + 1 + len(lengths))
        surplus = _surplus(lengths, cells, len(sheet.rows[at]), first + 1)
        table = Table(place, self.role, own, rows, titles, surplus, "", notes, self.label, is_a_piece=bool(sheet.rest))
        if sheet.rest:
            table = replace(table, rest=partial(_further_pieces, table, sheet.rest, len(sheet.rows[at])))
        return table

    def find(self, file: TableFile) -> Table:
        if file.is_workbook:
            return self._from_workbook(file)
        if self.wanted_sheet is not None:
            raise RefusedError(f"{file.name} is a text file, and has no sheets. Name none.")
        return self._table(file.read("", self.score), file.name, file.notes)


def _may_be_a_period(cell: Cell) -> bool:
    return not (isinstance(cell, float) or is_empty(cell))


def _by_column(sheet: Sheet, body: Rows, width: int) -> list[Sequence[Cell]]:
    cells: list[Sequence[Cell]] = list(zip_longest(*body, fillvalue=""))
    cells += [("",) * len(body)] * (width - len(cells))
    if not sheet.lengths:
        return cells
    nothing = ["\0" * (len(sheet.lengths) - 1)]
    blocks = [*sheet.blocks, *[nothing] * (width - len(sheet.blocks))]
    return [PackedTexts(["\0".join(map(str, top)), *rest]) for top, rest in zip(cells, blocks, strict=True)]


def _further_pieces(head: Table, rest: Callable[[], Iterator[Sheet]], expected: int) -> Iterator[Table]:
    """The later rows of a very long file, under the columns of its first."""
    number = head.rows[-1] + 1
    for sheet in rest():
        cells = _by_column(sheet, sheet.rows, max(len(sheet.blocks), expected, *map(len, sheet.rows)))
        lengths = [*map(len, sheet.rows), *sheet.lengths]
        own = {
            column: cells[column.position] if column.position < len(cells) else [""] * len(lengths)
            for column in head.cells
        }
        rows = range(number, number + len(lengths))
        yield replace(head, cells=own, rows=rows, surplus=_surplus(lengths, cells, expected, number), notes=Notes())
        number += len(lengths)


def _has_content(cells: Iterable[Cell]) -> bool:
    return not all(map(is_empty, cells))


def _surplus(lengths: list[int], cells: list[Sequence[Cell]], expected: int, first_number: int) -> dict[int, int]:
    """In a text file, a separator too many or too few shifts the rest of its row."""
    if lengths.count(expected) == len(lengths):
        return {}
    counts = Counter(lengths)
    # Some programs end each row of data with a separator.
    usual = counts.most_common(1)[0][0]
    return {
        index + first_number: length - expected
        for index, length in enumerate(lengths)
        if length < expected
        or (length > expected and (length != usual or _has_content(each[index] for each in cells[expected:length])))
    }
