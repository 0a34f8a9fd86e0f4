"""The report's first page, for a manager: what to do, what the plans cost, what they save, and where."""

import numpy as np
from openpyxl.formatting.rule import DataBarRule

from deflot.model import results
from deflot.model.solver.policies import ALONE
from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.report.listing_sheet import shortened
from deflot.tables.output.sentences import order_sentences, replay_sentence
from deflot.tables.plans import Comparison, Plans
from deflot.wording import counted, money
from deflot.workbooks.look.page import Book, Page
from deflot.workbooks.look.styles import PERCENT, TWO_PLACES, WHOLE

_COSTLIEST, _LARGEST = 5, 10
_PARTS_ROW, _SAVINGS_ROW = 11, 24
_WIDTH, _HEIGHT = 10, 14.5  # So the page prints at 8 points or more.
_BAR = "FFB9D3E8"
_PARTS = {
    "annual_setup": "Setups",
    "annual_disposal": "Scrap disposal",
    "annual_vendor_holding": "The vendor's stock",
    "vendor_cost": "The vendor",
    "annual_ordering": "Orders",
    "annual_shipping": "Shipments",
    "annual_freight annual_truck": "Shared trucks, and freight by the unit",
    "annual_buyer_holding": "The buyer's stock",
    "buyer_cost": "The buyer",
    "total_cost": "Both sides",
}


def _banner(outlook: Outlook) -> str:
    plans = outlook.plans
    if plans.left_out:
        return f"These totals leave out {counted(len(plans.left_out), 'row')} without a plan: see the Problems sheet."
    if over := sum(line.load > 1 for line in outlook.lines):
        return f"Warning: the runs do not fit in a year on {counted(over, 'line')}. See the Lines sheet."
    if plans.warned:
        return f"Warning: see {counted(len(plans.warned), 'item')} on the Problems sheet."
    return "Warning: the Problems sheet has something to check in the data." if plans.notes.doubts else ""


def _what_to_do(outlook: Outlook) -> list[str]:
    """The lead, and up to two lines under it."""
    plans = outlook.plans
    currency = plans.items.currency
    planned = int(plans.planned.sum())
    if not planned:
        return ["No row has a plan.", "The Problems sheet gives the reasons."]
    cost = f"for {counted(planned, 'item')} at {money(plans.total('total_cost'), currency)} a year."
    against = "Add today's plans to the table to see the saving against them."
    if plans.today:
        saving = plans.total("saving")
        change = f"{money(abs(saving), currency)} a year {'less' if saving >= 0 else 'more'}"
        compared = counted(int(plans.today.rows.sum()), "item")
        against = f"For the {compared} with today's plan given, that is {change} than today."
    lines = [f"Ship by the Plans sheet, {cost}", against]
    if outlook.orders:
        first, second = order_sentences(plans, outlook.orders)
        lines = [first, f"{second} See the Orders sheet."]
    return [*lines, replay_sentence(outlook.trial)] if outlook.trial else lines


def _tiles(page: Page, outlook: Outlook) -> None:
    plans = outlook.plans
    currency = plans.items.currency
    planned = int(plans.planned.sum())

    def saving_tile(label: str, comparison: Comparison | None, saving: str, base: str) -> tuple[str, str, str]:
        if not (comparison and comparison.rows.any()):
            return label, "–", ""
        share = plans.total(saving) / plans.total(base)
        return label, money(plans.total(saving), currency, True), f"a year, or {share:.1%}"

    left_out = len(plans.left_out)
    cost = money(plans.total("total_cost"), currency, True) if planned else "–"
    tiles = [
        ("Total cost a year", cost, "for both sides, expected"),
        saving_tile("Saving against today", plans.today, "saving", "today_cost"),
        saving_tile("Saved by planning jointly", plans.alone, f"{ALONE}_saving", f"{ALONE}_cost"),
        ("Items with a plan", f"{planned:,}", f"{len(plans.warned):,} with a warning"),
        ("Rows without a plan", f"{left_out:,}", "not in these totals" if left_out else "every row has a plan"),
    ]
    if (sharing := sum(truck.saving for truck in outlook.trucks)) > 0 and not plans.alone.rows.any():
        tiles[2] = ("Saved by sharing trucks", money(sharing, currency, True), "a year, against one each")
    page.tiles(7, tiles, as_text=True)


def _parts(page: Page, plans: Plans) -> None:
    """Each column says which items it covers, so that a saving is the difference of the two figures before it."""
    batch = plans.items.batch
    page.section(_PARTS_ROW, "Where the cost and the saving are, a year")
    header = _PARTS_ROW + 1
    other, theirs = (plans.today, "Today's cost") if plans.today else (plans.alone, "Planning separately")
    everyone = counted(int(plans.planned.sum()), "item")
    some = counted(int(other.rows.sum()), "item")
    page.put(f"B{header}:E{header}", "Part", "header")
    titles = [f"The plans, {everyone}", "Share of the cost", " ", f"{theirs}, {some}", f"The plans, {some}", "Saving"]
    has_other = other.rows.any()
    page.row(f"F{header}", titles if has_other else titles[:2], "number header")
    page.height(header, 41)
    for row, (names, label) in enumerate(_PARTS.items(), header + 1):
        ours = np.sum([results.compute(name, batch, plans.plan) for name in names.split()], axis=0)
        others = np.sum([results.compute(name, batch, other.plan) for name in names.split()], axis=0)
        total = float(ours[plans.planned].sum())
        if " " in names and not total:
            page.sheet.row_dimensions[row].hidden = True
            continue
        compared = [float(others[other.rows].sum()), float(ours[other.rows].sum())]
        figures = [total, total / plans.total("total_cost"), None, *compared, compared[0] - compared[1]]
        is_total = not names.startswith("annual")
        page.put(f"B{row}:E{row}", label, "total label" if is_total else "label")
        page.row(
            f"F{row}",
            figures if has_other else figures[:2],
            "total" if is_total else "number",
            [WHOLE, PERCENT, *[WHOLE] * 4],
        )
    page.book.name("total_cost", page.ref(f"F{row}"))


