"""Every number on every sheet of a report, in the order in which it stands, against plain loops and a search."""

import datetime
import math
import statistics
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from openpyxl.utils.datetime import to_excel
from pytest import approx

from deflot.cli import main
from deflot.tables.vocabulary.results import DATES, LABELS
from tests.releases.test_format_1 import read_table
from tests.support import calendar, reference
from tests.support.books import formulas, saved, values
from tests.support.items import as_csv
from tests.support.libreoffice import recalculated
from tests.support.stepping import best_cut, order_quantity, played
from tests.support.templates import text_of

DAY = datetime.date(2027, 1, 4)
SERIAL = to_excel(DAY)
TRUCK, CAPACITY = 90, 2500
LEVELS = (0.8, 0.85, 0.9, 0.95, 0.98, 0.99, 0.999)
SHARED = {"setup_cost": 300, "order_cost": 20, "disposal_cost": 15, "service_level": 0.95, "today_shipments": 2}
_NAMES = (
    "item supplier unit_cost defects pack_size lead_days production_rate shipment_cost vendor_holding buyer_holding"
)
_NAMES += " today_shipment_size today_reorder_point on_hand allocated"
ITEMS = [
    dict(zip(_NAMES.split(), row, strict=True)) | SHARED
    for row in (
        ["A", "North", 20, 0.04, 12, 7, 90_000, 10, 4, 5, 600, 400, 150, 30],
        ["B", "North", 8, 0.02, 10, 7, 40_000, 60, 1.5, 2, 500, 90, 900, 0],
        ["C", "South", 35, 0.08, 25, 10, 70_000, 15, 6, 8, 700, 450, 300, 0],
    )
]
_random = np.random.default_rng(26)
WEEKS = {
    name: _random.gamma(6, mean / 6, 52).round().tolist() for name, mean in zip("ABC", (300, 60, 200), strict=True)
}
OPEN = {"A": [], "B": [], "C": [(-3, 100)]}  # Due days, and units.


def fitted(item, weeks=52):
    sales = WEEKS[item["item"]][:weeks]
    return item | {"demand": sum(sales) / weeks * 52, "weekly_demand_std": statistics.stdev(sales)}


def days_of(item, every):
    return every * (1 + int(calendar.costs_by_days(item, 200)[every - 1 :: every].argmin()))


def plan_of(item, every, riders):
    """With a truck every so many days."""
    days = days_of(item, every)
    size, moments = item["demand"] / 365 * days, reference.fixed_moments(item["defects"])
    _, n, m = min((sum(reference.costs(item, *moments, size, n, m)), n, m) for n in range(1, 40) for m in range(1, 12))
    truck = TRUCK * 365 / every / days / sum(1 / days_of(each, every) for each in riders)
    vendor, buyer = reference.costs(item, *moments, size, n, m)
    buyer += truck + item["buyer_holding"] * item["pack_size"] / 2
    point, top = (float(calendar.level(item, each)) for each in (every, days))
    daily = item["demand"] / 365
    figures = {
        "size": size,
        "n": n,
        "m": m,
        "truck": truck,
        "vendor": vendor,
        "buyer": buyer,
        "point": point,
        "top": top,
    }
    figures |= {"safety": top - daily * (item["lead_days"] + days), "scrapped": item["demand"] * (moments[0] - 1)}
    return SimpleNamespace(**item, **figures, inputs=item, every=every, days=days, daily=daily, moments=moments)


@cache
def plans(weeks=52, kept=1):
    items = [fitted(item, weeks) | {"defects": kept * item["defects"]} for item in ITEMS]
    found = []
    for riders in (items[:2], items[2:]):
        every = calendar.best_route(riders, TRUCK, 7, CAPACITY)[1]
        found += [plan_of(item, every, riders) for item in riders]
    return found


def rule_of(plan, point=None, top=None):
    return partial(order_quantity, point=point or plan.point, top=top or plan.top, pack=plan.pack_size)


