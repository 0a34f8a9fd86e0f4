"""The Routes and Lines sheets."""

import numpy as np

from deflot.tables.orders.loads import Line, Truck
from deflot.tables.output.report.listing_sheet import ListingSheet, Report
from deflot.tables.plans import Plans
from deflot.wording import counted, some_of
from deflot.workbooks.look.styles import PERCENT, RED, RED_WASH, WHOLE

_MOST_ROUTES, _MOST_NAMES, _MOST_RHYTHMS = 1_000, 40, 12
_ROUTES = {"Route": "", "Items": WHOLE, "Truck every, days": WHOLE, "Mean load": WHOLE, "Capacity": WHOLE}
_ROUTES |= {"Truck a year": WHOLE}
_LINES = {"Line": "", "Items": WHOLE, "Load": PERCENT, "Note": ""}


def _nth_trip(number: int) -> str:
    if number == 1:
        return "Every trip"
    ending = {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    return f"Every {number}{'th' if number % 100 in (11, 12, 13) else ending} trip"


def _riders(sheet: ListingSheet, plans: Plans, truck: Truck) -> None:
    listing = plans.items.listing
    trips = np.rint(plans.plan.days.delivery_days[truck.items] / truck.days).astype(np.int64)
    rhythms = np.unique(trips).tolist()
    for every in rhythms[:_MOST_RHYTHMS]:
        names = [listing.labels[index][:30] or listing.name(index) for index in truck.items[trips == every].tolist()]
        sheet.say(f"{_nth_trip(every)}: {some_of(names, _MOST_NAMES)}")
    if rarer := int(np.isin(trips, rhythms[_MOST_RHYTHMS:]).sum()):
        sheet.say(f"More seldom: {counted(rarer, 'item')}. The Plans sheet has their days.")


def write_routes(book: Report, plans: Plans, trucks: list[Truck]) -> None:
    note = "Capacity holds for the mean load. The Order totals sheet has the load of each trip."
    sheet = ListingSheet(book, "Routes", note, [38, 9, 13, 13, 13, 13])
    sheet.section("How often each truck goes")
    sheet.header(_ROUTES)
    for truck in trucks[:_MOST_ROUTES]:
        figures = [truck.days, truck.mean_load, truck.capacity, truck.cost]
        sheet.line(_ROUTES, [truck.name, len(truck.items), *figures])
    if len(trucks) > _MOST_ROUTES:
        sheet.say(f"And {len(trucks) - _MOST_ROUTES:,} more, which the total includes.", "note")
    totals = [sum(truck.cost for truck in trucks)]
    sheet.line(_ROUTES, ["All routes", sum(len(truck.items) for truck in trucks), None, None, None, *totals], True)
    for truck in trucks[:_MOST_ROUTES]:
        sheet.section(f"{truck.name[:50]}: every {counted(int(truck.days), 'day')}")
        _riders(sheet, plans, truck)
    sheet.finish()


def write_lines(book: Report, lines: list[Line]) -> None:
    note = "The share of the year that a line's runs take. Each item is planned as if it had the line to itself."
    sheet = ListingSheet(book, "Lines", note, [36, 10, 12, 40])
    sheet.section("The load of each line")
    sheet.header(_LINES)
    first = sheet.row + 1
    for line in sorted(lines, key=lambda line: -line.load)[:_MOST_ROUTES]:
        sheet.line(_LINES, [line.name, len(line.items), line.load, "The runs do not fit in a year" * (line.load > 1)])
    sheet.page.when(f"B{first}:E{sheet.row}", f"$D{first}>1", RED, RED_WASH, bold=True)
    sheet.finish()
