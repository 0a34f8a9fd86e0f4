"""The marks of an .ods."""

import zipfile

from deflot.tables.files.marks import Marks, Mend, as_money, as_percent, becomes
from deflot.tables.files.sheet import MAX_CELLS, NO_STORED_VALUE
from deflot.tables.files.xlsx_marks import stream
from deflot.workbooks.xlsx.package import Element

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def _ods_mend(cell: Element) -> Mend | None:
    kind = cell.get(_TYPE)
    if kind == "percentage":
        return as_percent
    if kind == "currency" and (currency := cell.get(_TYPE.replace("value-type", "currency"))):
        return as_money(currency)
    shown = "".join(cell[-1].itertext()) if len(cell) else ""
    if cell.get(f"{_TABLE}formula"):
        if kind is None and not len(cell):
            return becomes(NO_STORED_VALUE)
        if cell.get(_CALC_TYPE) == "error":
            return becomes(shown if shown.startswith("#") else "#VALUE!")
    return becomes(shown) if kind == "float" and len(shown) > 1 and shown[0] == "0" and shown.isdigit() else None


def ods_marks(archive: zipfile.ZipFile) -> dict[str, Marks]:
    found = {}
    marks = Marks()
    row = 0
    with archive.open("content.xml") as file:
        for element in stream(file, f"{_TABLE}table-row", f"{_TABLE}table"):
            if element.tag == f"{_TABLE}table":
                found[element.get(f"{_TABLE}name", "")] = marks
                marks = Marks()
                row = 0
                continue
            rows = range(row, row + int(element.get(f"{_TABLE}number-rows-repeated", 1)))
            column = 0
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
