"""The report's first page, for a manager: one comparison of today and the plan, what to do this week, and one chart."""

from collections.abc import Iterator

import numpy as np

from deflot.tables.notes import STARTING
from deflot.tables.orders.comparing import Compared, Side, compare
from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.report.listing_sheet import ListingSheet, Report, shortened
from deflot.tables.output.sentences import order_sentences, pooled, replay_sentence, shortfall_sentence
from deflot.tables.questions import Questions
from deflot.wording import counted, money, some_of
from deflot.workbooks.look import charts
from deflot.workbooks.look.styles import AMBER_WASH, BLUE, BROWN, CHANGE, PERCENT, SILVER, WHOLE

_POINTS = '+0.0" points";-0.0" points";0'


def _banner(outlook: Outlook, questions: Questions) -> str:
    plans = outlook.plans
    if questions.is_draft:
        return (
            f"Draft: the Questions sheet has {counted(len(questions.open), 'question')} to answer, and the answers may "
            "change these figures."
        )
    if plans.left_out:
        return f"These totals leave out {counted(len(plans.left_out), 'row')} without a plan: see the Problems sheet."
    if over := sum(line.load > 1 for line in outlook.lines):
        return f"Warning: the runs do not fit in a year on {counted(over, 'line')}. See the Lines sheet."
    if plans.warned:
        return f"Warning: see {counted(len(plans.warned), 'item')} on the Problems sheet."
    if questions.open:
        return "Warning: the Questions sheet has something to answer."
    return "Warning: the Problems sheet has something to check in the data." if plans.notes.doubts else ""


def _service(side: Side | None, compared: Compared) -> tuple[float, float]:
    return pooled(side.replay, compared.items) if side and side.replay else (np.nan, np.nan)


def _lead(compared: Compared, currency: str) -> tuple[str, str]:
    today, plan = compared.today, compared.plan
    items = counted(int(compared.items.sum()), "item")
    if not today:
        return (
            f"The plan costs {money(plan.total, currency)} a year, all in.",
            f"That is for {items}. Today's shipments are not given, so no saving is claimed.",
        )
    change = plan.total - today.total
    lead = (
        f"The plan costs {money(abs(change), currency)} a year {'more' if change > 0 else 'less'} than today, all in."
    )
    before, after = (_service(side, compared)[1] for side in (today, plan))
    if np.isnan([before, after]).any():
        return lead, f"That is for the {items} whose shipments today are given."
    return (
        lead,
        f"It serves {after:.0%} of demand at once, where today's levels serve {before:.0%}. That is for {items}.",
    )


def _table(sheet: ListingSheet, outlook: Outlook, compared: Compared) -> tuple[int, int]:
    """Gives the first and the last row of the parts."""
    today, plan = compared.today, compared.plan
    columns = (
        {"A year": "", "Today": WHOLE, "The plan": WHOLE, "Change": CHANGE}
        if today
        else {"A year": "", "The plan": WHOLE, "Share": PERCENT, " ": ""}
    )

    def line(label: str, after: float, before: float, is_total: bool = False) -> None:
        sheet.line(
            columns,
            [label, *([before, after, after - before] if today else [after, after / plan.total, None])],
            is_total,
        )

    sheet.section("Today and the plan" if today else "What the plan costs")
    sheet.header(columns)
    first = sheet.row + 1
    for label, cost in plan.costs.items():
        line(label, cost, today.costs[label] if today else 0)
    last = sheet.row
    line("All in", plan.total, today.total if today else 0, is_total=True)
    if plan.replay:
        labels = ("Deliveries that came before a shortage", "Demand served at once")
        for label, before, after in zip(labels, _service(today, compared), _service(plan, compared), strict=True):
            sheet.line(
                {"": "", "Today": PERCENT, "The plan": PERCENT, "Change": _POINTS},
                [label, before, after, 100 * (after - before)],
            )
    elif outlook.trial:
        sheet.say(replay_sentence(outlook.trial))
    return first, last


