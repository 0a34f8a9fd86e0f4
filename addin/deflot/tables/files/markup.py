"""Web pages and Excel 2003's XML Spreadsheet, which many systems export under the name .xls."""

import datetime
import re

from lxml import etree

from deflot.exceptions import RefusedError
from deflot.files import damage_refusal
from deflot.tables.files.marks import format_mend
from deflot.tables.files.sheet import MAX_COLUMNS, NO_STORED_VALUE, Cell, Sheet, check_size
from deflot.workbooks.xlsx.package import Element

_SPREADSHEET = "urn:schemas-microsoft-com:office:spreadsheet"
_SS = f"{{{_SPREADSHEET}}}"


def _count(element: Element, attribute: str, default: int) -> int:
    text = element.get(attribute, "").strip()
    return int(text) if text.isdecimal() else default


def _padded(name: str, rows: list[list[Cell]]) -> Sheet:
    width = max(map(len, rows), default=0)
    check_size(f"Sheet {name}", len(rows), width)
    return Sheet(name, [row + [""] * (width - len(row)) for row in rows])


def _html_table(table: Element) -> list[list[Cell]]:
    """A merged cell's text stands in its first cell, as in a workbook."""
    rows: list[list[Cell]] = []
    covered: dict[int, int] = {}  # By column, the row at which a merged cell from above ends.
    for line in table.xpath("tr | */tr"):
        row: list[Cell] = []
        for cell in line.iterchildren("td", "th"):
            while covered.get(len(row), 0) > len(rows):
                row.append("")
            for line_break in cell.iter("br"):
                line_break.text = " "
            across = min(max(1, _count(cell, "colspan", 1)), MAX_COLUMNS)
            covered |= dict.fromkeys(range(len(row), len(row) + across), len(rows) + _count(cell, "rowspan", 1))
            row += [" ".join("".join(cell.itertext()).split()), *[""] * (across - 1)]
        rows.append(row)
    return rows


def _xml_cell(cell: Element, formats: dict[str, str]) -> Cell:
    data = cell.find(f"{_SS}Data")
    if data is None:
        return NO_STORED_VALUE if cell.get(f"{_SS}Formula") else ""
    kind = data.get(f"{_SS}Type")
    text = "".join(data.itertext())
    if kind == "Number" and text.strip():
        mend = format_mend(0, {0: formats.get(cell.get(f"{_SS}StyleID", ""), "").replace("Percent", "0%")})
        return mend(float(text)) if mend else float(text)
    if kind == "DateTime" and text.strip():
        return datetime.datetime.fromisoformat(text)
    return text.strip() == "1" if kind == "Boolean" else text


def _xml_sheets(root: Element) -> list[Sheet]:
    formats = {
        style.get(f"{_SS}ID", ""): each.get(f"{_SS}Format", "")
        for style in root.iter(f"{_SS}Style")
        for each in style.iterfind(f"{_SS}NumberFormat")
    }
    sheets = []
    for sheet in root.iterfind(f"{_SS}Worksheet"):
        name = sheet.get(f"{_SS}Name", "Sheet")
        rows = list[list[Cell]]()
        for line in sheet.iter(f"{_SS}Row"):
            number = _count(line, f"{_SS}Index", len(rows) + 1)
            row = list[Cell]()
            for cell in line.iterfind(f"{_SS}Cell"):
                place = _count(cell, f"{_SS}Index", len(row) + 1)
                merged = _count(cell, f"{_SS}MergeAcross", 0)
                check_size(f"Sheet {name}", number, place + merged)
                row += [*[""] * (place - 1 - len(row)), _xml_cell(cell, formats), *[""] * merged]
            check_size(f"Sheet {name}", number, 1)
            rows += [*([] for _ in range(number - 1 - len(rows))), row]
        sheets.append(_padded(name, rows))
    return sheets


def is_markup(text: str) -> bool:
    return bool(re.match(r"\s*<[?!a-zA-Z]", text) and re.search(rf"(?i)<table\b|{_SPREADSHEET}", text))


def read_markup(text: str, name: str) -> list[Sheet]:
    data = text.lstrip().encode()
    if re.search(r"<(\w+:)?Workbook\b", text[:2000]) and _SPREADSHEET in text[:4000]:
        try:
            return _xml_sheets(etree.fromstring(data, etree.XMLParser(resolve_entities=False, encoding="utf-8")))
        except (etree.XMLSyntaxError, ValueError) as error:
            raise damage_refusal(name, error) from None
    root = etree.fromstring(data, etree.HTMLParser(encoding="utf-8", huge_tree=True))
    # Outer tables only lay out the page.
    tables = [table for table in root.iter("table") if table.find(".//table") is None]
    if not tables:
        raise RefusedError(f"{name} is a web page without a table. Export it again, or save it as .csv or .xlsx.")
    return [_padded(f"Table {number}", _html_table(table)) for number, table in enumerate(tables, 1)]
