"""What `deflot solve` prints."""

import sys
import time
from collections.abc import Iterator

from deflot.model.solver.policies import ALONE
from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.sentences import order_sentences, replay_sentence
from deflot.tables.plans import Plans
from deflot.wording import counted, money

_MOST_PROBLEMS = 10
_LONG_WORK_BYTES = 2_000_000
_LONG_WORK_ROWS = 20_000
_SECONDS_APART = 1.0


class Progress:
    """Silent unless the work is long."""

    def __init__(self, input_bytes: int) -> None:
        self._long = input_bytes > _LONG_WORK_BYTES
        self._rows = 0
        self._said_at = 0.0

    def say(self, text: str) -> None:
        if self._long:
            print(f"{text} ...", file=sys.stderr, flush=True)

    def read(self, rows: int) -> None:
        self._now_and_then(f"Reading, {rows:,} rows")

    def _now_and_then(self, text: str) -> None:
        if time.monotonic() - self._said_at > _SECONDS_APART:
            self._said_at = time.monotonic()
            self.say(text)

    def planning(self, rows: int) -> None:
        self._rows = rows
        self._long = self._long or rows > _LONG_WORK_ROWS
        self.say(f"Planning {counted(rows, 'row')}")

    def written(self, rows: int) -> None:
        self._now_and_then(f"Writing, {rows / self._rows:.0%}")


def _totals(plans: Plans) -> Iterator[str]:
    planned = int(plans.planned.sum())
    currency = plans.items.currency
    cost = f": {money(plans.total('total_cost'), currency)} a year" if planned else ""
    yield f"Planned {planned:,} of {counted(len(plans.status), 'item')}{cost}."
    for comparison, against, saving in (
        (plans.today, "today", "saving"),
        (plans.alone, "planning separately", f"{ALONE}_saving"),
    ):
        if comparison and comparison.rows.any():
            items = counted(int(comparison.rows.sum()), "item")
            yield f"  Saving against {against}: {money(plans.total(saving), currency)} a year, on {items}."
    if planned and plans.items.has_unit_costs:
        yield f"  Defects cost a further {money(plans.total('defect_cost'), currency)} a year."
    if planned and "service_level" in plans.items.given:
        yield f"  Safety stock costs a further {money(plans.total('safety_cost'), currency)} a year."
    if "unequal_saving" in plans.columns and plans.total("unequal_saving") >= 0.5:
        yield f"  --policy unequal would save {money(plans.total('unequal_saving'), currency)} a year more."


def _what_to_do(outlook: Outlook) -> Iterator[str]:
    if outlook.trial:
        yield replay_sentence(outlook.trial)
    if outlook.orders:
        yield " ".join(order_sentences(outlook.plans, outlook.orders))


def summary_lines(outlook: Outlook) -> Iterator[str]:
    plans = outlook.plans
    notes = plans.notes
    yield f"Read {plans.items.listing.place}:"
    width = max(len(source.name) for source in notes.sources)
    yield from (f"  {name:<{width}}  {where} (by {how})" for name, where, how in notes.sources)
    for heading, texts in (("Assumed:", notes.assumed), ("To check:", notes.doubts)):
        yield from [heading, *(f"  {text}" for text in texts)] if texts else []
    troubled = plans.left_out + plans.warned
    if count := len(troubled):
        yield f"{counted(len(plans.left_out), 'row')} without a plan, {len(plans.warned):,} with a warning:"
        for place, item, status in plans.problems(troubled[:_MOST_PROBLEMS]):
            yield f"  {place} ({item[:40]}): {status}" if item else f"  {place}: {status}"
        if count > _MOST_PROBLEMS:
            yield f"  and {count - _MOST_PROBLEMS:,} more, in the status column."
    yield from _totals(plans)
    yield from _what_to_do(outlook)
