"""The marks of an .xlsx, .xlsm or .ods."""

import io
import zipfile
from collections.abc import Callable, Iterator
from typing import IO

from lxml import etree
from openpyxl.utils.cell import column_index_from_string

from deflot.tables.reading.marks import Marks, Mend, as_percent, becomes, format_mend
from deflot.tables.reading.sheet import MAX_CELLS, NO_STORED_VALUE
from deflot.workbooks.package import MAIN, Element, Package
from deflot.workbooks.worksheet import has_placeholder_values, worksheets

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def _stream(file: IO[bytes], *tags: str) -> Iterator[Element]:
    for _, element in etree.iterparse(file, tag=tags, resolve_entities=False):
        yield element
        element.clear()
        while element.getprevious() is not None:
            del element.getparent()[0]  # type: ignore[union-attr]


def _style_mends(package: Package) -> dict[str, Mend | None]:
    for link in package.relationships(package.workbook):
        if link.kind == "styles" and link.target in package.parts:
            styles = package.read(link.target)
            formats = styles.iterfind(f"{MAIN}numFmts/{MAIN}numFmt")
            custom = {int(each.get("numFmtId", 0)): each.get("formatCode", "") for each in formats}
            used = styles.iterfind(f"{MAIN}cellXfs/{MAIN}xf")
            return {str(i): format_mend(int(style.get("numFmtId", 0)), custom) for i, style in enumerate(used)}
    return {}


def xlsx_marks(package: Package) -> Callable[[str], Marks]:
    by_style, placeholders = _style_mends(package), has_placeholder_values(package)
    parts = {sheet.name: sheet.part for sheet in worksheets(package)}

    def mend_of(cell: Element) -> Mend | None:
        kind = cell.get("t")
        if cell[0].tag == f"{MAIN}f":
            value = cell.findtext(f"{MAIN}v")
            stored = kind == "inlineStr" or (value is not None if kind == "str" else bool(value))
            if not stored or (placeholders and value == "0"):
                return becomes(NO_STORED_VALUE)
        if kind == "e":
            return becomes(cell.findtext(f"{MAIN}v") or "#VALUE!")
        return by_style.get(cell.get("s", "0"))

    def of_sheet(name: str) -> Marks:
        marks, row = Marks(), -1
        for line in _stream(io.BytesIO(package.parts[parts[name]]), f"{MAIN}row"):
            row, column = int(line.get("r") or row + 2) - 1, -1
            for cell in line:
                letters = (cell.get("r") or "").rstrip("0123456789")
                column = column_index_from_string(letters) - 1 if letters else column + 1
                if len(cell):
                    marks.filled(row, column, mend_of(cell))
        return marks

    return of_sheet


def _ods_mend(cell: Element) -> Mend | None:
    kind = cell.get(_TYPE)
    if kind == "percentage":
        return as_percent
    shown = "".join(cell[-1].itertext()) if len(cell) else ""
    if cell.get(f"{_TABLE}formula"):
        if kind is None and not len(cell):
            return becomes(NO_STORED_VALUE)
        if cell.get(_CALC_TYPE) == "error":
            return becomes(shown if shown.startswith("#") else "#VALUE!")
    return becomes(shown) if kind == "float" and len(shown) > 1 and shown[0] == "0" and shown.isdigit() else None


def ods_marks(archive: zipfile.ZipFile) -> dict[str, Marks]:
    found, marks, row = {}, Marks(), 0
    with archive.open("content.xml") as file:
        for element in _stream(file, f"{_TABLE}table-row", f"{_TABLE}table"):
            if element.tag == f"{_TABLE}table":
                found[element.get(f"{_TABLE}name", "")], marks, row = marks, Marks(), 0
                continue
            rows, column = range(row, row + int(element.get(f"{_TABLE}number-rows-repeated", 1))), 0
            for cell in element:
                columns = range(column, column + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
                mend = _ods_mend(cell)
                if mend or cell.get(_TYPE):
                    marks.filled(rows[-1], columns[-1], None)
                if mend and marks.height * marks.width <= MAX_CELLS:
                    marks.mends += [(r, c, mend) for r in rows for c in columns]
                column = columns.stop
            row = rows.stop
    return found
