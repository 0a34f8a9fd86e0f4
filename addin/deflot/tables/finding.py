"""Finding the table in a file: the sheet, the header row, and the columns that are the user's own."""

from collections import Counter
from collections.abc import Iterable
from itertools import zip_longest
from pathlib import Path

from deflot.exceptions import RefusedError
from deflot.files import OLE_SIGNATURE, ZIP_SIGNATURE, read_file
from deflot.tables.headers import read_header
from deflot.tables.notes import Notes
from deflot.tables.outputs import is_earlier_result, result_name
from deflot.tables.reading.decoding import decode
from deflot.tables.reading.sheet import Cell, Sheet, as_text, is_empty
from deflot.tables.reading.text_files import read_text
from deflot.tables.request import Request, is_safe_in_any_shell, shell_word
from deflot.tables.table import Column, Table
from deflot.tables.vocabulary import is_only_a_unit, names_an_amount, recognise
from deflot.wording import some_of

HEADER_WITHIN = 100  # Rows from the top.
_TEMPLATE_SHEETS = {"Summary", "Items", "Workings", "About"}


class Finder:
    def __init__(self, request: Request, of_lots: bool, notes: Notes) -> None:
        self.request, self.of_lots, self.notes = request, of_lots, notes
        self.wanted_sheet = request.history_sheet if of_lots else request.sheet
        self.flag = "--history-sheet" if of_lots else "--sheet"
        self.chosen = {read_header(text).text.casefold() for text in request.columns.values() if text}

    def known(self, row: Iterable[Cell]) -> int:
        """How many different inputs a row names."""
        texts = {cell for cell in row if type(cell) is str and any(map(str.isalpha, cell[:40]))}
        headers = [read_header(text) for text in texts]
        names = {found.name for header in headers if (found := recognise(header, self.of_lots))}
        return len(names) + len(self.chosen & {header.text.casefold() for header in headers})

    def score(self, rows: list[list[Cell]]) -> int:
        return max(map(self.known, rows[:HEADER_WITHIN]), default=0)

    def _choose_sheet(self, sheets: list[Sheet], name: str) -> Sheet:
        scores = {sheet.name: self.score(sheet.rows) for sheet in sheets}
        enough = min(max(scores.values()), 3 if self.of_lots else 6)
        rivals = [sheet for sheet in sheets if scores[sheet.name] >= enough]
        if len(rivals) > 1:
            names = some_of([f'"{sheet.name}"' for sheet in rivals])
            finding = "several sheets that may be the table" if enough > 1 else "no sheet with headers that are known"
            example = shell_word(rivals[0].name) if is_safe_in_any_shell(rivals[0].name) else "NAME"
            raise RefusedError(f"{name} has {finding}: {names}. Name the one to read, as in {self.flag} {example}")
        return rivals[0]

    def _from_workbook(self, data: bytes, name: str) -> Table:
        from deflot.tables.reading.spreadsheets import Spreadsheet

        book = Spreadsheet(data, name)
        is_template = set(book.names) >= _TEMPLATE_SHEETS and not self.of_lots
        names = ["Items"] if is_template else book.visible or book.names
        if self.wanted_sheet is not None:
            names = [sheet for sheet in book.names if sheet.strip().casefold() == self.wanted_sheet.strip().casefold()]
            if not names:
                sheets = some_of([f'"{sheet}"' for sheet in book.names], 20)
                raise RefusedError(f'{self.flag} is "{self.wanted_sheet}", but the worksheets of {name} are {sheets}.')
        filled = [sheet for sheet in map(book.read, names) if any(sheet.rows)]
        if not filled:
            raise RefusedError(f"{name} has nothing on {some_of(names) or 'any worksheet'}. Check the file and sheet.")
        sheet = self._choose_sheet(filled, name)
        table = self._table(sheet, f'sheet "{sheet.name}" of {name}')
        if is_template:
            labelled = (row for row in book.read("Summary").rows if "Currency label" in row)
            table.currency = next((as_text(row[4]).strip() for row in labelled if len(row) > 4), "")
        return table

    def _header_row(self, rows: list[list[Cell]]) -> int:
        top = rows[:HEADER_WITHIN]
        scores = [self.known(row) for row in top]
        if max(scores) < 2:
            scores = [sum(type(cell) is str and any(map(str.isalpha, cell)) for cell in row) for row in top]
        return scores.index(max(scores))

    def _columns(self, rows: list[list[Cell]], at: int, width: int) -> tuple[list[Column], int]:
        """The columns, and the index of their first row of data. A unit may stand above or below its header."""

        def texts(index: int) -> list[str]:
            row = rows[index] if 0 <= index < len(rows) else []
            return [as_text(cell).strip() for cell in row] + [""] * (width - len(row))

        above, below = texts(at - 1), texts(at + 1)
        units = [read_header(text) for text in below]
        has_figures = any(any(map(str.isdigit, unit.text)) and unit.unit.scale == 1 for unit in units)
        has_units = not has_figures and any(is_only_a_unit(unit) or names_an_amount(unit) for unit in units)
        columns = []
        for position, title in enumerate(texts(at)):
            extra = [above[position]] * is_only_a_unit(read_header(above[position])) + [below[position]] * has_units
            text = " ".join([title, *(f"({unit})" for unit in extra if unit)])
            columns.append(Column(position, title, read_header(text)))
        return columns, at + 1 + has_units

    def _table(self, sheet: Sheet, place: str) -> Table:
        if self.score(sheet.rows) < 3 and self.known(row[0] for row in sheet.rows[:HEADER_WITHIN] if row) > 5:
            raise RefusedError(f"The inputs run down the side of {place}. Transpose it, so that each item is a row.")
        at = self._header_row(sheet.rows)
        width = max(map(len, sheet.rows))
        columns, first = self._columns(sheet.rows, at, width)
        self.notes.assumed += [f"Row {first} of {place} gives units, and is no record."] * (first > at + 1)
        body = sheet.rows[first:]
        cells = list(zip_longest(*body, fillvalue=""))
        cells += [("",) * len(body)] * (width - len(cells))
        own = {column: each for column, each in zip(columns, cells, strict=True) if column.title or _has_content(each)}
        if is_earlier_result(column.title for column in own):
            own = {column: each for column, each in own.items() if not result_name(column.title)}
            self.notes.assumed.append(f"The result columns of {place} were replaced.")
        table = Table(place, self.of_lots, own, range(first + 1, first + 1 + len(body)), is_text=not sheet.name)
        table.titles = [as_text(cell) for row in sheet.rows[:at] for cell in row if not is_empty(cell)]
        table.surplus = _surplus(body, len(sheet.rows[at]), first + 1)
        return table

    def read(self, path: Path) -> Table:
        data = read_file(path)
        if data.startswith((ZIP_SIGNATURE + b"\3\4", ZIP_SIGNATURE + b"\5\6", OLE_SIGNATURE)):
            return self._from_workbook(data, path.name)
        if self.wanted_sheet is not None:
            raise RefusedError(f"{path.name} is a text file, and has no sheets. Leave out {self.flag}.")
        text, remark = decode(data, path.name, self.request.encoding)
        self.notes.assumed += [remark] * bool(remark)
        return self._table(read_text(text, path.name, self.score), path.name)


def _has_content(cells: Iterable[Cell]) -> bool:
    return not all(map(is_empty, cells))


def _surplus(body: list[list[Cell]], expected: int, first_number: int) -> dict[int, int]:
    """In a text file, a separator too many or too few shifts the rest of its row."""
    lengths = Counter(map(len, body))
    if set(lengths) <= {expected}:
        return {}
    # Some programs end each row of data with a separator.
    usual = lengths.most_common(1)[0][0]
    return {
        number: len(row) - expected
        for number, row in enumerate(body, first_number)
        if len(row) < expected or (len(row) > expected and (len(row) != usual or _has_content(row[expected:])))
    }