def schedule_of(plan):
    coming = [(max(due, 1), units) for due, units in OPEN[plan.item]]
    return played(plan.on_hand - plan.allocated, [plan.daily] * 364, plan.every, plan.lead_days, rule_of(plan), coming)


def order_of(plan):
    return dict(schedule_of(plan).orders).get(0, 0)


def second_half(plan):
    return np.repeat(WEEKS[plan.item][26:], 7) / 7


def replays(level=0.95):
    for plan in plans(26):
        point, top = (float(calendar.level(plan.inputs | {"service_level": level}, d)) for d in (plan.every, plan.days))
        yield played(top, second_half(plan), plan.every, plan.lead_days, rule_of(plan, point, top))


def todays_replays():
    for plan in plans():
        point, size = plan.today_reorder_point, plan.today_shipment_size
        rule = partial(order_quantity, point=point, top=0, pack=0, shipment=size)
        yield played(point + size, second_half(plan), 1, plan.lead_days, rule)


def got(outcomes, among=slice(None)):
    """The service, the fill rate, the stock and its cost."""
    outcomes, own = list(outcomes)[among], plans()[among]
    return [
        statistics.mean(each for outcome in outcomes for each in outcome.in_time),
        sum(outcome.served for outcome in outcomes) / sum(second_half(plan).sum() for plan in own),
        sum(outcome.mean_stock for outcome in outcomes),
        sum(outcome.mean_stock * plan.buyer_holding for outcome, plan in zip(outcomes, own, strict=True)),
    ]


def todays_sides(plan):
    vendor, buyer = reference.costs(plan.inputs, *plan.moments, plan.today_shipment_size, 2, 1)
    return vendor, buyer + plan.truck


def summary():
    def parts(plan, size, n, m):
        runs = plan.demand / (size * n)
        events = runs * (plan.setup_cost + m * plan.disposal_cost)
        stock = reference.costs(plan.inputs, *plan.moments, size, n, m)[0] - events
        return [
            events,
            stock,
            runs * (plan.order_cost + n * plan.shipment_cost) + plan.truck,
            0,
            plan.scrapped * plan.unit_cost,
        ]

    before, after = got(todays_replays()), got(replays())
    today = np.sum([parts(plan, plan.today_shipment_size, 2, 1) for plan in plans()], axis=0)
    planned = np.sum([parts(plan, plan.size, plan.n, plan.m) for plan in plans()], axis=0)
    today[3], planned[3] = before[3], after[3]
    rows = [[old, new, new - old] for old, new in [*zip(today, planned, strict=True), (today.sum(), planned.sum())]]
    rows += [[before[at], after[at], 100 * (after[at] - before[at])] for at in (0, 1)]
    return [*rows, [sum(plan.vendor + plan.buyer for plan in plans())]]


def orders():
    for plan in plans():
        on_order, units = sum(units for _, units in OPEN[plan.item]), order_of(plan)
        stock = [plan.on_hand, plan.allocated, on_order, 0, plan.on_hand - plan.allocated + on_order]
        shown = [*stock, math.ceil(plan.point), math.ceil(plan.top), plan.pack_size, units, units * plan.unit_cost]
        hidden = [plan.unit_cost, math.ceil(plan.size / plan.pack_size) * plan.pack_size, math.ceil(plan.safety)]
        group = int(plan.supplier == "South")
        yield [SERIAL, SERIAL + plan.lead_days, *shown, *hidden, units, units, group, group, plan.pack_size]


def order_totals():
    groups = (plans()[:2], plans()[2:])
    lines = [[sum(order_of(p) > 0 for p in own), sum(order_of(p) * p.unit_cost for p in own)] for own in groups]
    loads = [sum(map(order_of, own)) for own in groups]
    trucks = [[SERIAL, load, CAPACITY, max(0, load - CAPACITY)] for load in loads]
    return [*([SERIAL, *each] for each in lines), np.sum(lines, axis=0).tolist(), *trucks]


