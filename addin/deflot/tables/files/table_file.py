"""Any file that may hold a table, as sheets of rows. The content decides the format, not the name."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from deflot.files import MAX_BYTES, OLE_SIGNATURE, ZIP_SIGNATURE, read_file
from deflot.tables.files import long_text
from deflot.tables.files.decoding import decode
from deflot.tables.files.sheet import Rows, Sheet
from deflot.tables.files.text_files import read_text
from deflot.tables.notes import Notes, assumed

Score = Callable[[Rows], int]  # Counts the known headers in some rows, by which a separator is chosen.


class TableFile(NamedTuple):
    name: str
    is_workbook: bool  # A text file has one sheet, with no name.
    sheets: list[str]
    visible: list[str]
    read: Callable[[str, Score], Sheet]
    notes: Notes = Notes()


def _in_columns(sheet: Sheet, name: str, score: Score) -> Sheet:
    """A CSV that was opened with the wrong separator, and saved, has each whole line in one cell."""
    if len(sheet.rows[0] if sheet.rows else ()) == 1 and all(type(row[0]) is str for row in sheet.rows):
        text = "\n".join(str(row[0]) for row in sheet.rows)
        if any(separator in text for separator in ",;\t|"):
            return read_text(text, name, score)._replace(name=sheet.name)
    return sheet


def _is_long_text(path: Path) -> bool:
    if not (path.is_file() and long_text.LONG_BYTES < path.stat().st_size <= MAX_BYTES):
        return False
    with path.open("rb") as file:
        start = file.read(1000)
    return not start.startswith((ZIP_SIGNATURE + b"\3\4", OLE_SIGNATURE)) and b"<" not in start[:20]


def _in_pieces(path: Path, stated: str | None) -> TableFile:
    encoding, remark = long_text.long_encoding(path, stated)
    pieces = partial(long_text.pieces, path, encoding)
    notes = assumed(remark) if remark else Notes()
    return TableFile(
        path.name, False, [], [], lambda _, score: read_text(next(pieces()), path.name, score, pieces), notes
    )


def open_file(path: Path, encoding: str | None, in_pieces: bool = False) -> TableFile:
    """With `in_pieces`, a very long text file gives only its first rows, and a way to the rest."""
    if in_pieces and _is_long_text(path):
        return _in_pieces(path, encoding)
    data = read_file(path)
    name = path.name
    if data.startswith((ZIP_SIGNATURE + b"\3\4", ZIP_SIGNATURE + b"\5\6", OLE_SIGNATURE)):
        from deflot.tables.files.spreadsheets import Spreadsheet

        book = Spreadsheet(data, name)
        return TableFile(name, True, book.names, book.visible, lambda n, score: _in_columns(book.read(n), name, score))
    text, remark = decode(data, name, encoding)
    notes = assumed(remark) if remark else Notes()
    if text[:1000].lstrip().startswith("<"):
        from deflot.tables.files.markup import is_markup, read_markup

        if is_markup(text):
            sheets = {sheet.name: sheet for sheet in read_markup(text, name)}
            return TableFile(name, True, list(sheets), list(sheets), lambda wanted, _: sheets[wanted], notes)
    return TableFile(name, False, [], [], lambda _, score: read_text(text, name, score), notes)
