"""The marks of an .xlsx or .xlsm."""

import io
import re
from collections.abc import Iterator
from typing import IO

from lxml import etree
from openpyxl.utils.cell import column_index_from_string

from deflot.tables.files.marks import Marks, Mend, becomes, format_mend
from deflot.tables.files.sheet import NO_STORED_VALUE
from deflot.workbooks.xlsx.package import MAIN, Element, Package
from deflot.workbooks.xlsx.worksheet import has_placeholder_values, stored_text, worksheets

_FILLED_COLUMN = re.compile(rb'<c r="([A-Z]+)[^>]*+(?<!/)>(?!</c>)')
_ROW_NUMBER = re.compile(rb'<c r="[A-Z]+([0-9]+)"')
_KIND, _STYLE, _VALUE = map(re.compile, (r' t="(\w+)"', r' s="(\d+)"', r"<v(?: [^>]*)?/?>([^<]*)"))


def stream(file: IO[bytes], *tags: str) -> Iterator[Element]:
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


def _is_regular(xml: bytes) -> bool:
    """Whether each cell begins with its address, and nothing is spaced out or quoted oddly, as Excel writes it."""
    cells = xml.count(b'<c r="')
    return cells > 0 and cells == xml.count(b"<c ") and not re.search(rb"<c(?:>| [^>']*+(?:'|>\s))", xml)


class XlsxMarks:
    def __init__(self, package: Package) -> None:
        self._by_style = _style_mends(package)
        self._placeholders = has_placeholder_values(package)
        self._sheets = {sheet.name: package.parts[sheet.part] for sheet in worksheets(package)}

    def _mend(self, kind: str | None, style: str | None, is_formula: bool, value: str | None) -> Mend | None:
        value = stored_text(kind, value)
        if is_formula:
            stored = kind == "inlineStr" or value is not None
            if not stored or (self._placeholders and value == "0"):
                return becomes(NO_STORED_VALUE)
        return becomes(value or "#VALUE!") if kind == "e" else self._by_style.get(style or "0")

    def _by_parsing(self, xml: bytes) -> Marks:
        marks = Marks()
        row = -1
        for line in stream(io.BytesIO(xml), f"{MAIN}row"):
            row = int(line.get("r") or row + 2) - 1
            column = -1
            for cell in line:
                letters = (cell.get("r") or "").rstrip("0123456789")
                column = column_index_from_string(letters) - 1 if letters else column + 1
                if len(cell):
                    mend = self._mend(
                        cell.get("t"), cell.get("s"), cell[0].tag == f"{MAIN}f", cell.findtext(f"{MAIN}v")
                    )
                    marks.filled(row, column, mend)
        return marks

    def _by_searching(self, xml: bytes) -> Marks:
        """The same, without a visit to each ordinary cell."""
        marks = Marks()
        columns = {match[1] for match in _FILLED_COLUMN.finditer(xml)}
        if columns and (last := _ROW_NUMBER.match(xml, xml.rfind(b'<c r="', 0, xml.rfind(b"</c>")))):
            marks.filled(int(last[1]) - 1, max(column_index_from_string(c.decode()) for c in columns) - 1, None)
        styles = "|".join(style for style, mend in self._by_style.items() if mend)
        notable = rf'<c r="([A-Z]+)([0-9]+)"(?=[^>]*?(?: s="(?:{styles})"| t="e"|><f))([^>]*+)(?<!/)>(?!</c>)(.+?)</c>'
        for match in re.finditer(notable.encode(), xml, re.DOTALL):
            letters, row, attributes, content = (group.decode() for group in match.groups())
            found = _KIND.search(attributes), _STYLE.search(attributes), _VALUE.search(content)
            kind, style, value = (each[1] if each else None for each in found)
            mend = self._mend(kind, style, content.startswith("<f"), value)
            marks.filled(int(row) - 1, column_index_from_string(letters) - 1, mend)
        return marks

    def of_sheet(self, name: str) -> Marks:
        xml = self._sheets[name]
        return self._by_searching(xml) if _is_regular(xml) and not self._by_style.get("0") else self._by_parsing(xml)
