"""The marks of an .xls or an .xlsb. The record numbers are those of Microsoft's [MS-XLSB]."""

import io
import posixpath
import struct
import zipfile
from collections.abc import Callable, Iterator

import xlrd
from lxml import etree

from deflot.tables.files.marks import Marks, Mend, binary_error, format_mend

_ROW = 0
_ERROR_CELLS = (3, 11)
_FILLED_CELLS = range(2, 12)
_FORMAT = 44
_STYLE = 47
_SHEET = 156
_CELL_STYLES_BEGIN = 617


def xls_marks(data: bytes) -> Callable[[str], Marks]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO())
    custom = {number: each.format_str or "" for number, each in book.format_map.items()}
    by_style = [format_mend(style.format_key, custom) for style in book.xf_list]

    def of_sheet(name: str) -> Marks:
        marks = Marks()
        sheet = book.sheet_by_name(name)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    marks.filled(row, column, binary_error(int(sheet.cell_value(row, column))))
                elif kind == xlrd.XL_CELL_NUMBER:
                    marks.filled(row, column, by_style[sheet.cell_xf_index(row, column)])
        return marks

    return of_sheet


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0

    def number() -> int:
        """Seven bits a byte, the lowest first."""
        nonlocal at
        value = 0
        for shift in range(0, 28, 7):
            byte = data[at]
            at = at + 1
            value |= (byte & 0x7F) << shift
            if byte < 0x80:
                break
        return value

    while at < len(data):
        kind = number()
        size = number()
        at += size
        yield kind, data[at - size : at]


def _wide_text(record: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * struct.unpack_from("<I", record, at)[0]
    return record[at + 4 : end].decode("utf-16-le"), end


def _xlsb_style_mends(styles: bytes) -> dict[int, Mend | None]:
    custom: dict[int, str] = {}
    used: list[int] = []
    for kind, record in _records(styles):
        if kind == _FORMAT:
            custom[struct.unpack_from("<H", record)[0]] = _wide_text(record, 2)[0]
        elif kind == _CELL_STYLES_BEGIN:
            used = []  # Those before it are named styles.
        elif kind == _STYLE:
            used.append(struct.unpack_from("<H", record, 2)[0])
    return {index: format_mend(number, custom) for index, number in enumerate(used)}


def xlsb_marks(archive: zipfile.ZipFile) -> Callable[[str], Marks]:
    links = etree.fromstring(archive.read("xl/_rels/workbook.bin.rels"), etree.XMLParser(resolve_entities=False))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:] for link in links}
    parts = {}
    for kind, record in _records(archive.read("xl/workbook.bin")):
        if kind == _SHEET:
            link, end = _wide_text(record, 8)
            parts[_wide_text(record, end)[0]] = targets[link]
    by_style = _xlsb_style_mends(archive.read("xl/styles.bin")) if "xl/styles.bin" in archive.namelist() else {}

    def of_sheet(name: str) -> Marks:
        marks = Marks()
        row = 0
        for kind, record in _records(archive.read(parts[name])):
            if kind == _ROW:
                (row,) = struct.unpack_from("<I", record)
            elif kind in _FILLED_CELLS:
                column, style = struct.unpack_from("<II", record)
                mend = binary_error(record[8]) if kind in _ERROR_CELLS else by_style.get(style & 0xFFFFFF)
                marks.filled(row, column, mend)
        return marks

    return of_sheet
