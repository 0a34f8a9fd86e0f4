"""A sheet in the house style, and the workbook that holds it."""

import io
import math
from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, TwoCellAnchor
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Border, Font, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils.cell import absolute_coordinate, coordinate_to_tuple, get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

from deflot.workbooks.look import styles
from deflot.workbooks.look.finishing import finish
from deflot.workbooks.xlsx.package import Package
from deflot.workbooks.xlsx.worksheet import Area, coordinate, escape_text

MARGIN_WIDTH = 1.5
_INSET = 38100  # Three points, which keep a chart off the rule above it.
_LEGIBLE_SCALE = 85  # In percent. A header of 9.5 points then prints at 8.
_FIRST_RULE_FORMAT = 300  # Above the numbers that openpyxl gives to the formats of cells.


class Book:
    def __init__(self, title: str) -> None:
        self.workbook = Workbook()
        self.workbook.remove(self.workbook.worksheets[0])
        self.workbook.properties.title, self.workbook.properties.creator = title, "deflot"
        self.workbook.properties.language = "en-GB"
        for style in styles.named_styles():
            self.workbook.add_named_style(style)
        self.chart_descriptions: dict[str, list[str]] = {}
        self.rule_formats: dict[str, int] = {}

    def name(self, name: str, formula: str) -> None:
        self.workbook.defined_names[name] = DefinedName(name, attr_text=formula)

    def arrange(self, pages: Sequence["Page"], open_pages: Sequence["Page"], hidden: "Page") -> None:
        """Puts the sheets in this order, and protects all but the open ones. A hidden sheet does not print."""
        for place, page in enumerate(pages):
            self.workbook.move_sheet(page.sheet, place - self.workbook.index(page.sheet))
            if page not in open_pages:
                page.protect()
        hidden.sheet.sheet_state = "hidden"

    def package(self) -> Package:
        buffer = io.BytesIO()
        self.workbook.save(buffer)
        package = Package(buffer.getvalue())
        drawn = [self.chart_descriptions[n] for n in self.workbook.sheetnames if n in self.chart_descriptions]
        finish(package, drawn)
        return package


