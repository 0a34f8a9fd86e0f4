"""The stock and the open orders of all the tables as one, with no unit counted twice."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from deflot.model.arrays import Floats
from deflot.model.faults import Faults, merged
from deflot.tables.notes import Notes, ask, assumed
from deflot.tables.numbers.column_numbers import Numbers
from deflot.tables.numbers.sources import Sources
from deflot.tables.queries import YES, Answers, Change, Moves
from deflot.tables.roles.confirming import confirm, in_total
from deflot.tables.roles.open_orders import OpenOrders, OrderLines
from deflot.tables.roles.stock import Stock

_PASS, _ADD, _INSTEAD = "Pass over it", "Add it", "Use it instead"
_INCLUDES = "Yes, with the open orders in it"
_CUSTOMERS = "No, they are customers' orders"
_FORESEEN = ("project", "forecast", "virtual")


class Supply(NamedTuple):
    """By item."""

    on_hand: Numbers | None
    allocated: Floats
    lines: OrderLines | None
    faults: Faults
    trail: Sources


def _rival(answers: Answers, what: str, titles: tuple[str, str], figures: tuple[Floats, Floats]) -> tuple[str, Notes]:
    """What to do with a second source."""
    first, second = map(np.nan_to_num, figures)
    choice = answers.choose(f"{what}: also {titles[1].partition(' in ')[0]}", (_PASS, _ADD, _INSTEAD), _PASS)
    choice = choice.known(np.allclose(first, second) or not second.any())
    text = (
        f"{what} were taken from {titles[0]}, {first.sum():,.0f} units. What of {titles[1]}, {second.sum():,.0f} units?"
    )
    changes = (Change(Moves.POSITION, second), Change(Moves.POSITION, second - first))
    return choice.taken, ask(text, choice.changing(*changes)) + assumed(
        f"For {titles[1]}, a second source: {choice.taken}."
    )


def _source(table: Stock | OpenOrders) -> str:
    return f"{table.title} in {table.place}"


def _one_stock(stocks: Sequence[Stock], answers: Answers) -> tuple[Stock, Notes]:
    stock, *others = stocks
    notes = Notes()
    for other in others:
        figures = (stock.on_hand.values, other.on_hand.values)
        taken, own = _rival(answers, "Units in stock", (_source(stock), _source(other)), figures)
        notes += own
        if taken == _INSTEAD:
            stock = other
        elif taken == _ADD:
            on_hand = stock.on_hand._replace(
                values=figures[0] + figures[1],
                blank=stock.on_hand.blank | other.on_hand.blank,
                faults=merged(len(figures[0]), stock.on_hand.faults, other.on_hand.faults),
            ).noting(other.on_hand.trail)
            stock = stock._replace(
                title=f"{stock.title} + {other.title}", on_hand=on_hand, allocated=stock.allocated + other.allocated
            )
        elif other.allocated.any() and not stock.allocated.any():
            stock = stock._replace(allocated=other.allocated)
            notes += assumed(f"What is allocated was taken from {other.place}.")
    return stock, notes


def _one_list(lists: Sequence[OpenOrders], size: int, answers: Answers) -> OpenOrders:
    orders, *others = lists
    for other in others:
        figures = (orders.lines.by_item(size), other.lines.by_item(size))
        taken, notes = _rival(answers, "Open orders", (_source(orders), _source(other)), figures)
        if taken == _INSTEAD:
            orders = other
        elif taken == _ADD:
            orders = orders._replace(
                title=f"{orders.title} + {other.title}",
                lines=orders.lines.with_more(other.lines),
                faults=merged(size, orders.faults, other.faults),
                trail=orders.trail + other.trail,
            )
        orders = orders._replace(trail=orders.trail + notes)
    return orders


def read_supply(stocks: Sequence[Stock], lists: Sequence[OpenOrders], labels: list[str], answers: Answers) -> Supply:
    """A table of open orders comes before a column of them beside the stock."""
    size = len(labels)
    columns = [
        OpenOrders(
            stock.order_title,
            stock.place,
            stock.on_order.sum(),
            OrderLines.undated(stock.on_order),
            Faults(size),
            Sources(),
            {},
        )
        for stock in stocks
        if stock.on_order is not None
    ]
    supply = Supply(None, np.zeros(size), None, Faults(size), Sources())
    on_order = np.zeros(size)
    if lists or columns:
        orders = _one_list([*lists, *columns], size, answers)
        on_order = orders.lines.by_item(size)
        text = (
            f"Goods on their way to you from suppliers, not yet in stock: {in_total(on_order, labels, _source(orders))}"
        )
        likeliest = _CUSTOMERS if orders.names_customers else YES
        taken, notes = confirm(answers, f"Open orders: {orders.title}", text, orders.total, [_CUSTOMERS], likeliest)
        supply = supply._replace(lines=orders.lines, faults=orders.faults, trail=orders.trail + notes)
        if taken == _CUSTOMERS:
            note = assumed(f"The orders in {orders.place} were taken as customers', and so as allocated.")
            supply = supply._replace(
                allocated=on_order, lines=OrderLines.undated(np.zeros(size)), trail=supply.trail + note
            )
            on_order = np.zeros(size)
    if not stocks:
        return supply

    stock, notes = _one_stock(stocks, answers)
    on_hand = stock.on_hand
    text = f"Goods in your stock today: {in_total(on_hand.values, labels, _source(stock))}"
    if stock.allocated.any():
        text += f" Of them, {stock.allocated.sum():,.0f} are promised or held."
    likeliest = _INCLUDES if any(word in stock.title.casefold() for word in _FORESEEN) else YES
    taken, own = confirm(answers, f"Stock: {stock.title}", text, stock.total, [_INCLUDES], likeliest)
    if taken == _INCLUDES:
        on_hand = on_hand._replace(values=on_hand.values - on_order)
        own += assumed(f"{_source(stock)} was taken to hold the open orders, which count only once.")
    faults = merged(size, on_hand.faults, supply.faults)
    return Supply(
        on_hand, supply.allocated + stock.allocated, supply.lines, faults, on_hand.trail + notes + own + supply.trail
    )