def _largest(page: Page, plans: Plans) -> int:
    """Gives the last row that it fills."""
    against, base, saving = "planning separately", f"{ALONE}_cost", f"{ALONE}_saving"
    if plans.today:
        against, base, saving = "today", "today_cost", "saving"
    savings = np.nan_to_num(plans.columns[saving])
    order = [index for index in np.argsort(-savings, kind="stable")[:_LARGEST].tolist() if savings[index] > 0]
    if not (plans.today or plans.alone.rows.any()):
        return _SAVINGS_ROW - 2
    page.section(_SAVINGS_ROW, f"The largest savings against {against}")
    header = _SAVINGS_ROW + 1
    if not order:
        page.put(f"B{header}", "No item has a saving.", "body")
        return header
    columns = {
        "shipment_size": "Units a shipment",
        "shipments": "Shipments a run",
        "disposals": "Disposals a run",
        base: "Today's cost" if plans.today else "Planning separately",
        "total_cost": "New cost a year",
        saving: "Saving",
    }
    page.put(f"B{header}:D{header}", "Item", "header")
    page.row(f"E{header}", [*columns.values(), "As a share"], "number header")
    page.height(header, 29)
    for row, index in enumerate(order, header + 1):
        page.text(f"B{row}:D{row}", shortened(plans.items.listing.name(index), 30), "label")
        figures = [float(plans.columns[column][index]) for column in columns]
        page.row(f"E{row}", [*figures, figures[5] / figures[3]], "number", [TWO_PLACES, *[WHOLE] * 5, PERCENT])
    bars = DataBarRule("num", 0, "max", color=_BAR)  # type: ignore[no-untyped-call]
    page.sheet.conditional_formatting.add(f"J{header + 1}:J{row}", bars)
    return row


def _further_sentences(outlook: Outlook) -> list[str]:
    plans = outlook.plans
    currency = plans.items.currency
    sentences = []
    if plans.items.has("service_level"):
        sentences.append(
            f"Safety stock costs {money(plans.total('safety_cost'), currency)} a year on top of the plans."
        )
    if (sharing := sum(truck.saving for truck in outlook.trucks)) >= 0.5:
        sentences.append(f"Sharing trucks saves {money(sharing, currency)} a year against a truck for each delivery.")
    if "unequal_saving" in plans.columns and (saving := plans.total("unequal_saving")) >= 0.5:
        share = saving / plans.total("total_cost")
        sentences.append(f"Unequal shipments would save {money(saving, currency)} a year more, or {share:.1%}.")
    return sentences


def _further(page: Page, outlook: Outlook, row: int) -> int:
    """The money that the plans leave out. Gives the last row that it fills."""
    plans = outlook.plans
    page.section(row, "What else there is to know")
    for sentence in _further_sentences(outlook):
        row += 1
        page.text(f"B{row}", sentence)
    row += 1
    costs = np.nan_to_num(plans.columns["defect_cost"])
    order = [index for index in np.argsort(-costs, kind="stable")[:_COSTLIEST].tolist() if costs[index] > 0]
    if not order:
        remedy = "" if plans.items.has("unit_cost") else " Unit costs would show what they cost."
        page.text(f"B{row}", f"About {plans.total('scrapped_units'):,.0f} units a year are scrapped.{remedy}")
        return row
    cost = money(costs.sum(), plans.items.currency)
    page.text(f"B{row}", f"Defects cost {cost} a year on top of the plans, and most for these items:")
    page.put(f"B{row + 1}:G{row + 1}", "Item", "header")
    page.row(f"H{row + 1}", ["Scrapped", "Reworked", "Cost", "Share"], "number header")
    for line, index in enumerate(order, row + 2):
        page.text(f"B{line}:G{line}", shortened(plans.items.listing.name(index), 60), "label")
        figures = [float(plans.columns[name][index]) for name in ("scrapped_units", "reworked_units", "defect_cost")]
        page.row(f"H{line}", [*figures, figures[-1] / float(costs.sum())], "number", [WHOLE, WHOLE, WHOLE, PERCENT])
    return line


def write(book: Book, outlook: Outlook) -> None:
    plans = outlook.plans
    page = Page(book, "Summary", [_WIDTH] * 10)
    page.sheet.sheet_format.defaultRowHeight = _HEIGHT
    page.heading("Shipping plans", "")
    source = f"How a vendor and a buyer should make, ship and store each item in {plans.items.listing.place}."
    page.text("B2", shortened(source, 125), "note")
    page.banner(3, _banner(outlook))
    lines = _what_to_do(outlook)
    for row, line in enumerate(lines, 4):
        page.text(page.across(row), line, "lead" if row == 4 else "lead note")
    for row, points in {4: 28, 5: 20, 6: 20 if len(lines) > 2 else 6, 10: 6, _SAVINGS_ROW - 1: 6}.items():
        page.height(row, points)
    _tiles(page, outlook)
    last = 9
    if plans.planned.any():
        _parts(page, plans)
        last = _largest(page, plans) + 1
        meaning = (
            "Planning separately, the buyer picks its cheapest shipment size, and then the vendor its cheapest counts."
        )
        page.put(f"B{last}", meaning if plans.alone.rows.any() else None, "note")
        page.height(last + 1, 6)
        last = _further(page, outlook, last + 2)
    page.print_to(last, one_page=True)
