"""Editing the company workbook and its report, as a buyer would."""

from contextlib import contextmanager

import openpyxl

REPORT = "company_plan_2026-12-21.xlsx"


@contextmanager
def edited(path):
    book = openpyxl.load_workbook(path)
    yield book
    book.save(path)


def paste(sheet, rows, top=1):
    for number, row in enumerate(rows, top):
        for column, value in enumerate(row, 1):
            cell = sheet.cell(number, column)
            cell.value = value
            cell.data_type = "s" if isinstance(value, str) else cell.data_type


def setting(book, name, header="Value"):
    sheet = book["Settings"]
    columns = {cell.value: cell.column for cell in sheet[4]}
    row = next(cell.row for cell in sheet["G"] if cell.value == name)
    return sheet.cell(row, columns[header])


def _order_cells(book):
    header, *rows = book["Orders"].iter_rows(min_row=5)
    return {row[1].value: {title.value: cell for title, cell in zip(header, row, strict=True)} for row in rows}


def order_rows(report):
    cells = _order_cells(openpyxl.load_workbook(report, data_only=True))
    return {code: {title: cell.value for title, cell in row.items()} for code, row in cells.items()}


def type_quantities(report, quantities):
    with edited(report) as book:
        for code, units in quantities.items():
            _order_cells(book)[code]["Your quantity"].value = units