def to_chase():
    plan = plans()[2]
    short = max(0, math.ceil(plan.lead_days * plan.daily - plan.on_hand))
    return [[100, SERIAL - 3, SERIAL + int(plan.on_hand / plan.daily), short]]


def vendor_page(supplier):
    firm, expected, runs = [], [], []
    for plan in (plan for plan in plans() if plan.supplier == supplier):
        opened = [(max(due, 1), units) for due, units in OPEN[plan.item]]
        placed = [(day + plan.lead_days, units) for day, units in schedule_of(plan).orders]
        firm += opened + [each for each in placed if each[0] == plan.lead_days]
        expected += [each for each in placed if plan.lead_days < each[0] < 91]
        for run in best_cut(plan.inputs, [each for each in opened + placed if each[0] < 364]):
            started = math.ceil(run.good * plan.moments[0] - 1e-6)
            days = [SERIAL + math.floor(each + 1e-6) for each in (run.start, run.end)]
            runs += [(run.start, [*days, started, run.good, started - run.good, run.disposals])] * (run.start < 91)
    firm, expected = (
        [[SERIAL + day, units] for day, units in sorted(own, key=lambda e: e[0])] for own in (firm, expected)
    )
    return [*firm, *(row for _, row in sorted(runs)), *expected]


def replay():
    outcomes = list(replays())
    short = [second_half(plan).sum() - outcome.served for plan, outcome in zip(plans(), outcomes, strict=True)]
    worst = [at for at in np.argsort(short)[::-1] if short[at] >= 0.5]
    by_day = zip(*(outcomes[at].stock for at in (0, 2, 1)), strict=True)
    return [
        [3, 0.95, *got(outcomes)],
        [3, *got(todays_replays())],
        *([3, level, *got(replays(level))] for level in LEVELS),
        *([short[at], 0.95, *got(outcomes, slice(at, at + 1))] for at in worst),
        *([day, *map(round, stocks)] for day, stocks in enumerate(by_day, 1)),
    ]


def quality():
    def all_in(plan):
        return plan.vendor + plan.buyer + plan.safety * plan.buyer_holding + plan.scrapped * plan.unit_cost

    rows = []
    for plan, better in zip(plans(), plans(kept=0.5), strict=True):
        vendor, buyer = todays_sides(plan)
        gain = vendor + buyer - plan.vendor - plan.buyer
        rows.append(
            [plan.scrapped * plan.unit_cost, all_in(plan) - all_in(better), gain, buyer - plan.buyer - gain / 2]
        )
    by_supplier = [[len(own), *np.sum(own, axis=0)] for own in (rows[2:], rows[:2], rows)]
    by_item = [[plan.defects, *row[:3], row[3] / plan.demand] for plan, row in zip(plans(), rows, strict=True)]
    return by_supplier + sorted(by_item, key=lambda row: -row[1])


def routes():
    rows = [
        [len(own), own[0].every, own[0].every * sum(plan.daily for plan in own), CAPACITY, TRUCK * 365 / own[0].every]
        for own in (plans()[:2], plans()[2:])
    ]
    return [*rows, [3, rows[0][4] + rows[1][4]]]