def _footnotes(outlook: Outlook, compared: Compared) -> Iterator[str]:
    plans = outlook.plans
    if compared.plan.replay:
        yield (
            "The buyer's stock and the service are those of the Replay sheet, which plays both on the second half of "
            "your sales."
        )
    elif plans.items.has("service_level"):
        same = compared.today and not compared.knows_todays_safety
        yield (
            "The buyer's stock includes safety stock."
            + " Where today's reorder point is not given, today's is taken to be the same." * bool(same)
        )
    if compared.today and plans.routes:
        yield "Today is charged the same trucks as the plan."
    if not plans.items.has("unit_cost"):
        yield (
            f"About {plans.total('scrapped_units'):,.0f} units a year are scrapped. They are left out until unit costs "
            "are given."
        )
    if starting := [source.name.replace("_", " ") for source in plans.notes.sources if source.how == STARTING]:
        yield (
            f"Starting values stand in for your own {some_of(starting, 12)}. The costs, the shipment sizes and the "
            "runs rest on them, and so does the size of each order."
        )


def _this_week(outlook: Outlook) -> Iterator[str]:
    plans, orders = outlook.plans, outlook.orders
    if not orders:
        yield "Ship by the Plans sheet. With today's stock, the report lists this week's orders too."
    else:
        first, second = order_sentences(plans, orders)
        yield f"{first} See the Orders sheet."
        yield second
    if outlook.vendors and (behind := np.flatnonzero(outlook.vendors.short >= 0.5).tolist()):
        yield (
            f"The vendor cannot keep up with {counted(len(behind), 'item')}: "
            f"{some_of([plans.items.listing.code(item)[:20] for item in behind], 5)}."
        )
    if outlook.trial and (sentence := shortfall_sentence(plans, outlook.trial)):
        yield f"In the replay, the service fell short. {sentence}"
    if plans.left_out:
        yield f"Look at the {counted(len(plans.left_out), 'row')} without a plan, on the Problems sheet."


def _chart(sheet: ListingSheet, compared: Compared, first: int, last: int) -> None:
    page = sheet.page
    sides = [("Today", "C", SILVER), ("The plan", "D", BLUE)] if compared.today else [("The plan", "C", BLUE)]
    series = [charts.Data(name, page.ref(f"{letter}{first}:{letter}{last}"), color) for name, letter, color in sides]
    sheet.section("Where the money goes, a year")
    sheet.chart(
        charts.bars(page.ref(f"B{first}:B{last}"), series, labelled=True, side_by_side=True),
        "Bar chart of the parts of the cost",
        13,
    )


def write(book: Report, outlook: Outlook, questions: Questions) -> None:
    plans = outlook.plans
    note = shortened(
        f"How a vendor and a buyer should make, ship and store each item in {plans.items.listing.place}.", 115
    )
    sheet = ListingSheet(book, "Summary", note, [47, 16, 16, 16], has_charts=True)
    sheet.page.text("B1", "Shipping plans", "title")
    sheet.across(_banner(outlook, questions), "strong")
    sheet.page.when("B3:E3", '$B$3<>""', BROWN, AMBER_WASH)
    compared = compare(outlook)
    lead, remark = (
        _lead(compared, plans.items.currency)
        if plans.planned.any()
        else ("No row has a plan.", "The Problems sheet gives the reasons.")
    )
    sheet.across(lead, "lead", 28)
    sheet.across(remark, "lead note", 22)
    if plans.planned.any():
        first, last = _table(sheet, outlook, compared)
        for text in _footnotes(outlook, compared):
            sheet.say(text, "note")
        sheet.section("This week")
        for text in _this_week(outlook):
            sheet.say(text)
        _chart(sheet, compared, first, last)
        label = (
            f"For reference, total_cost on the Plans sheet: {counted(int(plans.planned.sum()), 'item')}, with no "
            "safety stock or defects"
        )
        sheet.cells(
            [label, None, None, plans.total("total_cost")], [*[sheet.look("note")] * 3, sheet.look("unit", WHOLE)]
        )
        book.name("total_cost", sheet.page.ref(f"E{sheet.row}"))
    sheet.finish(one_page=True)
