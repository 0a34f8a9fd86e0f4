"""Workbooks of every format, through calamine. The content decides the format, not the name."""

import io
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from deflot.exceptions import RefusedError
from deflot.files import OLE_SIGNATURE, check_unpacked_size, damage_refusal, password_refusal
from deflot.tables.files import binary_marks
from deflot.tables.files.marks import Marks
from deflot.tables.files.ods_marks import ods_marks
from deflot.tables.files.sheet import Sheet, check_size
from deflot.tables.files.xlsx_marks import XlsxMarks
from deflot.workbooks.xlsx.package import Package


@contextmanager
def _refusing(name: str) -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise password_refusal(name) from None
    except (RefusedError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # Four parsers fail in many ways, and a Rust panic is no Exception.
        if "encrypted" in str(error):
            raise password_refusal(name) from None
        raise damage_refusal(name, str(error)[:120] or type(error).__name__) from None


def _mark_reader(data: bytes, name: str) -> Callable[[str], Marks]:
    if data.startswith(OLE_SIGNATURE):
        return binary_marks.xls_marks(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    check_unpacked_size(name, archive)
    parts = archive.namelist()
    if "xl/workbook.bin" in parts:
        return binary_marks.xlsb_marks(archive)
    if "content.xml" in parts:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise password_refusal(name)
        sheets = ods_marks(archive)
        for sheet, marks in sheets.items():  # calamine loads every sheet of an .ods at once.
            check_size(f"Sheet {sheet} of {name}", marks.height, marks.width)
        return sheets.__getitem__
    if "encrypted-package" in parts:
        raise password_refusal(name)
    if "_rels/.rels" not in parts:
        raise RefusedError(f"{name} is a zip archive, not a workbook. Unpack it, and give the table inside.")
    return XlsxMarks(Package(data, name)).of_sheet


class Spreadsheet:
    def __init__(self, data: bytes, name: str) -> None:
        self._name = name
        with _refusing(name):
            self._marks = _mark_reader(data, name)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]

    def read(self, sheet: str) -> Sheet:
        with _refusing(self._name):
            marks = self._marks(sheet)
            # calamine sets aside memory for the whole rectangle, however few cells are filled.
            check_size(f"Sheet {sheet} of {self._name}", marks.height, marks.width)
            rows = self._book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
            marks.apply(rows)
        return Sheet(sheet, rows)
