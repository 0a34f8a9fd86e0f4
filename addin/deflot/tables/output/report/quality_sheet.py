"""The Quality sheet: what defects cost, what fewer would be worth, and whose rate has moved."""

import numpy as np

from deflot.model.arrays import Floats, distinct, members
from deflot.model.codes import code_key
from deflot.model.defects.trends import FEWEST_LOTS
from deflot.tables.orders.quality import Quality, quality_of
from deflot.tables.output.report.listing_sheet import ListingSheet, Report
from deflot.tables.plans import Plans
from deflot.wording import counted, money
from deflot.workbooks.look.styles import CHANGE, PERCENT, WHOLE

_MOST = 2_000
_GAINS = {"Defects cost": WHOLE, "The cut is worth": WHOLE, "Gain of planning together": WHOLE}
_SUPPLIERS = {"Supplier": "", "Items": WHOLE} | _GAINS | {"The buyer pays more": CHANGE}
_ITEMS = {"Item": "", "Defect rate": PERCENT} | _GAINS | {"Price change a unit": "+#,##0.000;-#,##0.000;0"}
_TRENDS = {"Item": "", "Lots": WHOLE, "Earlier lots": PERCENT, "Latest lots": PERCENT, "It has": ""}


def _total(values: Floats) -> float:
    return float(np.nansum(values)) if np.isfinite(values).any() else np.nan


def _trends(sheet: ListingSheet, plans: Plans, quality: Quality) -> None:
    lots, trends = plans.items.company.lots, quality.trends
    if not (lots and trends):
        return
    changed = np.flatnonzero(trends.has_changed)
    sheet.section("Defect rates that have moved by more than chance")
    if not changed.size:
        sheet.say(
            f"None has, of the {counted(int((lots.by_item >= FEWEST_LOTS).sum()), 'item')} with {FEWEST_LOTS} dated "
            "lots or more."
        )
        return
    sheet.header(_TRENDS)
    for item in changed[np.argsort((trends.before - trends.lately)[changed])][:_MOST].tolist():
        before, lately = trends.before[item], trends.lately[item]
        sheet.line(
            _TRENDS,
            [
                plans.items.listing.name(item),
                lots.by_item[item],
                before,
                lately,
                "risen" if lately > before else "fallen",
            ],
        )


def write(book: Report, plans: Plans) -> None:
    items = plans.items
    options = items.company.options
    quality = quality_of(plans)
    figures = np.array([quality.defect_cost, quality.worth, quality.joint_gain, quality.payment])
    cost, worth = (money(float(np.nansum(each)), items.currency) for each in figures[:2])
    sheet = ListingSheet(
        book, "Quality", "All amounts are a year's, for both sides together.", [32, 10, 12, 12, 17, 14]
    )
    sheet.across(f"Defects cost {cost} a year. Cutting them by {options.defect_cut:.0%} is worth {worth}.", "lead", 28)
    sheet.say(
        "The cut saves lost units, and lets the plan change. The gain of planning together is against today's plan, or "
        "else against planning separately, with the same safety stock. "
        f"The price change leaves the buyer {options.buyer_share:.0%} of it. Above 0, the buyer pays more.",
        "note",
    )
    names = items.running.suppliers
    planned = np.flatnonzero(plans.planned)
    keys, supplier = distinct([code_key(names[item]) for item in planned.tolist()])
    groups = [planned[places] for places in members(supplier, len(keys))]
    sheet.section("By supplier")
    sheet.header(_SUPPLIERS)
    for own in sorted(groups, key=lambda own: -np.nansum(quality.defect_cost[own]))[:_MOST]:
        sheet.line(_SUPPLIERS, [names[own[0]] or "No supplier given", len(own), *map(_total, figures[:, own])])
    sheet.line(_SUPPLIERS, ["In all", len(planned), *map(_total, figures[:, planned])], is_total=True)
    _trends(sheet, plans, quality)
    sheet.section("By item")
    sheet.header(_ITEMS)
    for item in planned[np.argsort(-np.nan_to_num(quality.defect_cost[planned]), kind="stable")][:_MOST].tolist():
        rate, change = items.batch.mean_before_rework[item], quality.payment[item] / items.batch.demand[item]
        sheet.line(_ITEMS, [items.listing.name(item), rate, *figures[:3, item], change])
    if len(planned) > _MOST:
        sheet.say(f"And {len(planned) - _MOST:,} more, which the suppliers' totals include.", "note")
    sheet.finish()
