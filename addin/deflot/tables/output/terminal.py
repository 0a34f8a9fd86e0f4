"""What `deflot solve` prints."""

import sys
import time
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from deflot.model.solver.policies import ALONE
from deflot.tables.orders.outlook import Outlook
from deflot.tables.output.question_rows import in_a_line
from deflot.tables.output.sentences import (
    account_sentence,
    forecast_hint,
    order_sentences,
    replay_sentence,
    shortfall_sentence,
)
from deflot.tables.plans import Plans
from deflot.tables.questions import Questions
from deflot.tables.shell import shell_word
from deflot.wording import counted, money

_MOST_PROBLEMS, _FEW_PROBLEMS, _MOST_DOUBTS, _MOST_QUESTIONS = 10, 1, 4, 7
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
    if planned and plans.items.has("unit_cost"):
        yield f"  Defects cost a further {money(plans.total('defect_cost'), currency)} a year."
    if planned and plans.items.has("service_level"):
        yield f"  Safety stock costs a further {money(plans.total('safety_cost'), currency)} a year."
    if "unequal_saving" in plans.columns and plans.total("unequal_saving") >= 0.5:
        yield f"  --policy unequal would save {money(plans.total('unequal_saving'), currency)} a year more."


def _what_to_do(outlook: Outlook) -> Iterator[str]:
    if outlook.trial:
        yield f"{replay_sentence(outlook.trial)} {shortfall_sentence(outlook.plans, outlook.trial)}".strip()
    if outlook.orders:
        yield " ".join(order_sentences(outlook.plans, outlook.orders))


def _account(plans: Plans) -> Iterator[str]:
    notes = plans.notes
    yield f"Read {plans.items.listing.place}:"
    width = max(len(source.name) for source in notes.sources)
    yield from (f"  {name:<{width}}  {where} (by {how})" for name, where, how in notes.sources)
    texts = [*notes.assumed, *map(account_sentence, notes.accounts)]
    yield from ["Assumed:", *(f"  {text}" for text in texts)] if texts else []


def _first_few(heading: str, texts: Sequence[str], count: int, most: int | None) -> Iterator[str]:
    yield from [heading, *(f"  {text}" for text in texts[:most])] if count else []
    if count > len(texts[:most]):
        yield f"  and {count - len(texts[:most]):,} more."


def _problems(plans: Plans, most: int) -> Iterator[str]:
    troubled = plans.left_out + plans.warned
    texts = [
        f"{place} ({item[:40]}): {status}" if item else f"{place}: {status}"
        for place, item, status in plans.problems(troubled[:most])
    ]
    return _first_few(
        f"{counted(len(plans.left_out), 'row')} without a plan, {len(plans.warned):,} with a warning:",
        texts,
        len(troubled),
        None,
    )


def _questions(questions: Questions, currency: str, report: Path | None, most: int | None) -> Iterator[str]:
    where = "Add --save-settings settings.xlsx, answer them there, and give that with --settings"
    if report:
        where = f"Answer them on the report's Questions sheet, and add --answers {shell_word(str(report))} --force"
    heading = f"{'Draft: ' * questions.is_draft}{counted(len(questions.open), 'question')} to answer. {where}"
    texts = [in_a_line(question, questions.has_orders, currency) for question in questions.open]
    return _first_few(heading, texts, len(texts), most)


def summary_lines(outlook: Outlook, questions: Questions, report: Path | None, verbose: bool) -> Iterator[str]:
    plans = outlook.plans
    doubts = plans.notes.doubts
    yield from _account(plans) if verbose else ()
    if verbose or not report:
        yield from _first_few("To check:", doubts, len(doubts), None if verbose else _MOST_DOUBTS)
    yield from _problems(plans, _MOST_PROBLEMS if verbose else _FEW_PROBLEMS)
    yield from _questions(questions, plans.items.currency, report, None if verbose else _MOST_QUESTIONS)
    yield from islice(_totals(plans), None if verbose else 1)
    yield from filter(None, [*_what_to_do(outlook), forecast_hint(plans)])
    if doubts and report and not verbose:
        yield (
            f"The Problems sheet has {counted(len(doubts), 'thing')} to check. --verbose prints those, and how the "
            "tables were read."
        )
