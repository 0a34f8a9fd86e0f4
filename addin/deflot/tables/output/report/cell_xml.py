"""Cells as worksheet XML, each without its opening `<c r="A1"`. openpyxl is several times slower."""

import datetime
from collections.abc import Sequence
from xml.sax.saxutils import escape

import numpy as np
from openpyxl.utils.datetime import to_excel

from deflot.exceptions import RefusedError
from deflot.model.arrays import Floats
from deflot.tables.files.sheet import Cell, Percent, as_text
from deflot.tables.output.csv_file import number_texts
from deflot.workbooks.look.page import Page
from deflot.workbooks.look.styles import TEXT
from deflot.workbooks.xlsx.worksheet import escape_text

MAX_TEXT = 32_767  # Excel's most characters in a cell.
RATE = "0.0##%"
_DATES = {
    datetime.date: "yyyy-mm-dd",
    datetime.datetime: "yyyy-mm-dd hh:mm",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


class CellWriter:
    """Must be made before the workbook is saved: openpyxl writes only the styles that some cell has had."""

    def __init__(self, page: Page, number_formats: Sequence[str]) -> None:
        self._styles = {
            form: page.put(f"A{row}", None, "label" if form == TEXT else "number", form).style_id
            for row, form in enumerate(dict.fromkeys([TEXT, RATE, *_DATES.values(), *number_formats]), 2)
        }

    def numbers(self, values: Floats, number_format: str) -> list[str]:
        style = f' s="{self._styles[number_format]}"'
        return [f"{style}><v>{text}</v></c>" if text else f"{style}/>" for text in number_texts(values)]

    def cell(self, cell: Cell, number_format: str) -> str:
        if isinstance(cell, bool):
            return f' s="{self._styles[TEXT]}" t="b"><v>{cell:d}</v></c>'
        if isinstance(cell, float | int) and abs(cell) < np.inf:
            return f' s="{self._styles[RATE if isinstance(cell, Percent) else number_format]}"><v>{cell!r}</v></c>'
        if type(cell) in _DATES:
            return f' s="{self._styles[_DATES[type(cell)]]}"><v>{to_excel(cell)}</v></c>'  # type: ignore[no-untyped-call]
        return self._text(as_text(cell))

    def texts(self, texts: Sequence[str]) -> list[str]:
        written = {text: self._text(text) for text in set(texts)}
        return list(map(written.__getitem__, texts))

    def _text(self, text: str) -> str:
        if len(text) > MAX_TEXT:
            raise RefusedError(
                f'The text that begins "{text[:30]}" has more than the {MAX_TEXT:,} characters that Excel allows in '
                "a cell. Shorten it, or write a .csv with -o."
            )
        inline = f' t="inlineStr"><is><t xml:space="preserve">{escape(escape_text(text))}</t></is></c>'
        return f' s="{self._styles[TEXT]}"{inline if text else "/>"}'