class Page:
    """Column A is a margin; `widths` are those of column B onwards."""

    def __init__(
        self, book: Book, title: str, widths: Sequence[float], landscape: bool = False, margin: float = MARGIN_WIDTH
    ) -> None:
        self.book, self.title = book, title
        self.sheet = sheet = book.workbook.create_sheet(title)
        self.set_widths(widths, margin)
        sheet.sheet_view.showGridLines = False
        sheet.sheet_format.defaultRowHeight, sheet.sheet_format.customHeight = 17, True
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0
        sheet.page_setup.orientation = "landscape" if landscape else "portrait"
        sheet.page_margins = PageMargins(0.5, 0.5, 0.55, 0.65, 0.3, 0.3)
        if (footer := sheet.oddFooter) is not None:
            footer.left.text, footer.right.text = "&F: &A", "Page &P of &N"
            footer.left.size = footer.right.size = 10

    def set_widths(self, widths: Sequence[float], margin: float = MARGIN_WIDTH) -> None:
        self.last_column = len(widths) + 1
        for number, width in enumerate([margin, *widths], 1):
            self.sheet.column_dimensions[get_column_letter(number)].width = width

    def ref(self, cells: str) -> str:
        return f"{self.title}!{absolute_coordinate(cells)}"

    def put(self, where: str, value: Any = None, style: str = "body", number_format: str = "") -> Cell:
        """Styles a cell or a block, and writes the value in its first cell. Nothing is ever merged."""
        if number_format and style in styles.FIGURE_STYLES:
            number_format = styles.padded(number_format)
        for row, column in reversed(list(Area.parse(where).positions())):
            cell = self.sheet.cell(row, column)
            cell.style = f"deflot {style}"
            if number_format:
                cell.number_format = number_format
        assert isinstance(cell, Cell)
        cell.value = value
        return cell

    def text(self, where: str, text: str, style: str = "body") -> Cell:
        """A user's text, which stays text even if it looks like a formula or an error."""
        cell = self.put(where, escape_text(text), style)
        cell.data_type = "s"
        return cell

    def across(self, row: int, first: str = "B") -> str:
        return f"{first}{row}:{get_column_letter(self.last_column)}{row}"

    def row(self, start: str, values: Sequence[Any], style: str, formats: Sequence[str] = ()) -> None:
        top, left = coordinate_to_tuple(start)
        for offset, value in enumerate(values):
            self.put(coordinate((top, left + offset)), value, style, formats[offset] if formats else "")

    def height(self, row: int, points: float) -> None:
        self.sheet.row_dimensions[row].height = points

    def heading(self, title: str, note: str, letter: str = "B") -> None:
        self.put(f"{letter}1", title, "title")
        self.put(f"{letter}2", note, "note")
        self.height(1, 32)

    def section(self, row: int, title: str) -> None:
        self.put(self.across(row), title, "section")
        self.height(row, 22)

    def paragraphs(self, sections: Mapping[str, Mapping[str, str]], first_row: int = 4) -> None:
        """A whole page of sections, each with labels in column B and their texts in C."""
        row, width = first_row - 1, self.sheet.column_dimensions["C"].width
        for title, entries in sections.items():
            self.section(row := row + 1, title)
            for label, text in entries.items():
                self.text(f"B{(row := row + 1)}", label, "strong")
                self.put(f"C{row}", text, "paragraph")
                self.height(row, 7 + 13.5 * math.ceil(len(text) / width))
            row += 1
        self.print_to(row, one_page=True)

    def tiles(self, row: int, tiles: Sequence[tuple[str, str, str]], as_text: bool = False) -> None:
        """Headline figures, two columns each: a label, the figure as text, and a remark."""
        gap = Border(left=Side("thick", color=f"FF{styles.WHITE}"))
        for index, texts in enumerate(tiles):
            for offset, (text, style) in enumerate(zip(texts, ("tile label", "tile", "tile label"), strict=True)):
                where = str(Area(row + offset, 2 + 2 * index, row + offset, 3 + 2 * index))
                cell = (self.text if as_text else self.put)(where, text, style)
                if index:
                    cell.border = gap
        for offset, points in enumerate((19, 25, 19)):
            self.height(row + offset, points)

    def when(
        self,
        cells: str,
        test: str,
        color: str = "",
        wash: str = "",
        bold: bool = False,
        form: str = "",
        stop: bool = False,
    ) -> None:
        """A conditional format. `test` is written for the first cell, and may read this sheet only."""
        look = DifferentialStyle(
            font=Font(color=f"FF{color}", bold=bold or None) if color else None,
            fill=styles.fill(wash) if wash else None,
        )
        if form:
            known = self.book.rule_formats
            look.numFmt = NumberFormat(known.setdefault(form, _FIRST_RULE_FORMAT + len(known)), form)
        self.sheet.conditional_formatting.add(
            cells, Rule(type="expression", formula=[test], dxf=look, stopIfTrue=stop or None)
        )

    def rule_on_screen(self, cells: str, ruled: str) -> None:
        """Moves the borders of `cells` into a conditional format for `ruled`, where they count as no content."""
        for row, column in Area.parse(cells).positions():
            self.sheet.cell(row, column).border = Border()
        look = DifferentialStyle(border=styles.INPUT_BORDER)
        self.sheet.conditional_formatting.add(ruled, Rule(type="expression", formula=["TRUE"], dxf=look))

    def colour_status(self, cells: str, first: str, only_problems: bool = False) -> None:
        if not only_problems:
            self.when(cells, f'{first}="OK"', styles.GREEN)
            self.when(cells, f'LEFT({first},8)="Warning:"', styles.BROWN)
        self.when(cells, f'AND({first}<>"",{first}<>"OK",LEFT({first},8)<>"Warning:")', styles.RED, styles.RED_WASH)

    def banner(self, row: int, formula: str, letter: str = "B", to: int = 0, prints: bool = True) -> None:
        """A line that is invisible until it has something to say."""
        cells = f"{letter}{row}:{get_column_letter(to or self.last_column)}{row}"
        self.put(cells, formula, "strong")
        # Where the text begins outside the print area, a wash would print as an empty stripe.
        amber, red = (styles.AMBER_WASH, styles.RED_WASH) if prints else ("", "")
        self.when(cells, f'LEFT(${letter}${row},8)="Warning:"', styles.BROWN, amber)
        self.when(cells, f'${letter}${row}<>""', styles.RED, red)

    def chart(self, chart: Any, cells: str, description: str) -> None:
        top, left, bottom, right = Area.parse(cells)
        chart.anchor = TwoCellAnchor(
            "twoCell", AnchorMarker(left - 1, _INSET, top - 1, _INSET), AnchorMarker(right, 0, bottom, 0)
        )
        self.sheet.add_chart(chart)
        self.book.chart_descriptions.setdefault(self.title, []).append(description)

    def print_to(self, last_row: int, one_page: bool = False) -> None:
        self.sheet.print_area = f"A1:{get_column_letter(self.last_column)}{last_row}"
        self.sheet.page_setup.fitToHeight = int(one_page)

    def print_blocks(self, blocks: list[str], title_rows: str, title_column: str) -> None:
        """Each block starts a page, at a size that can be read. Fitting to a page would shrink it without limit."""
        self.sheet.print_area = blocks
        self.sheet.print_title_rows = title_rows
        self.sheet.print_title_cols = f"{title_column}:{title_column}"
        self.sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=False)
        self.sheet.page_setup.scale = _LEGIBLE_SCALE

    def protect(self) -> None:
        """Guards the formulas against slips. There is no password."""
        guard = self.sheet.protection
        guard.sheet, guard.formatColumns, guard.formatRows, guard.autoFilter = True, False, False, False
