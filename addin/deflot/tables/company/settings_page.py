"""The Settings sheet of the company workbook, with its starting values."""

import datetime
from typing import NamedTuple

from openpyxl.worksheet.datavalidation import DataValidation

from deflot.model.solver.policies import POLICIES
from deflot.tables.output.report.listing_sheet import DATE, lines_for
from deflot.tables.settings.company import MARK, SETTINGS
from deflot.tables.settings.sheet import AS_OF, STARTING_VALUE
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import GREY, TEXT

_WIDTHS = [34, 14, 66, 17, 9, 20]
_HEADERS = ("Setting", "Value", "What it does", "Column", "Unit", "Input", STARTING_VALUE, MARK)
_SPARE_ROWS = 5


class Setting(NamedTuple):
    name: str
    label: str
    value: str
    help: str
    options: tuple[str, ...] = ()


# fmt: off
_GROUPS = {
    "This run": [
        Setting(AS_OF, "The day of the stock", "", "Leave it blank for today. The stock is that at the day's start."),
        Setting("next_run_days", "Days until you plan again", "7",
                ("A run places the orders of all the order days before the next run.")),
        Setting("forecast", "Plan by a forecast", "yes",
                "With no, demand is the plain average of the sales.", ("yes", "no")),
        Setting("currency", "Currency label", "", "It is only a label. Give all costs in one currency."),
    ],
    "How you order": [
        Setting("service_level", "Service level", "95%", "The chance that a delivery comes before the stock runs out."),
        Setting("weekly_demand_std", "Weekly demand spread", "",
                "In units, for items with no sales. With 0 they hold no safety stock."),
        Setting("lead_days", "Lead time, in days", "", "From order to delivery, in calendar days."),
        Setting("step_days", "Days between order days", "7",
                ("Clear it to order on any day. A truck may go at a multiple of it.")),
        Setting("order_day", "One of your order days", "",
                ("Such as 2026-12-21. If it is blank, the day of the stock is one.")),
        Setting("truck_cost", "Cost of a truck", "", "If it is given, a supplier's items share a truck."),
        Setting("working_days", "Working days a week", "5",
                "A delivery on another day moves to the next working day.", ("5", "6", "7")),
        Setting("moq_binds", "A minimum order binds", "line",
                "Each of your order lines, or the vendor's production run.", ("line", "run")),
        Setting("chase_days", "Days to chase an order", "30",
                ("An open order counts if it is this late, or due this much after it is needed.")),
    ],
    "What a buyer seldom knows. Ask your vendors, and type their figures over these": [
        Setting("setup_cost", "The vendor's setup cost", "400",
                ("A run. This is four hours of a line and its crew, at 100 an hour.")),
        Setting("capacity_multiple", "The vendor's capacity over your demand", "4",
                ("With 4, the line works on your item for a quarter of the time.")),
        Setting("vendor_holding_rate", "The vendor's holding rate", "18%",
                ("Of the unit cost, a year: about 10% for money and 8% for space.")),
        Setting("disposal_cost", "Cost of clearing scrap", "25",
                "Each time. This is half an hour's work, at 50 an hour."),
        Setting("defects", "Defect rate", "2%",
                ("It is a middling rate. An item with inspected lots takes its own from those.")),
    ],
    "Your own costs": [
        Setting("unit_cost", "Unit cost", "", "It must be given, and best by a column of Items."),
        Setting("buyer_holding_rate", "Your holding rate", "24%",
                ("Of the unit cost, a year: the vendor's rate, with handling and write-offs.")),
        Setting("order_cost", "Cost of an order", "40", "To agree on a production run. This is under an hour's work."),
        Setting("shipment_cost", "Cost of a delivery", "20",
                ("To receive one item once, with its freight if no truck cost is given.")),
    ],
    "Quality, and the files for your ERP": [
        Setting("defect_cut", "A cut in defects to price", "50%",
                "The report's Quality sheet says what this cut is worth."),
        Setting("buyer_share", "Your share of a joint gain", "50%",
                ("The report gives the change in price that leaves you this share.")),
        Setting("erp_unit", "The ERP's name for a unit", "",
                ("For items with no column of units. If it is blank, it is Unit.")),
        Setting("erp_location", "The ERP's location", "", "Where the levels hold, such as a warehouse."),
    ],
    "If an export is not read as it should be. Type its header under Column": [
        Setting("item", "The item's code", "", "Store + Product joins two columns."),
        Setting("demand", "Units sold, or demand", "",
                ("Under Unit, give month or week for a demand that is not a year's.")),
        Setting("period", "The date of a sale", "", "Under Unit, give dmy or mdy if the dates could be either."),
        Setting("on_hand", "Stock on hand", "", "A + B and A - B add and subtract columns."),
        Setting("allocated", "Stock that is promised", "", "It is taken off the stock on hand."),
        Setting("on_order", "Units on order", "", "Such as Ordered - Received."),
        Setting("due_date", "An open order's due date", "", "With none, an order comes after the lead time."),
        Setting("supplier", "The supplier", "", "Under Value, the supplier of the items that name none."),
        Setting("where", "Rows to keep", "", "Status=Active keeps such rows, and Status!=Old drops them."),
        Setting("decimal", "The decimal mark", "", "Where the numbers do not show it.", ("point", "comma")),
        Setting("lots", "Inspected lots weigh", "",
                ("Each the same, which is the default, or pooled by their units."), ("each", "pooled")),
        Setting("policy", "How to plan", "", "Together, with equal shipments, by default.", tuple(POLICIES)),
    ],
}
# fmt: on


def _cream(page: Page, where: str, text: str = "") -> None:
    page.put(where, text or None, "text input").number_format = TEXT  # It stays as it is typed, in any language.


def _row(page: Page, row: int, setting: Setting) -> None:
    page.put(f"B{row}", setting.label or None, "label")
    page.put(f"D{row}", setting.help or None, "help")
    for letter, text in zip("CEF", (setting.value, "", ""), strict=True):
        _cream(page, f"{letter}{row}", text)
    if setting.name:
        page.put(f"G{row}", setting.name, "help")
    else:
        _cream(page, f"G{row}")
    page.put(f"H{row}", setting.value or None)
    page.height(row, 4.5 + 12.5 * lines_for(setting.help, 1.25 * _WIDTHS[2]))
    if setting.options:
        choices = DataValidation(type="list", formula1=f'"{",".join(setting.options)}"', allow_blank=True)
        choices.add(f"C{row}")
        page.sheet.add_data_validation(choices)


def write(book: Book, day: datetime.date | None) -> None:
    """`day` is that of the example's stock."""
    page = Page(book, SETTINGS, _WIDTHS, landscape=True)
    note = "A value holds where neither Items nor Suppliers has one. Grey values are starting values, and not yours."
    page.heading(SETTINGS, note)
    page.row("B4", _HEADERS, "header")
    spare = {"Any other input, by its name under Input": [Setting("", "", "", "")] * _SPARE_ROWS}
    row = 4
    for title, settings in (_GROUPS | spare).items():
        page.section(row := row + 1, title)
        for setting in settings:
            _row(page, row := row + 1, setting)
            if setting.name == AS_OF:
                page.put(f"C{row}", day, "text input", DATE)
                page.put(f"H{row}", day, "body", DATE)
    page.when(f"C5:C{row}", "C5=H5", GREY)
    for letter in "HI":
        page.sheet.column_dimensions[letter].hidden = True
    page.sheet.freeze_panes = "A5"
    page.sheet.print_title_rows = "4:4"
    page.print_to(row)