EXPECTED = {
    "Summary": summary,
    "Orders": orders,
    "Order totals": order_totals,
    "To chase": to_chase,
    "For North": partial(vendor_page, "North"),
    "For South": partial(vendor_page, "South"),
    "Replay": replay,
    "Quality": quality,
    "Routes": routes,
    "Lines": lambda: [[3, sum(plan.demand * plan.moments[0] / plan.production_rate for plan in plans())]],
    **dict.fromkeys(("Questions", "Problems", "Assumed"), list),
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("figures")
    weeks = [DAY - datetime.timedelta(7 * (52 - week)) for week in range(52)]
    tables = {
        "items": [list(ITEMS[0]), *(item.values() for item in ITEMS)],
        "sales": [["Item", *weeks], *([name, *sales] for name, sales in WEEKS.items())],
        "open": [["Order number", "Item", "Open qty", "Due date"], ["P1", "C", 100, DAY - datetime.timedelta(3)]],
    }
    for name, rows in tables.items():
        Path(folder, f"{name}.csv").write_text(as_csv(rows))
    command = ["solve", folder / "items.csv", "--sales", folder / "sales.csv", "--open-orders", folder / "open.csv"]
    for value in (f"truck_cost={TRUCK}", f"truck_capacity={CAPACITY}", "step_days=7", "line=Press", "vendor_stock=0"):
        command += ["--set", value]
    for name in ("report.xlsx", "table.csv"):
        assert main([*map(str, command), "--as-of", str(DAY), "-o", str(folder / name)]) == 0
    return folder


@pytest.fixture(scope="module")
def report(folder):
    return values((folder / "report.xlsx").read_bytes())


def as_number(cell):
    return to_excel(cell) if isinstance(cell, datetime.date) else cell


def figures_of(sheet):
    rows = ([as_number(cell) for cell in row if not isinstance(cell, str | None)] for row in sheet.values)
    return [row for row in rows if row]


@pytest.mark.parametrize("name", EXPECTED)
def test_every_figure_of_a_sheet(report, name):
    assert figures_of(report[name]) == [approx(list(row), rel=1e-7, abs=1e-7) for row in EXPECTED[name]()]


def test_the_plans_sheet_has_the_plans_and_every_figure_of_the_csv(report, folder):
    assert set(report.sheetnames) == {*EXPECTED, "Plans"}
    header, *rows = report["Plans"].values
    for plan, cells, line in zip(plans(), rows, read_table(folder / "table.csv"), strict=True):
        row = dict(zip(header, map(as_number, cells), strict=True))
        titles = ("Shipment size", "Shipments", "Disposals", "Vendor cost", "Buyer cost", "Reorder point", "Saving")
        saving = sum(todays_sides(plan)) - plan.vendor - plan.buyer
        assert [row[title] for title in titles] == approx(
            [plan.size, plan.n, plan.m, plan.vendor, plan.buyer, plan.point, saving]
        )
        in_csv = {
            LABELS.get(name, name): as_number(datetime.date.fromisoformat(text)) if name in DATES else text
            for name, text in line.items()
        }
        numbers = {title: cell for title, cell in row.items() if isinstance(cell, float | int)}
        assert numbers == approx({title: float(in_csv[title]) for title in numbers})


def test_the_sentences_have_the_same_figures_and_a_vendor_sees_nothing_of_others(report):
    change = summary()[5][2]
    assert f"costs {abs(change):,.0f} a year {'more' if change > 0 else 'less'} than today" in text_of(
        report["Summary"]
    )
    assert f"Order 2 items on 4 Jan 2027, worth {order_totals()[2][1]:,.0f}." in text_of(report["Summary"])
    cost, worth = quality()[2][1:3]
    assert f"Defects cost {cost:,.0f} a year. Cutting them by 50% is worth {worth:,.0f}." in text_of(report["Quality"])
    assert not {"North", "A", "B"} & set(text_of(report["For South"]).split())


@pytest.mark.slow
def test_the_totals_follow_the_buyers_own_quantity_in_libreoffice(folder):
    book = formulas((folder / "report.xlsx").read_bytes())
    own = next(cell for row in book["Orders"] for cell in row if cell.value == "Your quantity")
    for below, units in ((1, 0), (2, 3000)):
        own.offset(below).value = units
    totals = figures_of(values(recalculated(saved(book))[0])["Order totals"])
    assert totals[:2] == [[SERIAL, 1, 3000 * 8], order_totals()[1]]
    assert totals[3] == [SERIAL, 3000, CAPACITY, 500]
